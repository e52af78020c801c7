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
import org.junit.jupiter.api.Test;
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

    private static IntervalSettings settings(List<Integer> years, List<Double> levels, int samples, long seed) {
        return new IntervalSettings(
                years.stream().map(ReturnPeriod::years).toList(),
                new Levels(levels),
                IntervalMethod.CALIBRATED,
                samples,
                seed);
    }

    private static PivotIntervals intervals(int samples) {
        return new PivotIntervals(settings(List.of(2, 100), List.of(0.8), samples, 1));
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

    /** The run's periods and levels are some of the table's, in another order. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"MIXED", "KAPPA"})
    void theBuildsTableHoldsWhatARunWouldSimulate(Family family) {
        IntervalSettings settings = settings(List.of(1000, 2, 30), List.of(0.95, 0.8), 1000, 1);
        LatticeTable table = LatticeTable.of(settings).orElseThrow();
        QuantileGrid grid = QuantileGrid.of(family);
        for (int length : new int[] {5, 23, 170}) {
            for (int index : family == Family.GUMBEL ? new int[] {0} : new int[] {-23, -3, 7, 23}) {
                PivotLattice.Node node = new PivotLattice.Node(grid, false, length, index);
                double[][] simulated = node.simulate(new PivotIntervals(settings)::simulateNode)
                        .orElse(new double[0][]);

                double[][] stored = table.at(node).orElse(new double[0][]);

                assertThat(stored.length).as("%s", node).isEqualTo(simulated.length);
                for (int t = 0; t < stored.length; t++) {
                    assertThat(stored[t]).containsExactly(simulated[t], within(1e-12));
                }
            }
        }
    }

    @Test
    void theBuildsTableServesNothingThatItWasNotMadeFor() {
        assertThat(LatticeTable.of(settings(List.of(100, 150), List.of(0.8), 1000, 1)))
                .isEmpty();
        assertThat(LatticeTable.of(settings(List.of(100), List.of(0.8, 0.99), 1000, 1)))
                .isEmpty();
        assertThat(LatticeTable.of(settings(List.of(100), List.of(0.8), 2000, 1)))
                .isEmpty();
        assertThat(LatticeTable.of(settings(List.of(100), List.of(0.8), 1000, 2)))
                .isEmpty();
        LatticeTable table = LatticeTable.of(LatticeTable.SETTINGS).orElseThrow();
        QuantileGrid grid = QuantileGrid.of(Family.GEV);
        assertThat(table.at(new PivotLattice.Node(grid, false, 46, 5))).isPresent();
        assertThat(table.at(new PivotLattice.Node(grid, true, 46, 5))).isEmpty();
        assertThat(table.at(new PivotLattice.Node(grid, false, 300, 5))).isEmpty();
        assertThat(table.at(new PivotLattice.Node(grid, false, 46, 24))).isEmpty();
    }
}
