package org.floodstat.input.agency.america;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyColumns;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.agency.america.CanadianRows.ValueColumn;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.file.Sampling;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.InputTable;
import org.jspecify.annotations.Nullable;

/**
 * The extremes of each calendar year from the Water Survey of Canada. Those with a time of day or a time zone are
 * instantaneous, and the others are daily means. {@link CanadianRows} names the sources.
 *
 * <pre>
 * ID,PARAM,Year,TIMEZONE,HH:MM,MM--DD,MAX,SYM,HH:MM,MM--DD,MIN,SYM
 * ID,PARAM,Year,MM--DD,MAX,SYM,MM--DD,MIN,SYM
 * ID,Parameter/Paramètre,Date,Timezone/Fuseau horaire,Type/Catégorie,Value/Valeur,Symbol/Symbole
 * STATION_NUMBER,IDENTIFIER,DATA_TYPE_EN,DATE,PEAK_CODE_EN,PEAK,SYMBOL_EN
 * STATION_NUMBER,IDENTIFIER,DATA_TYPE_EN,MAX_DATE,MAX_VALUE,MAX_SYMBOL_EN
 * </pre>
 */
final class CanadianPeaks implements AgencyTable {
    /** The column that says whether a row is the maximum or the minimum. */
    private static final String EXTREME = "typecat.*gorie|peakcode(en|fr)";

    private static final String MAXIMUM = "max|maxvalue|peak";
    private static final Pattern MONTH_AND_DAY = Pattern.compile("(\\d\\d?)?-+(\\d\\d?)?");

    /** GeoMet's identifier of a row has the year between points. */
    private static final Pattern YEAR_IN_IDENTIFIER = Pattern.compile("\\.(\\d{4})\\.");

    @Override
    public String key() {
        return CanadianRows.KEY;
    }

    @Override
    public boolean recognises(InputTable table) {
        AgencyColumns columns = new AgencyColumns(table);
        return CanadianRows.isCanadian(columns) && columns.has(MAXIMUM + "|" + EXTREME) && !columns.has("month|mois");
    }

    @Override
    public void read(InputTable table) throws IOException {
        AgencyColumns columns = new AgencyColumns(table);
        CanadianRows rows = new CanadianRows(table, columns);
        int value = columns.require(ColumnKind.PEAK, MAXIMUM + "|" + CanadianRows.VALUE);
        int extreme = table.use(columns.find(EXTREME), "statistic");
        if (!rows.hasParameter() || (extreme < 0 && columns.has("peak"))) {
            throw table.headerError(Message.of("unclear-extremes"));
        }
        int symbol = columns.has("(max)?symbol(en|fr)")
                ? columns.find("(max)?symbol(en|fr)")
                : columns.findAfter(columns.has("min") ? value : -1, CanadianRows.SYMBOL);
        ValueColumn column = columns.has("timezone.*|fuseau.*|hhmm|peakcode(en|fr)")
                ? new ValueColumn(value, symbol, Sampling.ANNUAL_MAXIMA, "the layout of instantaneous peaks", List.of())
                : new ValueColumn(
                        value,
                        symbol,
                        Sampling.ANNUAL_MAXIMA,
                        "the layout of the extremes of daily means",
                        List.of(QualityMark.OF_DAILY_MEANS));
        DateColumns dates = new DateColumns(
                columns.use(ColumnKind.DATE, "date|maxdate"),
                columns.use(ColumnKind.YEAR, CanadianRows.YEAR),
                monthAndDayColumn(table, columns, value),
                columns.find("identifier"));
        table.expectDates(dates.date(), false);
        table.survey();
        table.expectNumbers(value);
        rows.forEachDischarge((station, row) -> {
            String kind = extreme < 0 ? "max" : PlainText.of(table.text(row, extreme));
            if (kind.startsWith("max")) {
                rows.add(station, row, column, dates.read(table, columns, row));
            } else if (kind.startsWith("min")) {
                table.context().leaveOut(AgencyDischarges.MINIMA);
            } else if (kind.startsWith("mean")) {
                table.context().leaveOut(AgencyDischarges.OTHER_STATISTICS);
            } else {
                throw new InputException(Message.of("maximum-or-minimum", InputException.quote(table.title(extreme))));
            }
        });
    }

    /** The maximum and the minimum have the same headings for their days, so only the order tells which is whose. */
    private static int monthAndDayColumn(InputTable table, AgencyColumns columns, int maximum) {
        int[] found = columns.all("mm(dd|jj)").toArray();
        if (found.length < 2) {
            return columns.find("mm(dd|jj)");
        }
        if (found[0] != maximum - 1 && found[1] != maximum - 1) {
            throw table.headerError(Message.of("no-month-day-column"));
        }
        return maximum - 1;
    }

    /** The columns that may give the date of a maximum, each -1 if the table does not have it. */
    private record DateColumns(int date, int year, int monthAndDay, int identifier) {
        @Nullable
        PartialDate read(InputTable table, AgencyColumns columns, Row row) {
            PartialDate whole = table.date(row, date);
            if (whole != null) {
                return whole;
            }
            if (year < 0) {
                Matcher found = YEAR_IN_IDENTIFIER.matcher(table.text(row, identifier));
                return found.find() ? PartialDate.ofYear(Integer.parseInt(found.group(1))) : null;
            }
            String text = table.text(row, monthAndDay);
            Matcher parts = MONTH_AND_DAY.matcher(text.isEmpty() ? "-" : text);
            if (!parts.matches()) {
                throw new InputException(Message.of("bad-month-day", InputException.quote(text)));
            }
            return PartialDate.ofDate(columns.wholeNumber(row, year), number(parts, 1), number(parts, 2));
        }

        private static int number(Matcher parts, int group) {
            return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
        }
    }
}
