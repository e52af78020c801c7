package org.floodstat.hydrology.region;

import org.floodstat.hydrology.interval.IntervalSettings;
import org.jspecify.annotations.Nullable;

/** How regions are tested; the intervals' settings also serve the growth curves. Without a law, Z chooses one. */
public record RegionSettings(int simulations, @Nullable RegionalLaw law, IntervalSettings intervals) {
    public RegionSettings {
        if (simulations < 2) {
            throw new IllegalArgumentException("At least two simulations are needed, not " + simulations);
        }
    }
}
