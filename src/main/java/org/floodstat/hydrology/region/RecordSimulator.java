package org.floodstat.hydrology.region;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.LMoments;

/**
 * Simulates records from a parent distribution, and gives their sample L-moments. A region needs millions of random
 * variates, so each is one of 4,096 equally likely values, and one random number picks four. Each value is the mean of
 * its part of the distribution, which keeps all but 0.03% of the variance. An instance must not be shared between
 * threads.
 */
final class RecordSimulator {
    private static final int BITS = 12;
    private static final int VALUES = 1 << BITS;
    private static final int PICKS_PER_NUMBER = 4;

    private static final double[] EXPONENTIALS = meansOfParts(p -> p == 1 ? 0 : (1 - p) * (1 - Math.log1p(-p)));
    private static final double[] NORMALS = meansOfParts(p -> Math.exp(Normal.logDensity(Normal.quantile(p))));

    /** Normal deviates are rounded to whole steps, of which a standard deviation has so many. */
    private static final double STEPS_PER_SD = 400;

    /** The steps reach so far to each side, in standard deviations. Two normal values never add up to more. */
    private static final double LARGEST_DEVIATE = 5.6;

    private static final int CENTRE = (int) (LARGEST_DEVIATE * STEPS_PER_SD);

    /** The probability below each step, in 32,768ths. */
    private static final int[] SHARES = new int[2 * CENTRE + 1];

    private static final int SHARE_BITS = 15;

    static {
        Arrays.setAll(SHARES, step -> (int) (Normal.probability(deviate(step)) * (1 << SHARE_BITS)));
    }

    private final ParentDistribution parent;
    private final Draws draws;
    private final int[] picks;
    private final double[][] samples;

    /** It simulates records of up to so many years. */
    RecordSimulator(ParentDistribution parent, int longest, Draws draws) {
        this.parent = parent;
        this.draws = draws;
        picks = new int[longest + PICKS_PER_NUMBER];
        samples = new double[longest + 1][0];
    }

    /**
     * The means of a distribution's equally likely parts.
     *
     * @param meanAbove the integral of the quantile function from a probability to 1
     */
    private static double[] meansOfParts(DoubleUnaryOperator meanAbove) {
        double[] means = new double[VALUES];
        Arrays.setAll(
                means,
                i -> VALUES
                        * (meanAbove.applyAsDouble((double) i / VALUES) - meanAbove.applyAsDouble((i + 1.0) / VALUES)));
        return means;
    }

    private static double deviate(int step) {
        return (step - CENTRE) / STEPS_PER_SD;
    }

    /** Which of so many equally likely bins holds a step. */
    private static int bin(int step, int bins) {
        return (int) (((long) SHARES[step] * bins) >> SHARE_BITS);
    }

    /** Fills at least so many of the picks with random indices of values. */
    private void pick(int count) {
        int[] target = picks;
        for (int i = 0; i < count; i += PICKS_PER_NUMBER) {
            long bits = (long) (draws.uniform() * 0x1.0p48);
            target[i] = (int) bits & (VALUES - 1);
            target[i + 1] = (int) (bits >> BITS) & (VALUES - 1);
            target[i + 2] = (int) (bits >> (2 * BITS)) & (VALUES - 1);
            target[i + 3] = (int) (bits >> (3 * BITS));
        }
    }

    private double[] sample(int length) {
        if (samples[length].length < length) {
            samples[length] = new double[length];
        }
        return samples[length];
    }

    /** A record of independent years. The running sums of exponential variates give it in order without sorting. */
    LMoments independent(int length) {
        pick(length + 1);
        double[] sample = sample(length);
        int[] picked = picks;
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += EXPONENTIALS[picked[i]];
            sample[i] = sum;
        }
        parent.toQuantiles(sample, 1 / (sum + EXPONENTIALS[picked[length]]));
        return LMoments.ofAscending(sample);
    }

    /** Records whose normal scores are correlated, because all share one normal factor for each year. */
    final class Correlated {
        private final double[] quantiles = new double[SHARES.length];
        private final int[] ownSteps = new int[VALUES];
        private final int[] commonSteps = new int[VALUES];
        private final int[] factors;
        private final int[] sorted = new int[picks.length];
        private final int[] ends = new int[2 * picks.length];

        /** The years are counted from 0, and there are so many. */
        Correlated(double correlation, int years) {
            factors = new int[years];
            Arrays.setAll(quantiles, step -> parent.quantile(Normal.probability(deviate(step))));
            Arrays.setAll(ownSteps, i -> (int) Math.rint(Math.sqrt(1 - correlation) * NORMALS[i] * STEPS_PER_SD));
            Arrays.setAll(commonSteps, i -> (int) Math.rint(Math.sqrt(correlation) * NORMALS[i] * STEPS_PER_SD));
        }

        /** Draws the factors that the following records share. */
        void nextRegion() {
            for (int year = 0; year < factors.length; year++) {
                factors[year] = CENTRE + commonSteps[(int) (draws.uniform() * VALUES)];
            }
        }

        /** A record of these years. */
        LMoments record(int[] years) {
            pick(years.length);
            int[] steps = picks;
            int[] common = factors;
            int[] own = ownSteps;
            for (int i = 0; i < years.length; i++) {
                steps[i] = common[years[i]] + own[steps[i]];
            }
            int[] ascending = ascending(steps, years.length);
            double[] sample = sample(years.length);
            double[] table = quantiles;
            for (int i = 0; i < sample.length; i++) {
                sample[i] = table[ascending[i]];
            }
            return LMoments.ofAscending(sample);
        }

        /**
         * Sorts the first steps. Their distribution is known, so a counting sort into equally likely bins puts nearly
         * all of them in place, and an insertion sort does the rest. That is several times quicker than a general sort.
         */
        private int[] ascending(int[] steps, int count) {
            int bins = 2 * count;
            int[] next = ends;
            int[] result = sorted;
            Arrays.fill(next, 0, bins + 1, 0);
            for (int i = 0; i < count; i++) {
                next[1 + bin(steps[i], bins)]++;
            }
            for (int bin = 1, sum = 0; bin < bins; bin++) {
                sum += next[bin];
                next[bin] = sum;
            }
            for (int i = 0; i < count; i++) {
                int step = steps[i];
                result[next[bin(step, bins)]++] = step;
            }
            for (int i = 1; i < count; i++) {
                int step = result[i];
                int j = i;
                for (; j > 0 && result[j - 1] > step; j--) {
                    result[j] = result[j - 1];
                }
                result[j] = step;
            }
            return result;
        }
    }
}
