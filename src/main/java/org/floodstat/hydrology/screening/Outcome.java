package org.floodstat.hydrology.screening;

import org.jspecify.annotations.Nullable;

/**
 * What one screening test found.
 *
 * @param pValue two-sided; NaN for a statistic that is not tested
 * @param breakYear the last year before the change, for a test that locates one
 */
public record Outcome(
        double statistic, double pValue, @Nullable Integer breakYear) {
    static Outcome of(double statistic, double pValue) {
        return new Outcome(statistic, pValue, null);
    }
}
