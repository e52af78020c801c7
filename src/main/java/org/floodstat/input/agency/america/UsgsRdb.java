package org.floodstat.input.agency.america;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyDischarges.Reading;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.agency.StationList;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Sampling;

/**
 * The tab-separated RDB files of the US Geological Survey. They hold annual peaks, or daily or instantaneous discharge,
 * in cubic feet per second, or they describe sites. Comments are followed by the headings, a line of column widths and
 * types, and the rows:
 *
 * <pre>
 * #  USGS 01234567 EXAMPLE RIVER
 * agency_cd  site_no   peak_dt     peak_va  peak_cd
 * 5s         15s       10d         8s       33s
 * USGS       01234567  2000-03-22  3600     5
 * </pre>
 *
 * <p>A file may have several such blocks, each with its own headings. The source is the header of such files, which
 * explains their columns, and the agency's clients dataRetrieval (R) and dataretrieval (Python).
 */
final class UsgsRdb implements AgencyText {
    static final String KEY = "usgs-rdb";

    private static final Pattern SITE_COMMENT = Pattern.compile("#\\s+USGS (\\d{8,15}) +(\\S.*)");
    private static final Pattern COLUMN_TYPES = Pattern.compile("(?i)\"?\\d++[sdn](?:\"?\t\"?\\d*+[sdn])++\"?\\s*");
    private static final Pattern NO_DATA = Pattern.compile("[#\\s]*No sites(/data)? found\\b.*");
    private static final Message NO_DATA_MESSAGE = Message.of("usgs-no-data");

    private static final String SITE = "site_no";
    private static final String PEAK = "peak_va";
    private static final List<String> SITE_HEADINGS = List.of("station_nm", "dec_lat_va", "drain_area_va");

    @Override
    public String key() {
        return KEY;
    }

    /** Goes by the headings, or by the comments if the head of the file holds nothing else. */
    @Override
    public boolean recognises(List<String> head) {
        List<String> lines = head.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(2)
                .toList();
        if (lines.isEmpty()) {
            return head.stream()
                    .anyMatch(line -> line.contains("U.S. Geological Survey")
                            || SITE_COMMENT.matcher(line).matches()
                            || NO_DATA.matcher(line).matches());
        }
        String first = lines.get(0);
        String plain = first.replace("\"", "").toLowerCase(Locale.ROOT);
        boolean fromAgency = plain.contains(SITE) || head.get(0).contains("UNITED STATES GEOLOGICAL SURVEY");
        return NO_DATA.matcher(first).matches()
                || plain.startsWith("agency_cd\tsite_no\t")
                || (fromAgency && COLUMN_TYPES.matcher(lines.getLast()).matches());
    }

    @Override
    public Parser parser(ReadContext context) {
        return new RdbParser(context);
    }

    /** Reads each row as a peak, as values of a series or as a site, according to the headings of its block. */
    private static final class RdbParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private final AgencyDischarges discharges;

        /** The requests and blocks that gave no discharge. They are only worth a warning if others gave some. */
        private final List<Problem> emptyBlocks = new ArrayList<>();

        private List<String> headings = List.of();
        private List<UsgsSeriesColumn> series = List.of();
        private int peakColumn = -1;
        private int dateColumn = -1;
        private String station = "";

        RdbParser(ReadContext context) {
            this.context = context;
            this.values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
            this.discharges = new AgencyDischarges(context, "the heading, which is peak_va or has parameter 00060");
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            Matcher site = SITE_COMMENT.matcher(line.strip());
            if (site.matches()) {
                values.describe(values.station(site.group(1)), location, Map.of("name", site.group(2)), Map.of());
            } else if (NO_DATA.matcher(line).matches()) {
                emptyBlocks.add(Problem.warning(location, "", NO_DATA_MESSAGE));
            } else if (!line.startsWith("#") && !COLUMN_TYPES.matcher(line).matches()) {
                Cells cells = Cells.split(line, '\t');
                if (cells.texts().stream().anyMatch(SITE::equalsIgnoreCase)) {
                    readHeadings(cells, location);
                } else {
                    readRow(cells, location);
                }
            }
        }

