package org.floodstat.hydrology.region;

import org.floodstat.hydrology.interval.IntervalSettings;

/** How regions are tested; the intervals' settings also serve the growth curves. */
public record RegionSettings(int simulations, IntervalSettings intervals) {
    public RegionSettings {
        if (simulations < 2) {
            throw new IllegalArgumentException("At least two simulations are needed, not " + simulations);
        }
    }
}
