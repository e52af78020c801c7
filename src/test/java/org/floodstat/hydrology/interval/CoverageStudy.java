package org.floodstat.hydrology.interval;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.Samples;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.FitStatus;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.ReturnPeriod;

/** Prints the two tables of coverage in docs/validation.md. It takes a minute, so it is a program and not a test. */
public final class CoverageStudy {
    private CoverageStudy() {}

    /**
     * The percentages of synthetic records whose 80% and 95% intervals hold the true 100-year flood, and that lie below
     * it.
     */
    static double[] measure(
            Family family, Estimator estimator, IntervalMethod method, int years, int records, int samples) {
        Distribution law = family == Family.LP3 ? family.create(2, 0.25, -0.2) : Family.GEV.create(500, 35, -0.1);
        double truth = law.quantile(0.99);
        Draws draws = Draws.of(11, "coverage", years);
        Intervals intervals = new Intervals(new IntervalSettings(
                List.of(ReturnPeriod.years(100)), new Levels(List.of(0.8, 0.95)), method, samples, 1));
        List<Estimate> floods = Stream.generate(() -> Samples.dated(Samples.of(law, years, draws)))
                .limit(records)
                .flatMap(record -> intervals.floods(estimator.fit(family, record), record).estimates().stream())
                .toList();
        return Stream.<Predicate<Estimate>>of(
                        e -> e.bound(0) <= truth && truth <= e.bound(1),
                        e -> e.bound(2) <= truth && truth <= e.bound(3),
                        e -> truth > e.bound(3))
                .mapToDouble(holds -> 100.0 * floods.stream().filter(holds).count() / records)
                .toArray();
    }

    /**
     * Prints how many fits by likelihood end on a bound, and how many of those have the truth above their 95% interval.
     */
    private static void printFitsOnABound(Family family, double shape) {
        Distribution law = family.create(500, 35, shape);
        Draws draws = Draws.of(11, "on a bound");
        List<AnnualMaxima> records = Stream.generate(() -> Samples.dated(Samples.of(law, 30, draws)))
                .limit(400)
                .filter(record -> Estimator.LIKELIHOOD.fit(family, record).status() == FitStatus.ON_BOUND)
                .toList();
        System.out.print("| `" + family.key() + "`, " + shape + " | " + records.size());
        for (IntervalMethod method : List.of(IntervalMethod.PROFILE, IntervalMethod.CALIBRATED)) {
            Intervals intervals = new Intervals(Samples.hundredYears(method));
            System.out.print(" | "
                    + records.stream()
                            .flatMap(record ->
                                    intervals
                                            .floods(Estimator.LIKELIHOOD.fit(family, record), record)
                                            .estimates()
                                            .stream())
                            .filter(flood -> law.quantile(0.99) > flood.bound(3))
                            .count());
        }
        System.out.println(" |");
    }

    public static void main(String[] arguments) {
        Map<Estimator, String> methods = new EnumMap<>(Map.of(
                Estimator.L_MOMENTS,
                "CALIBRATED BOOTSTRAP NORMAL",
                Estimator.MOMENTS,
                "CALIBRATED BOOTSTRAP NORMAL",
                Estimator.LIKELIHOOD,
                "PROFILE CALIBRATED BOOTSTRAP NORMAL",
                Estimator.EXPECTED_MOMENTS,
                "CALIBRATED ADJUSTED BOOTSTRAP NORMAL"));
        methods.forEach((estimator, names) -> Arrays.stream(names.split(" ", -1))
                .map(IntervalMethod::valueOf)
                .forEach(method -> {
                    boolean slow = estimator == Estimator.LIKELIHOOD && method == IntervalMethod.BOOTSTRAP;
                    System.out.println(IntStream.of(20, 50)
                            .mapToObj(years -> measure(
                                    estimator == Estimator.EXPECTED_MOMENTS ? Family.LP3 : Family.GEV,
                                    estimator,
                                    method,
                                    years,
                                    slow ? 200 : 1000,
                                    method == IntervalMethod.CALIBRATED ? 1000 : 200))
                            .map(shares ->
                                    String.format(Locale.ROOT, "%.0f / %.0f / %.1f", shares[0], shares[1], shares[2]))
                            .collect(Collectors.joining(
                                    " | ", "| `" + estimator.key() + "` | `" + method.key() + "` | ", " |")));
                }));
        printFitsOnABound(Family.GEV, -1.1);
        printFitsOnABound(Family.GEV, 0.7);
        printFitsOnABound(Family.P3, 2.5);
        printFitsOnABound(Family.WB3, 0.7);
    }
}
