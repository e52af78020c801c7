package org.floodstat.hydrology.numeric;

/**
 * Two elementary functions for which Java has no fast machine code, which makes them several times slower than {@link
 * Math#log} and {@link Math#exp}. These forms correct the rounding of those two instead,
 * and are accurate to a few units of the last place.
 */
public final class Elementary {
    private Elementary() {}

    /** The natural logarithm of 1 + x. */
    public static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : Math.abs(x) < 0.5 ? Math.log(sum) * x / (sum - 1) : Math.log(sum);
    }

    /** The exponential of x, less 1. */
    public static double expm1(double x) {
        double power = Math.exp(x);
        return power == 1 ? x : Math.abs(x) < 0.25 ? (power - 1) * x / Math.log(power) : power - 1;
    }
}
