package org.floodstat.hydrology.distribution;

import org.floodstat.hydrology.numeric.Normal;

/** The parameter-free laws that Hosking's transformation bends into three-parameter families. */
enum ReducedVariate {
    GUMBEL,
    LOGISTIC,
    NORMAL,
    EXPONENTIAL;

    double quantile(double p) {
        return switch (this) {
            case GUMBEL -> -Math.log(-Math.log(p));
            case LOGISTIC -> Math.log(p / (1 - p));
            case NORMAL -> Normal.quantile(p);
            case EXPONENTIAL -> -Math.log1p(-p);
        };
    }

    double probability(double y) {
        return switch (this) {
            case GUMBEL -> Math.exp(-Math.exp(-y));
            case LOGISTIC -> 1 / (1 + Math.exp(-y));
            case NORMAL -> Normal.probability(y);
            case EXPONENTIAL -> -Math.expm1(-Math.max(0, y));
        };
    }

    double exceedance(double y) {
        return switch (this) {
            case GUMBEL -> -Math.expm1(-Math.exp(-y));
            case LOGISTIC, NORMAL -> probability(-y);
            case EXPONENTIAL -> Math.exp(-Math.max(0, y));
        };
    }

    double logDensity(double y) {
        return switch (this) {
            case GUMBEL -> -y - Math.exp(-y);
            case LOGISTIC -> -Math.abs(y) - 2 * Math.log1p(Math.exp(-Math.abs(y)));
            case NORMAL -> Normal.logDensity(y);
            case EXPONENTIAL -> y < 0 ? Double.NEGATIVE_INFINITY : -y;
        };
    }

    StandardForm bentBetween(double lowestShape, double highestShape) {
        return new StandardForm(
                lowestShape, highestShape, (p, shape) -> HoskingDistribution.bend(quantile(p), shape), true);
    }
}
