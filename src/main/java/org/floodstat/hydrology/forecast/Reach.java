package org.floodstat.hydrology.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.numeric.Polyline;
import org.jspecify.annotations.Nullable;

/**
 * A river gauge with its series, and the tree of gauges upstream of it. Discharges are in m3/s at equal steps, and NaN
 * is a gap. The last step is the time of issue of the current forecast.
 *
 * @param observed the readings, against which forecasts are calibrated and scored
 * @param flow the readings with gaps filled as far as possible, from which forecasts are made
 * @param upstream the gauges directly upstream, the main river first
 * @param calibrated the number of steps, from the first, that form the calibration period
 * @param rating the discharge as a function of the stage in m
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
    /** A non-linear search uses at most this many steps, to limit the running time. */
    private static final int LONGEST_WINDOW = 4000;

    /** The river rises during a lead if its flow grows by more than this factor, which is above a gauge's noise. */
    static final double RISE = 1.05;

    /** The steps from one up to, but not including, another. */
    record Window(int from, int to) {
        /** A copy of these steps of a series. */
        double[] of(double[] series) {
            return Arrays.copyOfRange(series, from, to);
        }
    }

    public Reach {
        observed = observed.clone();
        flow = flow.clone();
        upstream = List.copyOf(upstream);
    }

    @Override
    public double[] observed() {
        return observed.clone();
    }

    @Override
    public double[] flow() {
        return flow.clone();
    }

    /** The number of steps. */
    public int size() {
        return flow.length;
    }

    /** The reading of one step. Unlike {@link #observed()}, this copies nothing. */
    public double observedAt(int step) {
        return observed[step];
    }

    /** The flow of one step, or NaN before the first. Unlike {@link #flow()}, this copies nothing. */
    public double flowAt(int step) {
        return step < 0 ? Double.NaN : flow[step];
    }

    /** The sum of the flows directly upstream. */
    double inflowAt(int step) {
        double sum = 0;
        for (Reach gauge : upstream) {
            sum += gauge.flowAt(step);
        }
        return sum;
    }

    /** Whether the reading one lead after a time of issue shows that the river rose. */
    boolean rises(int issue, int lead) {
        return observed[issue + lead] > RISE * flow[issue];
    }

    /** This gauge, followed by those directly upstream. */
    List<Reach> gauges() {
        return Stream.concat(Stream.of(this), upstream.stream()).toList();
    }

    /** A percentile of the readings of the calibration period, or NaN if there are none. */
    double percentile(double probability) {
        return percentiles(probability)[0];
    }

    double[] percentiles(double... probabilities) {
        double[] known =
                Arrays.stream(observed, 0, calibrated).filter(Double::isFinite).toArray();
        return known.length == 0
                ? Arrays.stream(probabilities).map(_ -> Double.NaN).toArray()
                : Percentiles.of(known, known.length, probabilities);
    }

    /**
     * A small positive flow that is added before a ratio or a logarithm is taken, to keep it finite when the river is
     * dry. A twentieth of the 90th percentile is the project's own choice, which scales with the river and hardly
     * affects a flood.
     */
    double flowOffset() {
        return Math.max(1e-6, percentile(0.9) / 20);
    }

    /** The volume at this gauge divided by that of the gauges directly upstream, over the calibration period. */
    double volumeRatio() {
        int[] steps = IntStream.range(0, calibrated)
                .filter(t -> !Double.isNaN(flow[t] + inflowAt(t)))
                .toArray();
        return Arrays.stream(steps).mapToDouble(t -> flow[t]).sum()
                / Arrays.stream(steps).mapToDouble(this::inflowAt).sum();
    }

    /**
     * The part of the calibration period on which non-linear parameters are fitted. It is the window with the largest
     * sum of squared flows, and so with the largest floods.
     */
    Window calibrationWindow() {
        int length = Math.min(LONGEST_WINDOW, calibrated);
        double[] sums = new double[calibrated + 1];
        for (int t = 0; t < calibrated; t++) {
            sums[t + 1] = sums[t] + (Double.isNaN(flow[t] + inflowAt(t)) ? 0 : flow[t] * flow[t]);
        }
        int from = 0;
        for (int t = 0; t + length <= calibrated; t++) {
            from = sums[t + length] - sums[t] > sums[from + length] - sums[from] ? t : from;
        }
        return new Window(from, from + length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reach that && Arrays.deepEquals(components(), that.components());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(components());
    }

    private Object[] components() {
        return new Object[] {station, observed, flow, upstream, calibrated, stepHours, rating, weather, lake};
    }
}
