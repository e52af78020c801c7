package org.floodstat.input.agency.america;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.Channel;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;

/**
 * The tab-separated RDB files of the US Geological Survey, with annual peaks or with daily or instantaneous discharge
 * in cubic feet per second. Comments are followed by the headings, a line of column widths and types, and the rows:
 *
 * <pre>
 * #  USGS 01234567 EXAMPLE RIVER
 * agency_cd  site_no   peak_dt     peak_va  peak_cd
 * 5s         15s       10d         8s       33s
 * USGS       01234567  2000-03-22  3600     5
 * </pre>
 *
 * <p>A file may have several such blocks, each with its own headings.
 */
final class UsgsRdb implements AgencyText {
    private static final Pattern SITE_COMMENT = Pattern.compile("#\\s+USGS (\\d{8,15}) +(\\S.*)");

    /** Codes that stand in place of a value, such as for ice or a failure of the equipment. */
    private static final Pattern NOT_MEASURED = Pattern.compile("Ice|Eqp|Ssn|Dis|Bkw|Rat|Mnt|Fld|Pr|Tst|Zfl|Dry|\\*+");

    private static final int SITE_COLUMN = 1;
    private static final String PEAK_HEADING = "peak_va";

    // The heading of a series ends with the code of its parameter, 00060 for discharge, and that of its statistic.
    private static final String DAILY_MAXIMUM = "_00060_00001";
    private static final String DAILY_MEAN = "_00060_00003";
    private static final String INSTANTANEOUS = "_00060";

    @Override
    public String key() {
        return "usgs-rdb";
    }

    /** Goes by the headings, or by the comments if the head of the file holds nothing else. */
    @Override
    public boolean recognises(List<String> head) {
        return head.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .map(line -> line.startsWith("agency_cd\tsite_no\t"))
                .orElseGet(() -> head.stream()
                        .anyMatch(line -> line.contains("U.S. Geological Survey")
                                || SITE_COMMENT.matcher(line).matches()));
    }

    @Override
    public Parser parser(ReadContext context) {
        return new RdbParser(context);
    }

    /** Reads each row as a peak or as a value of a series, according to the headings of its block. */
    private static final class RdbParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private final Unit unit;
        private List<String> headings = List.of();
        private int dischargeColumn = -1;
        private String station = "";

        RdbParser(ReadContext context) {
            this.context = context;
            this.values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
            this.unit = values.unit("cfs");
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            Matcher site = SITE_COMMENT.matcher(line.strip());
            Cells cells = Cells.split(line, '\t');
            if (site.matches()) {
                readSiteComment(site, location);
            } else if (cells.at(0).equals("agency_cd")) {
                readHeadings(cells, location);
            } else if (!line.startsWith("#") && !isColumnTypes(cells) && dischargeColumn >= 0) {
                station = values.station(cells.at(SITE_COLUMN));
                if (headings.contains(PEAK_HEADING)) {
                    readPeak(cells, location);
                } else {
                    readSeriesValue(cells, location);
                }
            }
        }

        private static boolean isColumnTypes(Cells cells) {
            return cells.at(0).matches("\\d+s");
        }

        private void readSiteComment(Matcher site, SourceLocation location) {
            String id = site.group(1);
            String name = site.group(2);
            values.describe(values.station(id), location, Map.of("name", name), Map.of());
        }

        private void readHeadings(Cells cells, SourceLocation location) {
            headings = cells.texts();
            dischargeColumn = headings.contains(PEAK_HEADING) ? headings.indexOf(PEAK_HEADING) : seriesColumn(location);
        }

        /**
         * The column of the daily maximum, or else of the daily mean, or else of the instantaneous discharge, or -1.
         */
        private int seriesColumn(SourceLocation location) {
            String configured = context.options().columns().getOrDefault(ColumnKind.PEAK, "");
            for (String ending : List.of(DAILY_MAXIMUM, DAILY_MEAN, INSTANTANEOUS)) {
                List<String> found =
                        headings.stream().filter(name -> name.endsWith(ending)).toList();
                if (found.size() > 1 && !found.contains(configured)) {
                    throw InputException.ofFile("the columns " + found
                            + " could each be the discharge; choose one with columns: {peak: HEADING} for this file");
                }
                if (!found.isEmpty()) {
                    return headings.indexOf(headings.contains(configured) ? configured : found.get(0));
                }
            }
            context.report(
                    Problem.warning(location, "", "this block has no discharge (parameter 00060) and was passed over"));
            return -1;
        }

        private void readPeak(Cells row, SourceLocation location) {
            double value = discharge(row);
            List<Qualifier> qualifiers = Qualifier.ofUsgs(cell(row, "peak_cd"));
            if (Double.isNaN(value)) {
                context.reportBlankPeak(location, station, qualifiers);
            } else {
                context.add(new InputEntry.Peak(
                        station, location, values.date(cell(row, "peak_dt")), value, unit, qualifiers, ""));
            }
        }

        private void readSeriesValue(Cells row, SourceLocation location) {
            double value = discharge(row);
            boolean means = headings.get(dischargeColumn).endsWith("_00003");
            context.addSeriesValue(
                    new Channel(station, Variable.DISCHARGE, unit, means),
                    location,
                    values.date(cell(row, "datetime")),
                    value);
        }

        private double discharge(Cells row) {
            String text = row.at(dischargeColumn);
            return NOT_MEASURED.matcher(text).matches()
                    ? Double.NaN
                    : values.number(text, headings.get(dischargeColumn));
        }

        private String cell(Cells row, String heading) {
            return row.at(headings.indexOf(heading));
        }

        @Override
        public String station() {
            return station;
        }
    }
}
