package org.floodstat.input.agency.europe;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * The exports of eHYD, the data portal of Austria's hydrographic service. A header of keys and values ends with the
 * line "Werte:", and a time and a value follow on each line. The cells are parted by semicolons, with a decimal comma,
 * or by spaces, with a decimal point:
 *
 * <pre>
 * HZB-Nummer:       ;200001
 * Exportzeitreihe:  ;Abfluss,I,Mit,T,1
 * Einheit:          ;m³/s
 * Werte:
 * 01.01.2000 00:00:00 ; 12,5
 * </pre>
 *
 * <p>The series is described by its parameter, its form (K for continuous, I for intervals, M for moments), its
 * statistic, and the unit and number of its period. Monthly maxima are stamped with the time at which they occurred.
 * The period of record that the header states is ignored, because it can be wrong.
 *
 * <p>The sources are the sample files of the R packages readhyd and lfstat, and RivRetrieve's notes on eHYD.
 */
final class AustrianEhyd implements ExportFormat {
    private static final Pattern STATION_LINE = Pattern.compile("(?i)\\s*+\"?HZB-Nummer:");
    private static final Pattern DESCRIPTOR =
            Pattern.compile("(?i)([\\p{L}-]++),([KIM]),(\\p{L}*+),(\\p{L}*+)(?:,(\\d*+))?");

    /** A time stamp, a value that may be quoted, and a remark. */
    private static final Pattern VALUE_LINE = Pattern.compile(
            "\\s*+\"?([\\d./-]++(?:[ T]++\\d\\d?:[\\d:]++(?: [AP]M)?)?)(?: *+\"(?= *+[;,|\\t]))?(?:\\s*+[;,|]|\\s|$)\\s*+(?:\"([^\"]*+)\"|([^;|\\t]*+))(.*)");

    private static final Pattern GAP = Pattern.compile("(?i)L.{1,3}cke");
    private static final Map<String, SeriesKind.Period> PERIODS =
            Map.of("T", SeriesKind.Period.DAY, "M", SeriesKind.Period.MONTH, "J", SeriesKind.Period.YEAR);

    /**
     * eHYD joins equal values into one interval, above all zeros, and opens a gap with "Lücke". A flow that would stay
     * the same for more days than these is still taken for a gap, as lines have then been lost.
     */
    private static final int LONGEST_STEADY_FLOW = 31;

    private static final int LONGEST_DRY_SPELL = 366;

