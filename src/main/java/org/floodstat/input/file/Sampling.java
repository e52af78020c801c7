package org.floodstat.input.file;

import org.floodstat.hydrology.Keyword;

/** What each value of a table of discharges stands for. These are the values of the job file's {@code sampling} key. */
public enum Sampling implements Keyword {
    ANNUAL_MAXIMA,
    MONTHLY_MAXIMA,
    DAILY_MAXIMA,
    DAILY_MEANS,
    /** Values at steps of less than a day. */
    INSTANTANEOUS;

    /** Whether such values are a time series, and not a list of maxima. */
    public boolean isSeries() {
        return this != ANNUAL_MAXIMA && this != MONTHLY_MAXIMA;
    }
}
