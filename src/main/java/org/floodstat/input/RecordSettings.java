package org.floodstat.input;

import org.floodstat.hydrology.series.Completeness;
import org.floodstat.hydrology.series.YearStart;

/**
 * How entries become a station's record.
 *
 * @param currentYear the hydrological year of today; later ones are in the future
 */
public record RecordSettings(YearStart yearStart, Unit unit, int currentYear, Completeness completeness) {}
