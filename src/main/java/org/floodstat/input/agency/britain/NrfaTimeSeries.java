package org.floodstat.input.agency.britain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.Channel;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.DateStyle;
import org.jspecify.annotations.Nullable;

/**
 * The time series of the National River Flow Archive, as its web site and its service (format nrfa-csv) give them. Rows
 * of group, key and text are followed by rows of date, value and an optional flag:
 *
 * <pre>
 * station,id,10001
 * dataType,id,gdf
 * dataType,units,m3/s
 * data,first,1970-10-01
 * 1970-10-01,5.748
 * 1970-10-02,,M
 * </pre>
 *
 * <p>The layout and the data types are those that the clients UKFE and RivRetrieve read.
 */
final class NrfaTimeSeries implements AgencyText {
    private static final Pattern TYPE_ROW =
            Pattern.compile("(?i)\\s*\"?dataType\"?\\s*([,;\\t|])\\s*\"?(id|parameter|units)\\b.*");
    private static final Pattern KEY_ROW =
            Pattern.compile("(?i)\\s*\"?(file|database|station|dataType|data)\"?\\s*([,;\\t|]).*");

    /** The longest export that is read, which would be over 270 years of daily values. */
    private static final int MOST_ROWS = 100_000;

    /** The data types that are read. */
    private enum DataType {
        DAILY_FLOW("gdf|gdf-live|ndf", "discharge", "daily means"),
        ANNUAL_MAXIMA("amax-flow", "discharge", "annual maxima"),
        OVER_THRESHOLD("pot-flow", "discharge", "peaks over a threshold"),
        DAILY_RAIN("cdr", "rain", "daily sums");

        private final String ids;
        private final String variable;
        private final String sampling;

        DataType(String ids, String variable, String sampling) {
            this.ids = ids;
            this.variable = variable;
            this.sampling = sampling;
        }
    }

    @Override
    public String key() {
        return "nrfa";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(TYPE_ROW.asMatchPredicate());
    }

    @Override
    public Parser parser(ReadContext context) {
        return new ExportParser(context);
    }

    /** Splits the lines, and starts a new export wherever rows of keys follow rows of values. */
    private static final class ExportParser implements Parser {
        private final ReadContext context;
        private final Map<String, String> keys = new HashMap<>();
        private char delimiter = ',';
        private @Nullable Export export;

        ExportParser(ReadContext context) {
            this.context = context;
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            Matcher keyRow = KEY_ROW.matcher(line);
            if (keyRow.matches()) {
                delimiter = keyRow.group(2).charAt(0);
                readKey(Cells.split(line, delimiter));
                return;
            }
            Cells cells = Cells.split(line, delimiter);
            // Above the values, a description of the station may run on over several lines.
            boolean inHeader = export == null
                    && !(keys.keySet().stream().anyMatch(key -> key.startsWith("datatype"))
                            && cells.at(0).matches("\\d.*"));
            if (inHeader || cells.texts().stream().allMatch(String::isEmpty)) {
                return;
            }
            if (export == null) {
                export = new Export(keys, location, context);
            }
            export.add(cells, location);
        }

        private void readKey(Cells cells) {
            if (export != null) {
                finish();
                keys.clear();
            }
            String key = (cells.at(0) + " " + cells.at(1)).toLowerCase(Locale.ROOT);
            if (key.matches("station (id|name)|datatype (id|name|units)")) {
                keys.put(
                        key,
                        cells.texts().stream()
                                .skip(2)
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining(", ")));
            }
        }

        @Override
        public String station() {
            return export == null ? "" : export.station;
        }

