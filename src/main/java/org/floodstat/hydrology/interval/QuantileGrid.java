package org.floodstat.hydrology.interval;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.distribution.StandardForm;
import org.floodstat.hydrology.numeric.Normal;

/**
 * A table of a family's standardised quantiles, by shape and by the normal deviate of the probability. Its size is the
 * project's own choice: 48 shapes, and deviates from -6 to 6 in steps of 0.02.
 */
final class QuantileGrid {
    private static final Map<Family, QuantileGrid> GRIDS = new ConcurrentHashMap<>();
    private static final Map<StandardForm, QuantileGrid> BY_FORM = new ConcurrentHashMap<>();
    private static final int SHAPES = 48;
    private static final double LARGEST_DEVIATE = 6;
    private static final int STEPS = 600;
    private static final double[] PROBABILITIES = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> Normal.probability(LARGEST_DEVIATE * (2.0 * step / STEPS - 1)))
            .toArray();

    private final StandardForm form;

    /** The quantiles of each shape, which are computed when they are first needed. */
    private final AtomicReferenceArray<double[]> byShape;

    private QuantileGrid(StandardForm form) {
        this.form = form;
        byShape = new AtomicReferenceArray<>(form.hasShape() ? SHAPES : 1);
    }

    /**
     * The grid of a family, which is computed once. Families of one standard form, such as P3 and LP3, share a grid.
     */
    static QuantileGrid of(Family family) {
        return GRIDS.computeIfAbsent(family, _ -> BY_FORM.computeIfAbsent(family.standardForm(), QuantileGrid::new));
    }

    /** The fractional step at which a probability lies. It is the same in every grid. */
    static double position(double probability) {
        return Math.max(0, Math.min(STEPS - 1e-9, (Normal.quantile(probability) / LARGEST_DEVIATE + 1) * STEPS / 2));
    }

    int shapes() {
        return byShape.length();
    }

    boolean shifts() {
        return form.shifts();
    }

    /** The quantiles of one shape. For speed this is the grid's own array, which callers must not change. */
    double[] quantiles(int node) {
        double[] quantiles = byShape.get(node);
        if (quantiles == null) {
            double shape = form.lowestShape() + (form.highestShape() - form.lowestShape()) * node / (SHAPES - 1);
            quantiles = Arrays.stream(PROBABILITIES)
                    .map(probability -> form.quantile().applyAsDouble(probability, shape))
                    .toArray();
            byShape.set(node, quantiles);
        }
        return quantiles;
    }

    static double interpolate(double[] quantiles, double position) {
        int step = (int) position;
        return quantiles[step] + (position - step) * (quantiles[step + 1] - quantiles[step]);
    }
}
