package org.floodstat.hydrology.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.floodstat.Samples;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.series.PlottingPosition;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.junit.jupiter.api.Test;

class EstimatorTest {
    /** Exact: with a fifth of the years dry, the 100-year flood is the 80-year flood of the others. */
    @Test
    void dryYearsScaleTheProbability() {
        double[] wet = Samples.of(Family.GEV.create(100, 20, -0.1), 40, Draws.of(1, "wet"));
        Fit all = Estimator.L_MOMENTS.fit(Family.GEV, Samples.dated(Arrays.copyOf(wet, 50)));
        assertThat(all.discharge(ReturnPeriod.years(100)))
                .isCloseTo(
                        Estimator.L_MOMENTS.fit(Family.GEV, Samples.dated(wet)).discharge(ReturnPeriod.years(80)),
                        within(1e-9));
        assertThat(all.discharge(ReturnPeriod.years(1.1))).isZero();
    }

    @Test
    void aFitThatFailsSaysWhy() {
        assertThat(Estimator.L_MOMENTS.fit(Family.GEV, Samples.dated(3)).status())
                .isEqualTo(FitStatus.TOO_SHORT);
        assertThat(Estimator.L_MOMENTS
                        .fit(Family.GEV, Samples.dated(3, 3, 3, 3, 3, 3))
                        .status())
                .isEqualTo(FitStatus.CONSTANT);
        assertThat(Estimator.L_MOMENTS
                        .fit(Family.GEV, Samples.dated(3, 3, 3, 3, 3, 9))
                        .status())
                .isEqualTo(FitStatus.SKEW_OUT_OF_RANGE);
        assertThat(Estimator.L_MOMENTS
                        .fit(Family.WB3, Samples.dated(1, 8, 9, 9.5, 9.8, 10))
                        .status())
                .isEqualTo(FitStatus.SKEW_OUT_OF_RANGE);
    }

    /** Expected values from R: ks.test, evd's dgumbel, cor, and the textbook sums for the other two. */
    @Test
    void goodnessOfFitAgreesWithR() {
        GoodnessOfFit fit = GoodnessOfFit.of(
                Family.GUMBEL.create(15, 5),
                Samples.dated(12, 15, 9, 15, 22, 18, 11, 25, 19, 15, 30, 27, 21),
                PlottingPosition.CUNNANE);
        assertThat(new double[] {fit.ks(), fit.logLikelihood(), fit.ppcc(), fit.ad(), fit.cvm()})
                .containsExactly(
                        new double[] {0.13711021, -41.91224159, 0.98849314, 0.26542805, 0.04564708}, within(1e-7));
    }
}
