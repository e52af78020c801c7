package org.floodstat.hydrology.interval;

import java.util.concurrent.ConcurrentHashMap;
import org.floodstat.hydrology.distribution.Family;
import java.util.Map;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.distribution.StandardForm;

/** A family's standard quantiles, tabulated once over the normal deviate of the probability and over shapes. */
final class QuantileGrid {
    private static final Map<Family, QuantileGrid> GRIDS = new ConcurrentHashMap<>();
    private static final int SHAPES = 48;
    private static final double REACH = 6;
    private static final int STEPS = 600;

    private final StandardForm form;
    private final double[][] rows = new double[STEPS + 1][];

    private QuantileGrid(Family family) {
        form = family.standardForm();
        int shapes = form.hasShape() ? SHAPES : 1;
        for (int row = 0; row <= STEPS; row++) {
            double probability = Normal.probability(REACH * (2.0 * row / STEPS - 1));
            rows[row] = new double[shapes];
            for (int node = 0; node < shapes; node++) {
                double shape = form.lowestShape() + (form.highestShape() - form.lowestShape()) * node / (SHAPES - 1);
                rows[row][node] = form.quantile().applyAsDouble(probability, shape);
            }
        }
    }

    static QuantileGrid of(Family family) {
        return GRIDS.computeIfAbsent(family, QuantileGrid::new);
    }

    int shapes() {
        return rows[0].length;
    }

    boolean shifts() {
        return form.shifts();
    }

    /** Fills the target with the quantile at this normal deviate for every shape. */
    void quantiles(double deviate, double[] target) {
        double position = Math.max(0, Math.min(STEPS - 1e-9, (deviate / REACH + 1) * STEPS / 2));
        double[] below = rows[(int) position];
        double[] above = rows[(int) position + 1];
        double fraction = position - (int) position;
        for (int node = 0; node < target.length; node++) {
            target[node] = below[node] + fraction * (above[node] - below[node]);
        }
    }
}
