package org.floodstat.input.grid;

import java.util.Optional;
import java.util.regex.Pattern;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.ReadOptions.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * The way in which the numbers of one column are written, above all their decimal mark. A number such as 1.234 can be
 * read in two ways, so the whole column is first passed to {@link #observe}. Then {@link #resolve} fixes the decimal
 * mark, and {@link #parse} reads the cells.
 */
public final class NumberStyle {
    private static final Pattern POINT = pattern(",", "\\.");
    private static final Pattern COMMA = pattern("\\.", ",");
    private static final Pattern FOUR_LEADING_DIGITS = Pattern.compile("[-+]?\\d{4}.*");

    private final ReadOptions options;
    private int numbers;
    private int texts;

    /** The count of numbers that are valid only with a decimal point. */
    private int pointOnly;

    /** The count of numbers that are valid only with a decimal comma. */
    private int commaOnly;

    /** The count of numbers that start with four digits or more, and so have no thousands mark. */
    private int ungrouped;

    /** The count of numbers in which a point or comma can only be a thousands mark. */
    private int grouped;

    private @Nullable AmbiguousNumber firstAmbiguous;
    private @Nullable Decimal decimal;

    /** A number whose point or comma may be either a decimal or a thousands mark. */
    private record AmbiguousNumber(int line, String text) {}

    public NumberStyle(ReadOptions options) {
        this.options = options;
        this.decimal = options.decimal();
    }

    /** The pattern of a number with this decimal mark. Its thousands mark may also be an apostrophe or a space. */
    private static Pattern pattern(String thousands, String mark) {
        return Pattern.compile("[-+]?(?:(?:[1-9]\\d{0,2}(?:([' " + thousands + "])\\d{3})(?:\\1\\d{3}){0,4}|\\d+)(?:"
                + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d{1,3})?");
    }

    /** Whether the cell is empty or holds a mark for a missing value. */
    public boolean isMissing(Cell cell) {
        return options.missing().contains(cell.text()) || MissingMarks.includes(cell.text());
    }

    /** Counts what one cell shows about the column. */
    public void observe(Cell cell, int line) {
        if (isMissing(cell)) {
            return;
        }
        String text = cell.ascii();
        boolean plain = isPlain(text);
        boolean point = plain || POINT.matcher(text).matches();
        int mark = text.indexOf('.');
        // A point can be a thousands mark only before three digits. Other plain numbers need no pattern.
        boolean decided = plain && (mark < 0 || mark != text.length() - 4);
        boolean comma =
                !cell.typed() && (decided ? mark < 0 : COMMA.matcher(text).matches());
        if (!point && !comma) {
            texts++;
            return;
        }
        numbers++;
        if (cell.typed()) {
            return;
        }
        boolean marked = text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
        if (point != comma) {
            pointOnly += point ? 1 : 0;
            commaOnly += comma ? 1 : 0;
            grouped += text.indexOf(point ? ',' : '.') >= 0 ? 1 : 0;
        } else if (marked && firstAmbiguous == null) {
            firstAmbiguous = new AmbiguousNumber(line, cell.text());
        }
        int digits = mark < 0 ? text.length() : mark;
        boolean large = plain ? digits > 3 : FOUR_LEADING_DIGITS.matcher(text).matches();
        ungrouped += large ? 1 : 0;
    }

    /**
     * Whether the text is digits with at most one point, which does not come first. Nearly every cell is, and this test
     * is much faster than the patterns.
     */
    private static boolean isPlain(String text) {
        int mark = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != mark && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return mark != 0 && !text.isEmpty();
    }

    /** Adds the observations of another column to those of this one. */
    public void merge(NumberStyle other) {
        numbers += other.numbers;
        texts += other.texts;
        pointOnly += other.pointOnly;
        commaOnly += other.commaOnly;
        ungrouped += other.ungrouped;
        grouped += other.grouped;
        firstAmbiguous = firstAmbiguous == null ? other.firstAmbiguous : firstAmbiguous;
    }

    /** Whether the column holds more numbers than texts. */
    public boolean isNumeric() {
        return numbers > texts;
    }

    /** Whether every cell of the column is missing. */
    public boolean isBlank() {
        return numbers + texts == 0;
    }

    /**
     * The decimal mark that the column itself shows, if any. It is the mark that more of its numbers require. If none
     * requires either, but large numbers have no thousands mark, then the mark in an ambiguous number is decimal.
     */
    public Optional<Decimal> observedDecimal() {
        if (pointOnly != commaOnly) {
            return Optional.of(pointOnly > commaOnly ? Decimal.POINT : Decimal.COMMA);
        }
        if (pointOnly == 0 && ungrouped > 0 && firstAmbiguous != null) {
            return Optional.of(firstAmbiguous.text().contains(".") ? Decimal.POINT : Decimal.COMMA);
        }
        return Optional.empty();
    }

    /**
     * Fixes the decimal mark: the one in the options, or else the one observed, or else the fallback.
     *
     * @param commaSeparated whether commas separate the cells, in which case an ambiguous point is a decimal point
     * @throws InputException if the column can still be read in two ways
     */
    public void resolve(Optional<Decimal> fallback, boolean commaSeparated, String heading) {
        if (decimal == null) {
            decimal = observedDecimal().or(() -> fallback).orElse(null);
        }
        if (decimal == null
                && firstAmbiguous != null
                && !(commaSeparated && firstAmbiguous.text().contains("."))) {
            throw new InputException(
                    firstAmbiguous.line(),
                    Message.of(
                            "unclear-decimal",
                            InputException.quote(firstAmbiguous.text()),
                            InputException.quote(heading)));
        }
    }

    public Decimal decimal() {
        return decimal == null ? Decimal.POINT : decimal;
    }

    /** Parses a cell that is not missing. The heading is used in error messages. */
    public double parse(Cell cell, String heading) {
        String text = cell.ascii();
        boolean point = cell.typed() || decimal() == Decimal.POINT;
        boolean plain = point && isPlain(text);
        if (!plain && !(point ? POINT : COMMA).matcher(text).matches()) {
            Message advice = (point ? COMMA : POINT).matcher(text).matches()
                    ? (decimal() == Decimal.POINT ? Message.of("column-has-point") : Message.of("column-has-comma"))
                    : Message.of("correct-or-empty");
            throw new InputException(Message.of("not-a-number", cell.quoted(), InputException.quote(heading), advice));
        }
        String thousands = point ? "," : ".";
        boolean mixed = grouped == 0 && (ungrouped > 0 || (pointOnly > 0 && commaOnly > 0));
        if (options.decimal() == null && mixed && text.contains(thousands)) {
            throw new InputException(
                    Message.of("mixed-decimal", InputException.quote(cell.text()), InputException.quote(heading)));
        }
        double value = Double.parseDouble(
                plain
                        ? text
                        : text.replace(thousands, "")
                                .replace("'", "")
                                .replace(" ", "")
                                .replace(',', '.'));
        if (!(Math.abs(value) < 1e15) || (value != 0 && Math.abs(value) < 1e-15)) {
            throw new InputException(
                    Message.of("number-too-large", InputException.quote(cell.text()), InputException.quote(heading)));
        }
        return value + 0.0; // Adding zero turns a negative zero into zero.
    }
}
