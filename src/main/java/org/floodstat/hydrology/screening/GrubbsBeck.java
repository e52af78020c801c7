package org.floodstat.hydrology.screening;

import java.util.Arrays;
import java.util.List;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.Moments;
import org.floodstat.hydrology.series.Observation;

/**
 * The single Grubbs-Beck test for low outliers of Bulletin 17B, at the 10% level, as given in PeakFQ ({@code gbtest}).
 * A peak is a low outlier if its logarithm lies more than K standard deviations below the mean of those of the n peaks
 * with flow, where K = -0.9043 + 3.345 sqrt(log10 n) - 0.4046 log10 n. Dry years are always low outliers.
 */
public final class GrubbsBeck {
    /** PeakFQ does not test fewer peaks with flow. */
    private static final int FEWEST_YEARS = 6;

    private GrubbsBeck() {}

    /** The low-outlier threshold: the smallest peak that is not a low outlier, or 0 if there are no low outliers. */
    public static double threshold(AnnualMaxima record) {
        double critical = criticalPeak(record);
        double smallestKept = Arrays.stream(record.positive())
                .filter(peak -> peak >= critical)
                .min()
                .orElse(0);
        return smallestKept > 0 && smallestKept > record.ascending()[0] ? smallestKept : 0;
    }

    /**
     * The record with its low outliers censored below the {@link #threshold}. As in PeakFQ, the critical value of the
     * test becomes the perception threshold of every year, whether there are low outliers or not.
     */
    public static FloodRecord censor(FloodRecord record) {
        double critical = criticalPeak(record.rankable());
        double threshold = Math.max(critical, threshold(record.rankable()));
        List<Observation> observations = record.observations().stream()
                .map(year -> {
                    boolean low = year.upper() < threshold;
                    return new Observation(
                            year.fromYear(),
                            year.toYear(),
                            low ? 0 : year.lower(),
                            low ? threshold : year.upper(),
                            Math.max(year.perception(), critical));
                })
                .toList();
        return new FloodRecord(record.gauged(), observations, record.lowOutlierThreshold(), record.regionalSkew());
    }

    /** The discharge below which a peak is a low outlier, or 0 if the record cannot be tested. */
    private static double criticalPeak(AnnualMaxima record) {
        double[] flows = record.positive();
        if (flows.length < FEWEST_YEARS || flows[0] == flows[flows.length - 1]) {
            return 0;
        }
        Moments logs = Moments.of(Arrays.stream(flows).map(Math::log10).toArray());
        double size = Math.log10(flows.length);
        return Math.pow(10, logs.mean() - (-0.9043 + 3.345 * Math.sqrt(size) - 0.4046 * size) * logs.sd());
    }
}
