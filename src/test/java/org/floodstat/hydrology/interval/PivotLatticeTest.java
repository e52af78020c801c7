package org.floodstat.hydrology.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plain twin is the simulation for the very record. The records are synthetic. */
class PivotLatticeTest {
    private static AnnualMaxima record(int length) {
        Draws draws = Draws.of(length, "record");
        FloodCurve truth = new FloodCurve(Family.GEV.create(100, 30, -0.05), 1);
        return AnnualMaxima.undated(
                DoubleStream.generate(() -> truth.draw(draws)).limit(length).toArray());
    }

    private static PivotIntervals intervals(int samples) {
        return new PivotIntervals(new IntervalSettings(
                List.of(ReturnPeriod.years(2), ReturnPeriod.years(100)),
                new Levels(List.of(0.8)),
                IntervalMethod.CALIBRATED,
                samples,
                1));
    }

    private static void assertAlike(
            PivotIntervals intervals, Family family, int length, boolean ordinaryMoments, double shareOfWidth) {
        double[][] fast =
                intervals.bounds(family, record(length), ordinaryMoments).byPeriod();
        double[][] plain =
                intervals.simulated(family, record(length), ordinaryMoments).byPeriod();
        for (int t = 0; t < plain.length; t++) {
            assertThat(fast[t])
                    .as("%s, %d years", family, length)
                    .containsExactly(plain[t], within(shareOfWidth * (plain[t][1] - plain[t][0])));
        }
    }

    /** At a length of the lattice both use the same random numbers, so only the interpolation in the shape differs. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"MIXED", "KAPPA"})
    void interpolatesInTheShape(Family family) {
        PivotIntervals intervals = intervals(1000);
        for (int length : new int[] {10, 23, 105}) {
            assertAlike(intervals, family, length, false, 0.02);
            assertAlike(intervals, family, length, true, 0.03);
        }
    }

    /**
     * Between the lengths the random numbers differ, so it takes many samples to see the error of the interpolation.
     */
    @ParameterizedTest
    @ValueSource(ints = {20, 38})
    void interpolatesInTheLength(int length) {
        assertAlike(intervals(40_000), Family.GEV, length, false, 0.025);
    }
}
