package org.floodstat.hydrology.distribution;

import org.floodstat.hydrology.numeric.Elementary;

/**
 * A distribution of the form x = location + scale (1 - exp(-shape y)) / shape, where y is a {@link ReducedVariate}.
 * Hosking writes the GEV and the generalised logistic, normal and Pareto distributions in this way (R package lmom). A
 * negative shape gives a heavy upper tail. The value location + scale / shape is a lower bound for a negative shape,
 * and an upper bound for a positive one.
 *
 * @param hasShape false for the Gumbel distribution, whose shape of zero does not count as a parameter
 */
record HoskingDistribution(ReducedVariate variate, double location, double scale, double shape, boolean hasShape)
        implements Distribution {
    HoskingDistribution {
        FamilyDefinition.requireValid(location, scale, shape);
    }

    static Distribution of(ReducedVariate variate, double... parameters) {
        boolean hasShape = parameters.length > 2;
        return new HoskingDistribution(variate, parameters[0], parameters[1], hasShape ? parameters[2] : 0, hasShape);
    }

    /** Hosking's transformation (1 - exp(-shape y)) / shape, which tends to y as the shape tends to zero. */
    static double applyShape(double y, double shape) {
        return shape == 0 ? y : -Elementary.expm1(-shape * y) / shape;
    }

    /** The reduced variate y of a value x. It is infinite where x lies beyond the distribution's bound. */
    private double reducedVariate(double x) {
        double z = (x - location) / scale;
        return shape == 0 ? z : -Elementary.log1p(Math.max(-1, -shape * z)) / shape;
    }

    @Override
    public double quantile(double probability) {
        return location + scale * applyShape(variate.quantile(probability), shape);
    }

    @Override
    public double probability(double x) {
        return variate.probability(reducedVariate(x));
    }

    @Override
    public double exceedance(double x) {
        return variate.exceedance(reducedVariate(x));
    }

    @Override
    public double logDensity(double x) {
        double y = reducedVariate(x);
        return Double.isInfinite(y) ? Double.NEGATIVE_INFINITY : variate.logDensity(y) + shape * y - Math.log(scale);
    }

    @Override
    public double[] parameters() {
        return hasShape ? new double[] {location, scale, shape} : new double[] {location, scale};
    }
}
