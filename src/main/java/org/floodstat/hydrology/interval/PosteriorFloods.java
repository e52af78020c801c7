package org.floodstat.hydrology.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.fit.SharedErrors;
import org.floodstat.hydrology.numeric.Elementary;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.series.ReturnPeriod;

/**
 * Collects the curves that were drawn from a posterior, and gives the credible intervals and the predictive floods. It
 * serves the Bayesian fits, their average and the design flood. An instance serves one posterior.
 */
public final class PosteriorFloods {
    private final IntervalSettings settings;
    private final double[] weights;
    private final double[] levels;
    private final boolean logarithmic;
    private final double[][] floods;
    private final double[] meanExceedances;
    private final double[] recordedLevels;
    private final double[] exceedances;
    private int count;

    /** A drawn curve of the recorded discharges. It is read at once, so one instance may stand for many draws. */
    public interface Curve {
        /** The flood of the return period that has this index in the settings. */
        double discharge(int period);

        /** Fills in the probability of exceedance of each of some discharges, which are in ascending order. */
        void exceedances(double[] ascending, double[] exceedances);
    }

    /**
     * Prepares for one curve for each weight.
     *
     * @param weights they add up to 1
     * @param levels ascending discharges, of which the first is 0; the mean probability of exceedance is found at
     *     these, and interpolated between them
     * @param logarithmic whether their logarithms are interpolated, which suits levels far apart on a heavy tail
     */
    public PosteriorFloods(IntervalSettings settings, double[] weights, double[] levels, boolean logarithmic) {
        this.logarithmic = logarithmic;
        this.settings = settings;
        this.weights = weights.clone();
        this.levels = levels.clone();
        this.floods = new double[settings.periods().size()][weights.length];
        this.meanExceedances = new double[levels.length];
        this.recordedLevels = new double[levels.length];
        this.exceedances = new double[levels.length];
    }

    /** Adds the next curve, with the correction that makes true discharges of its own. */
    public void add(Curve curve, SharedErrors.Correction correction) {
        for (int t = 0; t < floods.length; t++) {
            floods[t][count] = correction.apply(curve.discharge(t));
        }
        boolean exact = correction.equals(SharedErrors.Correction.NONE);
        for (int k = 0; !exact && k < levels.length; k++) {
            recordedLevels[k] = correction.recorded(levels[k]);
        }
        curve.exceedances(exact ? levels : recordedLevels, exceedances);
        double weight = weights[count];
        for (int k = 0; k < levels.length; k++) {
            meanExceedances[k] += weight * exceedances[k];
        }
        count++;
    }

    /** The floods of a central curve, with percentiles of the draws as their bounds. */
    public Floods around(FloodCurve centre) {
        return around(t -> centre.discharge(settings.periods().get(t)));
    }

    /** The same around the medians of the draws. */
    Floods aroundMedians() {
        return around(t -> Percentiles.weighted(floods[t], weights, 0.5)[0]);
    }

    private Floods around(IntToDoubleFunction values) {
        boolean wanted = settings.method() != IntervalMethod.NONE;
        boolean equalWeights = Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
        double[] tails = settings.levels().tails();
        List<Estimate> estimates = new ArrayList<>();
        List<Double> predictive = new ArrayList<>();
        for (int t = 0; t < floods.length; t++) {
            ReturnPeriod period = settings.periods().get(t);
            double value = values.applyAsDouble(t);
            double[] bounds = {};
            if (wanted) {
                bounds = equalWeights
                        ? Percentiles.of(floods[t], count, tails)
                        : Percentiles.weighted(floods[t], weights, tails);
                predictive.add(predictive(variate(1 / period.years())));
            }
            estimates.add(Estimate.within(period.years(), value, bounds));
        }
        return new Floods(estimates, wanted ? IntervalMethod.CREDIBLE : IntervalMethod.NONE, 0, predictive);
    }

    /** The Gumbel variate of a probability of exceedance. */
    private static double variate(double exceedance) {
        return -Math.log(-Elementary.log1p(-Math.min(1 - 1e-12, exceedance)));
    }

    /**
     * The discharge at which the mean probability of exceedance is that of a Gumbel variate. It is interpolated between
     * the levels, and continued beyond the last.
     */
    private double predictive(double variate) {
        int k = 0;
        while (k < levels.length - 1 && variate(meanExceedances[k]) < variate) {
            k++;
        }
        if (k == 0) {
            return 0;
        }
        double below = variate(meanExceedances[k - 1]);
        double fraction = (variate - below) / (variate(meanExceedances[k]) - below);
        double discharge = logarithmic && levels[k - 1] > 0
                ? levels[k - 1] * Math.pow(levels[k] / levels[k - 1], fraction)
                : levels[k - 1] + fraction * (levels[k] - levels[k - 1]);
        return Double.isFinite(discharge) ? discharge : Double.NaN;
    }
}