        @Override
        public void finish() {
            Export ended = export;
            export = null;
            if (ended != null) {
                ended.passOn();
            }
        }
    }

    /** The values of one station and data type. */
    private static final class Export {
        private final ReadContext context;
        private final AgencyValueParser values;
        private final DateStyle dates;
        private final SourceLocation start;
        private final DataType type;
        private final String station;
        private final Channel channel;
        private final BritishPeaks peaks = new BritishPeaks();
        private final Map<SourceLocation, Cells> rows = new LinkedHashMap<>();
        private final Set<String> unknownFlags = new HashSet<>();

        Export(Map<String, String> keys, SourceLocation start, ReadContext context) {
            this.context = context;
            this.start = start;
            values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
            // The archive writes ISO dates, but a spreadsheet may have rewritten them.
            dates = new DateStyle(context.options(), false);

            String id = keys.getOrDefault("datatype id", "").toLowerCase(Locale.ROOT);
            type = type(id, keys.getOrDefault("datatype name", id), context.role());
            station = values.station(keys.getOrDefault("station id", ""));
            channel = type == DataType.DAILY_RAIN
                    ? new Channel(station, Variable.RAIN, Unit.CUBIC_METRES_PER_SECOND, true)
                    : new Channel(
                            station,
                            Variable.DISCHARGE,
                            values.unit(keys.getOrDefault("datatype units", "m3/s")),
                            true);
            context.settle("variable", type.variable, "the data type " + id);
            context.settle("sampling", type.sampling, "the data type " + id);
            values.describe(station, start, Map.of("name", keys.getOrDefault("station name", "")), Map.of());
            if (id.equals("ndf")) {
                warn(start, Message.of("naturalised-flows"));
            }
        }

        private static DataType type(String id, String name, @Nullable InputRole role) {
            return Arrays.stream(DataType.values())
                    .filter(type -> id.matches(type.ids) && !(type == DataType.DAILY_RAIN && role == InputRole.PEAKS))
                    .findFirst()
                    .orElseThrow(() -> InputException.ofFile(Message.of(
                            "nrfa-no-peaks",
                            content(id),
                            InputException.quote(name),
                            id.equals("cdr") ? Message.of("list-the-rain") : "")));
        }

        private static Message content(String id) {
            if (id.endsWith("stage")) {
                return Message.of("water-levels");
            }
            return switch (id) {
                case "gmf", "nmf" -> Message.of("monthly-means");
                case "cdr", "cmr" -> Message.of("rain-sums");
                case "gauging-flow" -> Message.of("single-gaugings");
                default -> Message.of("other-values");
            };
        }

        /** Holds a row back until all dates have shown how they are written. */
        void add(Cells cells, SourceLocation location) {
            if (rows.size() == MOST_ROWS) {
                throw InputException.ofFile(Message.of("export-too-long", MOST_ROWS));
            }
            dates.observe(Cell.of(cells.at(0)), location.line());
            rows.put(location, new Cells(List.of(cells.at(0), cells.at(1), cells.at(2))));
        }

        private void read(Cells cells, SourceLocation location) {
            PartialDate date = dates.parse(Cell.of(cells.at(0)));
            String flag = cells.at(2).toUpperCase(Locale.ROOT);
            if (flag.matches("\\d+")) {
                throw new InputException(Message.of("number-as-flag"));
            }
            boolean rejected = flag.matches("R|REJ.*");
            double value = flag.equals("M") ? Double.NaN : values.number(cells.at(1), type.variable);
            if (!rejected && !flag.matches("[EM]?") && unknownFlags.add(flag)) {
                warn(location, Message.of("unknown-flag", InputException.quote(flag)));
            }
            if (type == DataType.DAILY_FLOW || type == DataType.DAILY_RAIN) {
                if (rejected) {
                    context.leaveOut(Message.of("rejected-values"));
                }
                context.addSeriesValue(channel, location, date, rejected ? Double.NaN : value);
            } else if (Double.isNaN(value)) {
                context.reportBlankPeak(location, station, List.of());
            } else {
                peaks.add(new InputEntry.Peak(
                        station, location, date, value, channel.unit(), qualifiers(rejected, flag), Message.NONE));
            }
        }

        private List<Qualifier> qualifiers(boolean rejected, String flag) {
            List<Qualifier> qualifiers = new ArrayList<>();
            if (type == DataType.OVER_THRESHOLD) {
                qualifiers.add(Qualifier.OVER_THRESHOLD);
            }
            if (rejected || flag.equals("E")) {
                qualifiers.add(rejected ? Qualifier.REJECTED : Qualifier.ESTIMATE);
            }
            return qualifiers;
        }

        void passOn() {
            dates.resolve("date");
            rows.forEach((location, cells) -> context.tryRead(location, station, () -> read(cells, location)));
            List<InputEntry.Peak> all = peaks.withWaterDay();
            all.forEach(context::add);
            if (type == DataType.ANNUAL_MAXIMA
                    && all.stream().noneMatch(peak -> peak.qualifiers().contains(Qualifier.REJECTED))) {
                warn(start, Message.of("nrfa-rejected-years"));
            }
        }

        private void warn(SourceLocation location, Message message) {
            context.report(Problem.warning(location, station, message));
        }
    }
}
