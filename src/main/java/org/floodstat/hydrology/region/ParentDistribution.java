package org.floodstat.hydrology.region;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.distribution.Kappa;
import org.floodstat.hydrology.series.LMoments;

/**
 * The parent distribution from which homogeneous regions are simulated. As in Hosking and Wallis (1997), it is the
 * kappa distribution with the regional L-moment ratios, or the generalised logistic where no kappa has them. Its
 * quantiles are tabulated for speed.
 */
final class ParentDistribution {
    private static final int CELLS = 4096;
    /**
     * The cells at either end in which the quantile function curves too much to interpolate, and is computed instead.
     */
    private static final int EXACT_CELLS = 12;

    private final DoubleUnaryOperator quantile;
    private final boolean kappa;

    /** The straight line through the quantiles of each cell. */
    private final double[] intercepts = new double[CELLS];

    private final double[] slopes = new double[CELLS];

    private ParentDistribution(DoubleUnaryOperator quantile, boolean kappa) {
        this.quantile = quantile;
        this.kappa = kappa;
        double below = quantile((double) EXACT_CELLS / CELLS);
        for (int cell = EXACT_CELLS; cell < CELLS - EXACT_CELLS; cell++) {
            double above = quantile((cell + 1.0) / CELLS);
            slopes[cell] = above - below;
            intercepts[cell] = below - cell * slopes[cell];
            below = above;
        }
    }

    static Optional<ParentDistribution> of(LMoments average) {
        return Kappa.matching(average)
                .map(fitted -> new ParentDistribution(fitted::quantile, true))
                .or(() -> Family.GLO.matching(average).map(fitted -> new ParentDistribution(fitted::quantile, false)));
    }

    boolean isKappa() {
        return kappa;
    }

    double quantile(double probability) {
        return quantile.applyAsDouble(probability);
    }

    /** Replaces each value by a quantile. Its probability is the value times the scale. */
    void toQuantiles(double[] values, double scale) {
        double toCells = scale * CELLS;
        double[] intercept = intercepts;
        double[] slope = slopes;
        for (int i = 0; i < values.length; i++) {
            double position = values[i] * toCells;
            int cell = (int) position;
            values[i] = cell < EXACT_CELLS || cell >= CELLS - EXACT_CELLS
                    ? quantile(position / CELLS)
                    : intercept[cell] + slope[cell] * position;
        }
    }
}
