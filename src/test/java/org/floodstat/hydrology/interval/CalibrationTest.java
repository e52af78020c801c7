package org.floodstat.hydrology.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.Samples;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.distribution.StandardForm;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.Fit;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.numeric.Roots;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CalibrationTest {
    private static final int RECORDS = 1500;

    /** The expected shares are the nominal levels, on synthetic records whose true flood is known. */
    @ParameterizedTest
    @CsvSource({
        "GUMBEL,20,0",
        "GEV,20,0",
        "GLO,20,0",
        "LN3,20,0",
        "P3,20,0",
        "P3,50,0",
        "LP3,20,0",
        "LP3,50,0",
        "WB3,20,0",
        "WB3,50,0",
        "GAMMA,20,0",
        "GAMMA,50,0",
        "GPA,20,0",
        "GPA,50,0",
        "GEV,40,0.2"
    })
    void holdsItsLevel(Family family, int years, double dryShare) {
        Distribution law = family.matching(
                        family == Family.LP3
                                ? LMoments.of(2, 0.12, -0.05)
                                : LMoments.of(100, family == Family.GAMMA ? 30 : 10, 0.22))
                .orElseThrow();
        double truth = new FloodCurve(law, 1 - dryShare).discharge(ReturnPeriod.years(100));
        Draws draws = Draws.of(7, family.key(), years);
        Intervals intervals = new Intervals(Samples.hundredYears(IntervalMethod.CALIBRATED));
        List<Estimate> estimates = Stream.generate(() -> Samples.dated(Arrays.stream(Samples.of(law, years, draws))
                        .map(x -> draws.uniform() < dryShare ? 0 : x)
                        .toArray()))
                .limit(RECORDS)
                .sorted(Comparator.comparingInt(AnnualMaxima::zeros))
                .flatMap(record ->
                        intervals.floods(Estimator.L_MOMENTS.fit(family, record), record).estimates().stream())
                .toList();
        assertThat(estimates).hasSizeGreaterThan(RECORDS * 99 / 100);
        assertThat(share(estimates, e -> e.bound(0) <= truth && truth <= e.bound(1)))
                .isBetween(75.0, 85.0);
        assertThat(share(estimates, e -> e.bound(2) <= truth && truth <= e.bound(3)))
                .isBetween(92.0, 98.0);
        assertThat(share(estimates, e -> truth > e.bound(3))).isLessThan(5.0);
    }

    private static double share(List<Estimate> estimates, Predicate<Estimate> condition) {
        return 100.0 * estimates.stream().filter(condition).count() / estimates.size();
    }

    /** The plain twin solves each draw exactly, with no grid. */
    @ParameterizedTest
    @EnumSource(names = {"GEV", "GLO", "LN3", "P3", "WB3", "GPA"})
    void tablesAgreeWithThePlainPivot(Family family) {
        AnnualMaxima record = Samples.dated(Samples.of(Family.GEV.create(100, 25, -0.15), 25, Draws.of(3, "twin")));
        LMoments observed = LMoments.ofAscending(record.ascending());
        StandardForm form = family.standardForm();
        Draws draws = Draws.of(1, "pivot", 25);
        double[] uniforms = new double[25];
        double[] floods = new double[200];
        DoubleFunction<LMoments> image = shape -> LMoments.ofAscending(Arrays.stream(uniforms)
                .map(u -> form.quantile().applyAsDouble(u, shape))
                .toArray());
        for (int i = 0; i < floods.length; i++) {
            draws.sortedUniforms(uniforms);
            double shape = Roots.between(
                            Math.max(-5, form.lowestShape()),
                            Math.min(5, form.highestShape()),
                            k -> image.apply(k).t3() - observed.t3())
                    .orElseThrow();
            floods[i] = observed.l1()
                    + observed.l2()
                            * (form.quantile().applyAsDouble(0.99, shape)
                                    - image.apply(shape).l1())
                            / image.apply(shape).l2();
        }
        IntervalSettings settings = new IntervalSettings(
                List.of(ReturnPeriod.years(100)), new Levels(List.of(0.9)), IntervalMethod.CALIBRATED, 200, 1);
        double[] bounds =
                new PivotIntervals(settings).simulated(family, record, false).byPeriod()[0];
        double[] plain = Percentiles.of(floods, floods.length, 0.05, 0.95);
        assertThat(bounds[0]).isCloseTo(plain[0], withinPercentage(0.3));
        assertThat(bounds[1]).isCloseTo(plain[1], withinPercentage(0.3));
    }

    @Test
    void otherStationsDoNotChangeAResult() {
        Draws draws = Draws.of(5, "order");
        List<AnnualMaxima> records = IntStream.of(30, 12, 30, 30)
                .mapToObj(n -> Samples.dated(Samples.of(Family.GEV.create(100, 20, 0), n, draws)))
                .toList();
        Intervals used = new Intervals(Samples.hundredYears(IntervalMethod.AUTO));
        for (AnnualMaxima record : records) {
            Fit fit = Estimator.L_MOMENTS.fit(Family.GEV, record);
            assertThat(used.floods(fit, record))
                    .usingRecursiveComparison()
                    .isEqualTo(new Intervals(Samples.hundredYears(IntervalMethod.AUTO)).floods(fit, record));
        }
    }
}
