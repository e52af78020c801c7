package org.floodstat.hydrology.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.Samples;
import org.floodstat.hydrology.ReferenceRecords;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.Fit;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.Intervals;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.FloodRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The single Grubbs-Beck test on synthetic and published records. */
class GrubbsBeckTest {
    /**
     * Nine peaks have the logarithms 1.8 to 2.2. Bulletin 17B's K for ten peaks is 2.036, which by exact solution a
     * tenth peak reaches at 38.20.
     */
    @ParameterizedTest
    @CsvSource({"38.1,true", "38.3,false", "0,true"})
    void findsAPeakBeyondTheCriticalValue(double smallest, boolean isOutlier) {
        double[] peaks = DoubleStream.concat(
                        DoubleStream.of(smallest), IntStream.range(0, 9).mapToDouble(i -> Math.pow(10, 1.8 + 0.05 * i)))
                .toArray();

        assertThat(GrubbsBeck.threshold(AnnualMaxima.undated(peaks))).isEqualTo(isOutlier ? peaks[1] : 0);
    }

    /** The skew and the 95% bounds of the 100-year flood are from the routine emafit of PeakFQ 7.5.1. */
    @ParameterizedTest
    @CsvSource({
        "ocmulgee-macon,-0.7061142,76671,180862",
        "fox-berlin,-0.285852,7009,14167",
        "fox-wrightstown,-0.6402611,21508,37612"
    })
    void censorsAsPeakFqDoes(String name, double skew, double lower, double upper) {
        FloodRecord record = GrubbsBeck.censor(ReferenceRecords.named(name));
        IntervalSettings settings = Samples.hundredYears(IntervalMethod.ADJUSTED);

        Fit fit = Estimator.EXPECTED_MOMENTS.fit(Family.LP3, record);
        Estimate flood = new Intervals(settings).floods(fit, record).estimates().get(0);

        assertThat(fit.curve().orElseThrow().distribution().parameters()[2]).isCloseTo(skew, within(1e-5));
        assertThat(settings.levels().lower(flood, 0.95)).isCloseTo(lower, withinPercentage(0.3));
        assertThat(settings.levels().upper(flood, 0.95)).isCloseTo(upper, withinPercentage(0.3));
    }

    @Test
    void findsNothingInEqualPeaks() {
        assertThat(GrubbsBeck.threshold(Samples.dated(7, 7, 7, 7, 7, 7, 7, 7))).isZero();
        assertThat(GrubbsBeck.threshold(Samples.dated(0, 0, 0))).isZero();
    }
}
