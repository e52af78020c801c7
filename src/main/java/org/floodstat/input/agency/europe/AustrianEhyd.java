package org.floodstat.input.agency.europe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.Channel;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * The exports of eHYD, the data portal of Austria's hydrographic service. A header of keys and values ends with the
 * line "Werte:", and a time and a value with a decimal comma follow on each line:
 *
 * <pre>
 * HZB-Nummer:       ;200001
 * Exportzeitreihe:  ;Abfluss,I,Mit,T
 * Einheit:          ;m³/s
 * Werte:
 * 01.01.2000 00:00:00 ; 12,5
 * </pre>
 *
 * <p>The period that the header states is ignored, because it can be wrong.
 */
final class AustrianEhyd implements AgencyText {
    private static final String STATION_KEY = "HZB-Nummer:";

    @Override
    public String key() {
        return "ehyd";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> line.startsWith(STATION_KEY));
    }

    @Override
    public Parser parser(ReadContext context) {
        return new EhydParser(context);
    }

    /** Collects the header, and then reads the values. */
    private static final class EhydParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private final Map<String, String> header = new HashMap<>();

        /** Null until the header has been read. */
        private @Nullable Channel channel;

        EhydParser(ReadContext context) {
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
                        channel, location, values.date(cells.at(0)), values.number(cells.at(1), "Werte"));
            } else if (cells.at(0).equals("Werte:")) {
                startSeries(location);
            } else if (header.size() < Limits.HEAD_ROWS) {
                header.put(PlainText.of(cells.at(0)), cells.at(1));
            }
        }

        private void startSeries(SourceLocation location) {
            String seriesType = headerValue("exportzeitreihe");
            channel = new Channel(
                    values.station(station()),
                    Variable.DISCHARGE,
                    values.unit(headerValue("einheit")),
                    !seriesType.contains("Max"));
            if (seriesType.contains(",Min")) {
                throw InputException.ofFile("the series holds minima; export maxima or means");
            }
            values.describe(
                    channel.station(),
                    location,
                    Map.of("name", headerValue("messstelle"), "river", headerValue("gewasser")),
                    Map.of(
                            StationMetadata.AREA,
                            values.number(headerValue("orogr einzugsgebiet km2"), "Einzugsgebiet")));
        }

        private String headerValue(String key) {
            return header.getOrDefault(key, "");
        }

        @Override
        public String station() {
            return headerValue("hzb nummer");
        }
    }
}
