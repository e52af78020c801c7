package org.floodstat.hydrology.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.floodstat.hydrology.distribution.Kappa;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.fit.SharedErrors;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.Floods;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloodSamplerTest {
    /**
     * Exact, up to the table: below the 10-year flood and with only the mean in doubt, a flood is lognormal about the
     * curve. The predictive flood is checked by summing the exact probabilities of exceedance over that distribution.
     */
    @Test
    void agreesWithAnUncertainMeanAlone() {
        double sd = 0.3;
        IntervalSettings settings = new IntervalSettings(
                List.of(ReturnPeriod.years(3)), new Levels(List.of(0.8)), IntervalMethod.AUTO, 4000, 1);
        Posterior posterior = new Posterior(
                new ArrayRealVector(new double[] {Math.log(100), Math.log(0.25), 0.2, -0.4}),
                MatrixUtils.createRealDiagonalMatrix(new double[] {sd * sd, 0, 0, 0}),
                1);
        Kappa kappa = posterior.distribution();

        Floods floods = new FloodSampler(settings).of(posterior, new FloodCurve(kappa, 1), SharedErrors.NONE);

        Estimate flood = floods.estimates().get(0);
        double factor = Math.exp(sd * Normal.quantile(0.9));
        assertThat(settings.levels().upper(flood, 0.8)).isCloseTo(flood.value() * factor, withinPercentage(0.5));
        assertThat(settings.levels().lower(flood, 0.8)).isCloseTo(flood.value() / factor, withinPercentage(0.5));
        double exceedance = IntStream.range(0, 2000)
                .mapToDouble(i ->
                        kappa.exceedance(floods.predictive().get(0) * Math.exp(sd * Normal.quantile((i + 0.5) / 2000))))
                .average()
                .orElseThrow();
        assertThat(exceedance).isCloseTo(1 / 3.0, withinPercentage(1));
    }

    /** The plain twin uses all levels. The wider posteriors have predictive floods beyond the usual ones. */
    @ParameterizedTest
    @CsvSource({"0.03, 0.02, 1", "0.05, 0.08, 0.6", "0.05, 0.3, 1", "0.8, 0.1, 1"})
    void leavingOutTheHighestLevelsChangesNothing(double meanSd, double ratioSd, double shareWithFlow) {
        FloodSampler sampler = new FloodSampler(new IntervalSettings(
                Stream.of(1000, 2, 100).map(ReturnPeriod::years).toList(),
                new Levels(List.of(0.8)),
                IntervalMethod.AUTO,
                300,
                1));
        Posterior posterior = new Posterior(
                new ArrayRealVector(new double[] {Math.log(100), Math.log(0.25), 0.2, -0.4}),
                MatrixUtils.createRealDiagonalMatrix(
                        new double[] {meanSd * meanSd, 4 * ratioSd * ratioSd, ratioSd * ratioSd, 0.1}),
                shareWithFlow);
        FloodCurve centre = new FloodCurve(posterior.distribution(), shareWithFlow);

        assertThat(sampler.of(posterior, centre, SharedErrors.NONE).predictive())
                .hasSize(3)
                .isEqualTo(sampler.of(posterior, centre, SharedErrors.NONE, sampler.levels(posterior))
                        .predictive());
    }
}
