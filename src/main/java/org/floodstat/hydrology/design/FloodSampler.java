package org.floodstat.hydrology.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.fit.SharedErrors;
import org.floodstat.hydrology.interval.Floods;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.PosteriorFloods;
import org.floodstat.hydrology.interval.Uncertainty;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Proposal;
import org.floodstat.hydrology.numeric.StandardDraws;

/**
 * Turns a posterior into the bounds of each flood and the predictive floods, by Monte Carlo sampling. All sites use the
 * same standard draws. Each draw is a kappa distribution, tilted by an error of extrapolation that stands for the doubt
 * whether any kappa distribution holds beyond the floods that were seen.
 */
final class FloodSampler {
    // The error of extrapolation is normal, but wider upward than downward, because a record can miss a rarer kind of
    // flood more easily than it can invent one. It amounts to 10% up and 5% down at 100 years, and twice that at 1000.
    // Both were chosen so that the predictive flood is exceeded about as often as it should be in the UK, Swiss, US and
    // Australian networks.
    private static final double UPWARD_SLOPE_SD = 0.042;
    private static final double DOWNWARD_SLOPE_SD = 0.02;

    /**
     * Below this L-CV the error grows in inverse proportion, up to twice its size. In those networks the steadiest
     * rivers, such as those fed by snow or lakes, exceeded their curves most often.
     */
    private static final double STEADY_T = 0.2;

    /**
     * The mean probability of exceedance is found at discharges that reach so far beyond the return periods, in Gumbel
     * variates, and is interpolated between them.
     */
    private static final double MARGIN = 1.2;

    /** A predictive flood seldom exceeds the central one by more than this factor and the error of the mean. */
    private static final double USUAL_EXCESS = 1.25;

    /** In a standard draw, the slope error follows the parameters, and the shared errors come last. */
    private static final int SLOPE = Posterior.DIMENSIONS;

    private final IntervalSettings settings;
    private final double[][] normals;
    private final double[] weights;
    private final double[] variates;

    /** Where the variates of the return periods lie among the nodes of a curve. */
    private final int[] cells;

    private final double[] fractions;

    FloodSampler(IntervalSettings settings) {
        this.settings = settings;
        if (settings.method() == IntervalMethod.NONE) {
            normals = new double[0][];
        } else {
            StandardDraws draws = StandardDraws.normal(
                    settings.samples(),
                    SLOPE + 1 + SharedErrors.MOST_DIMENSIONS,
                    Draws.of(settings.seed(), "design flood"));
            normals = IntStream.range(0, draws.size()).mapToObj(draws::vector).toArray(double[][]::new);
        }
        weights = new double[normals.length];
        Arrays.fill(weights, 1.0 / normals.length);
        variates = settings.periods().stream()
                .mapToDouble(period -> KappaTable.variate(period.probability()))
                .toArray();
        cells = Arrays.stream(variates).mapToInt(TabulatedCurve.VARIATES::cell).toArray();
        fractions =
                Arrays.stream(variates).map(TabulatedCurve.VARIATES::fraction).toArray();
    }

    /** The floods of the given curve, with percentiles of the draws as their bounds. */
    Floods of(Posterior posterior, FloodCurve centre, SharedErrors errors) {
        double[] levels = levels(posterior);
        double usualLimit = USUAL_EXCESS
                * Math.exp(logMeanSd(posterior))
                * settings.periods().stream()
                        .mapToDouble(centre::discharge)
                        .max()
                        .orElse(0);
        // The highest levels take much of the time, and matter only if a predictive flood lies among them.
        int usual = 1
                + (int) Arrays.stream(levels)
                        .filter(level -> level <= usualLimit)
                        .count();
        if (usual > 1 && usual < levels.length) {
            Floods floods = of(posterior, centre, errors, Arrays.copyOf(levels, usual));
            if (floods.predictive().stream().allMatch(flood -> flood < levels[usual - 1])) {
                return floods;
            }
        }
        return of(posterior, centre, errors, levels);
    }

