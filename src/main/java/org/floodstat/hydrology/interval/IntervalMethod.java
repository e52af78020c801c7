package org.floodstat.hydrology.interval;

import org.floodstat.hydrology.Keyword;

/** The ways of putting bounds on a flood. */
public enum IntervalMethod implements Keyword {
    /** Whichever covers best for the estimator. */
    AUTO,
    CALIBRATED,
    PROFILE,
    /** Bulletin 17C's, for expected moments. */
    ADJUSTED,
    BOOTSTRAP,
    NORMAL,
    NONE
}
