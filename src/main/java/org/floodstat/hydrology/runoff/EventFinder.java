package org.floodstat.hydrology.runoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.rain.Evaporation;
import org.floodstat.hydrology.rain.UnbrokenRain;
import org.floodstat.hydrology.series.Timeline;

/**
 * The separation of flood events from a continuous record of rain and discharge.
 *
 * <p>The rules and their constants are the project's own choice, and come from no publication. They are ratios of flows
 * and depths, and multiples of the catchment's lag, so that they apply to a catchment of any size.
 */
public final class EventFinder {
    private static final double LONGEST_LAG_HOURS = 120;

    /** A flood starts at most this many lags before its peak. */
    private static final int LAGS_BEFORE_PEAK = 15;

    /** A flood ends at most this many lags after its peak. */
    private static final int LAGS_AFTER_PEAK = 6;

    /** The weather counts as dry if less than this falls in four lags. */
    private static final double DRY_WEATHER_MM = 0.5;

    /** A rise is a flood only if its peak is more than this many times the initial flow. */
    private static final double LEAST_RISE = 1.5;

    private static final int FEWEST_STEPS = 4;

    /** The river is low if the peak is more than this many times its flow. */
    private static final double PEAK_OVER_LOW_FLOW = 3;

    /** A spell is dry if the storm that follows is more than this many times as deep. */
    private static final double STORM_OVER_DRY_SPELL = 30;

    /** A flood is over when its rise is this many times what is left of it. */
    private static final double RISE_OVER_REMAINDER = 10;

    private static final double LEAST_RUNOFF_COEFFICIENT = 0.001;

    private final Watershed watershed;
    private final Timeline timeline;
    private final Storm recordedRain;
    private final UnbrokenRain unbrokenRain;
    private final double[] rain;
    private final double[] flow;
    private final int lag;

    /**
     * Prepares a record in which NaN is a gap.
     *
     * @param gauges the rain by gauge, as in a {@link Storm}
     * @param flow the discharge in m3/s
     */
    public EventFinder(Watershed shed, Timeline timeline, Map<String, double[]> gauges, double[] flow) {
        this.watershed = shed;
        this.timeline = timeline;
        this.flow = flow.clone();
        recordedRain = Storm.design(gauges, timeline.stepHours(), Double.NaN);
        unbrokenRain = new UnbrokenRain(gauges, timeline.stepHours());
        rain = shed.rain(recordedRain);
        lag = Math.max(2, lagSteps(rain, flow, (int) Math.max(1, LONGEST_LAG_HOURS / timeline.stepHours())));
    }

    /** The catchment's lag: the shift at which the cross-correlation of rain and flow is largest. */
    private static int lagSteps(double[] rain, double[] flow, int longest) {
        return IntStream.rangeClosed(1, longest)
                .boxed()
                .max(Comparator.comparingDouble(steps -> IntStream.range(steps, flow.length)
                        .mapToDouble(t -> rain[t - steps] * flow[t])
                        .filter(Double::isFinite)
                        .sum()))
                .orElseThrow();
    }

    /**
     * The recession constant in hours: the median time constant of the falling flow in dry weather, before the given
     * step. It is NaN if the record shows no such recession.
     */
    public double recessionHours(int to) {
        int span = 2 * lag;
        return Percentiles.median(IntStream.iterate(2 * span, t -> t < to, t -> t + span)
                .filter(t -> depth(t - 2 * span, t) < DRY_WEATHER_MM && flow[t] > 0 && flow[t] < flow[t - span])
                .mapToDouble(t -> span * timeline.stepHours() / Math.log(flow[t - span] / flow[t]))
                .toArray());
    }

    private double depth(int from, int to) {
        return Arrays.stream(rain, Math.max(0, from), to).sum();
    }

    /**
     * Finds the largest floods between two steps, largest first. A flood without rain, or with a gap in its rise, is
     * passed over.
     *
     * @param recessionHours the recession constant with which the base flow is separated
     */
    public List<FloodEvent> largest(int from, int to, int count, double recessionHours) {
        List<Integer> peaks = IntStream.range(from + 1, to - 1)
                .filter(t -> flow[t] > flow[t - 1] && flow[t] >= flow[t + 1])
                .boxed()
                .sorted(Comparator.comparingDouble(t -> -flow[t]))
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
                    && flow[peak] > LEAST_RISE * flow[first]
                    && observed.length >= FEWEST_STEPS
                    && Arrays.stream(observed).allMatch(value -> value <= flow[peak])) {
                events.add(event(first, observed, recessionHours));
            }
        }
        return events;
    }

    /**
     * The first step of a flood: the last before the peak at which the river is low after a dry spell. If there is
     * none, it is one lag before the lowest flow.
     */
    private int start(int peak, int earliest) {
        int limit = Math.max(earliest, peak - LAGS_BEFORE_PEAK * lag);
        int lowest = peak;
        for (int t = peak; t >= limit; t--) {
            lowest = flow[t] < flow[lowest] ? t : lowest;
            if (flow[t] < flow[peak] / PEAK_OVER_LOW_FLOW
                    && depth(t - 2 * lag, t) < depth(t, peak + 1) / STORM_OVER_DRY_SPELL) {
                return t;
            }
        }
        return Math.max(limit, lowest - lag);
    }

    /** The step after the last of a flood, which ends when the river is nearly down again or the record has a gap. */
    private int end(int peak, double initialFlow, int latest) {
        int end = peak + 1;
        while (end < Math.min(latest, peak + LAGS_AFTER_PEAK * lag)
                && !Double.isNaN(rain[end])
                && flow[end] <= flow[peak]
                && flow[end] > initialFlow + (flow[peak] - initialFlow) / RISE_OVER_REMAINDER) {
            end++;
        }
        return end;
    }

    private FloodEvent event(int first, double[] observed, double recessionHours) {
        int end = first + observed.length;
        Map<String, double[]> gauges = recordedRain.rainBetween(first, end);
        double step = timeline.stepHours();
        double[] baseFlow = Storm.design(gauges, step, flow[first]).baseFlow(recessionHours);
        double directFlow =
                Arrays.stream(observed).sum() - Arrays.stream(baseFlow).sum();
        double directRunoffMm = directFlow * Watershed.MM_H_KM2_PER_M3S * step / watershed.area();
        Storm storm = new Storm(
                gauges,
                step,
                flow[first],
                timeline.time(first).getMonthValue(),
                Double.NaN,
                Math.max(LEAST_RUNOFF_COEFFICIENT, directRunoffMm / depth(first, end)),
                Optional.of(unbrokenRain.before(first, Evaporation.dayOfYear(timeline.time(first)))));
        return new FloodEvent(timeline.text(first), first, storm, observed);
    }
}
