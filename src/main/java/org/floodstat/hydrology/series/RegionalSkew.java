package org.floodstat.hydrology.series;

/** The skew of the logarithms of floods that a region's study gives, with its mean square error. */
public record RegionalSkew(double skew, double meanSquareError) {
    public RegionalSkew {
        if (!Double.isFinite(skew) || !(meanSquareError > 0)) {
            throw new IllegalArgumentException(
                    "A regional skew is finite and its error positive: " + skew + ", " + meanSquareError);
        }
    }
}
