package org.floodstat.hydrology.forecast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a model says at every step.
 *
 * @param byLead for each lead, the forecast issued at each step; NaN where there is none
 */
record Forecasts(double[][] byLead, Map<String, Double> parameters) {
    static Forecasts none(Reach reach, int[] leads) {
        double[][] empty = new double[leads.length][reach.size()];
        Arrays.stream(empty).forEach(row -> Arrays.fill(row, Double.NaN));
        return new Forecasts(empty, new LinkedHashMap<>());
    }

    /** The hours of a lead, for the name of a parameter. */
    static String label(Reach reach, int lead) {
        return "lead_"
                + BigDecimal.valueOf(lead * reach.stepHours())
                        .round(new MathContext(5))
                        .stripTrailingZeros()
                        .toPlainString()
                + "h_";
    }
}
