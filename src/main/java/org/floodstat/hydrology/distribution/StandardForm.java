package org.floodstat.hydrology.distribution;

import java.util.function.DoubleBinaryOperator;

/**
 * A family with location and scale taken out, over a range of shapes wider than a fit may have.
 *
 * @param lowestShape equal to the highest where the family has no shape
 * @param quantile from probability and shape; smooth in the shape
 * @param shifts false where the family has a scale but no location
 */
public record StandardForm(double lowestShape, double highestShape, DoubleBinaryOperator quantile, boolean shifts) {
    public boolean hasShape() {
        return lowestShape < highestShape;
    }
}
