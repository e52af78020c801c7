package org.floodstat.input.agency.america;

import java.io.IOException;
import java.util.List;
import org.floodstat.input.agency.AgencyColumns;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyDischarges.Reading;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.grid.ColumnHeading;
import org.floodstat.input.tabular.InputTable;

/**
 * A series from an RDB file of the US Geological Survey, as a spreadsheet or one of the agency's clients saves it: a
 * plain table that keeps the headings of {@link UsgsSeriesColumn}.
 */
final class UsgsRdbTable implements AgencyTable {
    private static final String DATE = "datetime|date|dvdt";

    @Override
    public String key() {
        return UsgsRdb.KEY;
    }

    /** A bare 00060 may be a station in a table with a column for each, so it needs the column of sites beside it. */
    @Override
    public boolean recognises(InputTable table) {
        List<String> found =
                headings(table).stream().filter(UsgsSeriesColumn::isHeading).toList();
        return !found.isEmpty()
                && (found.get(0).contains("_") || new AgencyColumns(table).has("siteno"))
                && new AgencyColumns(table).has(DATE);
    }

    private static List<String> headings(InputTable table) {
        return table.header().headings().stream().map(ColumnHeading::text).toList();
    }

    @Override
    public void read(InputTable table) throws IOException {
        AgencyColumns columns = new AgencyColumns(table);
        AgencyDischarges discharges = new AgencyDischarges(table.context(), "parameter 00060 in the heading");
        List<UsgsSeriesColumn> series = UsgsSeriesColumn.in(headings(table), table.configuredColumn(ColumnKind.PEAK));
        int site = columns.use(ColumnKind.STATION, "siteno");
        int date = columns.require(ColumnKind.DATE, DATE);
        int zone = columns.find("tzcd");
        Unit unit = discharges.unit("cfs", UsgsCodes.RULES);
        table.expectDates(date, false);
        table.survey();
        table.expectNumbers(series.stream().mapToInt(UsgsSeriesColumn::index).toArray());
        columns.forEachRow(
                UsgsCodes::station,
                (station, row) -> {
                    PartialDate time = UsgsCodes.inZone(table.date(row, date), table.text(row, zone));
                    for (UsgsSeriesColumn column : series) {
                        String codes = table.text(row, column.codes());
                        double value = UsgsCodes.discharge(
                                table.text(row, column.index()),
                                codes,
                                () -> table.number(row, column.index()),
                                table.context());
                        column.add(
                                new Reading(
                                        station, table.location(row), time, value, unit, UsgsCodes.seriesMarks(codes)),
                                discharges,
                                table.context());
                    }
                },
                site);
        discharges.finish();
    }
}
