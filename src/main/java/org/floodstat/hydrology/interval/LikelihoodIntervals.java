package org.floodstat.hydrology.interval;

import java.util.List;
import java.util.function.Function;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.numeric.Elementary;
import org.floodstat.hydrology.numeric.LikelihoodRegion;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.numeric.Objective;
import org.floodstat.hydrology.series.ReturnPeriod;

/**
 * Profile-likelihood and normal (Wald) confidence intervals, the two kinds that the R package evd also gives, for the
 * floods of any model that was fitted by maximum likelihood.
 */
public final class LikelihoodIntervals {
    private final Objective likelihood;
    private final double[] estimate;
    private final FloodCurve fitted;
    private final Function<double[], FloodCurve> curves;
    private final IntervalSettings settings;

    /**
     * Prepares the intervals of one fitted model.
     *
     * @param likelihood the log-likelihood
     * @param peak the fitted point, which may be the maximum within narrower limits than the likelihood has
     * @param curves gives the frequency curve at any point
     */
    public LikelihoodIntervals(
            Objective likelihood, double[] peak, Function<double[], FloodCurve> curves, IntervalSettings settings) {
        this.likelihood = likelihood;
        this.estimate = peak.clone();
        this.fitted = curves.apply(peak);
        this.curves = curves;
        this.settings = settings;
    }

    /** The floods with their profile-likelihood intervals. */
    public List<Estimate> estimates() {
        return profile().around(fitted, settings, IntervalMethod.PROFILE).estimates();
    }

    /**
     * The likelihood ratio is taken against the maximum over the whole range that the interval may take in. That lies
     * beyond the fitted point where the fit was stopped by a limit of its own.
     */
    Bounds profile() {
        return completed(Bounds.of(settings, (period, tail) -> Double.NaN).byPeriod());
    }

    /** The same, where only the bounds that are NaN remain to be found. They are filled in. */
    Bounds completed(double[][] bounds) {
        LikelihoodRegion region = null;
        // A bound can be a small fraction or a large multiple of the flood, so the search works on logarithms. The
        // offset keeps them finite for a flood of zero.
        double offset = 1e-3 * fitted.discharge(ReturnPeriod.years(100));
        double[] tails = settings.levels().tails();
        for (int t = 0; t < bounds.length; t++) {
            ReturnPeriod period = settings.periods().get(t);
            for (int i = 0; i < bounds[t].length; i++) {
                if (Double.isNaN(bounds[t][i])) {
                    if (region == null) {
                        region = new LikelihoodRegion(
                                likelihood,
                                likelihood.maximise(List.of(estimate), 1e-6).point());
                    }
                    bounds[t][i] = offset
                            * Elementary.expm1(region.bound(
                                    point ->
                                            Elementary.log1p(curves.apply(point).discharge(period) / offset),
                                    tails[i]));
                }
            }
        }
        return new Bounds(bounds, 0).nested(settings.levels());
    }

    /** The normal intervals, with standard errors from the delta method. */
    Bounds normal() {
        LikelihoodRegion region = new LikelihoodRegion(likelihood, estimate);
        return Bounds.of(
                settings,
                (period, tail) -> fitted.discharge(period)
                        + Normal.quantile(tail)
                                * region.standardError(
                                        point -> curves.apply(point).discharge(period)));
    }
}
