package org.floodstat.hydrology.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.floodstat.Samples;
import org.floodstat.hydrology.ReferenceRecords;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.IntervalMethod;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.Intervals;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.Moments;
import org.floodstat.hydrology.series.Observation;
import org.floodstat.hydrology.series.RegionalSkew;
import org.floodstat.hydrology.series.RegionalSkew.Weighting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for a regional skew of -0.1 with a mean square error of 0.12, on the records of ReferenceRecords. */
class SkewWeightingTest {
    private static Fit fit(FloodRecord record) {
        return Estimator.EXPECTED_MOMENTS.fit(Family.LP3, record);
    }

    private static double[] moments(FloodRecord record, Weighting weighting) {
        return fit(record.with(new RegionalSkew(-0.1, 0.12, weighting)))
                .curve()
                .orElseThrow()
                .distribution()
                .parameters();
    }

    /** The moments, and the 95% bounds of the 100-year flood, are from the routine emafit of PeakFQ 7.5.1. */
    @ParameterizedTest
    @CsvSource({
        "ocmulgee-macon,DETERMINANT_RATIO,4.4702244,0.3068648,-0.3371691,92271,223953",
        "ocmulgee-macon+long-history,DETERMINANT_RATIO,4.4352832,0.2820042,-0.4781329,78760,121491",
        "ocmulgee-macon+fixed,DETERMINANT_RATIO,4.4831547,0.2833277,-0.378386,85830,199720",
        "fox-berlin+mgbt,DETERMINANT_RATIO,3.5650645,0.1785771,-0.1876333,7285,13674",
        "ocmulgee-macon,EFFECTIVE_LENGTH,4.4702244,0.3068648,-0.3321379,92470,224971",
        "ocmulgee-macon+long-history,EFFECTIVE_LENGTH,4.4271781,0.2727089,-0.2795925,81868,125448",
        "fox-berlin+mgbt,EFFECTIVE_LENGTH,3.565099,0.1784905,-0.1681896,7302,13730",
        "ocmulgee-macon,REGIONAL_ALONE,4.4702244,0.3068648,-0.1,94988,299622",
        "ocmulgee-macon+long-history,REGIONAL_ALONE,4.4211032,0.2645303,-0.1,70364,155841",
        "fox-berlin+mgbt,REGIONAL_ALONE,3.5652204,0.1781892,-0.1,7136,14922"
    })
    void agreesWithPeakFq(
            String name, Weighting weighting, double mean, double sd, double skew, double lower, double upper) {
        FloodRecord record = ReferenceRecords.named(name).with(new RegionalSkew(-0.1, 0.12, weighting));
        IntervalSettings settings = Samples.hundredYears(IntervalMethod.ADJUSTED);

        Estimate flood =
                new Intervals(settings).floods(fit(record), record).estimates().get(0);

        assertThat(moments(record, weighting)).containsExactly(new double[] {mean, sd, skew}, within(1e-5));
        assertThat(settings.levels().lower(flood, 0.95)).isCloseTo(lower, withinPercentage(0.3));
        assertThat(settings.levels().upper(flood, 0.95)).isCloseTo(upper, withinPercentage(0.3));
    }

    @Test
    void unknownYearsCountOnlyUnderTheRuleOfAllYears() {
        FloodRecord plain = ReferenceRecords.named("ocmulgee-macon");
        FloodRecord withUnknown = FloodRecord.of(
                plain.gauged(), List.of(), List.of(Observation.below(1850, 1899, Double.POSITIVE_INFINITY)));

        assertThat(moments(withUnknown, Weighting.KNOWN_YEARS))
                .containsExactly(moments(plain, Weighting.ALL_YEARS), within(1e-9));
        assertThat(moments(withUnknown, Weighting.ALL_YEARS)[2])
                .isNotCloseTo(moments(plain, Weighting.ALL_YEARS)[2], within(0.001));
    }

    /**
     * The factors are from Schwarz's own program, in the tests of the R package peakfq. A tenth of the years is gauged.
     */
    @ParameterizedTest
    @CsvSource({"0.835433233,-1.35,0.256992", "1.296536239,0.15,0.284168", "3.24134606,1.35,0.222567"})
    void theRatioOfDeterminantsIsSchwarzsFactor(double threshold, double skew, double factor) {
        double years = MomentCovariance.determinantRatio(
                new Moments(0, 1, skew), Map.of(Double.NEGATIVE_INFINITY, 10.0, threshold, 90.0));

        assertThat(years / 100).isCloseTo(factor, within(1e-3));
    }
}
