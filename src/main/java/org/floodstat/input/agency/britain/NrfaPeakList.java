package org.floodstat.input.agency.britain;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.tabular.InputTable;

/**
 * The lists of peaks (.CSV) in the peak flow data set of the National River Flow Archive:
 *
 * <pre>
 * "NAME:","Example at Example Bridge"
 * "NUMBER:","10001"
 * "DATE","STAGE (m)","FLOW (m^3/s)","RATING","SOURCE","COMMENT","AMAX ONLY"
 * 22/12/1968 00:00,0.850,20.39,"2a","Chart","",""
 * </pre>
 *
 * <p>They hold the peaks over a threshold that they do not state, and the maxima of some years that stayed below it,
 * which are marked "AMAX ONLY". They do not show what the archive rejects. The layout is that of the archive's files in
 * the tests of the Python package floodestimation.
 */
final class NrfaPeakList implements AgencyTable {
    @Override
    public String key() {
        return "nrfa";
    }

    @Override
    public boolean recognises(InputTable table) {
        return column(table, "amax only") >= 0 && column(table, "date") >= 0 && column(table, "flow") >= 0;
    }

    /** The first column whose heading starts with these words, or -1. */
    private static int column(InputTable table, String words) {
        return IntStream.range(0, table.width())
                .filter(column -> PlainText.of(table.title(column)).startsWith(words))
                .findFirst()
                .orElse(-1);
    }

    private static String preamble(InputTable table, String label) {
        return table.header().preamble().stream()
                .filter(row -> PlainText.of(row.cell(0).text()).equals(label))
                .map(row -> row.cell(1).text())
                .findFirst()
                .orElse("");
    }

    @Override
    public void read(InputTable table) throws IOException {
        ReadContext context = table.context();
        AgencyValueParser values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
        String station = values.station(preamble(table, "number"));
        int date = table.use(column(table, "date"), "date");
        int configured = table.configuredColumn(ColumnKind.PEAK);
        int flow = table.use(configured >= 0 ? configured : column(table, "flow"), "peak");
        int comment = column(table, "comment");
        Unit unit = values.unit(
                Unit.findIn(PlainText.of(table.title(flow))).map(Unit::key).orElse("m3/s"));
        context.settle("variable", "discharge", "the heading " + InputException.quote(table.title(flow)));
        context.settle("sampling", "peaks over a threshold", "the layout of the NRFA");
        table.expectDates(date, ReadOptions.DateOrder.DMY);
        table.survey();
        table.expectNumbers(flow);
        BritishPeaks peaks = new BritishPeaks();
        table.forEachRow(-1, row -> {
            PartialDate when = table.date(row, date);
            double value = table.number(row, flow);
            if (Double.isNaN(value)) {
                context.reportBlankPeak(table.location(row), station, List.of());
            } else if (when == null) {
                throw new InputException(Message.of("peak-without-date"));
            } else {
                peaks.add(new InputEntry.Peak(
                        station,
                        table.location(row),
                        when,
                        value,
                        unit,
                        List.of(Qualifier.OVER_THRESHOLD),
                        Message.verbatim(table.text(row, comment))));
            }
        });
        peaks.withWaterDay().forEach(context::add);
    }
}
