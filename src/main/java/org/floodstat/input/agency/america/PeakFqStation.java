package org.floodstat.input.agency.america;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.floodstat.hydrology.series.RegionalSkew.Weighting;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.DecisionValues;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.YearRanges;
import org.floodstat.input.file.ReadContext;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one station in a file of PeakFQ, which become a decision once all have been read. A specification
 * file has PeakFQ's defaults for what it leaves open: the multiple Grubbs-Beck test, no regulated peaks, and a skew
 * weighted by the rule HWN. An export file decides only what it states.
 */
final class PeakFqStation {
    static final Message NO_BULLETIN_17B = Message.of("peakfq-bulletin-17b");

    /** The error of a regional skew that is used alone and comes without one. Version 7 takes it to be exact. */
    private static final double NEGLIGIBLE_ERROR = 1e-6;

    /** An export file gives this regional skew where there is none. */
    private static final double NO_SKEW = -999;

    private final String station;
    private final SourceLocation location;
    private final boolean export;
    private final Unit unit;
    private final ReadContext context;
    private final PeakFqYears years;
    private final Map<ColumnKind, String> decisions = new EnumMap<>(ColumnKind.class);
    private int firstYear = Integer.MIN_VALUE;
    private int lastYear = Integer.MAX_VALUE;
    private boolean bulletin17B;
    private boolean hasHistoricPeriod;
    private String skewOption = "weighted";
    private Weighting weighting;
    private String lowOutlierTest = "";
    private double lowOutlierThreshold = Double.NaN;

    PeakFqStation(String station, SourceLocation location, boolean export, Unit unit, ReadContext context) {
        this.station = station;
        this.location = location;
        this.export = export;
        this.unit = unit;
        this.context = context;
        years = new PeakFqYears(station, unit, context);
        // An export that names no rule was written before version 7.5, which brought the choice.
        weighting = export ? Weighting.KNOWN_YEARS : Weighting.DETERMINANT_RATIO;
        if (!export) {
            decide(ColumnKind.REGULATED, "no");
        }
    }

    SourceLocation location() {
        return location;
    }

    /** Records that the file is from a version that counted the years declared missing in the weight of a skew. */
    void markAsEarlyExport() {
        weighting = Weighting.ALL_YEARS;
    }

    /** Reads a line whose first word stands for the keyword, which is in lower case. */
    void read(String keyword, Cells words, SourceLocation line) {
        String argument = words.at(1).toLowerCase(Locale.ROOT);
        switch (keyword) {
            case "pcpt_thresh" -> years.readThreshold(words, line);
            case "interval" -> years.readInterval(words, line);
            case "peak" -> years.readPeak(words, line);
            case "begyear" -> firstYear = argument.equals("0") ? Integer.MIN_VALUE : PeakFqYears.year(argument);
            case "endyear" -> lastYear = argument.equals("0") ? Integer.MAX_VALUE : PeakFqYears.year(argument);
            case "histperiod" -> hasHistoricPeriod = PeakFqYears.number(argument) > 0;
            case "analyze" -> bulletin17B = oneOf(words, "EMA", "B17B").equals("b17b");
            case "urb/reg" -> decide(ColumnKind.REGULATED, oneOf(words, "Yes", "No"));
            case "lotype" ->
                lowOutlierTest = argument.equals("fixe") ? "fixed" : oneOf(words, "MGBT", "GBT", "FIXED", "NONE");
            case "lothresh" -> lowOutlierThreshold = PeakFqYears.number(argument);
            case "hithresh", "gagebase" -> warnOfOldThreshold(words, line);
            default -> readSkewSetting(keyword, words);
        }
    }

    private void readSkewSetting(String keyword, Cells words) {
        switch (keyword) {
            case "skewopt" -> skewOption = oneOf(words, "Station", "Weighted", "Regional", "Generalized");
            case "genskew" -> {
                double skew = PeakFqYears.number(words.at(1));
                if (skew > NO_SKEW) {
                    decide(ColumnKind.REGIONAL_SKEW, Double.toString(skew));
                }
            }
            case "skewse", "regmseg" -> {
                double error = PeakFqYears.number(words.at(1));
                if (error > 0) {
                    decide(
                            ColumnKind.REGIONAL_SKEW_MSE,
                            Double.toString(keyword.equals("skewse") ? error * error : error));
                }
            }
            case "weightopt" ->
                weighting = switch (oneOf(words, "HWN", "INV", "ERL")) {
                    case "inv" -> Weighting.KNOWN_YEARS;
                    case "erl" -> Weighting.EFFECTIVE_LENGTH;
                    default -> Weighting.DETERMINANT_RATIO;
                };
            // The rest serve PeakFQ's plots and windows, or its map of skews, whose lack is told with the decisions.
            default -> {}
        }
    }

