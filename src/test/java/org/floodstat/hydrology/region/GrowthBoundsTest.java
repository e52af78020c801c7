package org.floodstat.hydrology.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bounds of a growth curve, compared with an exact limit and with a plain twin. */
class GrowthBoundsTest {
    private static final Levels LEVELS = new Levels(List.of(0.5, 0.9));
    private static final int SIMULATIONS = 30;
    private static final int SAMPLES = 100;

    private static RegionResult analyse(Region region, RegionalLaw distribution, int simulations, int samples) {
        return RegionAnalysis.of(
                region,
                new RegionSettings(
                        simulations,
                        distribution,
                        new IntervalSettings(
                                List.of(ReturnPeriod.years(100)), LEVELS, IntervalMethod.AUTO, samples, 1)));
    }

    private static Estimate century(RegionResult result, RegionalLaw distribution) {
        return result.curve(distribution).orElseThrow().factors().get(0);
    }

    private static double growthFactor(double logT, double t3) {
        return Family.GLO
                .matching(LMoments.of(1, Math.exp(logT), t3))
                .orElseThrow()
                .quantile(0.99);
    }

    /**
     * Exact: where records are so long that they have no sampling error, and only their L-CV differs, the logarithm of
     * a site's L-CV follows Student's t about the regional mean. The tolerance is the error of 2,000 samples.
     */
    @Test
    void longRecordsLeaveOnlyTheDifferencesBetweenSites() {
        List<Site> sites = IntStream.rangeClosed(-2, 2)
                .mapToObj(i -> new Site(
                        "s" + i, 5000, new LMoments(1, 0.2 * Math.exp(0.2 * i), 0.15, 0.15, 0), Optional.empty()))
                .toList();
        double reach = 0.2 * Math.sqrt(2) * TDistribution.of(4).inverseCumulativeProbability(0.75);

        Estimate factor = century(analyse(new Region("long", sites), null, 5, 2000), RegionalLaw.GLO);

        assertThat(LEVELS.lower(factor, 0.5)).isCloseTo(growthFactor(Math.log(0.2) - reach, 0.15), withinPercentage(2));
        assertThat(LEVELS.upper(factor, 0.5)).isCloseTo(growthFactor(Math.log(0.2) + reach, 0.15), withinPercentage(2));
    }

    static Stream<Region> regions() {
        return Stream.of(
                RegionReferenceTest.SYNTHETIC,
                new Region("correlated", RegionReferenceTest.PUBLISHED.sites().subList(0, 4)),
                new Region("single", RegionReferenceTest.PUBLISHED.sites().subList(3, 4)));
    }

    /** The twin draws the same numbers and follows docs/regional-methods.md, with exact quantiles and a plain sort. */
    @ParameterizedTest(name = "region {index}")
    @MethodSource("regions")
    void agreeWithThePlainTwin(Region region) {
        Draws draws = Draws.of(1, "growth bounds");
        LMoments average = region.average();
        List<Spread> simulated = Stream.generate(() -> Spread.of(new PlainRecords(region, draws).correlated()))
                .limit(SIMULATIONS)
                .toList();
        ToDoubleFunction<ToDoubleFunction<Spread>> byChance =
                part -> simulated.stream().mapToDouble(part).sum() / SIMULATIONS;
        Spread observed = Spread.of(region.sites());
        int freedom = region.sites().size() - 1;
        double[] factors = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            double inflation = freedom == 0 ? 0 : freedom / (2 * draws.gamma(freedom / 2.0));
            double sdLogT = Math.sqrt(
                    Math.max(0, inflation * observed.varianceLogT - byChance.applyAsDouble(Spread::varianceLogT)));
            double sdT3 = Math.sqrt(
                    Math.max(0, inflation * observed.varianceT3 - byChance.applyAsDouble(Spread::varianceT3)));
            double covariance = inflation * observed.covariance - byChance.applyAsDouble(Spread::covariance);
            double correlation = sdLogT * sdT3 > 0 ? Math.max(-1, Math.min(1, covariance / (sdLogT * sdT3))) : 0;
            double first = draws.normal();
            double second = correlation * first + Math.sqrt(1 - correlation * correlation) * draws.normal();
            Spread sample = simulated.get(i % SIMULATIONS);
            factors[i] = growthFactor(
                    Math.min(Math.log(0.9), observed.logT - (sample.logT - Math.log(average.t())) + sdLogT * first),
                    Math.max(-0.9, Math.min(0.9, average.t3() - (sample.t3 - average.t3()) + sdT3 * second)));
        }

        assertThat(century(analyse(region, null, SIMULATIONS, SAMPLES), RegionalLaw.GLO)
                        .bounds())
                .containsExactly(Percentiles.of(factors, SAMPLES, LEVELS.tails()), within(1e-4));
    }

    /** The means, variances and covariance of the log L-CV and t3 of some sites, weighted by record length. */
    private record Spread(double logT, double t3, double varianceLogT, double varianceT3, double covariance) {
        static Spread of(List<Site> sites) {
            double years = sites.stream().mapToInt(Site::length).sum();
            ToDoubleFunction<ToDoubleFunction<LMoments>> mean = value -> sites.stream()
                    .mapToDouble(site -> site.length() / years * value.applyAsDouble(site.moments()))
                    .sum();
            double logT = mean.applyAsDouble(m -> Math.log(m.t()));
            double t3 = mean.applyAsDouble(LMoments::t3);
            return new Spread(
                    logT,
                    t3,
                    mean.applyAsDouble(m -> Math.pow(Math.log(m.t()) - logT, 2)),
                    mean.applyAsDouble(m -> Math.pow(m.t3() - t3, 2)),
                    mean.applyAsDouble(m -> (Math.log(m.t()) - logT) * (m.t3() - t3)));
        }
    }

    @Test
    void kappaTakesTheRelativeBoundsOfTheBestCurveOfThreeParameters() {
        RegionalLaw best = analyse(RegionReferenceTest.SYNTHETIC, null, SIMULATIONS, SAMPLES)
                .chosen();

        RegionResult result = analyse(RegionReferenceTest.SYNTHETIC, RegionalLaw.KAPPA, SIMULATIONS, SAMPLES);

        Estimate kappa = century(result, RegionalLaw.KAPPA);
        Estimate other = century(result, best);
        assertThat(LEVELS.upper(kappa, 0.9) / kappa.value())
                .isCloseTo(LEVELS.upper(other, 0.9) / other.value(), within(1e-12));
    }
}
