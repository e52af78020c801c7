package org.floodstat.hydrology.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.floodstat.Samples;
import org.floodstat.hydrology.ReferenceRecords;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.distribution.StandardForm;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.Fit;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.numeric.Roots;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.Moments;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The intervals that rest on random numbers, each compared with a plain twin. A twin draws the same numbers and follows
 * the definition in docs/station-methods.md, without tables or interpolation.
 */
class SimulatedIntervalsTest {
    private static final int SAMPLES = 60;
    private static final Levels LEVELS = new Levels(List.of(0.3, 0.6, 0.9));
    private static final ReturnPeriod CENTURY = ReturnPeriod.years(100);

    private static Floods floods(Fit fit, AnnualMaxima record, IntervalMethod method, ReturnPeriod period) {
        return new Intervals(new IntervalSettings(List.of(period), LEVELS, method, SAMPLES, 1)).floods(fit, record);
    }

    private static void assertBounds(Floods floods, double[] expected, double relativeTolerance) {
        Estimate flood = floods.estimates().get(0);
        double[] widened =
                Estimate.within(flood.years(), flood.value(), expected).bounds();

        assertThat(floods.failedSamples()).isZero();
        assertThat(flood.bounds()).hasSameSizeAs(widened);
        for (int i = 0; i < widened.length; i++) {
            assertThat(flood.bound(i)).isCloseTo(widened[i], within(relativeTolerance * widened[i]));
        }
    }

    /** At Macon with dry years, the flood of 1.15 years is a dry year in some of the draws. */
    @ParameterizedTest
    @CsvSource({
        "ocmulgee-macon,GUMBEL,L_MOMENTS,100",
        "ocmulgee-macon,GEV,L_MOMENTS,100",
        "saskatchewan-edmonton,GLO,L_MOMENTS,100",
        "fox-berlin,LP3,L_MOMENTS,100",
        "fox-berlin,GAMMA,L_MOMENTS,100",
        "ocmulgee-macon,GUMBEL,MOMENTS,100",
        "ocmulgee-macon,GEV,MOMENTS,100",
        "fox-berlin,GAMMA,MOMENTS,100",
        "fox-berlin,LP3,EXPECTED_MOMENTS,100",
        "ocmulgee-macon+dry,GEV,L_MOMENTS,100",
        "ocmulgee-macon+dry,GUMBEL,L_MOMENTS,1.15"
    })
    void theCalibratedIntervalIsThePlainPivots(String name, Family family, Estimator estimator, double years) {
        assertPivot(ReferenceRecords.named(name).gauged(), family, estimator, ReturnPeriod.years(years));
    }

    /** In so short a record, many draws reach the record's skew only beyond an end of the range of shapes. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 60})
    void aDrawBeyondTheRangeOfShapesStandsAtItsEnd(double outlier) {
        assertPivot(Samples.dated(outlier, 20, 21, 23, 24, 27), Family.GLO, Estimator.MOMENTS, ReturnPeriod.years(5));
    }

    private static void assertPivot(AnnualMaxima record, Family family, Estimator estimator, ReturnPeriod period) {
        double[] variates = family.variates(record.positive());
        Function<double[], Moments> statistics =
                estimator == Estimator.L_MOMENTS ? SimulatedIntervalsTest::lMoments : Moments::of;
        Draws vectors = Draws.of(1, "pivot", variates.length);
        Draws dryYears = Draws.of(1, "dry years", variates.length, record.zeros());
        double[] uniforms = new double[variates.length];
        double[] draws = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            vectors.sortedUniforms(uniforms);
            double oddsOfDry = record.zeros() == 0
                    ? 0
                    : dryYears.gamma(record.zeros() + 0.5) / dryYears.gamma(variates.length + 0.5);
            double probability = 1 - (1 + oddsOfDry) / period.years();
            draws[i] = probability > 0
                    ? pivot(family.standardForm(), statistics, variates, uniforms, probability)
                    : -Double.MAX_VALUE;
        }
        double[] expected = Arrays.stream(Percentiles.of(draws, SAMPLES, LEVELS.tails()))
                .map(family::discharge)
                .toArray();

        Fit fit = estimator.fit(family, record);
        IntervalSettings settings =
                new IntervalSettings(List.of(period), LEVELS, IntervalMethod.CALIBRATED, SAMPLES, 1);
        PivotIntervals pivots = new PivotIntervals(settings);
        boolean ordinaryMoments = estimator != Estimator.L_MOMENTS;

        assertBounds(
                pivots.simulated(family, record, ordinaryMoments)
                        .around(fit.curve().orElseThrow(), settings, IntervalMethod.CALIBRATED),
                expected,
                3e-4);
        // PivotLatticeTest compares the bounds from the lattice with those of this simulation.
        assertBounds(
                floods(fit, record, IntervalMethod.CALIBRATED, period),
                pivots.bounds(family, record, ordinaryMoments).byPeriod()[0],
                0);
    }

    /** The mean, the L-scale and the L-skewness in the places of the ordinary moments. */
    private static Moments lMoments(double[] ascending) {
        LMoments moments = LMoments.ofAscending(ascending);
        return new Moments(moments.l1(), moments.l2(), moments.t3());
    }

