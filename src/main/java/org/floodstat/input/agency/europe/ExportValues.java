package org.floodstat.input.agency.europe;

import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;

/**
 * Parses the numbers and dates of an export that a spreadsheet may have saved again in another locale. The agencies
 * write no thousands marks and no dates with slashes, so where one of those could be misread the file is refused.
 */
final class ExportValues {
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern YEAR_LAST = Pattern.compile("\\d{1,2}[-/]\\d{1,2}[-/].*");

    private final ReadOptions options;
    private final AgencyValueParser usual;
    private final AgencyValueParser other;
    private final char usualMark;
    private final char otherMark;
    /** Whether a number has shown that the other mark is the decimal one. */
    private boolean otherIsDecimal;

    ExportValues(ReadContext context, ReadOptions.Decimal decimal) {
        boolean point = decimal == ReadOptions.Decimal.POINT;
        options = context.options();
        usual = new AgencyValueParser(context, decimal);
        other = new AgencyValueParser(context, point ? ReadOptions.Decimal.COMMA : ReadOptions.Decimal.POINT);
        usualMark = point ? '.' : ',';
        otherMark = point ? ',' : '.';
    }

    /** Parses a number, or returns NaN if it is missing. The name of the column is used in error messages. */
    double number(String text, String columnName) {
        if (text.lastIndexOf(otherMark) <= text.lastIndexOf(usualMark) || options.decimal() != null) {
            return usual.number(text, columnName);
        }
        double value = other.number(text, columnName);
        if (!Double.isNaN(value)
                && !otherIsDecimal
                && MAYBE_THOUSANDS.matcher(text).matches()) {
            throw InputException.ofFile(Message.of("unusual-decimal", InputException.quote(text)));
        }
        otherIsDecimal |= !Double.isNaN(value);
        return value;
    }

    /**
     * Parses an area or a coordinate in a header. It is NaN if it is no plain number, since the values do not depend on
     * it.
     */
    static double headerNumber(String text) {
        return text.matches("-?\\d{1,9}([.,]\\d{1,20})?") ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    PartialDate date(String text) {
        if (options.dateOrder() == null && YEAR_LAST.matcher(text).matches()) {
            throw InputException.ofFile(Message.of("unusual-date", InputException.quote(text)));
        }
        return usual.date(text);
    }

    /** Whether a line has only delimiters and quotation marks, as a spreadsheet writes an empty row. */
    static boolean isEmptyRow(String line) {
        return StringUtils.containsOnly(line, " \t;,|\"");
    }

    /** Rejects a row with more cells than its table has headings, as its values may stand in the wrong columns. */
    static void requireWidth(Cells row, int headings) {
        for (int column = headings; column < row.texts().size(); column++) {
            if (!row.at(column).isEmpty()) {
                throw new InputException(Message.of("too-many-cells"));
            }
        }
    }

    /** The station that the options give, or else the one that the file states. A file with neither is rejected. */
    String station(String stated) {
        return usual.station(stated);
    }
}
