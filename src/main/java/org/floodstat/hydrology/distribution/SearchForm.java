package org.floodstat.hydrology.distribution;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A family's parameters as a likelihood search sees them: a location, a scale and shapes that move the curve about
 * independently, with the shapes' bounds.
 *
 * @param lowShapes bounds of a fit; a profile interval may go down to {@code lowestShapes}
 * @param neutralShapes a member with wide support, to start from when all else fails
 */
public record SearchForm(
        UnaryOperator<double[]> fromParameters,
        UnaryOperator<double[]> toParameters,
        double[] lowestShapes,
        double[] lowShapes,
        double[] highShapes,
        List<double[]> neutralShapes,
        Location location) {
    /** The part that the location plays. */
    public enum Location {
        FREE,
        /** It is the lower bound, at which the density is largest, so the best one is the smallest peak. */
        LOWER_BOUND,
        /** There is none. */
        ZERO
    }

    /** For a family whose parameters are location, scale and one shape. */
    static SearchForm ofShape(double lowest, double low, double high, Location location) {
        return new SearchForm(
                UnaryOperator.identity(),
                UnaryOperator.identity(),
                new double[] {lowest},
                new double[] {low},
                new double[] {high},
                List.of(new double[] {0}),
                location);
    }
}
