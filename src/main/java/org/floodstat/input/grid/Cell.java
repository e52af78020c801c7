package org.floodstat.input.grid;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PlainText;

/**
 * The content of a cell, without surrounding white space and in Unicode's composed form.
 *
 * @param typed true if a workbook stores the cell as a number or date. The text is then a number with a decimal point
 *     or an ISO date, whatever the user's locale.
 */
public record Cell(String text, boolean typed) {
    public static final Cell EMPTY = new Cell("", false);

    private static final Pattern NUMBER_OR_DATE =
            Pattern.compile("[-+<>]?[.,]?\\d[-+\\d.,'/:eETZ ]*|\\d{1,2}[-. ]+\\p{L}{3,}[-. ]+\\d+");

    public static Cell of(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        String content = text.substring(start, end);
        return content.trim().isEmpty() ? EMPTY : new Cell(PlainText.composed(content), false);
    }

    /** Other control characters than those of layout are kept, so that two ids that differ in one stay apart. */
    private static boolean isBlank(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B'));
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether the cell looks like a number or a date. It need not be a valid one. */
    public boolean isNumberOrDate() {
        return typed || isDigits() || NUMBER_OR_DATE.matcher(ascii()).matches();
    }

    /** Most rows begin with such a cell, and this test is much faster than the pattern. */
    private boolean isDigits() {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /**
     * The text with full-width digits, no-break spaces and typographic signs replaced by plain ones, and without stray
     * control characters at its ends.
     */
    public String ascii() {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                // A superscript is a footnote mark, and must not become a digit.
                boolean hasSuperscript = text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER);
                return hasSuperscript
                        ? text
                        : Normalizer.normalize(text.trim(), Normalizer.Form.NFKC)
                                .replace('\u2212', '-')
                                .replace('\u2019', '\'');
            }
        }
        return text.trim();
    }

    /** A workbook's formula that has never been calculated. Its text is no number and no date. */
    public static Cell uncalculated() {
        return of(Message.of("formula-without-value").toString());
    }

    /** The text in quotation marks, for a message. */
    Message quoted() {
        return equals(uncalculated())
                ? Message.of("quoted", Message.of("formula-without-value"))
                : Message.verbatim(InputException.quote(text));
    }
}
