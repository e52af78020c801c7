package org.floodstat.hydrology.design;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Elementary;
import org.jspecify.annotations.Nullable;

/**
 * One possible frequency curve of a site: its discharges at equal steps of the Gumbel variate, joined by straight
 * lines. It is mutable, so that one instance can serve thousands of draws in turn.
 */
final class TabulatedCurve {
    /** An L-CV of 1 would need all years but one to be dry. */
    static final double HIGHEST_T = 0.95;

    private static final int STRIDE = 4;
    static final Axis VARIATES = new Axis(
            KappaTable.VARIATES.first(),
            STRIDE * KappaTable.VARIATES.step(),
            1 + (KappaTable.VARIATES.size() - 1) / STRIDE);

    private static final double FIRST_VARIATE = VARIATES.first();
    private static final double VARIATE_STEP = VARIATES.step();

    /**
     * The least rise from one node to the next, in L-scales. With it no curve has an upper bound, so that every flood
     * has a likelihood, however small, which shows in which direction the parameters must move.
     */
    private static final double LEAST_RISE = 0.002;

    /** Below this variate the probability is under 1e-175, and lower ones could underflow. */
    private static final double LOWEST_VARIATE = -6;

    /** The error of extrapolation starts at the node nearest to the 10-year flood. */
    private static final int FIRST_EXTRAPOLATED = 12;

    /**
     * The probability of exceedance is tabulated in these fine steps of the variate, from -4 to 22. That saves two
     * exponentials for each use.
     */
    private static final Axis FINE_VARIATES = new Axis(-4, 0.02, 1300);

    private static final double LAST_FINE_STEP = FINE_VARIATES.size() - 1;
    private static final double FINE_STEPS_PER_CELL = Math.rint(VARIATE_STEP / FINE_VARIATES.step());

    /** Where the first node of a curve lies among the fine steps. */
    private static final double FIRST_NODE_IN_FINE_STEPS =
            Math.rint((FIRST_VARIATE - FINE_VARIATES.first()) / FINE_VARIATES.step());

    /** The intercept and the slope of its straight line in each fine step. */
    private static final double[] EXCEEDANCE_LINES = exceedanceLines();

    private final double[] discharges = new double[VARIATES.size()];
    private final double[] standard = new double[VARIATES.size()];

    /**
     * For each node, the variate within the kappa distribution, or NaN among the dry years. It is null without those.
     */
    private final double @Nullable [] conditionalVariates;

    /** A curve whose kappa distribution holds in this share of the years, the others being dry. */
    TabulatedCurve(double share) {
        conditionalVariates = share == 1
                ? null
                : IntStream.range(0, VARIATES.size())
                        .mapToDouble(node ->
                                KappaTable.variate(1 + Elementary.expm1(-Math.exp(-VARIATES.node(node))) / share))
                        .toArray();
    }

    /**
     * Makes this the curve of a kappa distribution. Its discharges may be negative in dry years.
     *
     * @param parameters in the order of a {@link Posterior}
     * @param slopeError beyond the 10-year flood, the logarithm of the discharge rises by so much more per unit of the
     *     Gumbel variate
     */
    void set(double[] parameters, double slopeError) {
        double mean = Math.exp(parameters[SamplingError.LOG_MEAN]);
        double lScale = mean * Math.min(HIGHEST_T, Math.exp(parameters[SamplingError.LOG_T]));
        KappaTable.interpolate(parameters[SamplingError.T3], parameters[Posterior.H], STRIDE, standard);
        double stepFactor = Math.exp(slopeError * VARIATES.step());
        double[] curve = discharges;
        double[] quantiles = conditionalVariates == null ? standard : withDryYears(conditionalVariates, mean / lScale);
        double rise = LEAST_RISE * lScale;
        double factor = 1;
        double lowest = Double.NEGATIVE_INFINITY;
        for (int node = 0; node < curve.length; node++) {
            if (node > FIRST_EXTRAPOLATED) {
                factor *= stepFactor;
            }
            double discharge = (mean + lScale * quantiles[node]) * factor;
            if (discharge < lowest) {
                discharge = lowest;
            }
            curve[node] = discharge;
            lowest = discharge + rise;
        }
    }

