package org.floodstat.hydrology.rain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.NearestPoints;

/**
 * Rain between gauges after Vischer and Jensen (1983). Depths are weighted by the inverse square of the distance, and so
 * are the times by which each share of a storm has fallen: a moving storm then passes a place once, not once a gauge.
 */
public record RainField(List<Gauge> gauges, int drySteps) {
    private static final int SHARES = 100;

    /**
     * Rain in mm a step.
     *
     * @param position in km; absent where unknown
     * @param recording false where only totals over several steps are known
     */
    public record Gauge(Optional<double[]> position, double[] rain, boolean recording) {}

    /** Where a position is unknown, all gauges count alike. */
    public double[] at(Optional<double[]> place) {
        boolean placed = place.isPresent() && gauges.stream().allMatch(gauge -> gauge.position.isPresent());
        double[] weights = gauges.stream()
                .mapToDouble(gauge -> placed
                        ? 1 / (1e-9 + NearestPoints.squaredDistance(place.orElseThrow(), gauge.position.orElseThrow()))
                        : 1)
                .toArray();
        double[] rain = IntStream.range(0, gauges.get(0).rain.length)
                .mapToDouble(t -> mean(weights, gauge -> gauge.rain[t]))
                .toArray();
        if (placed && gauges.size() > 1) {
            WetSpell.in(rain, drySteps).forEach(storm -> retime(weights, rain, storm.from(), storm.to()));
        }
        return rain;
    }

    /** Over the gauges that have a value. */
    private double mean(double[] weights, ToDoubleFunction<Gauge> value) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            double one = value.applyAsDouble(gauges.get(i));
            sum += Double.isNaN(one) ? 0 : weights[i] * one;
            total += Double.isNaN(one) ? 0 : weights[i];
        }
        return sum / total;
    }

    private void retime(double[] weights, double[] rain, int from, int to) {
        double depth = Arrays.stream(rain, from, to).sum();
        double[] times = IntStream.rangeClosed(0, SHARES)
                .mapToDouble(share -> mean(weights, gauge -> timeOf(gauge, (double) share / SHARES, from, to)))
                .toArray();
        if (Double.isNaN(depth + times[0])) {
            return;
        }
        Arrays.fill(rain, from, to, 0);
        for (int i = 0; i < SHARES; i++) {
            for (int t = (int) times[i]; t < Math.min(to, times[i + 1]); t++) {
                rain[t] += depth
                        / SHARES
                        * (Math.min(t + 1, times[i + 1]) - Math.max(t, times[i]))
                        / (times[i + 1] - times[i]);
            }
        }
    }

    /** NaN for a gauge that stayed dry, has a gap or does not record. */
    private static double timeOf(Gauge gauge, double share, int from, int to) {
        double left = share * (1 - 1e-12) * Arrays.stream(gauge.rain, from, to).sum();
        for (int t = from; t < to && gauge.recording; t++) {
            if (gauge.rain[t] > 0 && left <= gauge.rain[t]) {
                return t + left / gauge.rain[t];
            }
            left -= gauge.rain[t];
        }
        return Double.NaN;
    }
}
