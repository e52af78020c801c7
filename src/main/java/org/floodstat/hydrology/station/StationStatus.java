package org.floodstat.hydrology.station;

import org.floodstat.hydrology.Keyword;

/** Whether a station's record could be analysed, and if not, why. */
public enum StationStatus implements Keyword {
    OK,
    NO_PEAKS,
    TOO_SHORT,
    CONSTANT,
    MOSTLY_ZERO
}