    @Override
    public String key() {
        return "ehyd";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> STATION_LINE.matcher(line).lookingAt());
    }

    @Override
    public Parser parser(ReadContext context) {
        return new EhydParser(context);
    }

    /** Collects the header, and then reads the values. */
    private static final class EhydParser implements Parser {
        private final ReadContext context;
        private final SeriesExport export;
        private final HeaderFields header = new HeaderFields();
        private String lastKey = "";
        private String station = "";
        private boolean semicolons;
        private boolean statesIntervalRule;
        private boolean holdsUntilNext;
        /** Null within a header. */
        private @Nullable ExportValues values;

        private @Nullable SeriesValue previous;

        EhydParser(ReadContext context) {
            this.context = context;
            this.export = new SeriesExport(context, "the header");
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            if (values != null && (STATION_LINE.matcher(line).lookingAt() || line.startsWith("Messstelle:"))) {
                values = null;
                header.clear();
            }
            if (values == null) {
                readHeaderLine(line, location);
            } else if (!ExportValues.isEmptyRow(line)) {
                readValueLine(line, location, values);
            }
        }

        private void readHeaderLine(String line, SourceLocation location) {
            Map.Entry<String, String> field = HeaderFields.split(line);
            statesIntervalRule |= line.contains("Intervallwert gilt bis");
            if (field.getKey().equals("werte")) {
                startSeries(location);
            } else if (field.getKey().isEmpty() && lastKey.equals("exportzeitreihe")) {
                // The description of a derived series goes on in a second line.
                header.put(lastKey, header.get(lastKey) + " " + field.getValue());
                lastKey = "";
            } else {
                lastKey = field.getKey();
                header.put(lastKey, field.getValue());
            }
            if (field.getKey().equals("hzbnummer")) {
                AgencyValueParser.requireSameStation(station.isEmpty() ? field.getValue() : station, field.getValue());
                station = field.getValue();
                semicolons = line.contains(";");
            }
        }

        private void startSeries(SourceLocation location) {
            values = new ExportValues(context, semicolons ? ReadOptions.Decimal.COMMA : ReadOptions.Decimal.POINT);
            Matcher exported = DESCRIPTOR.matcher(header.get("exportzeitreihe"));
            Matcher origin = DESCRIPTOR.matcher(header.get("ursprungszeitreihe"));
            boolean described = exported.find();
            String parameter = described ? exported.group(1) : origin.find() ? origin.group(1) : "";
            String kindName = described ? exported.group() : header.get("transformation");
            SeriesKind kind =
                    described ? kind(exported) : SeriesKind.named(kindName).with(SeriesKind.Period.UNKNOWN);
            holdsUntilNext = statesIntervalRule
                    && kind.statistic() == SeriesKind.Statistic.MEAN
                    && (kind.period() == SeriesKind.Period.DAY
                            || header.get("mittelungsintervall").equals("1 Tag"));
            previous = null;
            export.start(
                    new SeriesHeader(
                            new SeriesHeader.Station(
                                    values.station(station),
                                    location,
                                    header.get("messstelle"),
                                    header.get("gew.?sser|gewaesser"),
                                    Map.of(
                                            StationMetadata.AREA,
                                            ExportValues.headerNumber(header.get("orogreinzugsgebietkm2?")))),
                            parameter,
                            header.get("einheit").replaceAll("[\\[\\]]", ""),
                            kind,
                            kindName),
                    StatedZone.none());
        }

        private static SeriesKind kind(Matcher descriptor) {
            if (descriptor.group(2).equalsIgnoreCase("K")) {
                return new SeriesKind(SeriesKind.Period.FINER, SeriesKind.Statistic.INSTANTANEOUS, false);
            }
            boolean single = descriptor.group(5) == null || descriptor.group(5).equals("1");
            return SeriesKind.named(descriptor.group(3))
                    .with(PERIODS.getOrDefault(
                            single ? descriptor.group(4).toUpperCase(Locale.ROOT) : "", SeriesKind.Period.UNKNOWN));
        }

        private void readValueLine(String line, SourceLocation location, ExportValues parser) {
            SeriesValue before = previous;
            previous = null;
            Matcher cells = VALUE_LINE.matcher(line);
            if (!cells.matches()) {
                throw new InputException(Message.of("bad-time-and-value", InputException.quote(line.strip())));
            }
            if (before != null && holdsUntilNext) {
                repeat(before, parser.date(cells.group(1)));
            }
            export.add(() -> {
                String text = StringUtils.stripEnd(cells.group(cells.group(2) == null ? 3 : 2), " ,")
                        .strip();
                String remark = StringUtils.strip(cells.group(4), " ;,|\t\"");
                previous = new SeriesValue(
                        location,
                        parser.date(cells.group(1)),
                        null,
                        GAP.matcher(text).matches() ? Double.NaN : parser.number(text, "Werte"),
                        remark.isEmpty() ? List.of() : List.of(QualityMark.unknown(remark, false)));
                return previous;
            });
        }

        /** The header says that a daily mean holds until the next time stamp, so it stands for the days between too. */
        private void repeat(SeriesValue value, PartialDate next) {
            if (Double.isNaN(value.value()) || value.stamp().day() == 0 || next.day() == 0) {
                return;
            }
            LocalDate first = LocalDate.of(
                    value.stamp().year(), value.stamp().month(), value.stamp().day());
            long days = ChronoUnit.DAYS.between(first, LocalDate.of(next.year(), next.month(), next.day()));
            for (int i = 1; i < days && days <= (value.value() == 0 ? LONGEST_DRY_SPELL : LONGEST_STEADY_FLOW); i++) {
                LocalDate day = first.plusDays(i);
                export.add(() -> new SeriesValue(
                        value.location(),
                        PartialDate.ofDate(day.getYear(), day.getMonthValue(), day.getDayOfMonth()),
                        null,
                        value.value(),
                        List.of(QualityMark.note("", Message.of("held-from-earlier-day")))));
            }
        }

        @Override
        public String station() {
            return station;
        }

        @Override
        public void finish() {
            export.finish();
        }
    }
}