        private void readHeadings(Cells cells, SourceLocation location) {
            headings = cells.texts().stream()
                    .map(heading -> heading.toLowerCase(Locale.ROOT))
                    .toList();
            String name = context.options().columns().get(ColumnKind.PEAK);
            int configured = name == null ? -1 : headings.indexOf(name.toLowerCase(Locale.ROOT));
            boolean peaks = headings.contains("peak_dt") || headings.contains(PEAK);
            peakColumn = !peaks ? -1 : configured >= 0 ? configured : headings.indexOf(PEAK);
            series = peaks ? List.of() : UsgsSeriesColumn.in(cells.texts(), configured);
            dateColumn = Stream.of("peak_dt", "datetime", "dv_dt", "date")
                    .mapToInt(headings::indexOf)
                    .filter(column -> column >= 0)
                    .findFirst()
                    .orElse(-1);
            if (peakColumn < 0 && series.isEmpty() && !describesSites()) {
                emptyBlocks.add(Problem.warning(location, "", Message.of("usgs-block-skipped")));
            }
        }

        private boolean describesSites() {
            return dateColumn < 0 && SITE_HEADINGS.stream().anyMatch(headings::contains);
        }

        private void readRow(Cells row, SourceLocation location) {
            if (headings.isEmpty()) {
                throw InputException.ofFile(Message.of("usgs-no-site-column"));
            }
            if (peakColumn < 0 && series.isEmpty() && !describesSites()) {
                return;
            }
            if (cell(row, SITE).isEmpty()) {
                throw new InputException(Message.of("row-lacks-field", "site_no"));
            }
            station = values.station(UsgsCodes.station(cell(row, SITE)));
            if (peakColumn >= 0) {
                readPeak(row, location);
            } else if (series.isEmpty()) {
                readSite(row, location);
            } else {
                readSeries(row, location);
            }
        }

        private void readPeak(Cells row, SourceLocation location) {
            double value = discharge(row, peakColumn, "");
            discharges.add(
                    Sampling.ANNUAL_MAXIMA,
                    headings.get(peakColumn),
                    new Reading(
                            station,
                            location,
                            Double.isNaN(value) ? null : values.date(row.at(dateColumn)),
                            value,
                            unit(),
                            UsgsCodes.peakMarks(cell(row, "peak_cd"))));
        }

        private void readSeries(Cells row, SourceLocation location) {
            PartialDate time = UsgsCodes.inZone(values.date(row.at(dateColumn)), cell(row, "tz_cd"));
            for (UsgsSeriesColumn column : series) {
                String codes = row.at(column.codes());
                double value = discharge(row, column.index(), codes);
                column.add(
                        new Reading(station, location, time, value, unit(), UsgsCodes.seriesMarks(codes)),
                        discharges,
                        context);
            }
        }

        private void readSite(Cells row, SourceLocation location) {
            StationList.add(
                    context,
                    station,
                    location,
                    Map.of("name", cell(row, "station_nm"), "region", cell(row, "region")),
                    Map.of(
                            StationMetadata.LATITUDE, number(row, "dec_lat_va"),
                            StationMetadata.LONGITUDE, number(row, "dec_long_va"),
                            StationMetadata.AREA, number(row, "drain_area_va") * StationMetadata.KM2_PER_SQUARE_MILE));
        }

        private Unit unit() {
            return discharges.unit("cfs", UsgsCodes.RULES);
        }

        private double discharge(Cells row, int column, String codes) {
            String text = row.at(column);
            return UsgsCodes.discharge(text, codes, () -> values.number(text, headings.get(column)), context);
        }

        private double number(Cells row, String heading) {
            return values.number(cell(row, heading), heading);
        }

        private String cell(Cells row, String heading) {
            return row.at(headings.indexOf(heading));
        }

        @Override
        public String station() {
            return station;
        }

        @Override
        public void finish() {
            if (station.isEmpty() && !emptyBlocks.isEmpty()) {
                Problem first = emptyBlocks.get(0);
                throw new InputException(first.place().line(), first.wording());
            }
            emptyBlocks.forEach(context::report);
            discharges.finish();
        }
    }
}
