package org.floodstat.input.agency.america;

import java.io.IOException;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.floodstat.input.agency.AgencyColumns;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.agency.america.CanadianRows.ValueColumn;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.file.Sampling;
import org.floodstat.input.grid.DateStyle;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.InputTable;

/**
 * The daily and real-time series of the Water Survey of Canada, in any of these layouts. {@link CanadianRows} names the
 * sources.
 *
 * <pre>
 * ID,PARAM,Date,Value,SYM                                     a row for each day
 * ID,PARAM,YEAR,DD,Value,SYM                                  DD is the day of the year
 * ID,PARAM,TYPE,YEAR,DD,Jan,SYM,Feb,SYM,...                   DD is the day of the month
 * ID,Date,Parameter/Paramètre,Value/Valeur,Symbol/Symbole     the web services
 * STATION_NUMBER,DATE,LEVEL,DISCHARGE,DISCHARGE_SYMBOL_EN     GeoMet
 * </pre>
 */
final class CanadianSeries implements AgencyTable {
    private static final String DAY = "dd|jj|day|jour";
    private static final String DAILY_LAYOUT = "the layout of daily data";

    @Override
    public String key() {
        return CanadianRows.KEY;
    }

    @Override
    public boolean recognises(InputTable table) {
        return CanadianRows.isCanadian(new AgencyColumns(table));
    }

    @Override
    public void read(InputTable table) throws IOException {
        AgencyColumns columns = new AgencyColumns(table);
        boolean hasDays = columns.has("date|datetime") || columns.has(CanadianRows.YEAR, DAY);
        if (!hasDays || columns.has("monthlymean(discharge|level)")) {
            throw table.headerError(Message.of("only-means"));
        }
        int[] months = IntStream.range(0, table.width())
                .filter(column -> DateStyle.month(table.heading(column).words()) > 0)
                .toArray();
        if (months.length > 1) {
            readMonthsAcross(table, columns, months);
        } else {
            readRows(table, columns);
        }
    }

    private static void readRows(InputTable table, AgencyColumns columns) throws IOException {
        CanadianRows rows = new CanadianRows(table, columns);
        int level = columns.find("level|niveau|waterlevelniveaudeaum");
        // A file of levels alone has the heading Level over its values, and the parameter leaves them all out.
        int value = columns.require(
                ColumnKind.PEAK,
                columns.has(CanadianRows.VALUE) || !columns.has("param") ? CanadianRows.VALUE : "level|niveau");
        int symbol = columns.has("dischargesymbol(en|fr)")
                ? columns.find("dischargesymbol(en|fr)")
                : columns.findAfter(columns.has("dischargedebitcms") ? value : -1, CanadianRows.SYMBOL);
        int date = columns.use(ColumnKind.DATE, columns.has("datetimelst") ? "datetimelst" : "date|datetime");
        int year = columns.find(CanadianRows.YEAR);
        int day = columns.find(DAY);
        boolean realTime = columns.has("datetime|dischargedebitcms");
        ValueColumn daily = new ValueColumn(value, symbol, Sampling.DAILY_MEANS, DAILY_LAYOUT, List.of());
        ValueColumn instantaneous =
                new ValueColumn(value, symbol, Sampling.INSTANTANEOUS, "the layout of real-time data", List.of());
        table.expectDates(date, false);
        table.survey();
        table.expectNumbers(value);
        rows.forEachDischarge((station, row) -> {
            PartialDate when = date >= 0
                    ? table.date(row, date)
                    : dayOfYear(columns.wholeNumber(row, year), columns.wholeNumber(row, day));
            if (when != null && when.month() > 0 && when.day() == 0) {
                table.context().leaveOut(AgencyDischarges.MONTHLY_MEANS);
            } else if (row.cell(value).isEmpty()
                    && row.cell(symbol).isEmpty()
                    && !row.cell(level).isEmpty()) {
                table.context().leaveOut(AgencyDischarges.LEVELS);
            } else {
                rows.add(station, row, realTime || rows.isInstantaneous(row) ? instantaneous : daily, when);
            }
        });
    }

    private static PartialDate dayOfYear(int year, int day) {
        if (day < 1 || day > Year.of(year).length()) {
            throw new InputException(Message.of("bad-day-number", day, year));
        }
        LocalDate date = Year.of(year).atDay(day);
        return PartialDate.ofDate(year, date.getMonthValue(), date.getDayOfMonth());
    }

    private static void readMonthsAcross(InputTable table, AgencyColumns columns, int[] monthColumns)
            throws IOException {
        CanadianRows rows = new CanadianRows(table, columns);
        int year = columns.require(ColumnKind.YEAR, CanadianRows.YEAR);
        int day = columns.require(ColumnKind.DAY, DAY);
        List<MonthColumn> months = new ArrayList<>();
        for (int column : monthColumns) {
            int symbol = columns.findAfter(column, CanadianRows.SYMBOL) == column + 1 ? column + 1 : -1;
            months.add(new MonthColumn(
                    DateStyle.month(table.heading(column).words()),
                    new ValueColumn(column, symbol, Sampling.DAILY_MEANS, DAILY_LAYOUT, List.of())));
        }
        table.survey();
        table.expectNumbersAsOne(monthColumns);
        rows.forEachDischarge((station, row) -> {
            int rowYear = columns.wholeNumber(row, year);
            int rowDay = columns.wholeNumber(row, day);
            for (MonthColumn month : months) {
                if (month.hasCell(row, rowYear, rowDay)) {
                    columns.tryRead(
                            station,
                            row,
                            () -> rows.add(
                                    station, row, month.column(), PartialDate.ofDate(rowYear, month.month(), rowDay)));
                }
            }
        });
    }

    /** The column of a month, from 1 to 12. */
    private record MonthColumn(int month, ValueColumn column) {
        /** Whether the month has the row's day, or the row has a value for it all the same. */
        boolean hasCell(Row row, int year, int day) {
            return day <= YearMonth.of(year, month).lengthOfMonth()
                    || row.cell(column.value()).isNumberOrDate();
        }
    }
}
