package org.floodstat.hydrology.design;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.floodstat.hydrology.region.Site;

/**
 * The variance components that say how far a site is to be trusted against its pooling group, and the group against the
 * whole network. They are estimated from the network itself (empirical Bayes), and rounded coarsely so that a new peak
 * seldom changes them.
 *
 * @param meanLogT the mean of the groups' log L-CV
 * @param meanT3 the mean of the groups' t3
 * @param amongGroups the covariance of the groups' ratios about those means
 * @param withinGroups the covariance of the true differences between a site and its group
 * @param shared the share of a record's sampling variance that it has in common with its group
 */
record NetworkPrior(double meanLogT, double meanT3, RatioMatrix amongGroups, RatioMatrix withinGroups, double shared) {
    /**
     * The differences that are assumed until the network shows its own: standard deviations of 0.18 and 0.06, with a
     * correlation of 0.7. These are round values from the UK, Swiss, US and Australian networks.
     */
    private static final RatioMatrix USUAL_DIFFERENCES = new RatioMatrix(0.18 * 0.18, 0.7 * 0.18 * 0.06, 0.06 * 0.06);

    /** The usual differences count as much as this many sites whose true ratios are known. */
    private static final double USUAL_WEIGHT = 4;

    /** The EM algorithm is slow where sampling hides the true differences, and needs about this many rounds. */
    private static final int ITERATIONS = 200;

    /** Some of a record's sampling error is always taken as its own. */
    private static final double LARGEST_SHARED_ERROR = 0.8;

    /** At least this share of the scatter among groups is taken as real, however large their shared error may be. */
    private static final double LEAST_TRUE_SHARE = 0.25;

    /** A site's deviation from its group, less the bias, and the inverse of its sampling covariance. */
    private record Deviation(double[] ratios, RatioMatrix precision) {}

    /**
     * The correlation between two sites' errors in L-CV and t3, which is about the square of that between their floods
     * ("Interstation correlation of peak-flow estimates", Journal of Research of the US Geological Survey, 1976).
     */
    static double sharedError(double floodCorrelation) {
        return Math.min(LARGEST_SHARED_ERROR, floodCorrelation * floodCorrelation);
    }

    double[] values() {
        return new double[] {
            meanLogT,
            meanT3,
            shared,
            amongGroups.logT(),
            amongGroups.cross(),
            amongGroups.t3(),
            withinGroups.logT(),
            withinGroups.cross(),
            withinGroups.t3()
        };
    }

    /** Estimates the components from sites and their groups, which are in the same order. */
    static NetworkPrior of(List<Site> sites, List<PoolingGroup> groups, double correlation) {
        double shared = sharedError(correlation);
        double meanLogT =
                groups.stream().mapToDouble(PoolingGroup::logT).average().orElse(0);
        double meanT3 = groups.stream().mapToDouble(PoolingGroup::t3).average().orElse(0);
        // The start keeps the matrix invertible where all groups are the same.
        RatioMatrix amongGroups = USUAL_DIFFERENCES.times(0.1);
        for (PoolingGroup group : groups) {
            double[] fromMean = {group.logT() - meanLogT, group.t3() - meanT3};
            amongGroups = amongGroups.plus(RatioMatrix.outerProduct(fromMean).times(1.0 / groups.size()));
        }
        List<Deviation> deviations = IntStream.range(0, groups.size())
                .parallel()
                .mapToObj(i -> deviation(sites.get(i), groups.get(i)))
                .toList();
        return new NetworkPrior(
                0.05 * Math.rint(meanLogT / 0.05),
                0.02 * Math.rint(meanT3 / 0.02),
                amongGroups.rounded(),
                trueDifferences(deviations).rounded(),
                shared);
    }

    private static Deviation deviation(Site site, PoolingGroup group) {
        SamplingError error = group.samplingError(site.length());
        double[] ratios = {
            Math.log(site.moments().t()) - error.bias(SamplingError.LOG_T) - group.logT(),
            site.moments().t3() - error.bias(SamplingError.T3) - group.t3()
        };
        return new Deviation(ratios, error.ofRatios().inverse());
    }

    /**
     * The covariance of the true differences, by the EM algorithm for a normal random-effects model. Each round finds
     * the posterior of every site's true difference, and takes the mean of its second moments.
     */
    private static RatioMatrix trueDifferences(List<Deviation> deviations) {
        RatioMatrix between = USUAL_DIFFERENCES;
        for (int round = 0; round < ITERATIONS; round++) {
            RatioMatrix sum = USUAL_DIFFERENCES.times(USUAL_WEIGHT);
            RatioMatrix precision = between.inverse();
            for (Deviation deviation : deviations) {
                RatioMatrix posterior = precision.plus(deviation.precision).inverse();
                double[] mean = posterior.times(deviation.precision.times(deviation.ratios));
                sum = sum.plus(posterior).plus(RatioMatrix.outerProduct(mean));
            }
            between = sum.times(1 / (deviations.size() + USUAL_WEIGHT));
        }
        return between;
    }

    /**
     * The prior of a site with this group. Neighbours flood in the same years, so a group that departs from the network
     * may only have had unusual years. That part of its departure is taken out of the group's ratios and of the site's.
     */
    SitePrior forSite(PoolingGroup group) {
        SamplingError error = group.samplingError(group.length());
        RealMatrix common = error.covariance().scalarMultiply(shared);
        RatioMatrix commonInRatios = error.ofRatios().times(shared);
        double[] solved = amongGroups
                .less(commonInRatios, LEAST_TRUE_SHARE)
                .plus(commonInRatios)
                .inverse()
                .times(new double[] {group.logT() - meanLogT, group.t3() - meanT3});
        double[] commonError = common.operate(new double[] {0, solved[0], solved[1]});
        return new SitePrior(
                group.logT() - commonError[SamplingError.LOG_T],
                group.t3() - commonError[SamplingError.T3],
                withinGroups,
                group.shape(),
                new SitePrior.SharedError(group.length(), commonError, common));
    }
}
