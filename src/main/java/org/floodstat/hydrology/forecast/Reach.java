package org.floodstat.hydrology.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.numeric.Polyline;

/**
 * A gauge and what lies above it, in m3/s at equal steps. NaN is a gap. The last step is the time of issue.
 *
 * @param observed the readings
 * @param flow the same, with short gaps filled by the last reading
 * @param calibrated how many steps, from the first, models may learn from
 * @param rating discharge over stage in m
 */
public record Reach(
        String station,
        double[] observed,
        double[] flow,
        List<Reach> upstream,
        int calibrated,
        double stepHours,
        Optional<Polyline> rating,
        Optional<Weather> weather,
        Optional<Lake> lake) {
    private static final int MOST_SEARCHED = 4000;

    public int size() {
        return flow.length;
    }

    /** NaN before the first step. */
    double at(int step) {
        return step < 0 ? Double.NaN : flow[step];
    }

    /** The gauge itself, then those straight above it. */
    List<Reach> gauges() {
        return Stream.concat(Stream.of(this), upstream.stream()).toList();
    }

    /** Of the flows of the calibration period; NaN where there are none. */
    double percentile(double probability) {
        double[] known =
                Arrays.stream(observed, 0, calibrated).filter(Double::isFinite).toArray();
        return known.length == 0 ? Double.NaN : Percentiles.of(known, known.length, probability)[0];
    }

    /** A positive flow that is small for this river, to keep ratios and logarithms tame near zero. */
    double small() {
        return Math.max(1e-6, percentile(0.9) / 20);
    }

    /** The sum of the flows straight above. */
    double inflow(int step) {
        double sum = 0;
        for (Reach gauge : upstream) {
            sum += gauge.at(step);
        }
        return sum;
    }

    /** The volume at this gauge over that of the gauges above, in the calibration period. */
    double gain() {
        int[] steps = IntStream.range(0, calibrated)
                .filter(t -> !Double.isNaN(flow[t] + inflow(t)))
                .toArray();
        return Arrays.stream(steps).mapToDouble(t -> flow[t]).sum()
                / Arrays.stream(steps).mapToDouble(this::inflow).sum();
    }

    /** The stretch of the calibration period with the largest floods, short enough for a search: from and to. */
    int[] richest() {
        int length = Math.min(MOST_SEARCHED, calibrated);
        double[] sums = new double[calibrated + 1];
        for (int t = 0; t < calibrated; t++) {
            sums[t + 1] = sums[t] + (Double.isNaN(flow[t] + inflow(t)) ? 0 : flow[t] * flow[t]);
        }
        int from = 0;
        for (int t = 0; t + length <= calibrated; t++) {
            from = sums[t + length] - sums[t] > sums[from + length] - sums[from] ? t : from;
        }
        return new int[] {from, from + length};
    }
}
