package org.floodstat.hydrology.region;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.series.LMoments;

/**
 * The heterogeneity measure H and the goodness-of-fit measure Z of Hosking and Wallis (1997, sections 4.3.3 and 5.2.3).
 * Both compare a region with simulated homogeneous regions that have its record lengths and average L-moment ratios.
 * Neither has a unit.
 *
 * @param h H1 to H3, from the three {@link RegionalRatios#dispersion() dispersions}; NaN for a single station
 * @param t4Bias the mean amount by which the simulated regional t4 exceeds the observed one
 * @param t4Sd the standard deviation of the simulated regional t4
 */
record Heterogeneity(double[] h, double t4Bias, double t4Sd) {
    static Heterogeneity of(Region region, ParentDistribution parent, int simulations, Draws draws) {
        List<Site> sites = region.sites();
        int[] lengths = sites.stream().mapToInt(Site::length).toArray();
        RecordSimulator simulator =
                new RecordSimulator(parent, Arrays.stream(lengths).max().orElseThrow(), draws);
        List<SummaryStatistics> v =
                Stream.generate(SummaryStatistics::new).limit(3).toList();
        SummaryStatistics t4 = new SummaryStatistics();
        RegionalRatios simulated = new RegionalRatios(sites);
        for (int run = 0; run < simulations; run++) {
            for (int i = 0; i < lengths.length; i++) {
                simulated.set(i, simulator.independent(lengths[i]));
            }
            double[] dispersion = simulated.dispersion();
            for (int j = 0; j < dispersion.length; j++) {
                v.get(j).addValue(dispersion[j]);
            }
            t4.addValue(simulated.mean(LMoments::t4));
        }
        double[] observed = region.ratios().dispersion();
        double[] h = new double[3];
        Arrays.setAll(h, j -> sites.size() < 2 ? Double.NaN : hStatistic(observed[j], v.get(j)));
        return new Heterogeneity(h, t4.getMean() - region.average().t4(), t4.getStandardDeviation());
    }

    /** H = (V - mean) / standard deviation, of the observed dispersion V against the simulated ones (equation 4.5). */
    private static double hStatistic(double observed, SummaryStatistics simulated) {
        return (observed - simulated.getMean()) / simulated.getStandardDeviation();
    }

    /**
     * Z = (fitted t4 - regional t4 + bias) / standard deviation, for a distribution fitted to the regional t and t3.
     */
    double z(double fittedT4, double regionalT4) {
        return (fittedT4 - regionalT4 + t4Bias) / t4Sd;
    }

    /** The measure H1, from the dispersion of the L-CV, by which a region is judged. */
    double h1() {
        return h[0];
    }
}
