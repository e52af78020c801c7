package org.floodstat.hydrology.station;

import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.study.Catchment;

/** All that the analysis of one station starts from. */
public record StationData(FloodRecord record, Choices choices, Catchment catchment) {
    public static StationData of(AnnualMaxima record) {
        return new StationData(FloodRecord.of(record), Choices.NONE, Catchment.UNKNOWN);
    }
}
