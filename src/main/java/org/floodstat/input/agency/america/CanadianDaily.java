package org.floodstat.input.agency.america;

import java.util.List;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.Channel;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;

/**
 * The daily series of the Water Survey of Canada. A file is a CSV table in m3/s, which may end with a disclaimer:
 *
 * <pre>
 * ID,PARAM,Date,Flow,SYM
 * 01AA001,1,2000/01/01,12.5,B
 * </pre>
 *
 * <p>Parameter 1 is the discharge. Rows of parameter 2, the water level, are passed over.
 */
final class CanadianDaily implements AgencyText {
    private static final Pattern HEADER =
            Pattern.compile("(?i)\\s*ID, *PARAM, *Date, *(Flow|Value|Valeur|Débit|Level)\\b.*");
    private static final int STATION_COLUMN = 0;
    private static final int PARAMETER_COLUMN = 1;
    private static final int DATE_COLUMN = 2;
    private static final int VALUE_COLUMN = 3;
    private static final String DISCHARGE = "1";
    private static final String WATER_LEVEL = "2";

    @Override
    public String key() {
        return "wsc";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().limit(5).anyMatch(HEADER.asMatchPredicate());
    }

    @Override
    public Parser parser(ReadContext context) {
        return new DailyParser(context);
    }

    /** Reads the rows between the headings and the disclaimer. */
    private static final class DailyParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private final Unit unit;
        private boolean inTable;
        private String station = "";

        DailyParser(ReadContext context) {
            this.context = context;
            this.values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
            this.unit = values.unit("m3/s");
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            Cells cells = Cells.split(line, ',');
            if (HEADER.matcher(line).matches()) {
                inTable = true;
            } else if (cells.at(0).matches("DISCLAIMER|AVERTISSEMENT|AVIS.*")) {
                inTable = false;
            } else if (inTable && !cells.at(PARAMETER_COLUMN).equals(WATER_LEVEL)) {
                readDischarge(cells, location);
            }
        }

        private void readDischarge(Cells cells, SourceLocation location) {
            station = cells.at(STATION_COLUMN);
            if (station.isEmpty() || !cells.at(PARAMETER_COLUMN).equals(DISCHARGE)) {
                throw new InputException("the row has no station, or a parameter other than 1 or 2; correct it");
            }
            context.addSeriesValue(
                    new Channel(values.station(station), Variable.DISCHARGE, unit, true),
                    location,
                    values.date(cells.at(DATE_COLUMN)),
                    values.number(cells.at(VALUE_COLUMN), "Flow"));
        }

        @Override
        public String station() {
            return station;
        }
    }
}
