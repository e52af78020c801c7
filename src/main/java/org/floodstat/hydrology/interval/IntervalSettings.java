package org.floodstat.hydrology.interval;

import java.util.List;
import org.floodstat.hydrology.series.ReturnPeriod;

/** Which floods are wanted, and how their bounds are found. */
public record IntervalSettings(
        List<ReturnPeriod> periods, Levels levels, IntervalMethod method, int samples, long seed) {
    public IntervalSettings {
        periods = List.copyOf(periods);
        if (samples < 1) {
            throw new IllegalArgumentException("At least one sample is needed, not " + samples);
        }
    }
}
