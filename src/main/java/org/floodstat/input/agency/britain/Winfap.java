package org.floodstat.input.agency.britain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.hydrology.series.YearStart;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.grid.DateStyle;

/**
 * The files that the UK National River Flow Archive publishes for the program WINFAP: annual maxima (.AM) and peaks
 * over a threshold (.PT) in m3/s, and catchment descriptors (.CD3). All consist of sections of comma-separated lines:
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
 * <p>Rejected peaks are kept, with the qualifier {@link Qualifier#REJECTED}. The sections are those that the R package
 * winfapReader and the Python package floodestimation read.
 */
final class Winfap implements AgencyText {
    private static final String RULES = "the rules of WINFAP";

    /** The heading of a section. A spreadsheet may have put it in quotation marks, and added empty cells. */
    private static final Pattern SECTION = Pattern.compile("\"?\\[([^\\]]*)\\]?[\",;\\s]*");

    @Override
    public String key() {
        return "winfap";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> section(line).equals(Optional.of("station_number")));
    }

    private static Optional<String> section(String line) {
        Matcher heading = SECTION.matcher(line.strip());
        return heading.matches() ? Optional.of(CatchmentDescription.key(heading.group(1))) : Optional.empty();
    }

    @Override
    public Parser parser(ReadContext context) {
        return new SectionParser(context);
    }

    /** Finds the section of each line, and the station that it belongs to. */
    private static final class SectionParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private StationSections current;
        private String section = "";

        SectionParser(ReadContext context) {
            this.context = context;
            values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
            current = new StationSections("", SourceLocation.NOWHERE, context, values);
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            Optional<String> heading = section(line);
            section = heading.orElse(section);
            Cells cells = Cells.split(line, ',');
            if (heading.isEmpty() && cells.texts().stream().allMatch(String::isEmpty)) {
                return;
            }
            if (section.equals("station_number")) {
                finish();
                // If the number is missing, what follows is not the last station's.
                String station = heading.isPresent() ? "" : cells.at(0);
                current = new StationSections(station, location, context, values);
            } else if (heading.isEmpty()) {
                current.read(section, cells, location);
            }
        }

        @Override
        public String station() {
            return current.station;
        }

        @Override
        public void finish() {
            context.tryRead(current.location, current.station, current::passOn);
        }
    }

    /** Collects the sections of one station, since its rejected years may follow its peaks. */
    private static final class StationSections {
        private final String station;
        private final SourceLocation location;
        private final ReadContext context;
        private final AgencyValueParser values;
        private final BritishPeaks maxima = new BritishPeaks();
        private final BritishPeaks overThreshold = new BritishPeaks();
        private final ThresholdRecord thresholdRecord;
        private final CatchmentDescription description;

        /** These files name a year after the calendar year in which it starts. */
        private final BitSet rejectedYears = new BitSet();

        private YearStart yearStart = BritishPeaks.WATER_YEAR;

        StationSections(String station, SourceLocation location, ReadContext context, AgencyValueParser values) {
            this.station = station;
            this.location = location;
            this.context = context;
            this.values = values;
            thresholdRecord = new ThresholdRecord(values);
            description = new CatchmentDescription(context, values);
        }

        void read(String section, Cells cells, SourceLocation line) {
            switch (section) {
                case "am_details" -> readYearType(cells);
                case "am_rejected" -> readRejectedYears(cells);
                case "am_values" -> peak(cells, line).ifPresent(maxima::add);
                case "pot_details" -> thresholdRecord.readDetail(cells, line);
                case "pot_gaps" -> thresholdRecord.readGap(cells);
                case "pot_rejected" -> thresholdRecord.readRejectedPeriod(cells);
                case "pot_values" ->
                    peak(cells, line).ifPresent(peak -> overThreshold.add(peak.with(Qualifier.OVER_THRESHOLD)));
                case "cds_details", "descriptors" -> readDescriptor(cells, line);
                case "suitability" -> description.putSuitability(CatchmentDescription.key(cells.at(0)), cells.at(1));
                case "file_format", "comments" -> {}
                default -> {
                    if (section.matches("(am|pot).*")) {
                        throw new InputException(Message.of("winfap-unknown-section", InputException.quote(section)));
                    }
                    context.leaveOut(Message.of("winfap-stray-lines"));
                }
            }
        }

        /** Reads a line such as "Year Type,Water Year,Oct". */
        private void readYearType(Cells cells) {
            int month = cells.at(1).matches("(?i)calendar.*") ? 1 : DateStyle.month(PlainText.of(cells.at(2)));
            if (month > 0) {
                yearStart = new YearStart(month);
            }
        }

        /** Reads one year, or pairs of a first and a last year. */
        private void readRejectedYears(Cells cells) {
            int[] years = cells.texts().stream()
                    .filter(text -> !text.isEmpty())
                    .mapToInt(text -> values.date(text).year())
                    .toArray();
            for (int i = 0; i < years.length; i += 2) {
                int other = years[Math.min(i + 1, years.length - 1)];
                rejectedYears.set(Math.min(years[i], other), Math.max(years[i], other) + 1);
            }
        }

        /** Reads a line of date, flow and stage. */
        private Optional<InputEntry.Peak> peak(Cells cells, SourceLocation line) {
            if (cells.texts().stream().skip(3).anyMatch(text -> text.matches("\\d+"))) {
                throw new InputException(Message.of("winfap-long-line"));
            }
            PartialDate date = values.date(cells.at(0));
            double value = values.number(cells.at(1), "flow");
            if (Double.isNaN(value)) {
                context.reportBlankPeak(line, station, List.of());
                return Optional.empty();
            }
            return Optional.of(new InputEntry.Peak(
                    values.station(station), line, date, value, values.unit("m3/s"), List.of(), Message.NONE));
        }

        private void readDescriptor(Cells cells, SourceLocation line) {
            String key = CatchmentDescription.key(cells.at(0));
            switch (key) {
                case "name" -> description.putText("river", cells.at(1));
                case "location" ->
                    description.putText(
                            "name",
                            String.join(
                                    ", ", cells.texts().subList(1, cells.texts().size())));
                case "centroid_ngr" -> description.putCentroid(cells.at(1), cells.at(2), cells.at(3), station, line);
                case "nominal_area", "nominal_ngr", "ihdtm_ngr" -> {}
                default -> description.putNumber(key, cells.at(1));
            }
        }

        void passOn() {
            List<InputEntry.Peak> annual = maxima.withWaterDay().stream()
                    .map(peak -> rejectedYears.get(Math.max(
                                    0,
                                    yearStart
                                            .firstDay(BritishPeaks.year(peak, yearStart))
                                            .getYear()))
                            ? peak.with(Qualifier.REJECTED)
                            : peak)
                    .toList();
            passOn(annual, "annual maxima");
            passOn(thresholdRecord.complete(station, overThreshold.withWaterDay()), "peaks over a threshold");
            description.passOn(station, location);
        }

        private void passOn(List<InputEntry.Peak> peaks, String sampling) {
            peaks.forEach(context::add);
            if (!peaks.isEmpty()) {
                context.settle("variable", "discharge", RULES);
                context.settle("sampling", sampling, RULES);
            }
        }
    }
}