    /** The same with the mean probability of exceedance found at these levels. */
    Floods of(Posterior posterior, FloodCurve centre, SharedErrors errors, double[] levels) {
        Proposal proposal = posterior.proposal();
        double steadiness = steadiness(posterior);
        TabulatedCurve curve = posterior.newCurve();
        PosteriorFloods.Curve drawn = new PosteriorFloods.Curve() {
            @Override
            public double discharge(int period) {
                return curve.discharge(cells[period], fractions[period]);
            }

            @Override
            public void exceedances(double[] ascending, double[] exceedances) {
                curve.exceedances(ascending, exceedances);
            }
        };
        PosteriorFloods floods = new PosteriorFloods(settings, weights, levels, false);
        for (double[] normal : normals) {
            curve.set(proposal.point(normal), steadiness * slopeError(normal[SLOPE]));
            floods.add(drawn, errors.at(normal, SLOPE + 1));
        }
        return floods.around(centre);
    }

    /**
     * The sources of the 100-year flood's uncertainty, found by moving one standard variate at a time to its 95%
     * bounds. Those of the mean, the L-CV and t3 belong to the record, and those of h and the slope error to the
     * distribution.
     */
    static Uncertainty uncertainty(Posterior posterior, FloodCurve centre, SharedErrors errors) {
        Proposal proposal = posterior.proposal();
        TabulatedCurve curve = posterior.newCurve();
        double variate = KappaTable.variate(Uncertainty.PERIOD.probability());
        double[] halfWidths = new double[SLOPE + 1];
        for (int k = 0; k < halfWidths.length; k++) {
            for (int side : new int[] {-1, 1}) {
                double[] normal = new double[SLOPE + 1];
                normal[k] = side * Uncertainty.SCORE;
                curve.set(proposal.point(normal), steadiness(posterior) * slopeError(normal[SLOPE]));
                halfWidths[k] += side * Math.log(curve.discharge(variate)) / 2;
            }
        }
        return Uncertainty.of(
                Math.sqrt(StatUtils.sumSq(halfWidths, 0, Posterior.H)),
                Math.hypot(halfWidths[Posterior.H], halfWidths[SLOPE]),
                errors,
                centre.discharge(Uncertainty.PERIOD));
    }

    private static double slopeError(double score) {
        return score * (score > 0 ? UPWARD_SLOPE_SD : DOWNWARD_SLOPE_SD);
    }

    private static double logMeanSd(Posterior posterior) {
        return Math.sqrt(posterior.covariance().getEntry(SamplingError.LOG_MEAN, SamplingError.LOG_MEAN));
    }

    /** The factor on the slope error. */
    private static double steadiness(Posterior posterior) {
        return Math.max(1, Math.min(2, STEADY_T / Math.exp(posterior.mean().getEntry(SamplingError.LOG_T))));
    }

    /**
     * Discharges that enclose every predictive flood. They follow the central curve, widened on both sides by the
     * uncertainty of the mean and in the tail by a steep slope error. The return periods only decide where they begin
     * and end.
     */
    double[] levels(Posterior posterior) {
        TabulatedCurve centre = posterior.newCurve();
        centre.set(posterior.mean().toArray(), 0.3);
        double sd = logMeanSd(posterior);
        double lowest = Math.min(0, Arrays.stream(variates).min().orElse(0)) - MARGIN;
        double highest = Math.max(0, Arrays.stream(variates).max().orElse(0)) + MARGIN;
        int first = TabulatedCurve.VARIATES.cell(lowest);
        double[] levels = new double[TabulatedCurve.VARIATES.cell(highest) + 3 - first];
        for (int k = 1; k < levels.length; k++) {
            double variate = TabulatedCurve.VARIATES.node(first + k - 1);
            levels[k] = centre.discharge(variate) * Math.exp(sd * Math.min(3, variate));
        }
        return levels;
    }
}
