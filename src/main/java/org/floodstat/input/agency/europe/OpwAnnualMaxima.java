package org.floodstat.input.agency.europe;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.floodstat.hydrology.series.YearStart;
import org.floodstat.input.agency.AgencyColumns;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Sampling;
import org.floodstat.input.grid.Row;
import org.floodstat.input.tabular.InputTable;

/**
 * The table of annual maxima of Ireland's Office of Public Works (OPW). Beside the estimated flow it gives the water
 * level, and the flow up to which the rating is reliable:
 *
 * <pre>
 * Hydrometric Year,Water Level (mAOD),S.G. Reading (m),Estimated Flows (m3/s),Reliable Limit (m3/s),Date,Comments
 * 2000,40.57,2.73,30.26,60,13/06/2001,
 * </pre>
 *
 * <p>A hydrometric year begins on 1 October and is named after the year in which it begins. This layout has not been
 * compared with a file from the OPW, so its headings are matched loosely and in any order.
 */
final class OpwAnnualMaxima implements AgencyTable {
    private static final String YEAR = "hydrometricyear";
    private static final String FLOW =
            "(estimated|peak|max(imum)?)?(flow|discharge)s?(estimated?)?(m.?s.*|cumecs?|ls|cfs)?";
    private static final String LIMIT = "reliablelimit.*|limitofreliable.*";
    private static final YearStart HYDROMETRIC_YEAR = new YearStart(10);

    @Override
    public String key() {
        return "opw";
    }

    @Override
    public boolean recognises(InputTable table) {
        return new AgencyColumns(table).has(YEAR, "estimatedflow.*|(sg|staffgauge)reading.*|" + LIMIT);
    }

    @Override
    public void read(InputTable table) throws IOException {
        AgencyColumns columns = new AgencyColumns(table);
        int year = columns.require(ColumnKind.YEAR, YEAR);
        int date = columns.use(ColumnKind.DATE, "date.*|timestamp");
        int flow = columns.use(ColumnKind.PEAK, FLOW);
        int limit = table.use(columns.find(LIMIT), "reliable limit");
        int quality = table.use(columns.find("quality.*"), "quality");
        int note = columns.use(ColumnKind.NOTE, "(comment|note|remark).*");
        table.expectDates(date, ReadOptions.DateOrder.DMY);
        table.survey();
        if (flow < 0) {
            throw table.headerError(Message.of("levels-without-flows"));
        }
        table.expectNumbers(flow, limit);
        AgencyDischarges discharges =
                new AgencyDischarges(table.context(), "the column " + InputException.quote(table.title(flow)));
        Unit unit = unit(table, flow, discharges);
        columns.forEachRow(
                UnaryOperator.identity(),
                (station, row) -> {
                    double peak = table.number(row, flow);
                    List<QualityMark> marks = new ArrayList<>(WiskiStatus.opwMarks(table.text(row, quality)));
                    if (peak > table.number(row, limit) && table.number(row, limit) > 0) {
                        marks.add(QualityMark.note(
                                "",
                                Message.of(
                                        "above-reliable-limit", row.cell(limit).text(), unit.key())));
                    }
                    if (!row.cell(note).isEmpty()) {
                        marks.add(QualityMark.note(table.text(row, note), Message.verbatim(table.text(row, note))));
                    }
                    PartialDate when = Double.isNaN(peak) ? null : when(table, row, year, date, station);
                    discharges.add(
                            Sampling.ANNUAL_MAXIMA,
                            "the column " + InputException.quote(table.title(year)),
                            new AgencyDischarges.Reading(station, table.location(row), when, peak, unit, marks));
                },
                columns.use(ColumnKind.STATION, "station(no|number|id)?"));
        discharges.finish();
    }

    private static Unit unit(InputTable table, int flow, AgencyDischarges discharges) {
        Unit stated = table.heading(flow).unit();
        return stated == null && table.options().unit() == null
                ? table.context()
                        .assumeUnit(
                                new SourceLocation(
                                        table.grid().name(), table.header().line()),
                                Unit.CUBIC_METRES_PER_SECOND)
                : discharges.unit(stated == null ? "" : stated.key(), "the heading");
    }

    /** The date of a peak if it lies in the row's hydrometric year, and otherwise that year, named after its end. */
    private static PartialDate when(InputTable table, Row row, int yearColumn, int dateColumn, String station) {
        String year = row.cell(yearColumn).ascii();
        PartialDate date = table.date(row, dateColumn);
        if (!year.matches("\\d{4}([-/]\\d{2,4}|[.,]0+)?")) {
            if (date == null) {
                throw new InputException(Message.of("bad-hydrometric-year", InputException.quote(year)));
            }
            return date;
        }
        int endYear = Integer.parseInt(year.substring(0, 4)) + 1;
        if (date != null && date.hydrologicalYear(HYDROMETRIC_YEAR) == endYear) {
            return date;
        }
        if (date != null) {
            table.context()
                    .report(Problem.warning(
                            table.location(row),
                            station,
                            Message.of(
                                    "date-outside-year",
                                    InputException.quote(row.cell(dateColumn).text()),
                                    endYear - 1)));
        }
        return PartialDate.ofYear(endYear);
    }
}
