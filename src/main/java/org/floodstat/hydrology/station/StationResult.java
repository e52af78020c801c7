package org.floodstat.hydrology.station;

import java.util.List;
import java.util.Map;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.screening.Outcome;
import org.floodstat.hydrology.screening.Screening;
import org.jspecify.annotations.Nullable;

/**
 * All that follows from a station's own data.
 *
 * @param design the fit that the station's design flood would be, were it alone
 */
public record StationResult(
        StationStatus status,
        SampleSummary sample,
        Map<Screening, Outcome> tests,
        List<FitResult> fits,
        @Nullable FitResult design,
        List<Finding> findings) {
    /** The guide accepts an extrapolation to twice the record's length (Spreafico et al. 2003, 4.2.4). */
    public boolean isExtrapolated(double returnPeriod) {
        return returnPeriod > 2.0 * sample.size();
    }
}
