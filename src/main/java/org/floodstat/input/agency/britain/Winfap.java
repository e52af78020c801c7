package org.floodstat.input.agency.britain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.floodstat.hydrology.series.YearStart;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.grid.DateStyle;

/**
 * The files that the UK National River Flow Archive publishes for the program WINFAP: annual maxima in m3/s (.AM) and
 * catchment descriptors (.CD3). Both consist of sections of comma-separated lines:
 *
 * <pre>
 * [STATION NUMBER]
 * 10001
 * [END]
 * [AM Rejected]
 * 1970,1970
 * [END]
 * [AM Values]
 * 19 Mar 1971, 12.500, 1.650
 * [END]
 * </pre>
 *
 * <p>The peaks of rejected years are kept, with the qualifier {@link Qualifier#REJECTED}.
 */
final class Winfap implements AgencyText {
    @Override
    public String key() {
        return "winfap";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> line.strip().equalsIgnoreCase("[STATION NUMBER]"));
    }

    @Override
    public Parser parser(ReadContext context) {
        return new SectionParser(context);
    }

    /** A range of rejected water years. A missing end is NaN, and the range then contains no year. */
    private record RejectedYears(double first, double last) {
        boolean contains(int year) {
            return first <= year && year <= last;
        }
    }

    /** Reads each line according to its section, and collects each station's data until the next station starts. */
    private static final class SectionParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private final List<InputEntry.Peak> peaks = new ArrayList<>();
        private final List<RejectedYears> rejected = new ArrayList<>();
        private final Map<String, String> texts = new TreeMap<>();
        private final Map<String, Double> numbers = new TreeMap<>();
        private String section = "";
        private String station = "";
        private SourceLocation stationLocation = SourceLocation.NOWHERE;
        private YearStart yearStart = new YearStart(10);

        SectionParser(ReadContext context) {
            this.context = context;
            this.values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            if (line.strip().startsWith("[")) {
                section = line.strip().toUpperCase(Locale.ROOT);
                if (section.equals("[STATION NUMBER]")) {
                    startStation("", location); // If the number is missing, what follows is not the last station's.
                }
                return;
            }
            Cells cells = Cells.split(line, ',');
            switch (section) {
                case "[STATION NUMBER]" -> startStation(cells.at(0), location);
                case "[AM DETAILS]" -> readYearType(cells);
                case "[AM REJECTED]" -> readRejectedYears(cells);
                case "[AM VALUES]" -> readPeak(cells, location);
                case "[CDS DETAILS]", "[DESCRIPTORS]" -> readDescriptor(cells, location);
                case "[SUITABILITY]" -> texts.put("suitable_for_" + PlainText.of(cells.at(0)), cells.at(1));
                case "[POT VALUES]" ->
                    throw InputException.ofFile("this file holds peaks over a threshold; give the station's .AM file");
                default -> {}
            }
        }

        private void startStation(String id, SourceLocation location) {
            context.tryRead(stationLocation, station, this::passOnStation);
            peaks.clear();
            rejected.clear();
            texts.clear();
            numbers.clear();
            station = id;
            stationLocation = location;
        }

        /** Reads a line such as "Year Type,Water Year,Oct". */
        private void readYearType(Cells cells) {
            int month = cells.at(1).matches("(?i)calendar.*") ? 1 : DateStyle.month(PlainText.of(cells.at(2)));
            if (month > 0) {
                yearStart = new YearStart(month);
            }
        }

        private void readRejectedYears(Cells cells) {
            rejected.add(new RejectedYears(
                    values.number(cells.at(0), "first rejected year"),
                    values.number(cells.at(cells.texts().size() - 1), "last rejected year")));
        }

        private void readPeak(Cells cells, SourceLocation location) {
            double value = values.number(cells.at(1), "flow");
            if (Double.isNaN(value)) {
                context.reportBlankPeak(location, station, List.of());
            } else if (peaks.size() < Limits.PEAKS_PER_STATION) {
                peaks.add(new InputEntry.Peak(
                        values.station(station),
                        location,
                        values.date(cells.at(0)),
                        value,
                        values.unit("m3/s"),
                        List.of(),
                        ""));
            } else {
                throw InputException.ofFile("the station has more than the limit of " + Limits.PEAKS_PER_STATION
                        + " annual maxima; check the file");
            }
        }

        private void readDescriptor(Cells cells, SourceLocation location) {
            String key = PlainText.of(cells.at(0)).replace(' ', '_');
            switch (key) {
                case "name" -> texts.put("river", cells.at(1));
                case "location" ->
                    texts.put(
                            "name",
                            String.join(
                                    ", ", cells.texts().subList(1, cells.texts().size())));
                case "dtm_area" -> numbers.put(StationMetadata.AREA, values.number(cells.at(1), key));
                case "centroid_ngr" -> {
                    if (cells.at(1).equalsIgnoreCase("GB")) {
                        numbers.put(StationMetadata.X, values.number(cells.at(2), key));
                        numbers.put(StationMetadata.Y, values.number(cells.at(3), key));
                    } else {
                        context.report(
                                Problem.note(
                                        location,
                                        station,
                                        "the centroid is not on the British grid and is left out; give x_m and y_m on one grid in the station table"));
                    }
                }
                case "nominal_area", "nominal_ngr", "ihdtm_ngr" -> {}
                default -> numbers.put(key, values.number(cells.at(1), key));
            }
        }

        @Override
        public String station() {
            return station;
        }

        @Override
        public void finish() {
            startStation("", SourceLocation.NOWHERE);
        }

        /** Passes on the peaks and descriptors of the current station, now that all its rejected years are known. */
        private void passOnStation() {
            for (int i = 0; i < peaks.size(); i++) {
                InputEntry.Peak peak = peaks.get(i);
                int year = waterYear(i);
                boolean isRejected = rejected.stream().anyMatch(range -> range.contains(year));
                context.add(new InputEntry.Peak(
                        peak.station(),
                        peak.place(),
                        peak.when(),
                        peak.value(),
                        peak.unit(),
                        isRejected ? List.of(Qualifier.REJECTED) : List.of(),
                        ""));
            }
            if (!texts.isEmpty() || !numbers.isEmpty()) {
                values.describe(values.station(station), stationLocation, texts, numbers);
            }
        }

        /**
         * The water year of a peak as these files name it, after the calendar year in which it starts. The water day
         * begins at 09:00, so a peak on 1 October belongs to the old year if it is earlier than that. It is also taken
         * to do so if the next peak would otherwise share its year.
         */
        private int waterYear(int index) {
            PartialDate date = Objects.requireNonNull(peaks.get(index).when());
            int year = date.hydrologicalYear(yearStart);
            boolean nextInSameYear = index + 1 < peaks.size()
                    && Objects.requireNonNull(peaks.get(index + 1).when()).hydrologicalYear(yearStart) == year;
            boolean endsOldYear = date.month() == 10
                    && date.day() == 1
                    && yearStart.month() == 10
                    && (nextInSameYear || date.isBeforeWaterDay());
            return yearStart.firstDay(endsOldYear ? year - 1 : year).getYear();
        }
    }
}
