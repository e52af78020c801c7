package org.floodstat.hydrology.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.Samples;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Correlation, envelope curves, and what a region says of unusual stations and of curves that do not fit. */
class RegionFindingsTest {
    private static final int SIMULATIONS = 50;

    private static Site site(double t, double t3, double t4) {
        return new Site("site", 40, new LMoments(1, t, t3, t4, 0), Optional.empty());
    }

    private static RegionResult analyse(RegionalLaw distribution, List<Site> sites) {
        return RegionAnalysis.of(
                new Region("region", sites),
                new RegionSettings(SIMULATIONS, distribution, Samples.hundredYears(IntervalMethod.NONE)));
    }

    private static List<Envelope.Largest> floods(DoubleUnaryOperator discharge, double... areasKm2) {
        return Arrays.stream(areasKm2)
                .mapToObj(area -> new Envelope.Largest("at " + area, area, discharge.applyAsDouble(area)))
                .toList();
    }

    /**
     * The expected value is from R 4.2.2, over all pairs of dated records in each year: the sum of the products of
     * their normal scores over the sum of their mean squares.
     */
    @Test
    void theCorrelationIsThatOfAllPairs() {
        assertThat(Concurrence.of(RegionReferenceTest.PUBLISHED.sites())).isCloseTo(0.375030224, within(1e-8));
        assertThat(Concurrence.of(RegionReferenceTest.PUBLISHED.sites().subList(0, 1)))
                .isZero();
    }

    /** The exponent is from lm of R 4.2.2. A station without an area or without a flood takes no part. */
    @Test
    void anEnvelopeHasTheSlopeOfTheRegressionAndTouchesTheHighestFlood() {
        Map<Double, Double> largest =
                Map.of(0.0, 50.0, 5.0, 0.0, 10.0, 22.0, 40.0, 95.0, 90.0, 80.0, 300.0, 260.0, 1200.0, 540.0);

        Envelope envelope = Envelope.of("region", floods(largest::get, 0, 5, 10, 40, 90, 300, 1200))
                .orElseThrow();

        assertThat(envelope.exponent()).isCloseTo(0.647366524, within(1e-8));
        assertThat(envelope.discharge(40)).isCloseTo(95, within(1e-9));
        assertThat(envelope).extracting(Envelope::station, Envelope::stations).containsExactly("at 40.0", 5);
    }

