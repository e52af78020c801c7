package org.floodstat.hydrology.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.series.Agreement;

/**
 * How the forecasts issued after the calibration period did.
 *
 * @param high whether only flows above that period's 90th percentile count
 * @param skill 1 less the squared error over that of persistence on the same steps
 */
public record Score(int lead, boolean high, int count, double nash, double rmse, double skill, double percentHeld) {
    static List<Score> of(Reach reach, Band band) {
        double[] later = Arrays.stream(reach.observed(), reach.calibrated(), reach.size())
                .filter(Double::isFinite)
                .toArray();
        double high = later.length == 0 ? 0 : Percentiles.of(later, later.length, 0.9)[0];
        return List.of(above(reach, band, Double.NEGATIVE_INFINITY), above(reach, band, high));
    }

    private static Score above(Reach reach, Band band, double least) {
        IntToDoubleFunction truth = t -> reach.observed()[t + band.lead()];
        int[] steps = IntStream.range(reach.calibrated(), reach.size() - band.lead())
                .filter(t -> truth.applyAsDouble(t) > least && !Double.isNaN(band.value()[t] + reach.at(t)))
                .toArray();
        double[] observed = Arrays.stream(steps).mapToDouble(truth).toArray();
        Agreement model = Agreement.of(
                observed, Arrays.stream(steps).mapToDouble(t -> band.value()[t]).toArray());
        Agreement persistence = Agreement.of(
                observed, Arrays.stream(steps).mapToDouble(reach::at).toArray());
        return new Score(
                band.lead(),
                least >= 0,
                steps.length,
                model.nash(),
                model.rmse(),
                1 - Math.pow(model.rmse() / persistence.rmse(), 2),
                Arrays.stream(steps)
                        .filter(t -> !Double.isNaN(band.lower()[t]))
                        .mapToDouble(t ->
                                truth.applyAsDouble(t) >= band.lower()[t] && truth.applyAsDouble(t) <= band.upper()[t]
                                        ? 100
                                        : 0)
                        .average()
                        .orElse(Double.NaN));
    }
}
