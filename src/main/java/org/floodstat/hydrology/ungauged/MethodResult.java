package org.floodstat.hydrology.ungauged;

import java.util.List;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.Keyword;

/**
 * What one method gives at a site, in m3/s. What is not known is NaN.
 *
 * @param years NaN for an envelope
 * @param used whether it is within the method's range and not dropped
 * @param hydrograph the discharge in each minute; empty for most methods
 */
public record MethodResult(
        Method method,
        double years,
        double discharge,
        double lower,
        double upper,
        boolean used,
        List<Finding> notes,
        List<Line> workings,
        double[] hydrograph) {

    /** An input or an intermediate value. */
    public record Line(String quantity, double value, Origin origin) {}

    /** Where a value comes from. */
    public enum Origin implements Keyword {
        GIVEN,
        ASSUMED,
        DERIVED
    }

    public boolean isEnvelope() {
        return Double.isNaN(years);
    }
}
