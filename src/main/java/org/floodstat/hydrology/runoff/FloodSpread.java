package org.floodstat.hydrology.runoff;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.ReturnPeriod;

/**
 * A flood quantile as the simulated series give it, in m3/s.
 *
 * @param percentiles 5, 10, 50, 90 and 95 over the series' fits
 * @param pooled from the ranks of all years together; NaN where they are too few
 * @param observed by the same fit of ten observed years or more; else NaN
 */
public record FloodSpread(double years, double[] percentiles, double pooled, double observed) {
    private static final int FEWEST_YEARS = 10;

    public static List<FloodSpread> of(
            List<Consecru.Series> series, Family family, List<Double> periods, AnnualMaxima record) {
        List<FloodCurve> curves = series.stream()
                .flatMap(one -> Estimator.L_MOMENTS.fit(family, AnnualMaxima.undated(one.peaks())).curve().stream())
                .toList();
        Optional<FloodCurve> gauged =
                Estimator.L_MOMENTS.fit(family, record).curve().filter(any -> record.size() >= FEWEST_YEARS);
        double[] all = series.stream()
                .flatMapToDouble(one -> Arrays.stream(one.peaks()))
                .toArray();
        return periods.stream()
                .filter(any -> !curves.isEmpty())
                .map(years -> new FloodSpread(
                        years,
                        Percentiles.of(
                                curves.stream()
                                        .mapToDouble(curve -> curve.discharge(ReturnPeriod.years(years)))
                                        .toArray(),
                                curves.size(),
                                0.05,
                                0.1,
                                0.5,
                                0.9,
                                0.95),
                        all.length < 2 * years ? Double.NaN : Percentiles.of(all, all.length, 1 - 1 / years)[0],
                        gauged.map(curve -> curve.discharge(ReturnPeriod.years(years)))
                                .orElse(Double.NaN)))
                .toList();
    }

    public double median() {
        return percentiles[2];
    }
}
