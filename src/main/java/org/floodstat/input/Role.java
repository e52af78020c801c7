package org.floodstat.input;

import org.floodstat.hydrology.Keyword;

/** What a file is for: the key under {@code input} that names it. */
public enum Role implements Keyword {
    PEAKS,
    FLOWS,
    STATIONS,
    HISTORICAL,
    THRESHOLDS,
    DECISIONS,
    L_MOMENTS
}
