package org.floodstat.hydrology.series;

import org.floodstat.hydrology.Keyword;

/** The empirical probability (i - a) / (n + 1 - 2a) of the i-th smallest of n values. */
public enum PlottingPosition implements Keyword {
    CUNNANE(0.4),
    WEIBULL(0),
    GRINGORTEN(0.44),
    HAZEN(0.5);

    private final double offset;

    PlottingPosition(double offset) {
        this.offset = offset;
    }

    /** The rank counts from 1. */
    public double probability(double rank, double count) {
        return (rank - offset) / (count + 1 - 2 * offset);
    }
}
