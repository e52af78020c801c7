package org.floodstat.input.agency.europe;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.Channel;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * ZRXP, the exchange format of the WISKI systems that many hydrological services run. A file has a block for each
 * series. A block starts with header lines, in which each key runs straight into its value, and goes on with a time
 * stamp and a value on each line:
 *
 * <pre>
 * #SANR10001|*|SNAMEExample|*|CUNITm3/s|*|RINVAL-777|*|
 * 200001011200 12.5
 * </pre>
 *
 * <p>Blocks of other parameters than discharge are passed over with a warning.
 */
final class Zrxp implements AgencyText {
    /**
     * The keys that are used: the station's number, name and river, the mark for an invalid value, the unit, the
     * parameter, the order of the columns, and the exchange number, which stands in for a missing station number.
     */
    private static final Pattern KEY_AND_VALUE =
            Pattern.compile("(SANR|SNAME|SWATER|RINVAL|CUNIT|CNAME|LAYOUT|REXCHANGE)(.*)");

    /** Short names of parameters other than discharge, such as W for the water level and N for precipitation. */
    private static final Pattern OTHER_PARAMETER = Pattern.compile("(?i)[wnsht]|wt|lt");

    @Override
    public String key() {
        return "zrxp";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> line.startsWith("#") && (line.contains("|*|") || line.contains(";*;")));
    }

    @Override
    public Parser parser(ReadContext context) {
        return new BlockParser(context);
    }

    /** Collects the header of each block, and interprets it when the first value comes. */
    private static final class BlockParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private final Map<String, String> header = new HashMap<>();
        private List<String> layout = List.of();
        private boolean inValues;

        /** The series of the current block; null if the block is passed over or its header was refused. */
        private @Nullable Channel channel;

        BlockParser(ReadContext context) {
            this.context = context;
            this.values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            if (line.startsWith("##")) {
                return; // The line is a comment.
            }
            if (line.startsWith("#")) {
                readHeaderLine(line);
            } else {
                readValueLine(line, location);
            }
        }

        /** Reads the keys of a header line. The first such line after a value starts a new block. */
        private void readHeaderLine(String line) {
            if (inValues) {
                header.clear();
                inValues = false;
                channel = null;
            }
            Arrays.stream(line.substring(1).split("\\|\\*\\||;\\*;", -1))
                    .map(String::strip)
                    .map(KEY_AND_VALUE::matcher)
                    .filter(Matcher::matches)
                    .forEach(field -> header.put(field.group(1), field.group(2).replaceAll("^\\*$", "")));
        }

        private void readValueLine(String line, SourceLocation location) {
            if (!inValues) {
                inValues = true;
                channel = startSeries(location);
            }
            if (channel == null) {
                return;
            }
            Cells cells = new Cells(List.of(line.strip().split("\\s+", Limits.COLUMNS)));
            double value = values.number(cells.at(layout.indexOf("value")), "value");
            boolean invalid = value == values.number(headerValue("RINVAL"), "RINVAL");
            context.addSeriesValue(
                    channel,
                    location,
                    values.date(cells.at(layout.indexOf("timestamp"))),
                    invalid ? Double.NaN : value);
        }

        /** Interprets the header of a block. It returns null if the block holds no discharge. */
        private @Nullable Channel startSeries(SourceLocation location) {
            String unit = headerValue("CUNIT");
            if (context.options().unit() == null) {
                String parameter = headerValue("CNAME");
                if (unit.isEmpty()
                        ? OTHER_PARAMETER.matcher(parameter).matches()
                        : Unit.named(unit).isEmpty()) {
                    context.report(Problem.warning(
                            location,
                            station(),
                            "this block holds no discharge (" + (parameter + " " + unit).strip()
                                    + ") and was passed over"));
                    return null;
                }
                if (unit.isEmpty()) {
                    context.report(
                            Problem.note(
                                    location,
                                    station(),
                                    "the block names no unit and is taken as discharge in m3/s; if it is not, set unit for this file"));
                }
            }
            String columns = header.getOrDefault("LAYOUT", "timestamp,value").replaceAll("[()]", "");
            layout = Cells.split(columns.toLowerCase(Locale.ROOT), ',').texts();
            String station = values.station(station());
            values.describe(
                    station, location, Map.of("name", headerValue("SNAME"), "river", headerValue("SWATER")), Map.of());
            return new Channel(station, Variable.DISCHARGE, values.unit(unit.isEmpty() ? "m3/s" : unit), true);
        }

        private String headerValue(String key) {
            return header.getOrDefault(key, "");
        }

        @Override
        public String station() {
            return header.getOrDefault("SANR", headerValue("REXCHANGE"));
        }
    }
}
