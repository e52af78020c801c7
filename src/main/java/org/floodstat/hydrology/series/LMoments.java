package org.floodstat.hydrology.series;

/**
 * The L-moments of a sample or a distribution. One that a sample is too small to give is NaN.
 *
 * @param l1 the mean, in the unit of the values
 * @param l2 the L-scale, in the same unit
 * @param t3 the L-skewness l3 / l2
 * @param t4 the L-kurtosis l4 / l2
 * @param t5 the ratio l5 / l2
 */
public record LMoments(double l1, double l2, double t3, double t4, double t5) {
    /** The first three L-moments alone, which are enough to fit a distribution of up to three parameters. */
    public static LMoments of(double l1, double l2, double t3) {
        return new LMoments(l1, l2, t3, Double.NaN, Double.NaN);
    }

    /**
     * The unbiased sample L-moments of values in ascending order, computed from the probability-weighted moments b0 to
     * b4. They are those of Hosking (1990), as given by {@code samlmu} in the R package lmom.
     */
    public static LMoments ofAscending(double[] sample) {
        int n = sample.length;
        // Summing about the median keeps the digits of a narrow sample that lies far from zero.
        double origin = n == 0 ? 0 : sample[n / 2];
        double b0 = 0;
        double b1 = 0;
        double b2 = 0;
        double b3 = 0;
        double b4 = 0;
        // The rank is counted as a double, because converting the index would take most of the time.
        double rank = 0;
        for (int i = 0; i < n; i++, rank++) {
            double term = sample[i] - origin;
            b0 += term;
            term *= rank;
            b1 += term;
            term *= rank - 1;
            b2 += term;
            term *= rank - 2;
            b3 += term;
            b4 += term * (rank - 3);
        }
        // Where the sample is too small for a moment, its division is 0 / 0 and gives NaN.
        double divisor = n;
        b0 /= divisor;
        divisor *= n - 1;
        b1 /= divisor;
        divisor *= n - 2;
        b2 /= divisor;
        divisor *= n - 3;
        b3 /= divisor;
        b4 /= divisor * (n - 4);
        double l2 = 2 * b1 - b0;
        return new LMoments(
                b0 + origin,
                l2,
                (6 * b2 - 6 * b1 + b0) / l2,
                (20 * b3 - 30 * b2 + 12 * b1 - b0) / l2,
                (70 * b4 - 140 * b3 + 90 * b2 - 20 * b1 + b0) / l2);
    }

    /** The L-CV, or coefficient of L-variation: l2 / l1. */
    public double t() {
        return l2 / l1;
    }
}
