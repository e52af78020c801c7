package org.floodstat.hydrology.fit;

import java.util.Optional;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.series.ReturnPeriod;

/** A family fitted to a record, or the reason why it could not be. */
public record Fit(Family family, Estimator estimator, FitStatus status, Optional<FloodCurve> curve) {
    /** Throws {@link IllegalStateException}, naming the status, where there is no curve. */
    public double discharge(ReturnPeriod period) {
        return curve.orElseThrow(() -> new IllegalStateException("No " + family.key() + " curve: " + status.key()))
                .discharge(period);
    }
}
