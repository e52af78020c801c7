package org.floodstat.input.agency.europe;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;

/**
 * The station files of the Global Runoff Data Centre (GRDC). A header of comments is followed by a table:
 *
 * <pre>
 * # GRDC-No.:              1234567
 * # Data Set Content:      MEAN DAILY DISCHARGE (Q)
 * YYYY-MM-DD;hh:mm; Value
 * 2000-01-01;--:--;     12.500
 * </pre>
 *
 * <p>Older files have the columns Original, Calculated and Flag in place of Value. The calculated value is the GRDC's
 * correction, and counts where there is one. The monthly files hold means, and are not used. The sources are the
 * headers of the files themselves, such as the one among the samples of the R package lfstat.
 */
final class Grdc implements ExportFormat {
    private static final Pattern STATION_LINE = Pattern.compile("(?i)\"?#\\s*+GRDC[- ]No");
    private static final Pattern HEADINGS =
            Pattern.compile("(?i)\\s*+\"?(?:YYYY(?:-MM)?(?:-DD)?|MM(?:-DD)?)\"? *+([;,\\t|])");

    private static final Map<String, QualityMark> FLAGS = Map.of(
            "1", QualityMark.note("1", Message.of("grdc-corrected")),
            "99", QualityMark.of("99", Qualifier.REJECTED),
            "900", QualityMark.note("900", Message.of("from-daily-level")));

    @Override
    public String key() {
        return "grdc";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> STATION_LINE.matcher(line).lookingAt());
    }

    @Override
    public Parser parser(ReadContext context) {
        return new GrdcParser(context);
    }

    /** Collects the header, and reads the table below each line of headings. */
    private static final class GrdcParser implements Parser {
        private final ReadContext context;
        private final ExportValues values;
        private final SeriesExport export;
        private final HeaderFields header = new HeaderFields();
        private String station = "";
        /** The headings in lower case; empty within a header. */
        private List<String> headings = List.of();
        /** The columns of discharges, of which the first that has a value counts. */
        private List<Integer> columns = List.of();

        private char delimiter;

        GrdcParser(ReadContext context) {
            this.context = context;
            this.values = new ExportValues(context, ReadOptions.Decimal.POINT);
            this.export = new SeriesExport(context, "the header");
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            Matcher headingLine = HEADINGS.matcher(line);
            if (line.startsWith("#") || line.startsWith("\"#")) {
                readComment(line);
            } else if (headingLine.lookingAt()) {
                delimiter = headingLine.group(1).charAt(0);
                startSeries(
                        Cells.split(line.toLowerCase(Locale.ROOT), delimiter).texts(), location);
            } else if (!headings.isEmpty() && !ExportValues.isEmptyRow(line)) {
                readRow(Cells.split(line, delimiter), location);
            } else if (Character.isDigit(line.charAt(0))) {
                throw InputException.ofFile(Message.of("grdc-no-headings"));
            }
        }

        private void readComment(String line) {
            Map.Entry<String, String> field = HeaderFields.split(line);
            if (STATION_LINE.matcher(line).lookingAt()) {
                header.clear();
                headings = List.of();
                station = field.getValue();
            }
            header.put(field.getKey(), field.getValue());
        }

        private void startSeries(List<String> names, SourceLocation location) {
            headings = names;
            String chosen = context.options().columns().get(ColumnKind.PEAK);
            columns = (chosen == null
                            ? Stream.of("value", "calculated", "original")
                            : Stream.of(chosen.toLowerCase(Locale.ROOT)))
                    .map(name -> name.matches("[1-9]") ? Integer.parseInt(name) - 1 : names.indexOf(name))
                    .filter(column -> column >= 0)
                    .toList();
            if (columns.isEmpty()) {
                export.startLeftOut(
                        location,
                        Message.of("other-table-rows"),
                        chosen == null
                                ? Message.of("grdc-no-value-column")
                                : Message.of("grdc-no-such-column", InputException.quote(chosen)));
                return;
            }
            Map<String, Double> numbers = Map.of(
                    StationMetadata.AREA, ExportValues.headerNumber(header.get("catchmentarea.*")),
                    StationMetadata.LATITUDE, ExportValues.headerNumber(header.get("latitude.*")),
                    StationMetadata.LONGITUDE, ExportValues.headerNumber(header.get("longitude.*")));
            String content = StringUtils.defaultIfEmpty(header.get("datasetcontent"), "mean discharge");
            export.start(
                    SeriesHeader.of(
                            new SeriesHeader.Station(
                                    values.station(station),
                                    location,
                                    header.get("station"),
                                    header.get("river"),
                                    numbers),
                            content,
                            header.get("unit(ofmeasure)?"),
                            content),
                    StatedZone.none());
        }

        private void readRow(Cells cells, SourceLocation location) {

            export.add(() -> {
                ExportValues.requireWidth(cells, headings.size());
                double value = columns.stream()
                        .mapToDouble(column -> values.number(cells.at(column), "Value"))
                        .filter(number -> !Double.isNaN(number))
                        .findFirst()
                        .orElse(Double.NaN);
                QualityMark mark = FLAGS.get(cells.at(headings.indexOf("flag")));
                return new SeriesValue(
                        location, values.date(cells.at(0)), null, value, mark == null ? List.of() : List.of(mark));
            });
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
