package org.floodstat.hydrology.region;

import org.floodstat.hydrology.Keyword;

/** Hosking and Wallis's reading of H1. */
public enum Homogeneity implements Keyword {
    HOMOGENEOUS,
    POSSIBLY_HETEROGENEOUS,
    HETEROGENEOUS,
    /** A single station, or ratios that no law can be simulated from. */
    UNTESTED;

    static Homogeneity of(double h1) {
        if (Double.isNaN(h1)) {
            return UNTESTED;
        }
        if (h1 < 1) {
            return HOMOGENEOUS;
        }
        return h1 < 2 ? POSSIBLY_HETEROGENEOUS : HETEROGENEOUS;
    }
}
