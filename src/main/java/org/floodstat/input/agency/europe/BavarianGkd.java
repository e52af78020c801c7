package org.floodstat.input.agency.europe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.Channel;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * The exports of Bavaria's hydrological service, the Gewässerkundlicher Dienst (GKD). A header of keys and values is
 * followed by a title with the unit, and by a table with decimal commas:
 *
 * <pre>
 * Messstellen-Nr.:;10000001
 * "Tageswerte Abfluss [m³/s]"
 * Datum;Mittelwert;Maximum;Minimum
 * 2000-01-01;12,5;14,0;11,8
 * </pre>
 *
 * <p>The daily maximum is read if the file has it, and otherwise the first column of values.
 */
final class BavarianGkd implements AgencyText {
    private static final String STATION_KEY = "Messstellen-Nr.:";

    @Override
    public String key() {
        return "gkd";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> line.startsWith(STATION_KEY + ";"));
    }

    @Override
    public Parser parser(ReadContext context) {
        return new GkdParser(context);
    }

    /** Collects the header up to the headings, and then reads the values. */
    private static final class GkdParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private final Map<String, String> header = new HashMap<>();
        private String unit = "";
        private int dischargeColumn;

        /** Null until the headings have been read. */
        private @Nullable Channel channel;

        GkdParser(ReadContext context) {
            this.context = context;
            this.values = new AgencyValueParser(context, ReadOptions.Decimal.COMMA);
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            Cells cells = Cells.split(line, ';');
            if (channel != null) {
                if (cells.at(0).equals(STATION_KEY)) {
                    AgencyValueParser.requireSameStation(station(), cells.at(1));
                }
                context.addSeriesValue(
                        channel,
                        location,
                        values.date(cells.at(0)),
                        values.number(cells.at(dischargeColumn), "Abfluss"));
                return;
            }
            if (line.contains("[") && line.indexOf(']') > line.indexOf('[')) {
                unit = line.substring(line.indexOf('[') + 1, line.indexOf(']'));
            }
            if (cells.at(0).equals("Datum")) {
                readHeadings(cells, location);
            } else if (header.size() < Limits.HEAD_ROWS) {
                header.put(PlainText.of(cells.at(0)), cells.at(1));
            }
        }

        private void readHeadings(Cells headings, SourceLocation location) {
            String wanted = context.options().columns().getOrDefault(ColumnKind.PEAK, "Maximum");
            dischargeColumn = Math.max(1, headings.texts().indexOf(wanted));
            String heading = headings.at(dischargeColumn);
            context.addFact("columns", "discharge = " + InputException.quote(heading));
            channel = new Channel(
                    values.station(station()), Variable.DISCHARGE, values.unit(unit), !heading.equals("Maximum"));
            values.describe(
                    channel.station(),
                    location,
                    Map.of(
                            "name",
                            header.getOrDefault("messstellen name", ""),
                            "river",
                            header.getOrDefault("gewasser", "")),
                    Map.of());
        }

        @Override
        public String station() {
            return header.getOrDefault("messstellen nr", "");
        }
    }
}
