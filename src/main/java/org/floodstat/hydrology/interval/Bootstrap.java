package org.floodstat.hydrology.interval;

import java.util.List;
import java.util.stream.Stream;
import org.floodstat.hydrology.fit.Fit;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.Moments;
import org.floodstat.hydrology.series.ReturnPeriod;

/**
 * The floods of records drawn from the fitted curve and fitted again, under the same thresholds.
 *
 * @param floods by return period, then replicate
 */
record Bootstrap(Fit fit, double[][] floods, IntervalSettings settings) {
    static Bootstrap of(Fit fit, FloodRecord record, IntervalSettings settings) {
        FloodCurve curve = fit.curve().orElseThrow();
        Draws draws = Draws.of(
                settings.seed(),
                "bootstrap " + fit.family().key(),
                record.gauged().peaks());
        List<Fit> replicates = Stream.generate(
                        () -> fit.estimator().fit(fit.family(), record.redrawn(() -> curve.draw(draws))))
                .limit(settings.samples())
                .filter(replicate -> replicate.curve().isPresent())
                .toList();
        return new Bootstrap(
                fit,
                settings.periods().stream()
                        .map(period -> replicates.stream()
                                .mapToDouble(replicate -> replicate.discharge(period))
                                .toArray())
                        .toArray(double[][]::new),
                settings);
    }

    Bounds percentiles() {
        return bounds((values, period, tail) -> Percentiles.of(values, values.length, tail)[0]);
    }

    /** The Swiss guide's interval, with the replicates' spread as standard error. */
    Bounds normal() {
        return bounds((values, period, tail) -> fit.discharge(period)
                + Normal.quantile(tail) * Moments.of(values).sd());
    }

    private interface Rule {
        double bound(double[] values, ReturnPeriod period, double tail);
    }

    private Bounds bounds(Rule rule) {
        int count = floods[0].length;
        Bounds bounds = Bounds.of(
                settings,
                (period, tail) -> count < 2
                        ? Double.NaN
                        : rule.bound(floods[settings.periods().indexOf(period)], period, tail));
        return new Bounds(bounds.byPeriod(), settings.samples() - count);
    }
}
