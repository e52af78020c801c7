package org.floodstat.hydrology.interval;

import java.util.List;
import java.util.function.Function;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.numeric.LikelihoodRegion;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.numeric.Objective;

/** Bounds on the floods of any model that was fitted by likelihood. */
public final class LikelihoodIntervals {
    private final LikelihoodRegion region;
    private final FloodCurve fitted;
    private final Function<double[], FloodCurve> curves;
    private final IntervalSettings settings;

    public LikelihoodIntervals(
            Objective likelihood, double[] peak, Function<double[], FloodCurve> curves, IntervalSettings settings) {
        this.region = new LikelihoodRegion(likelihood, peak);
        this.fitted = curves.apply(peak);
        this.curves = curves;
        this.settings = settings;
    }

    /** The floods with their profile bounds. */
    public List<Estimate> estimates() {
        return profile().around(fitted, settings, IntervalMethod.PROFILE).estimates();
    }

    Bounds profile() {
        return Bounds.of(
                settings,
                (period, tail) -> region.bound(point -> curves.apply(point).discharge(period), tail));
    }

    Bounds normal() {
        return Bounds.of(
                settings,
                (period, tail) -> fitted.discharge(period)
                        + Normal.quantile(tail)
                                * region.standardError(
                                        point -> curves.apply(point).discharge(period)));
    }
}
