package org.floodstat.hydrology.interval;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.numeric.TableStore;
import org.floodstat.hydrology.series.ReturnPeriod;

/**
 * The nodes of the {@link PivotLattice} that the build simulates ahead. They are those of fits by L-moments, with a
 * job's default samples and seed, at the customary return periods and confidence levels. A run with such settings reads
 * the very numbers that it would simulate. Threads may share an instance.
 */
final class LatticeTable {
    static final IntervalSettings SETTINGS = new IntervalSettings(
            Stream.of(2, 5, 10, 20, 25, 30, 50, 100, 200, 300, 500, 1000)
                    .map(ReturnPeriod::years)
                    .toList(),
            new Levels(List.of(0.8, 0.9, 0.95)),
            IntervalMethod.CALIBRATED,
            1000,
            1);

    private static final List<Family> FAMILIES =
            Family.atSite().stream().filter(family -> !family.hasTwoShapes()).toList();

    /** The table reaches to the length of 170 years, and on either side to the largest L-moment ratio of the lattice. */
    private static final int LENGTHS = 16;

    private static final int LARGEST_INDEX = 23;

    private static final int TAILS = SETTINGS.levels().tails().length;
    private static final int NODE_SIZE = SETTINGS.periods().size() * TAILS;

    /** The values of a grid by length, index, period and tail. Those of a node that does not hold are NaN. */
    private static final Map<QuantileGrid, Optional<double[]>> VALUES = new ConcurrentHashMap<>();

    /** Where a run's periods and tails are among those of the table. */
    private final int[] periods;

    private final int[] tails;

    private LatticeTable(int[] periods, int[] tails) {
        this.periods = periods;
        this.tails = tails;
    }

    /** The table as a run reads it, or empty if it lacks one of the run's settings. */
    static Optional<LatticeTable> of(IntervalSettings settings) {
        int[] periods = settings.periods().stream()
                .mapToInt(SETTINGS.periods()::indexOf)
                .toArray();
        int[] tails = settings.levels().levels().stream()
                .mapToInt(SETTINGS.levels().levels()::indexOf)
                .flatMap(level -> IntStream.of(2 * level, 2 * level + 1))
                .toArray();
        return settings.samples() == SETTINGS.samples()
                        && settings.seed() == SETTINGS.seed()
                        && Stream.of(periods, tails)
                                .flatMapToInt(Arrays::stream)
                                .allMatch(index -> index >= 0)
                ? Optional.of(new LatticeTable(periods, tails))
                : Optional.empty();
    }

    /** A node's values by period and tail, or empty where the run must simulate them. */
    Optional<double[][]> at(PivotLattice.Node node) {
        int length = PivotLattice.LENGTHS.indexOf(node.length());
        int largest = largestIndex(node.grid());
        if (node.ordinaryMoments() || length >= LENGTHS || Math.abs(node.index()) > largest) {
            return Optional.empty();
        }
        int start = (length * (2 * largest + 1) + largest + node.index()) * NODE_SIZE;
        return VALUES.computeIfAbsent(node.grid(), grid -> TableStore.find().flatMap(store -> store.read(name(grid))))
                .filter(all -> !Double.isNaN(all[start]))
                .map(all -> select(all, start));
    }

    private double[][] select(double[] all, int start) {
        double[][] values = new double[periods.length][tails.length];
        for (int t = 0; t < periods.length; t++) {
            for (int i = 0; i < tails.length; i++) {
                values[t][i] = all[start + periods[t] * TAILS + tails[i]];
            }
        }
        return values;
    }

    private static int largestIndex(QuantileGrid grid) {
        return grid.shapes() == 1 ? 0 : LARGEST_INDEX;
    }

    /** A grid's table has the name of the first family that uses it. */
    private static String name(QuantileGrid grid) {
        Family first = FAMILIES.stream()
                .filter(family -> QuantileGrid.of(family).equals(grid))
                .findFirst()
                .orElseThrow();
        return "lattice-" + first.key();
    }

    /** The build runs this. */
    static void main() {
        for (QuantileGrid grid :
                FAMILIES.stream().map(QuantileGrid::of).distinct().toList()) {
            double[] values = PivotLattice.LENGTHS.subList(0, LENGTHS).parallelStream()
                    .flatMapToDouble(length -> simulate(grid, length))
                    .toArray();
            TableStore.find().orElseThrow().write(name(grid), values);
        }
    }

    private static DoubleStream simulate(QuantileGrid grid, int length) {
        PivotLattice.Simulation simulation = new PivotIntervals(SETTINGS)::simulateNode;
        return IntStream.rangeClosed(-largestIndex(grid), largestIndex(grid))
                .mapToObj(index -> new PivotLattice.Node(grid, false, length, index).simulate(simulation))
                .flatMapToDouble(node -> node.map(values -> Stream.of(values).flatMapToDouble(Arrays::stream))
                        .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(NODE_SIZE)));
    }
}
