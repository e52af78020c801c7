package org.floodstat.input.agency.europe;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.Channel;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;

/**
 * The exports of the Swiss Federal Office for the Environment (FOEN). Some lines of "key: value" are followed by a
 * table in which every row names its station, type of series and unit:
 *
 * <pre>
 * Stationsnummer: 2001
 * Stationsname;Stationsnummer;Zeitreihe;Parametereinheit;Zeitstempel;Wert
 * Example;2001;Tagesmittel;m3/s;2000-01-01 00:00:00;12.500
 * </pre>
 *
 * <p>Annual maxima are read as peaks, and minima are rejected. Any other type is read as a series.
 */
final class SwissFoen implements AgencyText {
    @Override
    public String key() {
        return "foen";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(SwissFoen::isHeader);
    }

    private static boolean isHeader(String line) {
        return line.contains("Stationsnummer;") && line.contains(";Zeitstempel;") && line.contains(";Wert");
    }

    @Override
    public Parser parser(ReadContext context) {
        return new FoenParser(context);
    }

    /** Reads the rows below the headings, and finds their cells by heading. */
    private static final class FoenParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private List<String> headings = List.of();
        private String station = "";

        FoenParser(ReadContext context) {
            this.context = context;
            this.values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            if (isHeader(line)) {
                readHeadings(line);
            } else if (!headings.isEmpty() && !isKeyAndValue(line)) {
                readRow(Cells.split(line, ';'), location);
            }
        }

        /** Such lines come again after the table where several exports were concatenated. */
        private static boolean isKeyAndValue(String line) {
            return line.matches("[^;]*: [^;]*");
        }

        private void readHeadings(String line) {
            headings = Cells.split(line, ';').texts();
        }

        private void readRow(Cells row, SourceLocation location) {
            String timeStamp = cell(row, "Zeitstempel");
            String id = cell(row, "Stationsnummer");
            if (timeStamp.isEmpty() || id.isEmpty()) {
                throw new InputException("the row has no station or no time stamp; complete it");
            }
            Unit unit = values.unit(cell(row, "Parametereinheit"));
            if (!station.equals(id)) {
                startStation(id, row, location);
            }
            String seriesType = cell(row, "Zeitreihe").toLowerCase(Locale.ROOT);
            if (seriesType.contains("min") && !seriesType.contains("minuten")) {
                throw InputException.ofFile(
                        "the series " + InputException.quote(seriesType) + " holds minima; export maxima or means");
            }
            // The time at which a maximum occurred is more exact than the time stamp of its period.
            String occurred = cell(row, "Zeitpunkt_des_Auftretens");
            PartialDate date = values.date(occurred.isEmpty() ? timeStamp : occurred);
            double value = values.number(cell(row, "Wert"), "Wert");
            if (!seriesType.startsWith("jahresmax")) {
                Channel channel =
                        new Channel(values.station(station), Variable.DISCHARGE, unit, seriesType.contains("mittel"));
                context.addSeriesValue(channel, location, date, value);
            } else if (!Double.isNaN(value)) {
                context.add(new InputEntry.Peak(values.station(station), location, date, value, unit, List.of(), ""));
            }
        }

        private void startStation(String id, Cells row, SourceLocation location) {
            station = id;
            values.describe(
                    values.station(station),
                    location,
                    Map.of("name", cell(row, "Stationsname"), "river", cell(row, "Gewässer")),
                    Map.of());
        }

        private String cell(Cells row, String heading) {
            return row.at(headings.indexOf(heading));
        }

        @Override
        public String station() {
            return station;
        }
    }
}
