package org.floodstat.hydrology.ungauged;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.hydrology.ungauged.CrossValidation.Trial;

/**
 * The leave-one-out score of a method. Each gauge is treated as ungauged in turn, and the estimate is compared with the
 * flood of the GEV distribution fitted to its own record.
 *
 * @param years the return period, or NaN for an envelope, which is compared with the 100-year flood
 * @param percentWithin the share of the estimates that meet Naef's criterion
 * @param percentAbove the share of the estimates that exceed the gauge's own flood
 * @param fse the factorial standard error
 * @param percentCovered the share of the ranges that hold the gauge's own flood, or NaN for a method without a range
 */
public record MethodScore(
        Method method,
        double years,
        int gauges,
        double percentWithin,
        double percentAbove,
        double fse,
        double percentCovered) {

    /** An estimate at a gauge, with the gauge's own flood. */
    private record Comparison(MethodResult result, double reference) {
        boolean isCovered() {
            return result.lower() <= reference && reference <= result.upper();
        }
    }

    /** The score of a method without a range. */
    public MethodScore(Method method, double years, int gauges, double percentWithin, double percentAbove, double fse) {
        this(method, years, gauges, percentWithin, percentAbove, fse, Double.NaN);
    }

    /**
     * Scores every method that the gauges have the inputs for, in the order of return period and method. The weights of
     * the synthesis at a gauge are fitted without that gauge.
     */
    public static List<MethodScore> of(GaugedNetwork network, List<Double> periods) {
        List<Comparison> comparisons = new ArrayList<>();
        Map<String, List<MethodResult>> envelopes = new HashMap<>();
        for (Trial trial : network.crossValidation(Double.NaN).trials()) {
            envelopes.put(trial.site().name(), List.copyOf(trial.results().values()));
            trial.results().values().forEach(result -> comparisons.add(new Comparison(result, trial.reference())));
        }
        for (double years : periods) {
            for (Trial trial : network.crossValidation(years).trials()) {
                List<MethodResult> floods = List.copyOf(trial.results().values());
                List<MethodResult> all = new ArrayList<>(floods);
                all.addAll(envelopes.getOrDefault(trial.site().name(), List.of()));
                MethodResult synthesis = Synthesis.of(new Worksheet(trial.site(), years, network), all);
                Stream.concat(floods.stream(), Stream.of(synthesis))
                        .filter(MethodResult::used)
                        .forEach(result -> comparisons.add(new Comparison(result, trial.reference())));
            }
        }
        return comparisons.stream()
                .collect(Collectors.groupingBy(one -> Map.entry(one.result.method(), one.result.years())))
                .values()
                .stream()
                .map(MethodScore::of)
                .sorted(Comparator.comparingDouble(MethodScore::years).thenComparing(MethodScore::method))
                .toList();
    }

    private static MethodScore of(List<Comparison> comparisons) {
        double[] ratios = comparisons.stream()
                .mapToDouble(one -> one.result.discharge() / one.reference)
                .toArray();
        return new MethodScore(
                comparisons.get(0).result.method(),
                comparisons.get(0).result.years(),
                ratios.length,
                percent(ratios, MethodScore::meetsNaefCriterion),
                percent(ratios, ratio -> ratio > 1),
                factorialStandardError(ratios),
                comparisons.stream()
                        .filter(one -> !Double.isNaN(one.result.lower()))
                        .mapToDouble(one -> one.isCovered() ? 100 : 0)
                        .average()
                        .orElse(Double.NaN));
    }

    /** Naef's criterion for an adequate estimate, as given in Spreafico and others (2003, section 5.3.2 b). */
    private static boolean meetsNaefCriterion(double ratio) {
        return ratio >= 0.7 && ratio <= 1.5;
    }

    /** The exponential of the root mean square of the logarithms of the ratios. */
    private static double factorialStandardError(double[] ratios) {
        double squares =
                Arrays.stream(ratios).map(ratio -> Math.pow(Math.log(ratio), 2)).sum();
        return Math.exp(Math.sqrt(squares / ratios.length));
    }

    private static double percent(double[] ratios, DoublePredicate condition) {
        return 100.0 * Arrays.stream(ratios).filter(condition).count() / ratios.length;
    }
}