    /** The quantile of the distribution under which these uniform numbers would have given the record's statistics. */
    private static double pivot(
            StandardForm form,
            Function<double[], Moments> statistics,
            double[] record,
            double[] uniforms,
            double probability) {
        Moments observed = statistics.apply(record);
        DoubleFunction<Moments> simulated = shape -> statistics.apply(Arrays.stream(uniforms)
                .map(u -> form.quantile().applyAsDouble(u, shape))
                .toArray());
        ToDoubleFunction<Moments> fixesShape =
                moments -> form.shifts() ? moments.skew() : moments.sd() / moments.mean();
        DoubleUnaryOperator miss =
                shape -> fixesShape.applyAsDouble(simulated.apply(shape)) - fixesShape.applyAsDouble(observed);
        double low = form.lowestShape();
        double high = form.highestShape();
        double shape = Roots.between(low, high, miss)
                .orElseGet(() -> Math.abs(miss.applyAsDouble(low)) < Math.abs(miss.applyAsDouble(high)) ? low : high);
        Moments standard = simulated.apply(shape);
        double scale = form.shifts() ? observed.sd() / standard.sd() : observed.mean() / standard.mean();
        return observed.mean() + scale * (form.quantile().applyAsDouble(probability, shape) - standard.mean());
    }

    @Test
    void theBootstrapFitsRecordsThatAreDrawnFromTheCurve() {
        AnnualMaxima record = ReferenceRecords.named("ocmulgee-macon+dry").gauged();
        Fit fit = Estimator.L_MOMENTS.fit(Family.GUMBEL, record);
        Distribution wet = fit.curve().orElseThrow().distribution();
        Draws draws = Draws.of(1, "bootstrap gumbel", record.peaks());
        DoubleSupplier year = () -> {
            double exceedance = draws.uniform();
            return exceedance < 0.9 ? Math.max(0, wet.quantile(1 - exceedance / 0.9)) : 0;
        };
        double[] replicates = Stream.generate(() -> Samples.dated(
                        DoubleStream.generate(year).limit(record.size()).toArray()))
                .limit(SAMPLES)
                .mapToDouble(
                        drawn -> Estimator.L_MOMENTS.fit(Family.GUMBEL, drawn).discharge(CENTURY))
                .toArray();
        double standardError = Moments.of(replicates).sd();

        assertBounds(
                floods(fit, record, IntervalMethod.BOOTSTRAP, CENTURY),
                Percentiles.of(replicates, SAMPLES, LEVELS.tails()),
                1e-9);
        assertBounds(
                floods(fit, record, IntervalMethod.NORMAL, CENTURY),
                Arrays.stream(LEVELS.tails())
                        .map(tail -> fit.discharge(CENTURY) + Normal.quantile(tail) * standardError)
                        .toArray(),
                1e-9);
    }

    /**
     * Exact: at an extreme skew the quantiles of very small probabilities all round to the lower bound. The largest
     * then outweighs the rest, which gives an L-skewness of 1 and a skew of the square root of the length.
     */
    @ParameterizedTest
    @CsvSource({"false,1", "true,2.2360680"})
    void aDrawThatCollapsesOntoTheBoundHasTheLimitingSkewness(boolean ordinaryMoments, double limit) {
        QuantileGrid grid = QuantileGrid.of(Family.P3);
        RandomVectors lowest = new RandomVectors(new int[][] {{1, 2, 3, 4, 5}}, new double[1][5]);

        assertThat(new PivotTable(grid, lowest, ordinaryMoments).shapeStatistic(0, grid.shapes() - 1))
                .isCloseTo(limit, within(1e-7));
    }
}
