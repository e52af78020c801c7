package org.floodstat.hydrology.forecast;

import java.util.List;
import java.util.Set;
import org.floodstat.hydrology.Keyword;

/**
 * How to forecast.
 *
 * @param leads in steps, rising
 * @param order of the polynomial of {@link Model#EXTRAPOLATION}
 * @param extraPoints how many more readings a smoothing polynomial sees than it has coefficients
 * @param lags the steps back that the regression looks at
 * @param storageHours Muskingum's K; NaN to fit it, like the weighting x
 * @param weatherGiven whether the weather after a time of issue counts as its forecast
 */
public record ForecastSettings(
        List<Model> models,
        int[] leads,
        Set<Update> updates,
        int order,
        int extraPoints,
        List<Integer> lags,
        boolean lateralInflow,
        double storageHours,
        double weighting,
        Callet.Settings wave,
        boolean weatherGiven) {

    /** The three ways to correct a forecast by the newest readings (Nebbache, 2011, chapter 2). */
    public enum Update implements Keyword {
        STATE,
        PARAMETERS,
        ERRORS
    }

    int longestLead() {
        return leads[leads.length - 1];
    }
}
