package org.floodstat.hydrology.station;

import java.util.List;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.series.PlottingPosition;
import org.floodstat.hydrology.study.StudySettings;

/**
 * Everything besides its own data that a station's result depends on.
 *
 * @param choices for the stations that have none of their own
 */
public record StationSettings(
        int minYears,
        List<Family> families,
        List<Estimator> estimators,
        PlottingPosition plottingPosition,
        IntervalSettings intervals,
        Choices choices,
        StudySettings studies) {
    public StationSettings {
        families = List.copyOf(families);
        estimators = List.copyOf(estimators);
    }
}
