package org.floodstat.hydrology.interval;

/**
 * A flood or growth factor of one return period.
 *
 * @param bounds in the order of {@link Levels#tails()}; empty without an interval, NaN for one that was not found
 */
public record Estimate(double years, double value, double[] bounds) {
    public double bound(int index) {
        return index < bounds.length ? bounds[index] : Double.NaN;
    }
}
