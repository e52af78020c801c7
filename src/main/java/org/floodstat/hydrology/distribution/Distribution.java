package org.floodstat.hydrology.distribution;

/** An immutable continuous probability law. */
public interface Distribution {
    /** The value that is not exceeded with this probability. */
    double quantile(double probability);

    /** The chance of a value at or below x. */
    double probability(double x);

    /** The chance of a value above x, computed directly so that a small one keeps its digits. */
    double exceedance(double x);

    /** Negative infinity outside the support. */
    double logDensity(double x);

    /** In the order of {@link Family#parameterNames()}. */
    double[] parameters();
}
