package org.floodstat.hydrology.readings;

import java.util.List;
import java.util.Optional;
import org.floodstat.hydrology.rain.RainLimits;
import org.floodstat.hydrology.readings.Doubt.Fault;
import org.floodstat.hydrology.readings.Readings.Run;

/**
 * Finds the spikes, stuck values and false dry spells of a rain gauge. Rain can start and stop at once, so a large
 * depth is judged by whether another rain gauge or a river bears it out. Apart from the world's envelope, the limits
 * are the project's own choice. They pass all the rain of the Sieve, the Durance and Stammbach.
 */
public final class RainScreening {

    /** A depth is unusual above this share of the envelope, and so many times the gauge's 95th percentile when wet. */
    private static final double UNUSUAL_SHARE = 0.1;

    private static final double UNUSUAL_FACTOR = 8;

    /** So many equal readings are unusual if they add up to a heavy rain, or if they last for days. */
    private static final int FEWEST_EQUAL = 6;

    private static final double HEAVY_MM = 50;
    private static final long LONGEST_EQUAL_SECONDS = 72 * Readings.HOUR;

    /** Smaller depths, which are left by interpolation, may repeat for any time. */
    private static final double TRACE_MM = 0.1;

    /** A river answers to rain within this time. A daily total that is spread evenly over its hours lasts as long. */
    private static final long DAY_SECONDS = 24 * Readings.HOUR;

    /** Another rain gauge bears out a depth if it has this share of it within so many seconds. */
    private static final double SHARE_NEARBY = 0.25;

    private static final long NEARBY_SECONDS = 3 * Readings.HOUR;

    private final Readings rain;
    private final Surroundings surroundings;
    private final long issued;
    private final double envelope;
    private final double unusual;

    private RainScreening(Readings rain, Surroundings surroundings, long issued) {
        this.rain = rain;
        this.surroundings = surroundings;
        this.issued = issued;
        envelope = RainLimits.worldsGreatest((double) rain.stepSeconds() / Readings.HOUR);
        double heavy = Readings.percentile(
                rain.runs().stream().mapToDouble(Run::value).filter(depth -> depth > 0 && depth < envelope), 0.95);
        unusual = Math.max(UNUSUAL_SHARE * envelope, UNUSUAL_FACTOR * heavy);
    }

    /**
     * The doubts about a series of rain in mm, in the order of time.
     *
     * @param issued the time of issue in seconds. Later values are a weather forecast, which only has to be possible.
     */
    public static List<Doubt> of(Readings rain, Surroundings surroundings, long issued) {
        RainScreening screening = new RainScreening(rain, surroundings, issued);
        return rain.runs().stream()
                .flatMap(run -> screening.judge(run).stream())
                .toList();
    }

    private Optional<Doubt> judge(Run whole) {
        if (whole.value() > envelope) {
            return Optional.of(rain.doubt(Fault.SPIKE, whole.first(), whole.last(), true));
        }
        int last = whole.last();
        while (last >= whole.first() && rain.second(last) > issued) {
            last--;
        }
        if (last < whole.first()) {
            return Optional.empty();
        }
        Run run = new Run(whole.first(), last, whole.value());
        return run.value() == 0 ? judgeDrySpell(run) : judgeRain(run);
    }

    private Optional<Doubt> judgeRain(Run run) {
        long from = rain.second(run.first());
        long to = rain.second(run.last());
        double depth = run.value() * run.count();
        boolean repeated = run.count() >= FEWEST_EQUAL
                && (depth > HEAVY_MM || (run.value() >= TRACE_MM && to - from > LONGEST_EQUAL_SECONDS));
        if (!repeated && run.value() <= unusual) {
            return Optional.empty();
        }
        boolean couldBeTrue = !repeated || to - from < DAY_SECONDS;
        long answered = to + Math.max(DAY_SECONDS, 2 * rain.stepSeconds());
        if (couldBeTrue && (fellNearby(from, to, depth) || raisedRiver(from, answered, run.value()))) {
            return Optional.empty();
        }
        return Optional.of(rain.doubt(
                repeated ? Fault.STUCK : Fault.SPIKE,
                run.first(),
                run.last(),
                couldBeTrue ? answered <= issued : to < issued));
    }

    private boolean fellNearby(long from, long to, double depth) {
        return surroundings.rains().stream().anyMatch(other -> {
            long margin = Math.max(NEARBY_SECONDS, Math.max(rain.stepSeconds(), other.stepSeconds()));
            return other.between(from - margin, Math.min(issued, to + margin)).getSum() >= SHARE_NEARBY * depth;
        });
    }

    /**
     * Whether a river has doubled to a high flow. A depth of twice the unusual one must give one of its rarest flows.
     */
    private boolean raisedRiver(long from, long to, double depth) {
        return surroundings.flows().stream().anyMatch(flow -> {
            double peak = flow.between(from, to).getMax();
            return peak > 2 * flow.latest(from - rain.stepSeconds())
                    && peak >= (depth < 2 * unusual ? flow.highValue() : Readings.percentile(flow.values(), 0.999));
        });
    }

    /**
     * A blocked gauge stays dry while every other one has heavy rain. A single shower can miss a gauge, so the largest
     * reading of each does not count.
     */
    private Optional<Doubt> judgeDrySpell(Run run) {
        List<Readings> others = surroundings.rains();
        boolean blocked = !others.isEmpty()
                && others.stream()
                        .map(other -> other.between(rain.second(run.first()), rain.second(run.last())))
                        .allMatch(spell -> spell.getCount() > 0 && spell.getSum() - spell.getMax() > HEAVY_MM);
        return blocked ? Optional.of(rain.doubt(Fault.DROPOUT, run.first(), run.last(), true)) : Optional.empty();
    }
}
