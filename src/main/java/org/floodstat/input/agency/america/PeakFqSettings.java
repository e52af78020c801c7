package org.floodstat.input.agency.america;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.DecisionValues;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;

/**
 * The specification files (.psf) and export files (.EXP) of PeakFQ, the US Geological Survey's program for flood
 * frequency analysis. A line "Station" is followed by that station's settings, each a keyword with its arguments:
 *
 * <pre>
 * Station 01234567
 *      PCPT_Thresh 1890 1929 5000 1E+20
 *      Interval 1903 8000 12000
 *      LOType MGBT
 * </pre>
 *
 * <p>They are read as perception thresholds, historical floods and decisions, in cubic feet per second. Other keywords,
 * such as those of PeakFQ's results, are ignored.
 */
final class PeakFqSettings implements AgencyText {
    /** A discharge of this size or more stands for infinity. */
    private static final double INFINITE_FROM = 1e10;

    @Override
    public String key() {
        return "peakfq";
    }

    @Override
    public boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> line.matches("\\s*Station\\s+\\w+\\s*"))
                && head.stream()
                        .anyMatch(
                                line -> line.matches("(?i)\\s*(PCPT_Thresh|Analyze|SkewOpt\\w*|BegYear|LOType)\\s.*"));
    }

    @Override
    public Parser parser(ReadContext context) {
        return new SettingsParser(context);
    }

    /** Passes on thresholds and floods at once, and collects each station's decisions until its settings end. */
    private static final class SettingsParser implements Parser {
        private final ReadContext context;
        private final AgencyValueParser values;
        private final Unit unit;
        private final Map<ColumnKind, String> decisions = new EnumMap<>(ColumnKind.class);
        private boolean usesStationSkew;
        private String station = "";
        private SourceLocation stationLocation = SourceLocation.NOWHERE;

        SettingsParser(ReadContext context) {
            this.context = context;
            values = new AgencyValueParser(context, ReadOptions.Decimal.POINT);
            unit = values.unit("cfs");
        }

        @Override
        public void parseLine(String line, SourceLocation location) {
            // PeakFQ writes infinity as 1E+20 or the like, which the parser of numbers would reject as too large.
            Cells words = new Cells(List.of(line.strip()
                    .replaceAll("(?i)\\b1(\\.0*)?E\\+?0?[12]\\d\\b|\\binf\\b", "1E10")
                    .split("\\s+", -1)));
            String keyword = words.at(0).toLowerCase(Locale.ROOT);
            IntToDoubleFunction number = index -> {
                double value = values.number(words.at(index), keyword);
                return value >= INFINITE_FROM ? Double.POSITIVE_INFINITY : value;
            };
            String argument = words.at(1).toLowerCase(Locale.ROOT);
            switch (keyword) {
                case "station" -> startStation(words.at(1), location);
                case "pcpt_thresh" ->
                    addThreshold(
                            location,
                            values.date(argument).year(),
                            values.date(words.at(2)).year(),
                            number.applyAsDouble(3));
                case "interval", "peak" ->
                    // An interval has a year and two bounds. A peak has a year and one value, which is both bounds.
                    context.add(InputEntry.Flood.between(
                            values.station(station),
                            location,
                            values.date(argument),
                            number.applyAsDouble(2),
                            number.applyAsDouble(keyword.equals("interval") ? 3 : 2),
                            unit));
                // PeakFQ leaves out regulated peaks unless Urb/Reg says otherwise.
                case "analyze" -> decisions.putIfAbsent(ColumnKind.REGULATED, "exclude");
                case "urb/reg" -> decide(ColumnKind.REGULATED, argument);
                case "begyear" -> decide(ColumnKind.FROM_YEAR, argument);
                case "endyear" -> decide(ColumnKind.TO_YEAR, argument);
                case "lotype" -> decide(ColumnKind.LOW_OUTLIERS, argument.equals("fixed") ? "none" : argument);
                case "lothresh" -> decide(ColumnKind.LOW_OUTLIER_THRESHOLD, Double.toString(number.applyAsDouble(1)));
                case "genskew", "regskew" -> decide(ColumnKind.REGIONAL_SKEW, Double.toString(number.applyAsDouble(1)));
                case "regmseg" -> decide(ColumnKind.REGIONAL_SKEW_MSE, Double.toString(number.applyAsDouble(1)));
                case "skewse" ->
                    decide(ColumnKind.REGIONAL_SKEW_MSE, Double.toString(Math.pow(number.applyAsDouble(1), 2)));
                case "skewopt", "skewoption" -> readSkewOption(argument);
                case "weightopt" -> noteOtherWeighting(argument, location);
                default -> {}
            }
        }

        private void startStation(String id, SourceLocation location) {
            finish();
            station = id;
            stationLocation = location;
        }

        private void addThreshold(SourceLocation location, int from, int to, double value) {
            if (to < from || !(value >= 0)) {
                throw new InputException("the threshold needs its years in order and a lower value; correct them");
            }
            context.add(new InputEntry.Threshold(values.station(station), location, from, to, value, unit));
        }

        private void readSkewOption(String option) {
            usesStationSkew = option.equals("station");
            if (!usesStationSkew && !option.equals("weighted")) {
                throw new InputException("the skew option " + InputException.quote(option)
                        + " is not supported; use Weighted, with a small SkewSE to impose the regional skew");
            }
        }

        private void noteOtherWeighting(String option, SourceLocation location) {
            if (!option.equals("inv")) {
                context.report(Problem.note(
                        location,
                        station,
                        "skews are weighted as in Bulletin 17C, not by " + InputException.quote(option)
                                + ", so a censored record can give other floods than in PeakFQ;"
                                + " compare with WeightOpt INV"));
            }
        }

        private void decide(ColumnKind kind, String text) {
            decisions.put(kind, DecisionValues.normalise(kind, text));
        }

        @Override
        public String station() {
            return station;
        }

        /** Passes on the decisions of the current station. A regional skew counts only together with its error. */
        @Override
        public void finish() {
            if (!usesStationSkew
                    && decisions.containsKey(ColumnKind.REGIONAL_SKEW)
                            != decisions.containsKey(ColumnKind.REGIONAL_SKEW_MSE)) {
                context.report(Problem.warning(
                        stationLocation,
                        station,
                        "the regional skew is not used, as GenSkew or SkewSE is missing; give both"));
            }
            if (usesStationSkew
                    || !decisions.containsKey(ColumnKind.REGIONAL_SKEW)
                    || !decisions.containsKey(ColumnKind.REGIONAL_SKEW_MSE)) {
                decisions.keySet().removeAll(Set.of(ColumnKind.REGIONAL_SKEW, ColumnKind.REGIONAL_SKEW_MSE));
            }
            if (!decisions.isEmpty() && !station.isEmpty()) {
                context.tryRead(
                        stationLocation,
                        station,
                        () -> context.add(new InputEntry.Decision(
                                values.station(station),
                                stationLocation,
                                new EnumMap<>(decisions),
                                unit,
                                InputEntry.Decision.PEAKFQ_REASON,
                                "")));
            }
            decisions.clear();
            usesStationSkew = false;
        }
    }
}
