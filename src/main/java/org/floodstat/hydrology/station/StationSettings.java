package org.floodstat.hydrology.station;

import java.util.List;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.series.PlottingPosition;

/** Everything besides its own data that a station's result depends on. */
public record StationSettings(
        int minYears,
        List<Family> families,
        List<Estimator> estimators,
        PlottingPosition plottingPosition,
        IntervalSettings intervals) {
    public StationSettings {
        families = List.copyOf(families);
        estimators = List.copyOf(estimators);
    }
}
