package org.floodstat.hydrology.interval;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.floodstat.hydrology.series.Moments;

/**
 * The calibrated bounds at the nodes of a lattice of record lengths and shape statistics. Standardised by a record's
 * centre and spread, the bounds depend on nothing else. So all stations share the nodes, and each interpolates between
 * its four nearest ones. That moves a bound by far less than the error of the simulation does. Threads may share an
 * instance.
 */
final class PivotLattice {
    /** The lattices of the settings that were used last. A program that tries ever new seeds keeps only a few. */
    private static final Map<IntervalSettings, PivotLattice> RECENT = new ConcurrentHashMap<>();

    private static final int MOST_RECENT = 8;

    /** The bounds are interpolated in 1 / sqrt(n). They bend most for short records, whose lengths lie closest. */
    static final List<Integer> LENGTHS = List.of(5, 6, 7, 8, 9, 10, 11, 12, 14, 17, 23, 32, 46, 68, 105, 170, 300, 600);

    /** The nodes per unit of an L-moment ratio, and per unit of the inverse hyperbolic sine of a skew. */
    private static final int PER_RATIO = 32;

    private static final int PER_SKEW = 12;

    /** Beyond this share of the largest statistic that a record can have, the bounds bend too sharply. */
    private static final double LARGEST_SHARE = 0.7;

    private final Map<Node, Optional<double[][]>> nodes = new ConcurrentHashMap<>();
    private final Optional<LatticeTable> table;

    /** Simulates the variates that bound the floods of a record. The result is empty if any draw fails. */
    interface Simulation {
        Optional<double[][]> bounds(Node node, Moments statistics);
    }

    /** A node of the lattice. Its shape statistic is so many steps from zero as the index says. */
    record Node(QuantileGrid grid, boolean ordinaryMoments, int length, int index) {
        /**
         * The standardised bounds, on a scale on which a heavy tail is nearly straight: the inverse hyperbolic sine, or
         * the logarithm for a family without a location.
         */
        Optional<double[][]> simulate(Simulation simulation) {
            boolean shifts = grid.shifts();
            double statistic =
                    ordinaryMoments && shifts ? Math.sinh((double) index / PER_SKEW) : (double) index / PER_RATIO;
            Optional<double[][]> values =
                    simulation.bounds(this, shifts ? new Moments(0, 1, statistic) : new Moments(1, statistic, 0));
            boolean finite = true;
            for (double[] row : values.orElse(new double[0][])) {
                for (int i = 0; i < row.length; i++) {
                    row[i] = shifts ? asinh(row[i]) : Math.log(row[i]);
                    finite &= Double.isFinite(row[i]);
                }
            }
            return finite ? values : Optional.empty();
        }
    }

    private PivotLattice(Optional<LatticeTable> table) {
        this.table = table;
    }

    static PivotLattice of(IntervalSettings settings) {
        if (RECENT.size() > MOST_RECENT) {
            RECENT.clear();
        }
        return RECENT.computeIfAbsent(settings, _ -> new PivotLattice(LatticeTable.of(settings)));
    }

    /**
     * The bounds of a record as variates, by return period and tail. The result is empty where the lattice does not
     * hold.
     *
     * @param statistics the record's centre, spread and skewness
     */
    Optional<double[][]> bounds(
            QuantileGrid grid, boolean ordinaryMoments, int length, Moments statistics, Simulation simulation) {
        int found = Collections.binarySearch(LENGTHS, length);
        int longer = found >= 0 ? found : -found - 1;
        int shorter = found >= 0 ? found : longer - 1;
        double statistic =
                grid.shapes() == 1 ? 0 : grid.shifts() ? statistics.skew() : statistics.sd() / statistics.mean();
        if (shorter < 0
                || longer == LENGTHS.size()
                || !(Math.abs(statistic) < LARGEST_SHARE * (ordinaryMoments ? Math.sqrt(LENGTHS.get(shorter)) : 1))) {
            return Optional.empty();
        }
        double position = ordinaryMoments && grid.shifts() ? PER_SKEW * asinh(statistic) : PER_RATIO * statistic;
        int below = (int) Math.floor(position);
        double upwards = position - below;
        double lengthwards = found >= 0
                ? 0
                : (Math.pow(LENGTHS.get(shorter), -0.5) - Math.pow(length, -0.5))
                        / (Math.pow(LENGTHS.get(shorter), -0.5) - Math.pow(LENGTHS.get(longer), -0.5));
        double[][] sums = {};
        for (int corner = 0; corner < 4; corner++) {
            double weight = (corner < 2 ? 1 - lengthwards : lengthwards) * (corner % 2 == 0 ? 1 - upwards : upwards);
            if (weight > 0) {
                Optional<double[][]> values = valuesAt(
                        new Node(grid, ordinaryMoments, LENGTHS.get(corner < 2 ? shorter : longer), below + corner % 2),
                        simulation);
                if (values.isEmpty()) {
                    return values;
                }
                sums = plus(sums, weight, values.get());
            }
        }
        for (double[] row : sums) {
            for (int i = 0; i < row.length; i++) {
                double power = Math.exp(row[i]);
                row[i] = grid.shifts()
                        ? statistics.mean() + statistics.sd() * (power - 1 / power) / 2
                        : statistics.mean() * power;
            }
        }
        return Optional.of(sums);
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }

    private static double[][] plus(double[][] sums, double weight, double[][] values) {
        double[][] result = sums.length == values.length ? sums : new double[values.length][values[0].length];
        for (int t = 0; t < values.length; t++) {
            for (int i = 0; i < values[t].length; i++) {
                result[t][i] += weight * values[t][i];
            }
        }
        return result;
    }

    /** Two threads may both simulate a node, with the same result, which is quicker than waiting for each other. */
    private Optional<double[][]> valuesAt(Node node, Simulation simulation) {
        if (!nodes.containsKey(node)) {
            nodes.put(node, table.flatMap(stored -> stored.at(node)).or(() -> node.simulate(simulation)));
        }
        return nodes.getOrDefault(node, Optional.empty());
    }
}
