package org.floodstat.report.excel;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.floodstat.report.PrintableText;
import org.floodstat.report.Templates;
import org.floodstat.report.TextBuffer;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Extrapolated;
import tools.jackson.core.io.NumberOutput;

/**
 * The rows of a sheet as SpreadsheetML (ECMA-376, part 1, section 18.3). They are written from top to bottom, and the
 * cells of a row from left to right. Rows and columns count from 0.
 */
final class Cells {
    private static final int LONGEST_TEXT = 32_767;

    private static final byte[][] CELL_STARTS =
            IntStream.range(0, 256).mapToObj(Cells::cellStart).toArray(byte[][]::new);
    private static final byte[] ROW_START = bytes("<row r=\"");
    private static final byte[] ROW_END = bytes("</row>\n");
    private static final byte[] NUMBER_START = bytes("><v>");
    private static final byte[] NUMBER_END = bytes("</v></c>");
    private static final byte[] TEXT_START = bytes(" t=\"inlineStr\"><is><t>");
    private static final byte[] SPACED_TEXT_START = bytes(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
    private static final byte[] TEXT_END = bytes("</t></is></c>");

    private final TextBuffer finished = new TextBuffer();
    private final TextBuffer row = new TextBuffer();
    private final TextBuffer rowNumber = new TextBuffer().append('1');
    private int rows;
    private int columns;

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] cellStart(int column) {
        return bytes("<c r=\"" + letters(column));
    }

    /** The name of a column, such as AB. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** A text as a workbook must hold it to show it unchanged, as far as it can hold it at all. */
    static String literal(String text) {
        // Excel would read _x0041_ as the letter A.
        String escaped = text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text;
        // The cut comes first, because it may part a surrogate pair.
        return PrintableText.of(escaped.substring(0, Math.min(LONGEST_TEXT, escaped.length())));
    }

    /** The same as the content of an element. A parser would turn a plain carriage return into a line feed. */
    private static String content(String text) {
        return Templates.escape(literal(text)).replace("\r", "&#13;");
    }

    /** The number of finished rows, which is also the index of the one that is being written. */
    int rows() {
        return rows;
    }

    /** The number of columns up to the last that has a cell. */
    int columns() {
        return columns;
    }

    /** Writes a number or an {@link Extrapolated} one with the digits of the result tables. */
    void number(int column, Object cell, ColumnType type) {
        double value = cell instanceof Extrapolated marked ? marked.value() : ((Number) cell).doubleValue();
        Styles.Look look = cell instanceof Extrapolated ? Styles.Look.EXTRAPOLATED : Styles.Look.PLAIN;
        start(column, Styles.ofNumber(value, type, look))
                .append(NUMBER_START)
                .appendNumber(value)
                .append(NUMBER_END);
    }

    /** Writes a text, which stays text whatever it looks like. */
    void text(int column, String text, Styles.Look look) {
        text(column, encode(text, look));
    }

    /** The same for a text that has been {@link #encode encoded}. */
    void text(int column, byte[] encoded) {
        start(column, encoded);
    }

    /** All of a text's cell that follows its address. */
    static byte[] encode(String text, Styles.Look look) {
        String content = content(text);
        boolean spaced = !content.isEmpty()
                && (content.charAt(0) <= ' '
                        || content.charAt(content.length() - 1) <= ' '
                        || content.contains("&#13;"));
        return ArrayUtils.concat(
                Styles.ofText(text, look), spaced ? SPACED_TEXT_START : TEXT_START, bytes(content), TEXT_END);
    }

    /** Writes a number of the calculator with all its digits. */
    void figure(int column, double value, Styles.Look look) {
        start(column, Styles.ofFigure(look))
                .append(NUMBER_START)
                .append(NumberOutput.toString(value, true))
                .append(NUMBER_END);
    }

    /** Writes a formula with the number that it gives. */
    void formula(int column, String formula, double result) {
        start(column, Styles.ofFigure(Styles.Look.RESULT))
                .append("><f>" + Templates.escape(formula) + "</f><v>" + result)
                .append(NUMBER_END);
    }

    /** Writes a formula with the message that it gives. */
    void formula(int column, String formula, String result) {
        start(column, Styles.ofText(result, Styles.Look.MESSAGE))
                .append(" t=\"str\"><f>" + Templates.escape(formula) + "</f><v>" + content(result))
                .append(NUMBER_END);
    }

    private TextBuffer start(int column, byte[] style) {
        columns = Math.max(columns, column + 1);
        return row.append(column < CELL_STARTS.length ? CELL_STARTS[column] : cellStart(column))
                .append(rowNumber)
                .append(style);
    }

    /** Ends a row of the usual height. */
    void endRow() {
        endRow(0);
    }

    /** Ends a row that is so many points high. */
    void endRow(float points) {
        finished.append(ROW_START).append(rowNumber);
        if (points > 0) {
            finished.append("\" customHeight=\"1\" ht=\"").appendNumber(Math.floor(20.0 * points) / 20);
        }
        finished.append('"').append('>').append(row).append(ROW_END);
        row.clear();
        skipRows(1);
    }

    /** Counts rows that are written elsewhere. */
    void skipRows(int count) {
        rows += count;
        rowNumber.clear();
        rowNumber.appendNumber(rows + 1.0);
    }

    /** The text of the finished rows. Those that are cleared from it still count. */
    TextBuffer finished() {
        return finished;
    }
}
