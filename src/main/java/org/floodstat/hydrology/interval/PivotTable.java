package org.floodstat.hydrology.interval;

import java.util.stream.IntStream;
import org.floodstat.hydrology.series.Moments;

/**
 * The sample statistics that fixed random vectors give under each shape of a family, at location 0 and scale 1. They
 * depend on the length of a record but not on its values, so all simulations of one length share them. A cell is
 * computed when it is first needed, and most never are.
 */
final class PivotTable {
    private final QuantileGrid grid;
    private final boolean ordinaryMoments;
    private final RandomVectors vectors;
    /** The weights of the ascending values in the sample L-moment l2. */
    private final double[] secondWeights;
    /** The weights of the ascending values in the sample L-moment l3. */
    private final double[] thirdWeights;
    /**
     * The centre, spread and shape statistic, by shape and then by vector. A station needs only a few neighbouring
     * shapes, so this order keeps its cells in the processor's cache.
     */
    private final double[][] cells;

    PivotTable(QuantileGrid grid, RandomVectors vectors, boolean ordinaryMoments) {
        this.ordinaryMoments = ordinaryMoments;
        this.grid = grid;
        this.vectors = vectors;
        int n = vectors.length();
        secondWeights =
                IntStream.range(0, n).mapToDouble(i -> 2.0 * i / (n - 1) - 1).toArray();
        thirdWeights = IntStream.range(0, n)
                .mapToDouble(i -> 6.0 * i / (n - 1) * ((i - 1.0) / (n - 2) - 1) + 1)
                .toArray();
        cells = new double[grid.shapes()][0];
    }

    int shapes() {
        return grid.shapes();
    }

    /**
     * The statistic that determines the shape: t3 or the skew, or for a family without a location the ratio of spread
     * to centre. It computes the cell if needed.
     */
    double shapeStatistic(int vector, int node) {
        if (cells[node].length == 0 || cells[node][3 * vector + 1] == 0) {
            fill(vector, node);
        }
        return cells[node][3 * vector + 2];
    }

    /** The mean of the vector. It is known only after {@link #shapeStatistic} was called for the cell. */
    double centre(int vector, int node) {
        return cells[node][3 * vector];
    }

    /** The l2 or standard deviation of the vector, on the same condition as {@link #centre}. */
    double spread(int vector, int node) {
        return cells[node][3 * vector + 1];
    }

    private void fill(int vector, int node) {
        int[] steps = vectors.steps()[vector];
        double[] fractions = vectors.fractions()[vector];
        double[] quantiles = grid.quantiles(node);
        double l1 = 0;
        double l2 = 0;
        double l3 = 0;
        double[] second = secondWeights;
        double[] third = thirdWeights;
        for (int i = 0; i < steps.length; i++) {
            int step = steps[i];
            double below = quantiles[step];
            double value = below + fractions[i] * (quantiles[step + 1] - below);
            l1 += value;
            l2 += second[i] * value;
            l3 += third[i] * value;
        }
        double spread = l2 / steps.length;
        double skewness = l3 / l2;
        if (ordinaryMoments) {
            double[] values = new double[steps.length];
            for (int i = 0; i < steps.length; i++) {
                values[i] = QuantileGrid.interpolate(quantiles, steps[i] + fractions[i]);
            }
            Moments moments = Moments.of(values);
            spread = moments.sd();
            skewness = moments.skew();
        }
        // At an extreme shape, all values of a short vector can fall on the distribution's bound. The skewness is then
        // set to its limit.
        if (!(l2 > 1e-13 * Math.abs(l1))) {
            skewness = -Math.signum(l1) * (ordinaryMoments ? Math.sqrt(steps.length) : 1);
        }
        if (cells[node].length == 0) {
            cells[node] = new double[3 * vectors.steps().length];
        }
        cells[node][3 * vector] = l1 / steps.length;
        cells[node][3 * vector + 1] = spread;
        cells[node][3 * vector + 2] = grid.shifts() ? skewness : spread * steps.length / l1;
    }
}
