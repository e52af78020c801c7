package org.floodstat.hydrology.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.hydrology.distribution.Kappa;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.LMoments;

/**
 * The plain twin of {@link RecordSimulator}. It uses the same random numbers, but no tables: it computes each variate
 * and each quantile of the region's kappa distribution, and sorts with the JDK.
 */
record PlainRecords(Region region, Draws draws) {
    private static final int PARTS = 4096;

    /** A site with a new record of independent years. */
    Site independent(Site site) {
        double[] sums =
                parts(site.length() + 1).mapToDouble(PlainRecords::exponential).toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        return withRecord(site, Arrays.stream(sums, 0, site.length()).map(sum -> sum / sums[site.length()]));
    }

    /** The sites of a homogeneous region with the same years, which share a normal deviate in each year. */
    List<Site> correlated() {
        double correlation = Concurrence.of(region.sites());
        IntSummaryStatistics span = region.sites().stream()
                .flatMapToInt(site -> Arrays.stream(years(site)))
                .summaryStatistics();
        double[] shared = IntStream.rangeClosed(span.getMin(), span.getMax())
                .mapToDouble(_ -> normal((int) (draws.uniform() * PARTS), correlation))
                .toArray();
        List<Site> sites = new ArrayList<>();
        for (Site site : region.sites()) {
            int[] years = years(site);
            int[] own = parts(years.length).toArray();
            sites.add(withRecord(
                    site,
                    IntStream.range(0, years.length)
                            .mapToDouble(i -> shared[years[i] - span.getMin()] + normal(own[i], 1 - correlation))
                            .map(Normal::probability)));
        }
        return sites;
    }

    private static int[] years(Site site) {
        return site.record()
                .map(AnnualMaxima::years)
                .orElseGet(() -> IntStream.range(0, site.length()).toArray());
    }

    private Site withRecord(Site site, DoubleStream probabilities) {
        Kappa parent = Kappa.matching(region.average()).orElseThrow();
        LMoments moments = LMoments.ofAscending(
                probabilities.map(parent::quantile).sorted().toArray());
        return new Site(site.station(), site.length(), moments, Optional.empty());
    }

    /** Each random number picks four of the equally likely parts of a distribution, by its digits in base 4,096. */
    private IntStream parts(int count) {
        IntStream.Builder parts = IntStream.builder();
        for (int i = 0; i < count; i += 4) {
            long digits = (long) (draws.uniform() * Math.pow(PARTS, 4));
            for (int k = 0; k < 4; k++, digits /= PARTS) {
                parts.add((int) (digits % PARTS));
            }
        }
        return parts.build().limit(count);
    }

    /** The mean of a standard exponential variate within a part. */
    private static double exponential(int part) {
        double upper = 1 - (double) part / PARTS;
        double lower = 1 - (part + 1.0) / PARTS;
        return 1 - PARTS * (upper * Math.log(upper) - (lower == 0 ? 0 : lower * Math.log(lower)));
    }

    /** The mean of a normal variate of this variance within a part, to the nearest 400th. */
    private static double normal(int part, double variance) {
        double mean = PARTS * (density((double) part / PARTS) - density((part + 1.0) / PARTS));
        return Math.rint(400 * Math.sqrt(variance) * mean) / 400;
    }

    private static double density(double probability) {
        return Math.exp(Normal.logDensity(Normal.quantile(probability)));
    }
}
