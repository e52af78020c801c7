package org.floodstat.table.frequency;

import org.floodstat.hydrology.Keyword;

/** How much a station needs a look, from least to most. */
public enum Gravity implements Keyword {
    /** Nothing speaks against the design flood. */
    SOUND,
    /** The record is of a kind that limits the design flood, and there is nothing to mend. */
    LIMITED,
    /** A test or a warning speaks against the record. */
    TO_EXAMINE,
    /** The design flood is missing, or may be far off. */
    TO_CHECK_FIRST;

    public boolean needsALook() {
        return this == TO_EXAMINE || this == TO_CHECK_FIRST;
    }
}