    /** The standard quantiles of all years. The dry ones stay below zero even with the least rise at every node. */
    private double[] withDryYears(double[] variates, double meanInScales) {
        double[] quantiles = new double[variates.length];
        for (int node = 0; node < quantiles.length; node++) {
            quantiles[node] =
                    Double.isNaN(variates[node]) ? -meanInScales - 0.1 : VARIATES.interpolate(standard, variates[node]);
        }
        return quantiles;
    }

    double discharge(double variate) {
        return Math.max(0, VARIATES.interpolate(discharges, variate));
    }

    /** The same for a variate that is given by its cell and its fraction on {@link #VARIATES}. */
    double discharge(int cell, double fraction) {
        double discharge = discharges[cell] + fraction * (discharges[cell + 1] - discharges[cell]);
        return discharge < 0 ? 0 : discharge;
    }

    /** The Gumbel variate of a discharge. Beyond the table, its first or last line is continued. */
    double variate(double discharge) {
        int cell = cell(discharge);
        double below = discharges[cell];
        double variate = FIRST_VARIATE + VARIATE_STEP * (cell + (discharge - below) / (discharges[cell + 1] - below));
        return variate < LOWEST_VARIATE ? LOWEST_VARIATE : variate;
    }

    /** The probabilities of exceedance of discharges that are in ascending order. They are read from a table. */
    void exceedances(double[] ascending, double[] exceedances) {
        double[] curve = discharges;
        double[] lines = EXCEEDANCE_LINES;
        int cell = 0;
        double start = FIRST_NODE_IN_FINE_STEPS;
        for (int i = 0; i < ascending.length; i++) {
            double discharge = ascending[i];
            while (curve[cell + 1] < discharge && cell < curve.length - 2) {
                cell++;
                start += FINE_STEPS_PER_CELL;
            }
            double below = curve[cell];
            double position = start + FINE_STEPS_PER_CELL * (discharge - below) / (curve[cell + 1] - below);
            if (position < 0) {
                position = 0;
            } else if (position > LAST_FINE_STEP) {
                position = LAST_FINE_STEP;
            }
            int line = 2 * (int) position;
            exceedances[i] = lines[line] + lines[line + 1] * position;
        }
    }

    private static double[] exceedanceLines() {
        IntToDoubleFunction exceedance = step -> -Elementary.expm1(-Math.exp(-FINE_VARIATES.node(step)));
        double[] lines = new double[2 * FINE_VARIATES.size()];
        for (int step = 0; step < FINE_VARIATES.size(); step++) {
            lines[2 * step + 1] = exceedance.applyAsDouble(step + 1) - exceedance.applyAsDouble(step);
            lines[2 * step] = exceedance.applyAsDouble(step) - step * lines[2 * step + 1];
        }
        return lines;
    }

    double probability(double discharge) {
        return Math.exp(-Math.exp(-variate(discharge)));
    }

    /** The log-likelihood of one year whose flood lay between two discharges, which are equal where it is known. */
    double logLikelihood(double lower, double upper) {
        if (lower == 0) {
            return -Math.exp(-variate(upper));
        }
        double low = variate(lower);
        if (lower == upper) {
            return -low - Math.exp(-low) - Math.log(slope(cell(lower)));
        }
        // F(upper) - F(lower) is F(upper) (1 - exp(-gap)). Taking the gap in logarithms keeps the digits of a rare
        // flood.
        double high = Double.isInfinite(upper) ? upper : Math.max(variate(upper), low + 1e-9);
        double logGap = -low + Math.log(-Elementary.expm1(low - high));
        return -Math.exp(-high) + (logGap < -30 ? logGap : Math.log(-Elementary.expm1(-Math.exp(logGap))));
    }

    private double slope(int cell) {
        return (discharges[cell + 1] - discharges[cell]) / VARIATES.step();
    }

    private int cell(double discharge) {
        int found = Arrays.binarySearch(discharges, discharge);
        return Math.max(0, Math.min(discharges.length - 2, found >= 0 ? found : -found - 2));
    }
}
