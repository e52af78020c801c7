package org.floodstat.hydrology.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.Csv;
import org.floodstat.Samples;
import org.floodstat.Shared;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.series.LMoments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionAnalysisTest {
    /** Expected values from lmomRFA with 20,000 simulations, on Hosking and Wallis's Cascades example. */
    @Test
    void reproducesTheCascades() {
        List<Site> sites = Csv.read(Shared.path("data/hosking-wallis/cascades.csv")).rows().stream()
                .map(row -> {
                    double[] v = Stream.of("n", "l1", "t", "t3", "t4", "t5")
                            .map(row::get)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    return new Site(
                            row.get("station"),
                            (int) v[0],
                            new LMoments(v[1], v[1] * v[2], v[3], v[4], v[5]),
                            Optional.empty());
                })
                .toList();
        RegionResult result = RegionAnalysis.of(
                new Region("Cascades", sites),
                new RegionSettings(20_000, null, Samples.hundredYears(IntervalMethod.NONE)));
        assertThat(result.h()).containsExactly(new double[] {0.56, -1.45, -2.32}, within(0.05));
        Map.of(
                        RegionalLaw.GLO,
                        3.48,
                        RegionalLaw.GEV,
                        -2.86,
                        RegionalLaw.LN3,
                        -1.48,
                        RegionalLaw.P3,
                        -1.53,
                        RegionalLaw.GPA,
                        -14.64)
                .forEach((law, z) ->
                        assertThat(result.curve(law).orElseThrow().z()).isCloseTo(z, withinPercentage(2.5)));
        assertThat(result.members().stream()
                        .mapToDouble(RegionResult.Member::discordancy)
                        .max()
                        .orElseThrow())
                .isCloseTo(2.63, within(0.005));
        assertThat(result.chosen()).isEqualTo(RegionalLaw.LN3);
    }

    @Test
    void aRegionAboveTheLogisticLineIsSimulatedFromGlo() {
        List<Site> sites = IntStream.rangeClosed(-2, 2)
                .mapToObj(i -> new Site("s" + i, 40, new LMoments(1, 0.2 + 0.01 * i, 0.2, 0.25, 0), Optional.empty()))
                .toList();
        RegionResult result = RegionAnalysis.of(
                new Region("r", sites), new RegionSettings(200, null, Samples.hundredYears(IntervalMethod.AUTO)));
        assertThat(result.findings()).extracting(Finding::code).contains("region-simulated-from-glo");
        assertThat(result.verdict()).isEqualTo(Homogeneity.HOMOGENEOUS);
        assertThat(result.chosen()).isEqualTo(RegionalLaw.GLO);
    }

    /** Hosking and Wallis (1997), table 3.1. */
    @ParameterizedTest
    @CsvSource({"5,1.333", "7,1.917", "10,2.491", "15,3"})
    void criticalDiscordancy(int sites, double expected) {
        assertThat(Discordancy.criticalValue(sites)).isCloseTo(expected, within(0.001));
    }

    /** Exact: the discordancies of a region average 1. */
    @Test
    void tellsTwoClimatesApart() {
        Draws draws = Draws.of(2, "climates");
        List<Site> sites = IntStream.range(0, 12)
                .mapToObj(i -> Site.of(
                        "s" + i, Samples.dated(Samples.of(Family.GEV.create(100, i < 6 ? 10 : 25, -0.1), 50, draws))))
                .toList();
        RegionResult result = RegionAnalysis.of(
                new Region("r", sites), new RegionSettings(200, null, Samples.hundredYears(IntervalMethod.AUTO)));
        assertThat(result.verdict()).isEqualTo(Homogeneity.HETEROGENEOUS);
        assertThat(result.members().stream()
                        .mapToDouble(RegionResult.Member::discordancy)
                        .sum())
                .isCloseTo(12, within(1e-9));
    }
}
