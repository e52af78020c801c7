package org.floodstat.hydrology.screening;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.AnnualMaxima;

/**
 * The regional Mann-Kendall test: whether the floods of many stations rise or fall together. Its statistic is the sum
 * of the stations' standardised S. Two of these are correlated by the stations' mean rank correlation, times the
 * correlation of the weights that their tests give to the years. The variance thus allows for stations that flood
 * together, and for records of different spans.
 *
 * @param rising the number of stations whose own S is positive
 * @param effectiveStations the number of independent stations whose mean would vary as much
 * @param score the sum over its standard deviation, which is about standard normal without a trend
 */
public record RegionalTrend(int stations, int rising, int falling, double effectiveStations, double score) {
    private static final int FEWEST_STATIONS = 2;

    /** The test of these records, or empty with fewer than two that are dated and vary. */
    public static Optional<RegionalTrend> of(List<AnnualMaxima> all) {
        // By year: the stations' count, and the sums of their ranks in time, of their ranks in size and of its square.
        Map<Integer, double[]> byYear = new TreeMap<>();
        DoubleStream.Builder found = DoubleStream.builder();
        for (AnnualMaxima record : all) {
            if (!record.isDated() || record.isConstant()) {
                continue;
            }
            found.add(standardisedS(record.peaks()));
            int[] years = record.years();
            double[] times = standardised(
                    IntStream.range(0, years.length).asDoubleStream().toArray());
            double[] sizes = standardised(Ranks.midRanks(record.peaks()));
            for (int i = 0; i < years.length; i++) {
                byYear.merge(
                        years[i],
                        new double[] {1, times[i] / Math.sqrt(years.length), sizes[i], sizes[i] * sizes[i]},
                        MathArrays::ebeAdd);
            }
        }
        double[] scores = found.build().toArray();
        if (scores.length < FEWEST_STATIONS) {
            return Optional.empty();
        }
        ToDoubleFunction<ToDoubleFunction<double[]>> sum =
                term -> byYear.values().stream().mapToDouble(term).sum();
        double pairs = sum.applyAsDouble(year -> year[0] * (year[0] - 1));
        double correlation = pairs == 0
                ? 0
                : Math.max(0, Math.min(1, sum.applyAsDouble(year -> year[2] * year[2] - year[3]) / pairs));
        double variance = scores.length + correlation * (sum.applyAsDouble(year -> year[1] * year[1]) - scores.length);
        return Optional.of(new RegionalTrend(
                scores.length,
                (int) Arrays.stream(scores).filter(score -> score > 0).count(),
                (int) Arrays.stream(scores).filter(score -> score < 0).count(),
                Math.pow(scores.length, 2) / Math.max(scores.length, variance),
                StatUtils.sum(scores) / Math.sqrt(Math.max(scores.length, variance))));
    }

    /** The values less their mean, over their root mean square. */
    private static double[] standardised(double[] values) {
        double mean = StatUtils.mean(values);
        double sd = Math.sqrt(StatUtils.populationVariance(values));
        return Arrays.stream(values).map(value -> (value - mean) / sd).toArray();
    }

    /**
     * Kendall's S over its standard deviation. With any ties, its variance is a third of the number of unequal pairs
     * and of the squares of the sums of each peak's signs.
     */
    private static double standardisedS(double[] peaks) {
        double s = 0;
        double squares = 0;
        for (int i = 0; i < peaks.length; i++) {
            double row = 0;
            for (int j = 0; j < peaks.length; j++) {
                double sign = Math.signum(peaks[j] - peaks[i]);
                row += sign;
                s += j > i ? sign : 0;
                squares += sign * sign / 2;
            }
            squares += row * row;
        }
        return s / Math.sqrt(squares / 3);
    }

    /** The two-sided p-value. */
    public double pValue() {
        return Normal.twoSidedP(score);
    }
}
