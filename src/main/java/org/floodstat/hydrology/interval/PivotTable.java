package org.floodstat.hydrology.interval;

import java.util.stream.IntStream;

/**
 * The sample statistics of fixed random vectors under each shape of a family. They depend on the record's length, not
 * on its values, so stations share them. A cell is computed when it is first needed; most never are.
 */
final class PivotTable {
    private final QuantileGrid grid;
    private final double[][] vectors;
    private final double[] secondWeights;
    private final double[] thirdWeights;
    private final double[][] centres;
    private final double[][] spreads;
    private final double[][] forms;
    private final long[] filled;

    /** The vectors are ascending positions in the grid. */
    PivotTable(QuantileGrid grid, double[][] vectors) {
        this.grid = grid;
        this.vectors = vectors;
        int n = vectors[0].length;
        secondWeights =
                IntStream.range(0, n).mapToDouble(i -> 2.0 * i / (n - 1) - 1).toArray();
        thirdWeights = IntStream.range(0, n)
                .mapToDouble(i -> 6.0 * i / (n - 1) * ((i - 1.0) / (n - 2) - 1) + 1)
                .toArray();
        centres = new double[vectors.length][grid.shapes()];
        spreads = new double[vectors.length][grid.shapes()];
        forms = new double[vectors.length][grid.shapes()];
        filled = new long[vectors.length];
    }

    int length() {
        return secondWeights.length;
    }

    int shapes() {
        return grid.shapes();
    }

    /** The statistic that fixes the shape: t3, or the L-CV for a family without a location. */
    double form(int vector, int node) {
        if ((filled[vector] & 1L << node) == 0) {
            fill(vector, node);
        }
        return forms[vector][node];
    }

    /** By shape; like the two below, it holds only the nodes that {@link #form} was asked for. */
    double[] forms(int vector) {
        return forms[vector];
    }

    double[] centres(int vector) {
        return centres[vector];
    }

    double[] spreads(int vector) {
        return spreads[vector];
    }

    private void fill(int vector, int node) {
        double[] positions = vectors[vector];
        double l1 = 0;
        double l2 = 0;
        double l3 = 0;
        for (int i = 0; i < positions.length; i++) {
            double value = grid.quantile(node, positions[i]);
            l1 += value;
            l2 += secondWeights[i] * value;
            l3 += thirdWeights[i] * value;
        }
        centres[vector][node] = l1 / positions.length;
        spreads[vector][node] = l2 / positions.length;
        // At an extreme shape a short vector can collapse onto the bound, where t3 tends to 1 away from it.
        double t3 = l2 > 1e-13 * Math.abs(l1) ? l3 / l2 : -Math.signum(l1);
        forms[vector][node] = grid.shifts() ? t3 : l2 / l1;
        filled[vector] |= 1L << node;
    }
}
