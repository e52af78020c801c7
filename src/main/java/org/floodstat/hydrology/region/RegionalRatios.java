package org.floodstat.hydrology.region;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.floodstat.hydrology.series.LMoments;

/**
 * The L-moment ratios of the stations of an observed or simulated region, with their regional averages and dispersion.
 * The weights are the record lengths. It is mutable, so that one instance serves all simulations.
 */
final class RegionalRatios {
    private final double[] weights;
    private final LMoments[] moments;

    RegionalRatios(List<Site> sites) {
        double years = sites.stream().mapToDouble(Site::length).sum();
        weights = sites.stream().mapToDouble(site -> site.length() / years).toArray();
        moments = sites.stream().map(Site::moments).toArray(LMoments[]::new);
    }

    void set(int site, LMoments value) {
        moments[site] = value;
    }

    double mean(ToDoubleFunction<LMoments> of) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * of.applyAsDouble(moments[i]);
        }
        return sum;
    }

    LMoments average() {
        return new LMoments(1, mean(LMoments::t), mean(LMoments::t3), mean(LMoments::t4), mean(LMoments::t5));
    }

    /**
     * The dispersions V, V2 and V3 of Hosking and Wallis (1997, equations 4.4, 4.6 and 4.7). V is the standard
     * deviation of the L-CV. V2 is the mean distance from the regional average in t and t3, and V3 that in t3 and t4.
     */
    double[] dispersion() {
        LMoments average = average();
        double[] v = new double[3];
        for (int i = 0; i < weights.length; i++) {
            double t = moments[i].t() - average.t();
            double t3 = moments[i].t3() - average.t3();
            double t4 = moments[i].t4() - average.t4();
            v[0] += weights[i] * t * t;
            v[1] += weights[i] * Math.sqrt(t * t + t3 * t3);
            v[2] += weights[i] * Math.sqrt(t3 * t3 + t4 * t4);
        }
        v[0] = Math.sqrt(v[0]);
        return v;
    }

    /** The logarithm of the L-CV. The L-CV is capped at 1, because the mean of a simulated record can be negative. */
    static double logT(LMoments moments) {
        return Math.log(moments.l2() / Math.max(moments.l1(), moments.l2()));
    }

    /** The covariance of log L-CV and t3 between the stations. */
    RatioCovariance covariance() {
        double meanLogT = mean(RegionalRatios::logT);
        double meanT3 = mean(LMoments::t3);
        double[] sums = new double[3];
        for (int i = 0; i < weights.length; i++) {
            double logT = logT(moments[i]) - meanLogT;
            double t3 = moments[i].t3() - meanT3;
            sums[0] += weights[i] * logT * logT;
            sums[1] += weights[i] * logT * t3;
            sums[2] += weights[i] * t3 * t3;
        }
        return new RatioCovariance(sums[0], sums[1], sums[2]);
    }
}
