package org.floodstat.table;

import org.floodstat.hydrology.Keyword;

/**
 * A design flood that differs from the last publication's.
 *
 * @param before NaN where there was none, as with after
 */
public record Change(String station, double returnPeriod, double before, double after, Cause cause) {
    public static final Table<Change> TABLE = Table.<Change>of("changes")
            .add("station", Measure.TEXT, (c, same) -> c.station)
            .add("return_period", Measure.RETURN_PERIOD, (c, same) -> c.returnPeriod)
            .add("before", Measure.DISCHARGE, (c, same) -> c.before)
            .add("after", Measure.DISCHARGE, (c, same) -> c.after)
            .add("change_percent", Measure.PERCENT, (c, same) -> 100 * (c.after / c.before - 1))
            .add("cause", Measure.WORD, (c, same) -> c.cause)
            .build();

    /** Why it moved; of several causes, the first. */
    public enum Cause implements Keyword {
        NEW_STATION,
        REMOVED_STATION,
        DECISION,
        CORRECTED_PEAK,
        REMOVED_PEAK,
        NEW_YEAR,
        HISTORY,
        DESCRIPTORS,
        SETTING,
        PROGRAM,
        NEIGHBOUR
    }
}
