package org.floodstat.report.excel;

import org.floodstat.table.Extrapolated;

/**
 * Estimates the room that a text needs, because spreadsheets do not fit the height of merged cells. Widths are in
 * Excel's unit, the width of a digit. The widths of letters are rough, and were checked by eye on pages that
 * LibreOffice printed in DejaVu Sans, its wide substitute for Calibri.
 */
final class TextSize {
    static final float LINE_POINTS = 15;

    /** Excel allows no higher row. */
    static final float HIGHEST_ROW = 409;

    /** The indent and the margins of a cell. */
    private static final double PADDING = 2.5;

    private static final int FIRST_IDEOGRAPH = 0x2E80;

    private TextSize() {}

    /** The width of a column that holds the text on one line. */
    static double width(String text, Styles.Look look) {
        double sum = 0;
        for (int i = 0; i < text.length(); i++) {
            sum += width(text.charAt(i));
        }
        return PADDING + look.scale() * sum;
    }

    /** The width of a column in which a large number is shown, and not replaced by ###. */
    static int widthOfNumber(Object cell) {
        double size = Math.abs(
                cell instanceof Extrapolated marked
                        ? marked.value()
                        : cell instanceof Number number ? number.doubleValue() : 0);
        return size < 1e6 ? 10 : 13;
    }

    /** The width of a column in which no word of the text is broken. */
    static double longestWord(String text, Styles.Look look) {
        double longest = 0;
        for (String word : text.split(" ", -1)) {
            longest = Math.max(longest, width(word, look));
        }
        return longest;
    }

    /** The height in points of a text that wraps in a column. */
    static float height(String text, Styles.Look look, double columnWidth) {
        int lines = lines(text, Math.max(1, columnWidth - PADDING) / look.scale());
        return switch (look) {
            case TITLE -> 21 * lines + 6;
            case SECTION -> 16 * lines + 10;
            default -> LINE_POINTS * lines + 1;
        };
    }

    private static int lines(String text, double room) {
        int lines = 1;
        double line = 0;
        double word = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            line += width(c);
            word = c == ' ' ? 0 : word + width(c);
            if (c == '\n') {
                lines++;
                line = 0;
                word = 0;
            } else if (line > room && c != ' ') {
                // The word moves to the next line, or is broken if it fills this one alone.
                lines++;
                word = word > room ? width(c) : word;
                line = word;
            }
        }
        return lines;
    }

    private static double width(int c) {
        if (c >= FIRST_IDEOGRAPH) {
            return 2;
        }
        return switch (c) {
            case ' ', 'i', 'j', 'l', '.', ',', ':', ';', '\'' -> 0.55;
            case 'f', 'r', 't', '(', ')', '-', '/' -> 0.7;
            case 'm', 'w', 'M', 'W', '%', '@', '—' -> 1.7;
            default -> (c >= 'a' && c <= 'z') || Character.isDigit(c) ? 1.02 : 1.3;
        };
    }
}
