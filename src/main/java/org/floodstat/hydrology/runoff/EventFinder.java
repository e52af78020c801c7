package org.floodstat.hydrology.runoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.series.Timeline;

/** Finds the floods in a record of rain and flow. Its windows scale with the catchment's own lag. */
public final class EventFinder {
    private static final double LONGEST_LAG_HOURS = 120;
    private static final int LAGS_BEFORE = 15;
    private static final int LAGS_AFTER = 6;

    private final Watershed shed;
    private final Timeline timeline;
    private final Storm record;
    private final double[] rain;
    private final double[] flow;
    private final int lag;

    /** The rain is by gauge, as in a {@link Storm}; NaN is a gap. */
    public EventFinder(Watershed shed, Timeline timeline, Map<String, double[]> gauges, double[] flow) {
        this.shed = shed;
        this.timeline = timeline;
        this.flow = flow;
        record = Storm.design(gauges, timeline.stepHours(), Double.NaN);
        rain = shed.rain(record);
        lag = IntStream.rangeClosed(1, (int) Math.max(1, LONGEST_LAG_HOURS / timeline.stepHours()))
                .boxed()
                .max(Comparator.comparing(steps -> IntStream.range(steps, flow.length)
                        .mapToDouble(t -> rain[t - steps] * flow[t])
                        .filter(Double::isFinite)
                        .sum()))
                .map(steps -> Math.max(2, steps))
                .orElseThrow();
    }

    /** The median time constant of the falling flow in dry weather, over the steps before one; NaN where there is none. */
    public double recessionHours(int to) {
        int span = 2 * lag;
        return Percentiles.median(IntStream.iterate(2 * span, t -> t < to, t -> t + span)
                .filter(t -> depth(t - 2 * span, t) < 0.5 && flow[t] > 0 && flow[t] < flow[t - span])
                .mapToDouble(t -> span * timeline.stepHours() / Math.log(flow[t - span] / flow[t]))
                .toArray());
    }

    private double depth(int from, int to) {
        return Arrays.stream(rain, Math.max(0, from), to).sum();
    }

    /** The largest floods between two steps, largest first. One with a gap in its rise, or without rain, is passed over. */
    public List<FloodEvent> largest(int from, int to, int count, double recessionHours) {
        List<Integer> peaks = IntStream.range(from + 1, to - 1)
                .filter(t -> flow[t] > flow[t - 1] && flow[t] >= flow[t + 1])
                .boxed()
                .sorted(Comparator.comparing(t -> -flow[t]))
                .toList();
        BitSet taken = new BitSet();
        List<FloodEvent> events = new ArrayList<>();
        for (int i = 0; i < peaks.size() && events.size() < count; i++) {
            int peak = peaks.get(i);
            if (taken.get(peak)) {
                continue;
            }
            int first = start(peak, Math.max(from, taken.previousSetBit(peak) + 1));
            int end = end(peak, flow[first], taken.nextSetBit(peak) < 0 ? to : taken.nextSetBit(peak));
            taken.set(first, end);
            double[] observed = Arrays.copyOfRange(flow, first, end);
            if (depth(first, peak + 1) > 0
                    && flow[peak] > 1.5 * flow[first]
                    && end - first > 3
                    && Arrays.stream(observed).allMatch(value -> value <= flow[peak])) {
                events.add(event(first, observed, recessionHours));
            }
        }
        return events;
    }

    /** The first rain after a dry spell that found the river low; failing that, a lag before the lowest flow. */
    private int start(int peak, int earliest) {
        int limit = Math.max(earliest, peak - LAGS_BEFORE * lag);
        int lowest = peak;
        for (int t = peak; t >= limit; t--) {
            lowest = flow[t] < flow[lowest] ? t : lowest;
            if (flow[t] < flow[peak] / 3 && depth(t - 2 * lag, t) < depth(t, peak + 1) / 30) {
                return t;
            }
        }
        return Math.max(limit, lowest - lag);
    }

    /** When the river is nearly down again, or the record has a gap. */
    private int end(int peak, double initial, int latest) {
        int end = peak + 1;
        while (end < Math.min(latest, peak + LAGS_AFTER * lag)
                && !Double.isNaN(rain[end])
                && flow[end] <= flow[peak]
                && flow[end] > initial + (flow[peak] - initial) / 10) {
            end++;
        }
        return end;
    }

    private FloodEvent event(int first, double[] observed, double recessionHours) {
        Map<String, double[]> gauges = new TreeMap<>();
        record.rain()
                .forEach((gauge, depths) ->
                        gauges.put(gauge, Arrays.copyOfRange(depths, first, first + observed.length)));
        double step = timeline.stepHours();
        double direct = Arrays.stream(observed).sum()
                - Arrays.stream(Storm.design(gauges, step, observed[0]).recession(recessionHours))
                        .sum();
        double coefficient = direct * 3.6 * step / shed.area() / depth(first, first + observed.length);
        return new FloodEvent(
                timeline.text(first),
                first,
                new Storm(
                        gauges,
                        step,
                        observed[0],
                        timeline.time(first).getMonthValue(),
                        Double.NaN,
                        Math.max(0.001, coefficient)),
                observed);
    }
}
