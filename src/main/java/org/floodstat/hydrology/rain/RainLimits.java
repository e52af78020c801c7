package org.floodstat.hydrology.rain;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floodstat.hydrology.Finding;

/**
 * The checks of rain that need no discharge. Depths are in mm, and NaN is a gap. The limits are the project's own
 * choice, but for the world's greatest rain.
 */
public final class RainLimits {
    /** A design storm or a record that holds more than this share of the world's greatest rain is doubtful. */
    public static final double DOUBTFUL_SHARE = 0.5;

    private static final double LONGEST_BURST_HOURS = 72;

    /** Few places have a yearly rain outside this range. */
    private static final double LEAST_YEARLY_MM = 150;

    private static final double MOST_YEARLY_MM = 6000;

    /** Whole numbers suggest tenths of a millimetre, so they are doubted from a smaller depth on. */
    private static final double MOST_YEARLY_WHOLE_NUMBERS = 3000;

    /** A shorter record may be of one wet or dry season. */
    private static final double FEWEST_YEARS = 0.9;

    /** One gauge of a catchment may have this many times the rain of another. */
    private static final double MOST_GAUGE_RATIO = 5;

    /** Gauges are compared once one has had this much, because a few storms may miss the other. */
    private static final double LEAST_COMPARED_MM = 200;

    private RainLimits() {}

    /**
     * The envelope of the world's greatest point rainfalls, 422 D^0.475 mm in D hours (known as that of Jennings,
     * 1950).
     */
    public static double worldsGreatest(double hours) {
        return 422 * Math.pow(hours, 0.475);
    }

    /**
     * Warns of the shortest duration over which the rain exceeds a share of the world's greatest.
     *
     * @param name of the storm or gauge
     */
    public static Optional<Finding> burst(String name, double[] rain, double stepHours, double share) {
        double[] known = Arrays.stream(rain)
                .map(depth -> Double.isNaN(depth) ? 0 : depth)
                .toArray();
        WetSpell all = new WetSpell(0, known.length);
        for (int steps = 1; steps == 1 || steps * stepHours <= LONGEST_BURST_HOURS; steps += Math.max(1, steps / 4)) {
            double depth = all.depth(known, steps);
            double greatest = worldsGreatest(steps * stepHours);
            if (depth > share * greatest) {
                return Optional.of(Finding.warning("rain-too-heavy", name, depth, steps * stepHours, greatest));
            }
        }
        return Optional.empty();
    }

    /** Warns if a record's yearly rain is that of a desert, or above that of all but the wettest places. */
    public static Optional<Finding> yearly(double[] rain, double stepHours) {
        DoubleSummaryStatistics known =
                Arrays.stream(rain).filter(Double::isFinite).summaryStatistics();
        double years = known.getCount() * stepHours / RainGenerator.YEAR;
        double yearly = known.getSum() / years;
        boolean wholeNumbers =
                Arrays.stream(rain).filter(Double::isFinite).allMatch(depth -> depth == Math.rint(depth));
        if (years >= FEWEST_YEARS && yearly > (wholeNumbers ? MOST_YEARLY_WHOLE_NUMBERS : MOST_YEARLY_MM)) {
            return Optional.of(Finding.warning("rain-too-much", yearly));
        }
        return years >= FEWEST_YEARS && yearly < LEAST_YEARLY_MM
                ? Optional.of(Finding.warning("rain-too-little", yearly))
                : Optional.empty();
    }

    /** Warns of the first two gauges whose sums, over the steps that both have, are too far apart. */
    public static Optional<Finding> between(Map<String, double[]> gauges) {
        List<Map.Entry<String, double[]>> all = List.copyOf(gauges.entrySet());
        for (Map.Entry<String, double[]> wet : all) {
            for (Map.Entry<String, double[]> dry : all) {
                double more = sharedSum(wet.getValue(), dry.getValue());
                double less = sharedSum(dry.getValue(), wet.getValue());
                if (more > LEAST_COMPARED_MM && more > MOST_GAUGE_RATIO * less) {
                    return Optional.of(Finding.warning("rain-gauges-differ", wet.getKey(), more, dry.getKey(), less));
                }
            }
        }
        return Optional.empty();
    }

    /** The sum of a gauge over the steps at which another one also has a value. */
    private static double sharedSum(double[] gauge, double[] other) {
        return IntStream.range(0, gauge.length)
                .filter(t -> !Double.isNaN(gauge[t] + other[t]))
                .mapToDouble(t -> gauge[t])
                .sum();
    }
}
