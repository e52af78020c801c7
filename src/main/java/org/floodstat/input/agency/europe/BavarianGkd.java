package org.floodstat.input.agency.europe;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;

/**
 * The exports of Bavaria's hydrological service, the Gewässerkundlicher Dienst (GKD). A header of keys and values is
 * followed by a table with decimal commas. Daily values have a title that names the parameter and the unit. Finer
 * values have a single column, whose heading does:
 *
 * <pre>
 * Zeitbezug:;MEZ
 * Messstellen-Nr.:;10000001
 * "Tageswerte Abfluss [m³/s]"
 * Datum;Mittelwert;Maximum;Minimum;Prüfstatus
 * 2000-01-01;12,5;14,0;11,8;Geprueft
 * </pre>
 *
 * <p>Both the daily maximum and the daily mean are passed on. The sources are an export of 2015 among the samples of
 * the R package readhyd, and the layouts that public clients of the service parse.
 */
final class BavarianGkd implements ExportFormat {
    private static final Pattern STATION_LINE = Pattern.compile("(?i)\\s*+\"?Messstellen-Nr\\.:\"? *+([;\\t|,])");
    private static final Pattern HEADER_LINE = Pattern.compile("\"?\\p{L}[^:;\\d]*+:\"? *+[;\\t|,]");
    private static final Pattern PARAMETER_AND_UNIT = Pattern.compile("(\\p{L}{1,40}+) *+\\[([^\\]]{0,40}+)]");

    @Override
    public String key() {
        return "gkd";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> STATION_LINE.matcher(line).lookingAt());
    }

    @Override
    public Parser parser(ReadContext context) {
        return new GkdParser(context);
    }

    /** A column of discharges, and the series that it gives. */
    private record Column(int index, String heading, SeriesExport export) {}

    /** Collects the header up to the headings, and then reads the values. */
    private static final class GkdParser implements Parser {
        private final ReadContext context;
        private final ExportValues values;
        private final ReleaseStatus statuses = new ReleaseStatus();
        private final HeaderFields header = new HeaderFields();
        private final SeriesExport export;
        /** Empty within a header. */
        private final List<Column> columns = new ArrayList<>();

        private String station = "";
        private String title = "";
        private char delimiter = ';';
        private int width;
        private boolean hasStatus;

        GkdParser(ReadContext context) {
            this.context = context;
            this.values = new ExportValues(context, ReadOptions.Decimal.COMMA);
            this.export = new SeriesExport(context, "the title or heading");
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            if (HEADER_LINE.matcher(line).lookingAt()) {
                readField(line);
                return;
            }
            Cells cells = split(line);
            if (cells.at(0).equalsIgnoreCase("Datum")) {
                readHeadings(cells, location);
            } else if (columns.isEmpty()) {
                title = line.contains("[") ? cells.at(0) : title;
            } else if (!ExportValues.isEmptyRow(line)) {
                readRow(cells, location);
            }
        }

        /** A spreadsheet that saves the file with commas puts the decimal commas in quotation marks. */
        private Cells split(String line) {
            return delimiter == ','
                    ? Cells.split(line.replaceAll("(\"[^\",]*+),([^\",]*+\")(?=,|$)", "$1.$2"), ',')
                    : Cells.split(line, delimiter);
        }

        private void readField(String line) {
            if (!columns.isEmpty()) {
                columns.clear();
                header.clear();
                title = "";
            }
            Map.Entry<String, String> field = HeaderFields.split(line);
            header.put(field.getKey(), field.getValue());
            Matcher stationLine = STATION_LINE.matcher(line);
            if (stationLine.lookingAt()) {
                AgencyValueParser.requireSameStation(station.isEmpty() ? field.getValue() : station, field.getValue());
                station = field.getValue();
                delimiter = stationLine.group(1).charAt(0);
            }
        }

        private void readHeadings(Cells headings, SourceLocation location) {
            columns.clear();
            width = headings.texts().size();
            hasStatus = headings.texts().stream()
                    .anyMatch(heading -> heading.toLowerCase(Locale.ROOT).endsWith("status"));
            StatedZone zone = StatedZone.named(header.get("zeitbezug"), location, context);
            SeriesHeader.Station described = new SeriesHeader.Station(
                    values.station(station),
                    location,
                    header.get("messstellenname"),
                    header.get("gew.?sser|gewaesser"),
                    Map.of());
            for (int index : dischargeColumns(headings)) {
                String heading = headings.at(index);
                Matcher quantity = PARAMETER_AND_UNIT.matcher(heading + " " + title);
                boolean named = quantity.find();
                SeriesExport series = columns.isEmpty() ? export : export.secondColumn();
                series.start(
                        SeriesHeader.of(
                                described,
                                named ? quantity.group(1) : "",
                                named ? quantity.group(2) : "",
                                (title + " " + heading)
                                        .replaceAll("\\[[^\\]]{0,40}]", "")
                                        .replaceAll(" +", " ")),
                        zone);
                columns.add(new Column(index, heading, series));
                context.addFact("columns", "discharge = " + InputException.quote(heading));
            }
        }

        /** The column that the options name, or else the maximum and the mean, or else the first column of values. */
        private List<Integer> dischargeColumns(Cells headings) {
            String chosen = context.options().columns().get(ColumnKind.PEAK);
            List<Integer> found = IntStream.range(1, width)
                    .filter(i -> chosen == null
                            ? headings.at(i).matches("(?i)(Maximum|Mittelwert).*")
                            : headings.at(i).equalsIgnoreCase(chosen)
                                    || Integer.toString(i + 1).equals(chosen))
                    .boxed()
                    .limit(2)
                    .toList();
            if (found.isEmpty() && chosen != null) {
                throw InputException.ofFile(Message.of(
                        "no-such-column",
                        "columns.peak",
                        InputException.quote(chosen),
                        InputException.quote(String.join(", ", headings.texts()))));
            }
            return found.isEmpty() ? List.of(1) : found;
        }

        private void readRow(Cells cells, SourceLocation location) {
            ExportValues.requireWidth(cells, width);
            PartialDate date = values.date(cells.at(0));
            // The exports of 2015 have a heading too many, so the status is found by its letters.
            String status = cells.texts().stream()
                    .skip(columns.getLast().index + 1L)
                    .filter(cell -> hasStatus && cell.length() > 3 && Character.isLetter(cell.charAt(0)))
                    .reduce("", (first, last) -> last);
            List<QualityMark> marks = statuses.marks(status);
            for (Column column : columns) {
                context.tryRead(
                        location,
                        station,
                        () -> column.export.add(() -> new SeriesValue(
                                location, date, null, values.number(cells.at(column.index), column.heading), marks)));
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
