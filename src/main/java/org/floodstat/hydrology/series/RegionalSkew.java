package org.floodstat.hydrology.series;

import org.floodstat.hydrology.Keyword;

/** The regional, or generalised, skew of the logarithms of floods, with its mean square error and its use. */
public record RegionalSkew(double skew, double meanSquareError, Weighting weighting) {
    /** The choice of the station's skew alone. It overrules a regional skew that is given for all stations. */
    public static final RegionalSkew NONE = new RegionalSkew(0, Double.POSITIVE_INFINITY);

    /**
     * How the regional skew is combined with the station's. In a weighted mean it counts as n MSE(station) /
     * MSE(regional) further years, and the rules differ in n. Except for the effective length, they agree on a record
     * without censored or unknown years.
     */
    public enum Weighting implements Keyword {
        /** Bulletin 17C's rule, where n includes the years that are declared unknown, as in PeakFQ's early exports. */
        ALL_YEARS,
        /** Bulletin 17C's rule, where n is the number of years about which something is known: PeakFQ's INV. */
        KNOWN_YEARS,
        /** The record length that would give the station's error by the formula of Griffis (2004): PeakFQ's ERL. */
        EFFECTIVE_LENGTH,
        /** The known years, reduced for censoring by Schwarz's ratio of determinants: PeakFQ's HWN. */
        DETERMINANT_RATIO,
        /** The regional skew replaces the station's. */
        REGIONAL_ALONE
    }

    public RegionalSkew {
        if (!Double.isFinite(skew) || !(meanSquareError > 0)) {
            throw new IllegalArgumentException(
                    "A regional skew is finite and its error positive: " + skew + ", " + meanSquareError);
        }
    }

    /** A regional skew that is weighted as in Bulletin 17C. */
    public RegionalSkew(double skew, double meanSquareError) {
        this(skew, meanSquareError, Weighting.ALL_YEARS);
    }
}
