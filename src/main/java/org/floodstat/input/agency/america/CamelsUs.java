package org.floodstat.input.agency.america;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.AgencyDischarges.Reading;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Sampling;

/**
 * The streamflow files of the CAMELS data set for the United States. They have no headings. A row has the site, the
 * year, month and day, the daily mean in cubic feet per second, and the US Geological Survey's code or M for missing:
 *
 * <pre>
 * 01234567 2000 03 22  3600.00 A:e
 * 01234567 2000 03 23  -999.00 M
 * </pre>
 *
 * <p>The source is the reader {@code CAMELS_US} of the Python package AquaFetch.
 */
final class CamelsUs implements AgencyText {
    /** The cells may be parted by what a spreadsheet puts between them. */
    private static final Pattern ROW = Pattern.compile(
            "\\s*+(\\d{7,15})[\\s,;]++(\\d{4})[\\s,;]++(\\d\\d?)[\\s,;]++(\\d\\d?)[\\s,;]++([^\\s,;]++)[\\s,;]*+([APM](?::\\S++)?)?\\s*+");

    private static final String RULES = "the rules of CAMELS";

    @Override
    public String key() {
        return "camels";
    }

    /** Only the code tells such a row from one of any other table without headings. */
    @Override
    public boolean recognises(List<String> head) {
        return head.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(1)
                .map(ROW::matcher)
                .anyMatch(row -> row.matches() && row.group(6) != null);
    }

    @Override
    public Parser parser(ReadContext context) {
        return new StreamflowParser(context);
    }

    /** Reads each row as a daily mean. */
    private static final class StreamflowParser implements Parser {
        private final AgencyValueParser values;
        private final AgencyDischarges discharges;
        private final Unit unit;
        private String station = "";

        StreamflowParser(ReadContext context) {
            values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
            discharges = new AgencyDischarges(context, RULES);
            unit = discharges.unit("cfs", RULES);
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            if (line.startsWith("#")) {
                return;
            }
            Matcher row = ROW.matcher(line);
            if (!row.matches()) {
                throw new InputException(Message.of("bad-camels-row"));
            }
            station = values.station(row.group(1));
            String code = row.group(6) == null ? "" : row.group(6);
            PartialDate date = PartialDate.ofDate(
                    Integer.parseInt(row.group(2)), Integer.parseInt(row.group(3)), Integer.parseInt(row.group(4)));
            double value = code.equals("M") ? Double.NaN : values.number(row.group(5), "discharge");
            discharges.add(
                    Sampling.DAILY_MEANS,
                    RULES,
                    new Reading(station, location, date, value, unit, UsgsCodes.seriesMarks(code)));
        }

        @Override
        public String station() {
            return station;
        }

        @Override
        public void finish() {
            discharges.finish();
        }
    }
}
