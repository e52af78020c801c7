package org.floodstat.input.agency.europe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;

/**
 * ZRXP, the exchange format of the WISKI systems that many hydrological services run. A file has a block for each
 * series. A block starts with header lines, in which each key runs straight into its value, and goes on with a time
 * stamp and a value on each line:
 *
 * <pre>
 * #SANR10001|*|SNAMEExample|*|CUNITm3/s|*|TZUTC+1|*|RINVAL-777|*|
 * #LAYOUT(timestamp,value,status)|*|
 * 200001011200 12.5 200
 * </pre>
 *
 * <p>The sources are the reader that KISTERS publishes in kisters.water.time_series, for the time zone and the status,
 * and those of BlueM.Wave and MeteoIO, for the forecast layout and the status 255.
 */
final class Zrxp implements ExportFormat {
    /**
     * The keys that are used: the station's number, name and river; the parameter and its unit; the mark for an invalid
     * value; the time zone; the statistic, the period and the path of the series; the order of the columns; the
     * exchange number; and the version, with which a block starts.
     */
    private static final Pattern KEY_AND_VALUE = Pattern.compile(
            "(SANR|SNAME|SWATER|CNAME|CUNIT|RINVAL|TZ|RTYPE|RTIMELVL|TSPATH|LAYOUT|REXCHANGE|ZRXPVERSION)(.*)");

    private static final Pattern FIELD_SEPARATOR = Pattern.compile("\\|\\*\\||;\\*;");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    /** The keys that tell one series from another. */
    private static final List<String> IDENTITY = List.of("SANR", "REXCHANGE", "TSPATH");

    @Override
    public String key() {
        return "zrxp";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream()
                .anyMatch(line ->
                        line.startsWith("#") && FIELD_SEPARATOR.matcher(line).find());
    }

    @Override
    public Parser parser(ReadContext context) {
        return new BlockParser(context);
    }

    /** Collects the header of each block, and interprets it when the first value comes. */
    private static final class BlockParser implements Parser {
        private final ReadContext context;
        private final ExportValues values;
        private final SeriesExport export;
        private final HeaderFields header = new HeaderFields();
        /** The names of the columns; empty within a header. */
        private List<String> layout = List.of();

        private String station = "";
        private double invalidValue;

        BlockParser(ReadContext context) {
            this.context = context;
            this.values = new ExportValues(context, ReadOptions.Decimal.POINT);
            this.export = new SeriesExport(context, "the block's header");
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            String text = line.strip();
            if (!text.startsWith("#")) {
                readValueLine(text, location);
            } else if (!text.startsWith("##")) {
                readHeaderLine(text);
            }
        }

        private void readHeaderLine(String line) {
            Map<String, String> fields = new HashMap<>();
            FIELD_SEPARATOR
                    .splitAsStream(line.substring(1))
                    .map(String::strip)
                    .map(KEY_AND_VALUE::matcher)
                    .filter(Matcher::matches)
                    .forEach(field ->
                            fields.put(field.group(1), field.group(2).strip().replaceAll("^\\*$", "")));
            if (!fields.isEmpty() && (!layout.isEmpty() || startsNextHeader(fields.keySet()))) {
                endBlock();
            }
            fields.forEach(header::put);
        }

        /**
         * After a block without values, the next header follows at once. It shows by a key that has been given before,
         * or by naming another series after the layout, which ends a header.
         */
        private boolean startsNextHeader(Set<String> keys) {
            return keys.stream().anyMatch(header::has)
                    || (header.has("LAYOUT")
                            && IDENTITY.stream().anyMatch(header::has)
                            && (keys.contains("ZRXPVERSION")
                                    || IDENTITY.stream().anyMatch(keys::contains)));
        }

        private void endBlock() {
            if (layout.isEmpty() && !header.isEmpty()) {
                context.addFact("left out", "blocks without values");
            }
            header.clear();
            layout = List.of();
        }

        private void readValueLine(String line, SourceLocation location) {
            if (layout.isEmpty()) {
                startSeries(location);
            }
            export.add(() -> {
                Cells cells = new Cells(List.of(SPACES.split(line, layout.size() + 1)));
                double value = values.number(cells.at(layout.indexOf("value")), "value");
                String occurred = cells.at(layout.indexOf("timestampoccurrence"));
                return new SeriesValue(
                        location,
                        values.date(cells.at(layout.indexOf("timestamp"))),
                        occurred.matches("[12]\\d{7,13}") ? values.date(occurred) : null,
                        value == invalidValue ? Double.NaN : value,
                        WiskiStatus.marks(
                                cells.at(Math.max(layout.indexOf("status"), layout.indexOf("primary_status")))));
            });
        }

        private void startSeries(SourceLocation location) {
            // Without a layout, a third column is the status.
            String columns = header.has("LAYOUT") ? header.get("LAYOUT") : "timestamp,value,status";
            layout = Cells.split(columns.replaceAll("[()]", "").toLowerCase(Locale.ROOT), ',')
                    .texts();
            // The path of a series is /site/station/parameter/name.
            List<String> path =
                    new ArrayList<>(Cells.split(header.get("TSPATH"), '/').texts());
            Collections.reverse(path);
            Cells pathFromEnd = new Cells(path);
            station = values.station(firstGiven(header.get("SANR"), pathFromEnd.at(2), header.get("REXCHANGE")));
            invalidValue = NumberUtils.toDouble(header.get("RINVAL").replace(',', '.'), Double.NaN);
            if (layout.contains("forecast") || layout.contains("member")) {
                export.startLeftOut(location, Message.of("forecast-values"), Message.of("series-is-forecast"));
            } else if (!layout.contains("timestamp") || !layout.contains("value")) {
                export.startLeftOut(
                        location,
                        Message.of("other-layout-lines"),
                        Message.of("zrxp-bad-layout", InputException.quote(columns)));
            } else {
                export.start(
                        SeriesHeader.of(
                                new SeriesHeader.Station(
                                        station, location, header.get("SNAME"), header.get("SWATER"), Map.of()),
                                firstGiven(header.get("CNAME"), pathFromEnd.at(1), parameterOfExchangeNumber()),
                                header.get("CUNIT"),
                                header.get("RTIMELVL") + " " + header.get("RTYPE") + " " + pathFromEnd.at(0)),
                        StatedZone.named(header.get("TZ"), location, context));
            }
        }

        /** An exchange number such as 10001_W often shows that a block without a unit holds something else. */
        private String parameterOfExchangeNumber() {
            List<String> parts = List.of(header.get("REXCHANGE").split("[_.]", -1));
            return parts.contains("Q")
                    ? ""
                    : parts.stream()
                            .filter(SeriesHeader::isOtherParameter)
                            .findFirst()
                            .orElse("");
        }

        private static String firstGiven(String... texts) {
            return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
        }

        @Override
        public String station() {
            return station;
        }

        @Override
        public void finish() {
            endBlock();
            export.finish();
        }
    }
}
