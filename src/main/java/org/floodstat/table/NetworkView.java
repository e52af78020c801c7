package org.floodstat.table;

import java.util.Map;
import org.floodstat.hydrology.screening.Screening;

/** What the rest of the network adds to a station's own result. */
public record NetworkView(Map<Screening, Double> adjustedP) {
    double adjustedP(Screening test) {
        return adjustedP.getOrDefault(test, Double.NaN);
    }
}
