package org.floodstat.hydrology.series;

/** Mean, L-scale, and the ratios L-skewness, L-kurtosis and t5. One that the sample cannot give is NaN. */
public record LMoments(double l1, double l2, double t3, double t4, double t5) {
    /** Enough to fit a distribution of up to three parameters. */
    public static LMoments of(double l1, double l2, double t3) {
        return new LMoments(l1, l2, t3, Double.NaN, Double.NaN);
    }

    /** The unbiased estimates (Hosking and Wallis 1997, 2.50 to 2.56) from an ascending sample. */
    public static LMoments ofAscending(double[] sample) {
        int n = sample.length;
        double origin = n == 0 ? 0 : sample[n / 2]; // keeps the digits of a narrow sample far from zero
        double b0 = 0;
        double b1 = 0;
        double b2 = 0;
        double b3 = 0;
        double b4 = 0;
        for (int i = 0; i < n; i++) {
            double term = sample[i] - origin;
            b0 += term;
            term *= i;
            b1 += term;
            term *= i - 1;
            b2 += term;
            term *= i - 2;
            b3 += term;
            b4 += term * (i - 3);
        }
        // Each is 0 / 0, so NaN, where the sample is too small for it.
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

    /** The L-coefficient of variation. */
    public double t() {
        return l2 / l1;
    }
}
