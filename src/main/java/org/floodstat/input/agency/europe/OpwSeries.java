package org.floodstat.input.agency.europe;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;

/**
 * The series that Ireland's Office of Public Works (OPW) serves on Hydro-Data, as tsvalues.csv within a zip archive:
 *
 * <pre>
 * #station_no;99001
 * #stationparameter_name;Q
 * #ts_shortname;WEB.Cmd.Runoff
 * #ts_unitsymbol;cumec
 * #Timestamp;Value;Quality Code
 * 2000-01-01T00:00:00.000Z;12.5;31
 * </pre>
 *
 * <p>Other services that run WISKI export the same layout, with quality codes of their own. The OPW's codes are
 * therefore applied only where the header has its keys or series names. The source is RivRetrieve's client for the OPW.
 */
final class OpwSeries implements ExportFormat {
    private static final Pattern HEADINGS = Pattern.compile("(?i)[ \"]*+#Timestamp[ \"]*+([;,\\t|])[ \"]*+Value");
    private static final Pattern FIELD = Pattern.compile("[ \"]*+#([^;,\\t|]*+)(.*)");
    private static final Pattern DESCRIBES_SERIES = Pattern.compile("(?i)[ \"]*+#(station|ts_|timeseries)");

    @Override
    public String key() {
        return "opw";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> HEADINGS.matcher(line).lookingAt())
                && head.stream().anyMatch(line -> DESCRIBES_SERIES.matcher(line).lookingAt());
    }

    @Override
    public Parser parser(ReadContext context) {
        return new OpwParser(context);
    }

    /** Collects the header of each series, which ends with the headings, and then reads its values. */
    private static final class OpwParser implements Parser {
        private final ExportValues values;
        private final SeriesExport export;
        private final HeaderFields header = new HeaderFields();
        private final ReleaseStatus statuses = new ReleaseStatus();
        private String station = "";
        private boolean fromOpw;
        private char delimiter = ';';
        private int width;
        private int qualityColumn;

        OpwParser(ReadContext context) {
            this.values = new ExportValues(context, ReadOptions.Decimal.POINT);
            this.export = new SeriesExport(context, "the header");
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            Matcher headings = HEADINGS.matcher(line);
            Matcher field = FIELD.matcher(line);
            if (headings.lookingAt()) {
                delimiter = headings.group(1).charAt(0);
                startSeries(Cells.split(line, delimiter), location);
            } else if (field.matches()) {
                header.put(
                        HeaderFields.key(field.group(1)),
                        HeaderFields.split(":" + field.group(2)).getValue());
            } else if (!ExportValues.isEmptyRow(line)) {
                export.add(() -> readRow(Cells.split(line, delimiter), location));
            }
        }

        private void startSeries(Cells headings, SourceLocation location) {
            if (header.isEmpty()) {
                return; // The headings are only repeated.
            }
            width = headings.texts().size();
            qualityColumn = IntStream.range(0, width)
                    .filter(i -> HeaderFields.key(headings.at(i)).startsWith("quality"))
                    .findFirst()
                    .orElse(-1);
            String name = header.get("ts(short)?name|timeseriesname");
            fromOpw = name.startsWith("WEB.") || header.has("wtoobject");
            station = values.station(header.get("station(no|number)"));
            Map<String, Double> numbers = Map.of(
                    StationMetadata.LATITUDE, ExportValues.headerNumber(header.get("stationlatitude")),
                    StationMetadata.LONGITUDE, ExportValues.headerNumber(header.get("stationlongitude")));
            export.start(
                    SeriesHeader.of(
                            new SeriesHeader.Station(
                                    station,
                                    location,
                                    header.get("stationname"),
                                    header.get("wtoobject|river(name)?"),
                                    numbers),
                            header.get("stationparametername|parametertypename"),
                            header.get("(ts)?unit(symbol|name)"),
                            name),
                    StatedZone.none());
            header.clear();
        }

        private SeriesValue readRow(Cells cells, SourceLocation location) {
            ExportValues.requireWidth(cells, width);
            String code = cells.at(qualityColumn);
            List<QualityMark> marks = !code.isEmpty() && Character.isLetter(code.charAt(0))
                    ? statuses.marks(code)
                    : fromOpw ? WiskiStatus.opwMarks(code) : WiskiStatus.marks(code);
            return new SeriesValue(
                    location, values.date(cells.at(0)), null, values.number(cells.at(1), "Value"), marks);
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
