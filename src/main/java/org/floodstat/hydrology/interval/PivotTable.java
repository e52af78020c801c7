package org.floodstat.hydrology.interval;

/**
 * The sample statistics of fixed random vectors under each shape of a family, indexed by vector and shape. They depend
 * on the record's length, not on its values.
 *
 * @param form the statistic that fixes the shape: t3, or the L-CV for a family without a location
 */
record PivotTable(int length, double[][] centre, double[][] spread, double[][] form) {
    /** The vectors are ascending normal deviates. */
    static PivotTable of(QuantileGrid grid, double[][] vectors) {
        int n = vectors[0].length;
        int shapes = grid.shapes();
        PivotTable table = new PivotTable(n, new double[vectors.length][shapes], new double[vectors.length][shapes], new double[vectors.length][shapes]);
        double[] image = new double[shapes];
        for (int v = 0; v < vectors.length; v++) {
            double[] l1 = table.centre[v];
            double[] l2 = table.spread[v];
            double[] l3 = table.form[v];
            for (int i = 0; i < n; i++) {
                grid.quantiles(vectors[v][i], image);
                double first = i / (n - 1.0);
                add(l1, 1.0 / n, image);
                add(l2, (2 * first - 1) / n, image);
                add(l3, (6 * first * (i - 1) / (n - 2) - 6 * first + 1) / n, image);
            }
            for (int node = 0; node < shapes; node++) {
                l3[node] = grid.shifts() ? ratio(l3[node], l2[node], l1[node]) : l2[node] / l1[node];
            }
        }
        return table;
    }

    /** At an extreme shape a short vector can collapse onto the bound, where t3 tends to 1 on the far side of the mean. */
    private static double ratio(double l3, double l2, double l1) {
        return l2 > 1e-13 * Math.abs(l1) ? l3 / l2 : -Math.signum(l1);
    }

    private static void add(double[] sums, double weight, double[] values) {
        for (int node = 0; node < sums.length; node++) {
            sums[node] += weight * values[node];
        }
    }
}
