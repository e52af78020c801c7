package org.floodstat.hydrology.interval;

import org.floodstat.hydrology.series.Moments;

/**
 * The draws of the generalised pivot for one record and family: one set of parameters for each random vector. A shape
 * lies between the nodes of the {@link QuantileGrid}. It is held as its four weights of cubic interpolation, already
 * multiplied by the scale, so that a quantile is a short sum.
 */
final class PivotDraws {
    private final PivotTable table;
    private final int[] firstNodes;
    private final double[] weights;
    private final double[] locations;
    /** Whether the shape statistic rises from node to node. */
    private final boolean rising;
    /** The node below the last shape found, from which the next search starts. */
    private int low;

    private int count;

    /** The range of the first nodes of the draws. */
    private int lowestNode = Integer.MAX_VALUE;

    private int highestNode;

    /**
     * Solves for the parameters of each vector. A vector that gives no positive scale is left out.
     *
     * @param moments the record's centre, spread and skewness, of the same kind as the table's
     * @param shifts whether the family has a location
     */
    PivotDraws(PivotTable table, int samples, Moments moments, boolean shifts) {
        this.table = table;
        firstNodes = new int[samples];
        weights = new double[4 * samples];
        locations = new double[samples];
        low = (table.shapes() - 1) / 2;
        rising = low > 0 && table.shapeStatistic(0, low + 1) > table.shapeStatistic(0, low);
        for (int vector = 0; vector < samples; vector++) {
            add(vector, moments, shifts);
        }
    }

    private void add(int vector, Moments moments, boolean shifts) {
        int first = solveShape(vector, shifts ? moments.skew() : moments.sd() / moments.mean());
        double centre = 0;
        double spread = 0;
        for (int k = 0; k < Math.min(4, table.shapes()); k++) {
            centre += weights[4 * count + k] * table.centre(vector, first + k);
            spread += weights[4 * count + k] * table.spread(vector, first + k);
        }
        double scale = shifts ? moments.sd() / spread : moments.mean() / centre;
        if (scale > 0 && scale < Double.MAX_VALUE) {
            for (int k = 0; k < 4; k++) {
                weights[4 * count + k] *= scale;
            }
            firstNodes[count] = first;
            lowestNode = Math.min(lowestNode, first);
            highestNode = Math.max(highestNode, first);
            locations[count++] = moments.mean() - scale * centre;
        }
    }

    /**
     * Finds the shape at which the vector's shape statistic equals the target, or else takes the nearer end of the
     * grid. It sets the weights of that shape, and returns the first of their four nodes.
     */
    private int solveShape(int vector, double target) {
        int last = table.shapes() - 1;
        if (last == 0) {
            table.shapeStatistic(vector, 0);
            setCubicWeights(0);
            return 0;
        }
        double below = table.shapeStatistic(vector, low);
        double above = table.shapeStatistic(vector, low + 1);
        while (low > 0 && (below < target) != rising) {
            above = below;
            below = table.shapeStatistic(vector, --low);
        }
        while (low < last - 1 && (above < target) == rising) {
            below = above;
            above = table.shapeStatistic(vector, ++low + 1);
        }
        int first = Math.max(0, Math.min(last - 3, low - 1));
        double fraction = withinCell((target - below) / (above - below));
        setCubicWeights(low - first + fraction);
        // Linear interpolation gave a first estimate. One further step corrects it for the curvature.
        double reached = 0;
        for (int k = 0; k < 4; k++) {
            reached += weights[4 * count + k] * table.shapeStatistic(vector, first + k);
        }
        setCubicWeights(low - first + withinCell(fraction + (target - reached) / (above - below)));
        return first;
    }

    private static double withinCell(double fraction) {
        return fraction > 1 ? 1 : fraction > 0 ? fraction : 0;
    }

    /** Sets Lagrange's weights for the point x among the nodes 0, 1, 2 and 3. */
    private void setCubicWeights(double x) {
        double outer = x * (x - 3) * 0.5;
        double inner = (x - 1) * (x - 2) * (1.0 / 6);
        weights[4 * count] = inner * (3 - x);
        weights[4 * count + 1] = outer * (x - 2);
        weights[4 * count + 2] = outer * (1 - x);
        weights[4 * count + 3] = inner * x;
    }

    int count() {
        return count;
    }

    /** Writes the quantile of every draw, at one position of the grid, into the target. */
    void variates(QuantileGrid grid, double position, double[] target) {
        double[] standard = new double[grid.shapes() + 3];
        for (int node = lowestNode; node < Math.min(grid.shapes(), highestNode + 4); node++) {
            standard[node] = QuantileGrid.interpolate(grid.quantiles(node), position);
        }
        for (int i = 0; i < count; i++) {
            int node = firstNodes[i];
            target[i] = locations[i]
                    + weights[4 * i] * standard[node]
                    + weights[4 * i + 1] * standard[node + 1]
                    + weights[4 * i + 2] * standard[node + 2]
                    + weights[4 * i + 3] * standard[node + 3];
        }
    }

    /** The quantile of one draw at a position of the grid. */
    double variate(int draw, QuantileGrid grid, double position) {
        double value = locations[draw];
        for (int k = 0; k < Math.min(4, grid.shapes()); k++) {
            value += weights[4 * draw + k] * QuantileGrid.interpolate(grid.quantiles(firstNodes[draw] + k), position);
        }
        return value;
    }
}
