package org.floodstat.input.agency.america;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;

/**
 * The US Geological Survey's WATSTORE format for annual peaks, which PeakFQ reads. Each line is a card with fixed
 * columns, and its first character is its type: H for the station's position and area, N for its name, 3 for a peak.
 *
 * <pre>
 * N01234567       EXAMPLE RIVER
 * 301234567       19210603  560007
 * </pre>
 *
 * <p>Fields may touch: the peak above is 56,000 cubic feet per second, with the qualification code 7.
 */
final class Watstore implements AgencyText {
    private static final Pattern PEAK_CARD = Pattern.compile("3[\\w. -]{15}\\d{4}[\\d ]{4}[\\d. ]{0,7}.*");
    private static final Field STATION = new Field(2, 16);
    private static final Field NAME = new Field(17, 64);
    private static final Field LATITUDE = new Field(17, 22);
    private static final Field LONGITUDE_WEST = new Field(23, 29);
    private static final Field AREA_SQUARE_MILES = new Field(49, 55);
    private static final Field DATE = new Field(17, 24);
    private static final Field DISCHARGE = new Field(25, 31);
    private static final Field CODES = new Field(32, 43);
    private static final Field OPTIONS = new Field(17, 80);

    /** A field of a card, from its first to its last column. Columns are counted from 1. */
    private record Field(int first, int last) {
        String untrimmed(String card) {
            return card.substring(Math.min(card.length(), first - 1), Math.min(card.length(), last));
        }

        String in(String card) {
            return untrimmed(card).strip();
        }
    }

    @Override
    public String key() {
        return "watstore";
    }

    @Override
    public boolean recognises(List<String> head) {
        List<String> cards = head.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("*"))
                .limit(8)
                .toList();
        return cards.stream().anyMatch(PEAK_CARD.asMatchPredicate())
                && cards.stream()
                        .allMatch(card -> "ZHNYI234".indexOf(card.charAt(0)) >= 0
                                && STATION.in(card).matches("[\\w.-]*"));
    }

    @Override
    public Parser parser(ReadContext context) {
        return new CardParser(context);
    }

    /** Converts an angle that is written as DDMMSS or DDDMMSS to decimal degrees. Any other text gives NaN. */
    private static double degrees(String digits) {
        if (!digits.matches("\\d{5,7}")) {
            return Double.NaN;
        }
        int packed = Integer.parseInt(digits);
        int degrees = packed / 10_000;
        int minutes = packed % 10_000 / 100;
        int seconds = packed % 100;
        return degrees + minutes / 60.0 + seconds / 3600.0;
    }

    /** Reads each card by its type. Every card names its station. */
    private static final class CardParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private final Unit unit;
        private String station = "";

        CardParser(ReadContext context) {
            this.context = context;
            this.values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
            this.unit = values.unit("cfs");
            context.settle("variable", "discharge", "the rules of WATSTORE");
            context.settle("sampling", "annual maxima", "the rules of WATSTORE");
        }

        @Override
        public void parseLine(String card, SourceLocation location) {
            station = STATION.in(card);
            switch (card.charAt(0)) {
                case 'N' -> readNameCard(card, location);
                case 'H' -> readHeaderCard(card, location);
                case '3' -> readPeakCard(card, location);
                case 'I' -> warnOfOptions(card, location);
                case 'Z', 'Y', '2', '4', '*' -> {} // These cards hold nothing that is used.
                default -> throw new InputException(Message.of("watstore-unknown-card", InputException.quote(card)));
            }
        }

        private void warnOfOptions(String card, SourceLocation location) {
            if (!OPTIONS.in(card).isEmpty()) {
                context.report(Problem.warning(location, station, Message.of("watstore-options")));
            }
        }

        private void readNameCard(String card, SourceLocation location) {
            values.describe(values.station(station), location, Map.of("name", NAME.in(card)), Map.of());
        }

        private void readHeaderCard(String card, SourceLocation location) {
            String id = values.station(station);
            double squareMiles = values.number(AREA_SQUARE_MILES.in(card), "drainage area");
            values.describe(
                    id,
                    location,
                    Map.of(),
                    Map.of(
                            StationMetadata.LATITUDE,
                            degrees(LATITUDE.in(card)),
                            StationMetadata.LONGITUDE,
                            -degrees(LONGITUDE_WEST.in(card)),
                            StationMetadata.AREA,
                            StationMetadata.KM2_PER_SQUARE_MILE * squareMiles));
        }

        private void readPeakCard(String card, SourceLocation location) {
            if (!PEAK_CARD.matcher(card).matches() || station.isEmpty()) {
                throw new InputException(Message.of("watstore-bad-card"));
            }
            List<Qualifier> qualifiers = Qualifier.ofUsgs(CODES.in(card));
            double value = values.number(DISCHARGE.in(card), "discharge");
            if (Double.isNaN(value)) {
                context.reportBlankPeak(location, station, qualifiers);
            } else {
                // An unknown month or day is left blank.
                String date = DATE.untrimmed(card).replace(' ', '0');
                context.add(new InputEntry.Peak(
                        values.station(station), location, values.date(date), value, unit, qualifiers, Message.NONE));
            }
        }

        @Override
        public String station() {
            return station;
        }
    }
}
