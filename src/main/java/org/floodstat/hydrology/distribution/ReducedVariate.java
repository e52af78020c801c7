package org.floodstat.hydrology.distribution;

import java.util.Optional;
import org.apache.commons.numbers.gamma.Gamma;
import org.floodstat.hydrology.numeric.Elementary;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.numeric.Roots;
import org.floodstat.hydrology.series.Moments;

/**
 * The reduced variates: the standard distributions without parameters, from which {@link HoskingDistribution} makes the
 * GEV and the generalised logistic, normal and Pareto distributions.
 */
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
            case EXPONENTIAL -> -Elementary.log1p(-p);
        };
    }

    double probability(double y) {
        return switch (this) {
            case GUMBEL -> Math.exp(-Math.exp(-y));
            case LOGISTIC -> 1 / (1 + Math.exp(-y));
            case NORMAL -> Normal.probability(y);
            case EXPONENTIAL -> -Elementary.expm1(-Math.max(0, y));
        };
    }

    double exceedance(double y) {
        return switch (this) {
            case GUMBEL -> -Elementary.expm1(-Math.exp(-y));
            case LOGISTIC, NORMAL -> probability(-y);
            case EXPONENTIAL -> Math.exp(-Math.max(0, y));
        };
    }

    double logDensity(double y) {
        return switch (this) {
            case GUMBEL -> -y - Math.exp(-y);
            case LOGISTIC -> -Math.abs(y) - 2 * Elementary.log1p(Math.exp(-Math.abs(y)));
            case NORMAL -> Normal.logDensity(y);
            case EXPONENTIAL -> y < 0 ? Double.NEGATIVE_INFINITY : -y;
        };
    }

    /** The mean of exp(-s y). All moments of (1 - exp(-k y)) / k follow from its values at k, 2k and 3k. */
    private double laplaceTransform(double s) {
        return switch (this) {
            case GUMBEL -> Gamma.value(1 + s);
            case LOGISTIC -> Math.PI * s / Math.sin(Math.PI * s);
            case NORMAL -> Math.exp(s * s / 2);
            case EXPONENTIAL -> 1 / (1 + s);
        };
    }

    /**
     * The moments at location 0, scale 1 and this shape. The shape is kept at least 0.001 from zero, where the
     * differences would cancel.
     */
    private Moments standardMoments(double shape) {
        double k = Math.abs(shape) < 1e-3 ? Math.copySign(1e-3, shape) : shape;
        double g1 = laplaceTransform(k);
        double g2 = laplaceTransform(2 * k);
        double variance = g2 - g1 * g1;
        return new Moments(
                (1 - g1) / k,
                Math.sqrt(variance) / Math.abs(k),
                -Math.signum(k) * (laplaceTransform(3 * k) - 3 * g1 * g2 + 2 * g1 * g1 * g1) / Math.pow(variance, 1.5));
    }

    /**
     * The fit by moments: the shape is found from the skew within the given range, and scale and location follow from
     * the standard deviation and the mean. The result is empty where no shape in the range has the skew.
     */
    Optional<Distribution> fromMoments(Moments moments, double lowestShape, double highestShape) {
        return Roots.between(lowestShape, highestShape, k -> standardMoments(k).skew() - moments.skew()).stream()
                .mapToObj(shape -> {
                    Moments standard = standardMoments(shape);
                    double scale = moments.sd() / standard.sd();
                    return HoskingDistribution.of(this, moments.mean() - scale * standard.mean(), scale, shape);
                })
                .findFirst();
    }

    /** The standardised quantile function of the family, over this range of shapes. */
    StandardForm standardForm(double lowestShape, double highestShape) {
        return new StandardForm(
                lowestShape, highestShape, (p, shape) -> HoskingDistribution.applyShape(quantile(p), shape), true);
    }
}
