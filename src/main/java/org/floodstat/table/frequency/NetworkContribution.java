package org.floodstat.table.frequency;

import java.util.List;
import java.util.Map;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.design.DesignEstimate;
import org.floodstat.hydrology.pooling.Pool;
import org.floodstat.hydrology.river.RiverPosition;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.study.ClimateAllowance;
import org.floodstat.hydrology.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of the network adds to a station's own result.
 *
 * @param adjustedP the p-values of its screening tests, adjusted for the false discovery rate
 * @param estimate present where the design model replaces the station's own design flood
 * @param river null unless the station is on a link of a river
 */
public record NetworkContribution(
        String region,
        Map<Screening, Double> adjustedP,
        @Nullable Pool pool,
        @Nullable DesignEstimate estimate,
        List<Study> studies,
        List<Finding> findings,
        @Nullable RiverPosition river,
        List<ClimateAllowance> allowances) {
    /** The same with the adjusted p-values, which are not stored because a new peak anywhere changes most of them. */
    public NetworkContribution withAdjustedP(Map<Screening, Double> values) {
        return new NetworkContribution(region, values, pool, estimate, studies, findings, river, allowances);
    }

    double adjustedP(Screening test) {
        return adjustedP.getOrDefault(test, Double.NaN);
    }
}
