package org.floodstat.hydrology.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.series.ReturnPeriod;

/** For each return period, the bounds in the order of {@link Levels#tails()}. */
record Bounds(double[][] byPeriod, int failedSamples) {
    static Bounds of(IntervalSettings settings, ToDoubleBiFunction<ReturnPeriod, Double> bound) {
        double[] tails = settings.method() == IntervalMethod.NONE
                ? new double[0]
                : settings.levels().tails();
        return new Bounds(
                settings.periods().stream()
                        .map(period -> Arrays.stream(tails)
                                .map(tail -> bound.applyAsDouble(period, tail))
                                .toArray())
                        .toArray(double[][]::new),
                0);
    }

    /** An interval from other statistics than the estimate's can miss it; it is then widened to hold it. */
    Floods around(FloodCurve curve, IntervalSettings settings, IntervalMethod method) {
        List<Estimate> estimates = new ArrayList<>();
        for (int t = 0; t < byPeriod.length; t++) {
            ReturnPeriod period = settings.periods().get(t);
            estimates.add(Estimate.within(period.years(), curve.discharge(period), byPeriod[t]));
        }
        return new Floods(estimates, method, failedSamples);
    }
}
