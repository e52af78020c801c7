package org.floodstat.hydrology.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.LMoments;

/**
 * Draws the true L-CV and t3 that one site of a region may have, from which the bounds of a growth curve follow. They
 * differ from the regional average by two errors. One is the sampling error of that average, which is larger where the
 * stations are correlated. The other is the true difference between sites, whose covariance is the observed one less
 * that of sampling alone. The method is the project's own, and docs/validation.md gives its coverage.
 */
final class SiteRatioSampler {
    /** The limit on L-CV and absolute t3. It lies just within the t3 of 0.95 up to which distributions are fitted. */
    private static final double LARGEST_RATIO = 0.9;

    private SiteRatioSampler() {}

    /**
     * The L-moments, with a mean of 1, of as many sites as the settings ask for samples. The regions are simulated with
     * the observed years, and with one normal factor per year that all stations share.
     */
    static List<LMoments> draw(
            Region region, ParentDistribution parent, double correlation, RegionSettings settings, Draws draws) {
        LMoments average = region.average();
        RegionalRatios simulated = new RegionalRatios(region.sites());
        int[][] years = region.sites().stream().map(SiteRatioSampler::years).toArray(int[][]::new);
        int first = Arrays.stream(years).mapToInt(y -> y[0]).min().orElseThrow();
        int last = Arrays.stream(years).mapToInt(y -> y[y.length - 1]).max().orElseThrow();
        Arrays.setAll(
                years, i -> Arrays.stream(years[i]).map(year -> year - first).toArray());
        int longest = Arrays.stream(years).mapToInt(y -> y.length).max().orElseThrow();
        RecordSimulator.Correlated records =
                new RecordSimulator(parent, longest, draws).new Correlated(correlation, last - first + 1);
        double[][] errors = new double[settings.simulations()][];
        RatioCovariance sampling = RatioCovariance.NONE;
        for (int run = 0; run < errors.length; run++) {
            records.nextRegion();
            for (int i = 0; i < years.length; i++) {
                simulated.set(i, records.record(years[i]));
            }
            errors[run] = new double[] {
                simulated.mean(RegionalRatios::logT) - Math.log(average.t()),
                simulated.mean(LMoments::t3) - average.t3()
            };
            sampling = sampling.plus(simulated.covariance().times(1.0 / errors.length));
        }
        RatioCovariance observed = region.ratios().covariance();
        double logT = region.ratios().mean(RegionalRatios::logT);
        double freedom = region.sites().size() - 1;
        List<LMoments> sites = new ArrayList<>();
        for (int i = 0; i < settings.intervals().samples(); i++) {
            // The observed covariance is itself an estimate, so it is scaled by a draw of its chi-squared error.
            RatioCovariance between = freedom == 0
                    ? RatioCovariance.NONE
                    : observed.times(freedom / (2 * draws.gamma(freedom / 2))).less(sampling);
            double[] deviation = between.draw(draws);
            double[] error = errors[i % errors.length];
            sites.add(clamped(logT - error[0] + deviation[0], average.t3() - error[1] + deviation[1]));
        }
        return sites;
    }

    /** The L-moments with a mean of 1 and these ratios, limited so that every regional distribution can be fitted. */
    static LMoments clamped(double logT, double t3) {
        return LMoments.of(
                1,
                Math.max(1e-6, Math.min(LARGEST_RATIO, Math.exp(logT))),
                Math.max(-LARGEST_RATIO, Math.min(LARGEST_RATIO, t3)));
    }

    /** The years of a site's record. An undated record is given consecutive years from 0. */
    private static int[] years(Site site) {
        return site.record()
                .filter(AnnualMaxima::isDated)
                .map(AnnualMaxima::years)
                .orElseGet(() -> IntStream.range(0, site.length()).toArray());
    }
}