    @Test
    void anEnvelopeNeedsFiveStationsOfDifferentAreasAndKeepsItsExponentInRange() {
        assertThat(Envelope.of("region", floods(Math::sqrt, 1, 2, 3, 4))).isEmpty();
        assertThat(Envelope.of("region", floods(Math::sqrt, 2, 2, 2, 2, 2))).isEmpty();
        assertThat(Envelope.of("region", floods(area -> 7, 1, 2, 3, 4, 5))
                        .orElseThrow()
                        .exponent())
                .isEqualTo(0.3);
        assertThat(Envelope.of("region", floods(area -> area * area, 1, 2, 3, 4, 5))
                        .orElseThrow()
                        .exponent())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "0.4,0.38,discordant-variable",
        "0.02,0.19,discordant-steady",
        "0.24,0.7,discordant-high",
        "0.24,-0.3,discordant-low"
    })
    void theAdviceNamesTheRatioThatStandsOut(double t, double t3, String code) {
        RegionResult result = analyse(
                null,
                Stream.concat(Stream.of(site(t, t3, 0.15)), RegionReferenceTest.SYNTHETIC.sites().stream())
                        .toList());

        assertThat(result.advice(result.members().get(0)).code()).isEqualTo(code);
    }

    @Test
    void discordancyNeedsFiveStationsThatDoNotLieInAPlane() {
        List<Site> inAPlane = IntStream.range(0, 6)
                .mapToObj(i -> site(0.2 + 0.01 * i, 0.1 + 0.01 * i * i, 0.15))
                .toList();

        assertThat(analyse(null, inAPlane).members()).allMatch(member -> Double.isNaN(member.discordancy()));
        assertThat(analyse(null, RegionReferenceTest.SYNTHETIC.sites().subList(0, 4))
                        .members())
                .allMatch(member -> Double.isNaN(member.discordancy()));
    }

    @Test
    void heterogeneityNeedsTwoStations() {
        RegionResult single = analyse(null, List.of(site(0.2, 0.15, 0.15)));

        assertThat(single.verdict()).isEqualTo(Homogeneity.UNTESTED);
        assertThat(single.findings()).containsExactly(Finding.warning("region-small", "region", 1));
        assertThat(analyse(null, List.of(site(0.1, 0.15, 0.15), site(0.4, 0.15, 0.15)))
                        .verdict())
                .isEqualTo(Homogeneity.HETEROGENEOUS);
    }

    /** The limits are those of docs/regional-methods.md. */
    @ParameterizedTest
    @CsvSource({"0.99,HOMOGENEOUS", "1,POSSIBLY_HETEROGENEOUS", "1.99,POSSIBLY_HETEROGENEOUS", "2,HETEROGENEOUS"})
    void theVerdictFollowsH1(double h1, Homogeneity verdict) {
        assertThat(Homogeneity.of(h1)).isEqualTo(verdict);
    }

    /**
     * No kappa distribution has an L-kurtosis above that of the generalised logistic, which is 0.2 at this L-skewness.
     */
    @Test
    void aChosenDistributionThatDoesNotExistGivesWayToTheBest() {
        RegionResult result = analyse(RegionalLaw.KAPPA, Collections.nCopies(5, site(0.2, 0.2, 0.4)));

        assertThat(result.chosen()).isEqualTo(RegionalLaw.GLO);
        assertThat(result.findings()).extracting(Finding::code).contains("region-law-missing", "region-misfit");
    }

    @Test
    void aRegionOfExtremeSkewHasNoCurve() {
        RegionResult result = analyse(null, List.of(site(0.5, 0.97, 0.95)));

        assertThat(result.curves()).isEmpty();
        assertThat(result.findings()).extracting(Finding::code).containsExactly("region-unfitted");
    }

    @Test
    void aSiteNeedsFourPeaksThatDiffer() {
        assertThat(Site.of("four", Samples.dated(1, 2, 3, 5)).length()).isEqualTo(4);
        assertThatIllegalArgumentException().isThrownBy(() -> Site.of("three", Samples.dated(1, 2, 3)));
        assertThatIllegalArgumentException().isThrownBy(() -> site(0, 0.1, 0.1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Region("empty", List.of()));
    }

    /** The plain twin draws the same numbers, and takes the quantiles of the kappa distribution without a table. */
    @Test
    void h1AgreesWithThePlainTwin() {
        List<Site> sites = RegionReferenceTest.PUBLISHED.sites();
        PlainRecords records = new PlainRecords(RegionReferenceTest.PUBLISHED, Draws.of(1, "heterogeneity"));
        UnaryOperator<Site> redrawn = records::independent;

        Moments simulated = Moments.of(DoubleStream.generate(
                        () -> spreadOfLCv(sites.stream().map(redrawn).toList()))
                .limit(SIMULATIONS)
                .toArray());

        assertThat(analyse(null, sites).h()[0])
                .isCloseTo((spreadOfLCv(sites) - simulated.mean()) / simulated.sd(), within(1e-3));
    }

    /** Hosking and Wallis's V: the standard deviation of the L-CV, weighted by record length. */
    private static double spreadOfLCv(List<Site> sites) {
        double mean = new Region("region", sites).average().t();
        return Math.sqrt(sites.stream()
                        .mapToDouble(
                                site -> site.length() * Math.pow(site.moments().t() - mean, 2))
                        .sum()
                / sites.stream().mapToInt(Site::length).sum());
    }
}
