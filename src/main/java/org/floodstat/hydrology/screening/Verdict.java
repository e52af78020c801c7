package org.floodstat.hydrology.screening;

import org.floodstat.hydrology.Keyword;
import org.jspecify.annotations.Nullable;

/** What a screening test means for a station, at the 5% level. */
public enum Verdict implements Keyword {
    PASSED,
    /** Significant on its own, but no more than chance gives in a network of this size. */
    DOUBTFUL,
    /** Significant also after the network-wide adjustment. */
    FLAGGED,
    /** A statistic without a test. */
    DESCRIPTIVE,
    SKIPPED;

    private static final double LEVEL = 0.05;

    public static Verdict of(@Nullable Outcome outcome, double adjustedP) {
        if (outcome == null) {
            return SKIPPED;
        }
        if (Double.isNaN(outcome.pValue())) {
            return DESCRIPTIVE;
        }
        if (adjustedP < LEVEL) {
            return FLAGGED;
        }
        return outcome.pValue() < LEVEL ? DOUBTFUL : PASSED;
    }
}
