package org.floodstat.report.site;

import java.util.List;
import org.floodstat.hydrology.screening.Verdict;
import org.floodstat.table.frequency.Gravity;

/**
 * What the first page keeps of a station until all stations are known.
 *
 * @param cells the texts of its row in the list
 * @param specificFlood NaN if it is not known, like changePercent
 * @param rising whether its peaks tend upwards, whatever the verdict
 */
record ListedStation(
        String page,
        List<String> cells,
        MapFrame.Place place,
        boolean extrapolated,
        double specificFlood,
        Verdict trend,
        boolean rising,
        double changePercent,
        Gravity gravity) {}
