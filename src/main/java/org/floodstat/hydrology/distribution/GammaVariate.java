package org.floodstat.hydrology.distribution;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.floodstat.hydrology.numeric.Normal;

/**
 * Quantiles of the gamma law of unit scale. The libraries invert by bracketing, which costs some ten times as much,
 * and a run needs hundreds of thousands of them.
 */
final class GammaVariate {
    private static final int ITERATIONS = 100;

    private GammaVariate() {}

    /** Takes the probability of both tails, so that the smaller keeps its digits. */
    static double quantile(double shape, double below, double above) {
        if (below == 0 || above == 0) {
            return below == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double x = start(shape, below, above);
        for (int i = 0; i < ITERATIONS && x > 0; i++) {
            double excess = below < above
                    ? RegularizedGamma.P.value(shape, x) - below
                    : above - RegularizedGamma.Q.value(shape, x);
            double newton = excess / RegularizedGamma.P.derivative(shape, x);
            double halley = newton / (1 - 0.5 * Math.max(-1, Math.min(1, newton * ((shape - 1) / x - 1))));
            x = Math.max(x / 8, Math.min(8 * x, x - halley));
            // The error after a step is about its cube, relative to the width of the law.
            if (Math.abs(halley) < 1e-5 * Math.min(x, Math.sqrt(x))) {
                break;
            }
        }
        return x;
    }

    /** Wilson and Hilferty's cube, or the leading term of the lower tail where that is larger. */
    private static double start(double shape, double below, double above) {
        double z = below < above ? Normal.quantile(below) : -Normal.quantile(above);
        double root = 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape));
        double cube = shape * root * root * root;
        return root > 0.7 ? cube : Math.max(cube, Math.exp((Math.log(below) + LogGamma.value(shape + 1)) / shape));
    }
}
