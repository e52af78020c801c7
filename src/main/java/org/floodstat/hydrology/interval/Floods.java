package org.floodstat.hydrology.interval;

import java.util.List;
import java.util.Objects;

/**
 * The flood quantiles of one frequency curve, one for each return period, with their confidence intervals.
 *
 * @param method the method that gave the intervals
 * @param failedSamples the number of replicates that gave no value and were left out of the intervals
 * @param predictive for each estimate, the discharge whose probability of exceedance, averaged over the posterior, is
 *     one over the return period; empty where there is no posterior
 */
public record Floods(List<Estimate> estimates, IntervalMethod method, int failedSamples, List<Double> predictive) {
    public static final Floods NONE = new Floods(List.of(), IntervalMethod.NONE, 0);

    public Floods {
        estimates = List.copyOf(estimates);
        predictive = List.copyOf(Objects.requireNonNullElse(predictive, List.of()));
    }

    /** Floods without a posterior. */
    public Floods(List<Estimate> estimates, IntervalMethod method, int failedSamples) {
        this(estimates, method, failedSamples, List.of());
    }

    /** The predictive flood of a return period, or NaN if that is not among those computed. */
    public double predictive(double years) {
        for (int i = 0; i < predictive.size(); i++) {
            if (estimates.get(i).years() == years) {
                return predictive.get(i);
            }
        }
        return Double.NaN;
    }
}
