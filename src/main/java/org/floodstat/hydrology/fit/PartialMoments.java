package org.floodstat.hydrology.fit;

import java.util.Arrays;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;

/** Integrals of z^k over a range of the Pearson III density with mean 0 and standard deviation 1. */
final class PartialMoments {
    private PartialMoments() {}

    /** Orders 0 to {@code highest}, by a recursion from Pearson's equation ((1 + skew z / 2) f)' = -z f. */
    static double[] of(double skew, double from, double to, int highest) {
        Distribution law = Family.P3.create(0, 1, skew);
        double[] moments = new double[highest + 1];
        moments[0] = from > 0 ? law.exceedance(from) - law.exceedance(to) : law.probability(to) - law.probability(from);
        double left = edge(law, skew, from);
        double right = edge(law, skew, to);
        for (int k = 0; k < highest; k++) {
            moments[k + 1] = (k == 0 ? 0 : k * (moments[k - 1] + skew / 2 * moments[k])) + left - right;
            left = left == 0 ? 0 : left * from;
            right = right == 0 ? 0 : right * to;
        }
        return moments;
    }

    /** The means of z^0 to z^3 within a range. One that the law cannot reach stands at its nearer end. */
    static double[] conditional(double skew, double from, double to) {
        double[] moments = of(skew, from, to, 3);
        double mass = moments[0];
        double end = to < 0 || Double.isInfinite(from) ? to : from;
        Arrays.setAll(moments, k -> mass > 1e-14 ? moments[k] / mass : Math.pow(end, k));
        return moments;
    }

    private static double edge(Distribution law, double skew, double z) {
        double density = Math.exp(law.logDensity(z));
        return density == 0 ? 0 : density * (1 + skew * z / 2);
    }
}
