package org.floodstat.hydrology.fit;

import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.series.ReturnPeriod;

/**
 * The law of the annual maximum: a distribution for the years with flow, and their share of all years.
 *
 * @param flowShare 1 where the river never stays dry
 */
public record FloodCurve(Distribution distribution, double flowShare) {
    public FloodCurve {
        if (!(flowShare > 0 && flowShare <= 1)) {
            throw new IllegalArgumentException("A share lies above 0 and at most at 1, not " + flowShare);
        }
    }

    /** Zero where the dry years, or a lower tail that reaches below zero, fill the whole probability. */
    public double discharge(ReturnPeriod period) {
        double probability = probabilityWithFlow(period, flowShare);
        return probability <= 0 ? 0 : Math.max(0, distribution.quantile(probability));
    }

    /** One year's maximum, at random. */
    public double draw(Draws draws) {
        double probability = 1 - draws.uniform() / flowShare;
        return probability <= 0 ? 0 : Math.max(0, distribution.quantile(probability));
    }

    /** Infinite beyond the distribution's upper bound. */
    public double returnPeriodYears(double discharge) {
        return 1 / (flowShare * distribution.exceedance(discharge));
    }

    /** The flood's probability among the years with flow; not positive where the flood is a dry year. */
    public static double probabilityWithFlow(ReturnPeriod period, double flowShare) {
        return 1 - 1 / (period.years() * flowShare);
    }
}
