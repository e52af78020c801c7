package org.floodstat.hydrology.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.floodstat.Samples;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.Fit;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Objective;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalsTest {
    /** The expected shares are the nominal levels. */
    @ParameterizedTest
    @CsvSource({"GEV,LIKELIHOOD,PROFILE", "GEV,MOMENTS,AUTO", "LP3,LIKELIHOOD,AUTO", "LP3,EXPECTED_MOMENTS,ADJUSTED"})
    void holdTheirLevel(Family family, Estimator estimator, IntervalMethod method) {
        double[] shares = CoverageStudy.measure(family, estimator, method, 50, 500, 1000);
        assertThat(shares[0]).isBetween(74.0, 87.0);
        assertThat(shares[1]).isBetween(91.0, 99.0);
    }

    /** The plain twin fixes the flood at the bound and maximises over the other two parameters. */
    @Property(seed = "1", tries = 20)
    void aProfileBoundLosesHalfAChiSquared(@ForAll Random random) {
        AnnualMaxima record =
                Samples.dated(Samples.of(Family.GEV.create(100, 25, -0.1), 40, Draws.of(random.nextLong(), "profile")));
        Fit fit = Estimator.LIKELIHOOD.fit(Family.GEV, record);
        Distribution law = fit.curve().orElseThrow().distribution();
        ToDoubleFunction<Distribution> likelihood =
                member -> Arrays.stream(record.peaks()).map(member::logDensity).sum();
        Estimate flood = new Intervals(Samples.hundredYears(IntervalMethod.PROFILE))
                .floods(fit, record)
                .estimates()
                .get(0);
        for (double bound : new double[] {flood.bound(2), flood.bound(3)}) {
            Objective fixed = new Objective(
                    p -> likelihood.applyAsDouble(Family.GEV.create(
                            bound - Family.GEV.create(0, Math.exp(p[0]), p[1]).quantile(0.99), Math.exp(p[0]), p[1])),
                    new double[] {0, -1.5},
                    new double[] {8, 0.8});
            double best = fixed.maximise(List.of(new double[] {3.3, 0}, new double[] {3.3, -0.4}), 1e-9)
                    .value();
            assertThat(2 * (likelihood.applyAsDouble(law) - best)).isCloseTo(3.8415, within(0.05));
        }
    }

    /** Exact, for large samples: the variance of a Gumbel quantile is scale^2 (1.1087 + 0.514 y + 0.6079 y^2) / n. */
    @Test
    void theNormalIntervalHasTheAsymptoticWidth() {
        AnnualMaxima record = Samples.dated(Samples.of(Family.GUMBEL.create(100, 20), 3000, Draws.of(1, "normal")));
        Estimate flood = new Intervals(Samples.hundredYears(IntervalMethod.NORMAL))
                .floods(Estimator.LIKELIHOOD.fit(Family.GUMBEL, record), record)
                .estimates()
                .get(0);
        assertThat(flood.bound(3) - flood.value())
                .isCloseTo(
                        1.96 * 20 * Math.sqrt((1.1087 + 0.514 * 4.6 + 0.6079 * 4.6 * 4.6) / 3000), withinPercentage(4));
    }

    @Test
    void aBootstrapCountsTheReplicatesThatFail() {
        AnnualMaxima record = Samples.dated(IntStream.rangeClosed(1, 15)
                .mapToDouble(i -> Family.WB3.create(0, 100, 12).quantile(i / 16.0))
                .toArray());
        Floods floods = new Intervals(Samples.hundredYears(IntervalMethod.BOOTSTRAP))
                .floods(Estimator.L_MOMENTS.fit(Family.WB3, record), record);
        assertThat(floods.failedSamples()).isBetween(1, 999);
        assertThat(floods.estimates().get(0).bound(3))
                .isGreaterThan(floods.estimates().get(0).value());
    }
}