    /** The argument of a line in lower case, if it is one of the options. */
    private static String oneOf(Cells words, String... options) {
        if (Arrays.stream(options).noneMatch(words.at(1)::equalsIgnoreCase)) {
            throw new InputException(Message.of(
                    "peakfq-option", words.at(0), InputException.quote(words.at(1)), String.join(", ", options)));
        }
        return words.at(1).toLowerCase(Locale.ROOT);
    }

    private void warnOfOldThreshold(Cells words, SourceLocation line) {
        if (PeakFqYears.number(words.at(1)) > 0) {
            warn(line, Message.of("peakfq-old-threshold", words.at(0)));
        }
    }

    private void decide(ColumnKind subject, String text) {
        decisions.put(subject, DecisionValues.normalise(subject, text));
    }

    /** Passes on the station's thresholds, floods and decision. */
    void passOn() {
        if (bulletin17B) {
            warn(location, NO_BULLETIN_17B);
        }
        decidePeriod();
        List<Integer> removed = years.passOn(firstYear, lastYear);
        if (!removed.isEmpty()) {
            decisions.put(ColumnKind.EXCLUDE_YEARS, YearRanges.text(removed));
        }
        context.tryRead(location, station, this::decideLowOutliers);
        Weighting rule = decideSkew();
        context.add(new InputEntry.Decision(
                station,
                location,
                decisions,
                unit,
                InputEntry.Decision.PEAKFQ_REASON,
                "",
                export ? InputEntry.Decision.Origin.PEAKFQ_EXPORT : InputEntry.Decision.Origin.PEAKFQ_SPECIFICATIONS,
                rule));
    }

    /** Version 7 takes the peaks from BegYear to EndYear, and version 8 those within the span of the thresholds. */
    private void decidePeriod() {

        boolean wider = (firstYear > Integer.MIN_VALUE && firstYear < years.firstYear())
                || (lastYear < Integer.MAX_VALUE && lastYear > years.lastYear());
        boolean narrower = firstYear > years.firstYear() || lastYear < years.lastYear();
        firstYear = Math.max(firstYear, years.firstYear());
        lastYear = Math.min(lastYear, years.lastYear());
        if (years.hasThresholds() && (wider || narrower)) {
            // A file with these keywords was written for version 7, so a narrower period is what its author meant.
            context.report(new Problem(
                    wider ? Problem.Severity.WARNING : Problem.Severity.NOTE,
                    location,
                    station,
                    Message.of("peakfq-period", firstYear, lastYear)));
        } else if (hasHistoricPeriod && !years.hasThresholds()) {
            warn(location, Message.of("peakfq-historic-period"));
        }
        if (firstYear > Integer.MIN_VALUE) {
            decisions.put(ColumnKind.FROM_YEAR, Integer.toString(firstYear));
        }
        if (lastYear < Integer.MAX_VALUE) {
            decisions.put(ColumnKind.TO_YEAR, Integer.toString(lastYear));
        }
    }

    /** LoThresh counts with LOType FIXED, and where there is no LOType. */
    private void decideLowOutliers() {
        if (lowOutlierTest.equals("fixed") || (lowOutlierTest.isEmpty() && lowOutlierThreshold > 0)) {
            if (!Double.isFinite(lowOutlierThreshold)) {
                throw new InputException(Message.of("peakfq-no-threshold"));
            }
            decide(ColumnKind.LOW_OUTLIER_THRESHOLD, Double.toString(lowOutlierThreshold));
        } else if (!lowOutlierTest.isEmpty()) {
            decide(ColumnKind.LOW_OUTLIERS, lowOutlierTest);
            if (lowOutlierThreshold > 0 && !export) {
                warn(location, Message.of("peakfq-unused-threshold"));
            }
        } else if (!export) {
            decide(ColumnKind.LOW_OUTLIERS, bulletin17B ? "gbt" : "mgbt");
        }
    }

    /**
     * Keeps the regional skew if it is wanted and has its error. Returns the rule for it, or null if none is wanted.
     */
    private @Nullable Weighting decideSkew() {
        boolean alone = skewOption.equals("regional") || skewOption.equals("generalized");
        if (alone) {
            decisions.putIfAbsent(ColumnKind.REGIONAL_SKEW_MSE, Double.toString(NEGLIGIBLE_ERROR));
        }
        Set<ColumnKind> subjects = Set.of(ColumnKind.REGIONAL_SKEW, ColumnKind.REGIONAL_SKEW_MSE);
        if (skewOption.equals("station") || !decisions.keySet().containsAll(subjects)) {
            decisions.keySet().removeAll(subjects);
        }
        if (skewOption.equals("station")) {
            decisions.put(ColumnKind.REGIONAL_SKEW, DecisionValues.NONE);
            return null;
        }
        return alone ? Weighting.REGIONAL_ALONE : weighting;
    }

    private void warn(SourceLocation line, Message message) {
        context.report(Problem.warning(line, station, message));
    }
}
