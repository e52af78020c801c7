package org.floodstat.hydrology.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.floodstat.Samples;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.screening.MultipleGrubbsBeck;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.EmpiricalCurve;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.Moments;
import org.floodstat.hydrology.series.Observation;
import org.floodstat.hydrology.series.PlottingPosition;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CensoredFitTest {
    private static final ReturnPeriod CENTURY = ReturnPeriod.years(100);

    /** A long synthetic record whose first four fifths are known only above a threshold gives back its law. */
    @ParameterizedTest
    @CsvSource({
        "GUMBEL,LIKELIHOOD",
        "GEV,LIKELIHOOD",
        "GLO,LIKELIHOOD",
        "LN3,LIKELIHOOD",
        "P3,LIKELIHOOD",
        "LP3,LIKELIHOOD",
        "WB3,LIKELIHOOD",
        "GAMMA,LIKELIHOOD",
        "GPA,LIKELIHOOD",
        "MIXED,LIKELIHOOD",
        "LP3,EXPECTED_MOMENTS"
    })
    void recoversAKnownLaw(Family family, Estimator estimator) {
        Distribution law = family == Family.MIXED
                ? family.create(100, 10, 60, 35)
                : family.matching(family == Family.LP3 ? LMoments.of(2, 0.1, 0.05) : LMoments.of(100, 15, 0.12))
                        .orElseThrow();
        double[] peaks = Samples.of(law, 5000, Draws.of(1, "history"));
        double threshold = law.quantile(0.95);
        List<Observation> floods = IntStream.range(0, 4000)
                .filter(i -> peaks[i] > threshold)
                .mapToObj(i -> Observation.between(
                        i + 1, peaks[i] * (i % 2 == 0 ? 1 : 0.99), peaks[i] * (i % 2 == 0 ? 1 : 1.01)))
                .toList();
        AnnualMaxima gauged =
                AnnualMaxima.of(IntStream.rangeClosed(4001, 5000).toArray(), Arrays.copyOfRange(peaks, 4000, 5000));
        Fit fit = estimator.fit(family, FloodRecord.of(gauged, floods, List.of(Observation.below(1, 4000, threshold))));
        assertThat(fit.status()).isEqualTo(FitStatus.OK);
        assertThat(Estimator.L_MOMENTS
                        .fit(Family.GEV, FloodRecord.of(gauged, floods, List.of()))
                        .status())
                .isEqualTo(FitStatus.GAUGED_ONLY);
        assertThat(fit.discharge(CENTURY)).isCloseTo(law.quantile(0.99), withinPercentage(3));
    }

    /** Exact: with nothing censored, the expected moments are the ordinary ones. */
    @Test
    void expectedMomentsOfAPlainRecordAreItsMoments() {
        AnnualMaxima record = Samples.dated(Samples.of(Family.LP3.create(2, 0.3, 0.2), 40, Draws.of(1, "plain")));
        assertThat(Estimator.EXPECTED_MOMENTS.fit(Family.LP3, record).discharge(CENTURY))
                .isCloseTo(Estimator.MOMENTS.fit(Family.LP3, record).discharge(CENTURY), withinPercentage(1e-6));
    }

    /** Exact: a normal sample's mean, standard deviation and skew have variances 1, 1/2 and 6, over n. */
    @Test
    void covarianceOfAPlainNormalSample() {
        RealMatrix covariance = MomentCovariance.of(new Moments(3, 1, 0), Map.of(Double.NEGATIVE_INFINITY, 1.0));
        assertThat(new double[] {covariance.getEntry(0, 0), covariance.getEntry(1, 1), covariance.getEntry(2, 2)})
                .containsExactly(new double[] {1, 0.5, 6}, within(1e-4));
    }

    @Test
    void aLikelihoodThatRunsAwayIsBoundedAndFlagged() {
        Fit fit = Estimator.LIKELIHOOD.fit(
                Family.GEV, Samples.dated(10, 10.01, 10.02, 10.05, 10.1, 10.2, 11, 15, 90, 900));
        assertThat(fit.status()).isEqualTo(FitStatus.ON_BOUND);
        assertThat(fit.discharge(CENTURY)).isLessThan(1e4);
    }

    /** Exact: two of a hundred years passed the threshold, so the larger has Weibull's 1/3 of 0.02. */
    @Test
    void plottingPositionsCountTheHistoricalYears() {
        FloodRecord record = FloodRecord.of(
                Samples.dated(1, 2, 3, 20),
                List.of(Observation.between(1900, 30, 30)),
                List.of(Observation.below(1855, 1950, 10)));
        EmpiricalCurve curve = EmpiricalCurve.of(record, PlottingPosition.WEIBULL);
        assertThat(curve.returnPeriodYears(30)).isCloseTo(150, within(1e-9));
        assertThat(curve.returnPeriodYears(2)).isCloseTo(1 / (0.02 + 0.98 / 2), within(1e-9));
    }

    @Test
    void lowOutliersAreThoseThatStandApart() {
        double[] peaks = IntStream.rangeClosed(1, 30)
                .mapToDouble(i -> Math.pow(10, 2 + 0.2 * Normal.quantile(i / 31.0)))
                .toArray();
        assertThat(MultipleGrubbsBeck.threshold(Samples.dated(peaks))).isZero();
        assertThat(MultipleGrubbsBeck.threshold(
                        Samples.dated(DoubleStream.concat(DoubleStream.of(0, 2, 3), Arrays.stream(peaks))
                                .toArray())))
                .isBetween(peaks[0], peaks[2]);
    }
}
