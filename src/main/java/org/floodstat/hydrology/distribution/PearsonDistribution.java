package org.floodstat.hydrology.distribution;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.floodstat.hydrology.numeric.Elementary;
import org.floodstat.hydrology.numeric.Normal;

/**
 * A Pearson type III distribution with a given mean, standard deviation and skew. It is a shifted gamma distribution of
 * shape 4 / skew^2, mirrored where the skew is negative, with its bound at mean - 2 sd / skew (as in {@code cdfpe3} of
 * the R package lmom).
 */
record PearsonDistribution(double mean, double sd, double skew) implements Distribution {
    /**
     * Below this absolute skew the gamma shape is so large that its series converge too slowly. The Wilson-Hilferty
     * transformation, which takes the cube root of the gamma variate as normal, is used in their place.
     */
    static final double SMALL_SKEW = 3e-3;

    PearsonDistribution {
        FamilyDefinition.requireValid(mean, sd, skew);
    }

    /** The frequency factor K: the number of standard deviations by which the quantile lies above the mean. */
    static double frequencyFactor(double probability, double skew) {
        if (Math.abs(skew) < SMALL_SKEW) {
            double shifted = Normal.quantile(probability) - skew / 6;
            double step = skew * shifted / 6;
            return Double.isInfinite(shifted) ? shifted : shifted * (1 + step + step * step / 3);
        }
        double shape = 4 / (skew * skew);
        double below = skew > 0 ? probability : 1 - probability;
        double above = skew > 0 ? 1 - probability : probability;
        return (GammaVariate.quantile(shape, below, above) - shape) * skew / 2;
    }

    @Override
    public double quantile(double probability) {
        return mean + sd * frequencyFactor(probability, skew);
    }

    @Override
    public double probability(double x) {
        return below((x - mean) / sd, skew);
    }

    @Override
    public double exceedance(double x) {
        return below((mean - x) / sd, -skew);
    }

    /** The distribution function at z, for a mean of 0 and a standard deviation of 1. */
    private static double below(double z, double skew) {
        if (skew == 0 || Double.isInfinite(z)) {
            return Normal.probability(z);
        }
        if (Math.abs(skew) < SMALL_SKEW) {
            return Normal.probability(6 * Elementary.expm1(Elementary.log1p(Math.max(-1, skew * z / 2)) / 3) / skew
                    + skew / 6);
        }
        double shape = 4 / (skew * skew);
        double y = Math.max(0, shape + 2 * z / skew);
        return skew > 0 ? RegularizedGamma.P.value(shape, y) : RegularizedGamma.Q.value(shape, y);
    }

    /** The log density, written as a correction to the normal one so that it stays smooth as the skew passes zero. */
    @Override
    public double logDensity(double x) {
        double z = (x - mean) / sd;
        double d = z * skew / 2;
        if (d <= -1 || Double.isInfinite(z)) {
            return Double.NEGATIVE_INFINITY;
        }
        double log = Elementary.log1p(d);
        double curvature = Math.abs(d) < 1e-3 ? -0.5 + d * (1.0 / 3 - d * (0.25 - d / 5)) : (log - d) / (d * d);
        return z * z * curvature - log - stirlingError() - Normal.LOG_ROOT_TWO_PI - Math.log(sd);
    }

    /** The error of Stirling's formula for ln Gamma(4 / skew^2). For a large argument it is taken from its series. */
    private double stirlingError() {
        double inverse = skew * skew / 4;
        if (inverse < 0.1) {
            double square = inverse * inverse;
            return inverse * (1.0 / 12 - square * (1.0 / 360 - square * (1.0 / 1260 - square / 1680)));
        }
        double shape = 1 / inverse;
        return LogGamma.value(shape) - (shape - 0.5) * Math.log(shape) + shape - Normal.LOG_ROOT_TWO_PI;
    }

    @Override
    public double[] parameters() {
        return new double[] {mean, sd, skew};
    }
}
