package org.floodstat.hydrology.numeric;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.GammaDistribution;

/** A reproducible stream of random numbers. Not thread-safe. */
public final class Draws {
    private final UniformRandomProvider source;
    private final ContinuousSampler normal;
    private final ContinuousSampler exponential;

    private Draws(long seed) {
        source = new XoRoShiRo128PlusPlus(mix(seed + 1), mix(seed + 2));
        normal = ZigguratSampler.NormalizedGaussian.of(source);
        exponential = ZigguratSampler.Exponential.of(source);
    }

    /** Streams that differ in seed, purpose or any datum are unrelated. */
    public static Draws of(long seed, String purpose, double... data) {
        long state = mix(mix(seed) + purpose.hashCode());
        for (double datum : data) {
            state = mix(state + Double.doubleToLongBits(datum));
        }
        return new Draws(state);
    }

    /** Stafford's variant 13 of the 64-bit finaliser. */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Strictly between 0 and 1. */
    public double uniform() {
        return ((source.nextLong() >>> 12) + 0.5) * 0x1.0p-52;
    }

    public double normal() {
        return normal.sample();
    }

    /** A gamma variate of unit scale. */
    public double gamma(double shape) {
        return GammaDistribution.of(shape, 1).createSampler(source).sample();
    }

    /** Fills the array with an ascending uniform sample; sums of exponential gaps need no sort. */
    public void sortedUniforms(double[] target) {
        double sum = 0;
        for (int i = 0; i < target.length; i++) {
            sum += exponential.sample();
            target[i] = sum;
        }
        double scale = 1 / (sum + exponential.sample());
        for (int i = 0; i < target.length; i++) {
            target[i] *= scale;
        }
    }
}
