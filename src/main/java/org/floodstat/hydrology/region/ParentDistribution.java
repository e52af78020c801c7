package org.floodstat.hydrology.region;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.distribution.Kappa;
import org.floodstat.hydrology.numeric.Normal;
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

    private static final double LARGEST_DEVIATE = 6;

    private final DoubleUnaryOperator quantile;
    private final boolean kappa;
    private final double[] byProbability = new double[CELLS + 1];
    private final double[] byDeviate = new double[CELLS + 1];

    private ParentDistribution(DoubleUnaryOperator quantile, boolean kappa) {
        this.quantile = quantile;
        this.kappa = kappa;
        for (int i = 0; i <= CELLS; i++) {
            byProbability[i] = quantile.applyAsDouble((double) i / CELLS);
            byDeviate[i] = quantile.applyAsDouble(Normal.probability(LARGEST_DEVIATE * (2.0 * i / CELLS - 1)));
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

    double atProbability(double probability) {
        double position = probability * CELLS;
        boolean tail = position < EXACT_CELLS || position > CELLS - EXACT_CELLS;
        return tail ? quantile.applyAsDouble(probability) : interpolate(byProbability, position);
    }

    /**
     * The quantiles at these standard normal deviates, in ascending order. Because the deviates' distribution is known,
     * a counting sort puts nearly all of them in place, and an insertion sort does the rest. That is several times
     * quicker than a general sort.
     */
    double[] ascendingAtDeviates(double[] deviates) {
        int n = deviates.length;
        int[] ends = new int[2 * n + 1];
        for (double z : deviates) {
            ends[bin(z, n) + 1]++;
        }
        for (int i = 1; i < ends.length; i++) {
            ends[i] += ends[i - 1];
        }
        double[] sorted = new double[n];
        for (double z : deviates) {
            double position = z * (CELLS / 2.0 / LARGEST_DEVIATE) + CELLS / 2.0;
            sorted[ends[bin(z, n)]++] =
                    interpolate(byDeviate, position < 0 ? 0 : position < CELLS ? position : CELLS - 1e-9);
        }
        for (int i = 1; i < n; i++) {
            double value = sorted[i];
            int j = i;
            while (j > 0 && sorted[j - 1] > value) {
                sorted[j] = sorted[j - 1];
                j--;
            }
            sorted[j] = value;
        }
        return sorted;
    }

    /** One of 2n bins of equal width, which span the deviates from about -2.2 to 2.2. */
    private static int bin(double z, int n) {
        int bin = (int) ((0.45 * z + 1) * n);
        return bin < 0 ? 0 : bin >= 2 * n ? 2 * n - 1 : bin;
    }

    private static double interpolate(double[] table, double position) {
        int cell = (int) position;
        return table[cell] + (position - cell) * (table[cell + 1] - table[cell]);
    }
}
