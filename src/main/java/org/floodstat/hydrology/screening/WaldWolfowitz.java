package org.floodstat.hydrology.screening;

import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.Moments;

/** Independence: z of the circular lag-1 serial product (Wald and Wolfowitz 1943). */
final class WaldWolfowitz {
    private WaldWolfowitz() {}

    static Outcome test(Ranks record) {
        double[] peaks = record.peaks();
        int n = peaks.length;
        // The statistic ignores a shift, and about the mean the terms in the plain sum vanish.
        double mean = Moments.of(peaks).mean();
        double serial = 0;
        double s2 = 0;
        double s4 = 0;
        for (int i = 0; i < n; i++) {
            double x = peaks[i] - mean;
            serial += x * (peaks[(i + 1) % n] - mean);
            s2 += x * x;
            s4 += x * x * x * x;
        }
        double expected = -s2 / (n - 1);
        double variance = (s2 * s2 - s4) / (n - 1) + (s2 * s2 - 2 * s4) / ((n - 1.0) * (n - 2)) - expected * expected;
        // Where all values but one are equal, every order gives the same product.
        double z = variance > 1e-12 * s2 * s2 ? (serial - expected) / Math.sqrt(variance) : Double.NaN;
        return Outcome.of(z, Normal.twoSidedP(z));
    }
}
