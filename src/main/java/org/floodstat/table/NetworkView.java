package org.floodstat.table;

import org.floodstat.hydrology.Finding;
import java.util.List;
import org.floodstat.hydrology.study.Study;

import java.util.Map;
import org.floodstat.hydrology.screening.Screening;

/** What the rest of the network adds to a station's own result. */
public record NetworkView(Map<Screening, Double> adjustedP, List<Study> studies, List<Finding> findings) {
    double adjustedP(Screening test) {
        return adjustedP.getOrDefault(test, Double.NaN);
    }
}
