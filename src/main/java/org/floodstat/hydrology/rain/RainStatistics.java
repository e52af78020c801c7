package org.floodstat.hydrology.rain;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floodstat.hydrology.series.TimeSeries;

/**
 * What hourly rain is like, in mm. Variances and correlations are of sums over an hour, six hours and a day.
 *
 * @param dryDays the share with less than 0.1 mm
 */
record RainStatistics(
        int days,
        double mean,
        double hourlyVariance,
        double sixHourVariance,
        double dailyVariance,
        double hourlyCorrelation,
        double dailyCorrelation,
        double dryDays) {

    /** Of the chosen days of a series that starts at midnight. NaN is a gap. */
    static RainStatistics of(double[] hourly, IntPredicate days) {
        double[] hours = moments(sums(hourly, 1, days));
        double[] daily = sums(hourly, 24, days);
        double[] whole = Arrays.stream(daily).filter(Double::isFinite).toArray();
        return new RainStatistics(
                whole.length,
                hours[0],
                hours[1],
                moments(sums(hourly, 6, days))[1],
                moments(daily)[1],
                hours[2],
                moments(daily)[2],
                (double) Arrays.stream(whole).filter(sum -> sum < 0.0999).count() / whole.length);
    }

    private static double[] sums(double[] hourly, int hours, IntPredicate days) {
        double[] sums = new double[hourly.length / hours];
        for (int t = 0; t < sums.length * hours; t++) {
            sums[t / hours] += days.test(t / 24) ? hourly[t] : Double.NaN;
        }
        return sums;
    }

    /** Mean, variance, and the correlation of neighbours. */
    private static double[] moments(double[] values) {
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
        double[] sums = new double[2];
        int[] counts = new int[2];
        for (int t = 0; t < values.length; t++) {
            for (int lag = 0; lag <= Math.min(1, t); lag++) {
                double product = (values[t] - mean) * (values[t - lag] - mean);
                sums[lag] += Double.isNaN(product) ? 0 : product;
                counts[lag] += Double.isNaN(product) ? 0 : 1;
            }
        }
        return new double[] {mean, sums[0] / counts[0], sums[1] / counts[1] / (sums[0] / counts[0])};
    }

    /** The mean of the largest sums over so many hours in each stretch of 365 days that is nine tenths whole. */
    static double annualMaximum(double[] hourly, int hours) {
        TimeSeries means = new TimeSeries(0, 3600, hourly).runningMean(hours);
        return IntStream.range(0, hourly.length / RainGenerator.YEAR)
                .mapToObj(year -> IntStream.range(year * RainGenerator.YEAR, (year + 1) * RainGenerator.YEAR)
                        .mapToDouble(means::value)
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .filter(year -> year.getCount() > 0.9 * RainGenerator.YEAR)
                .mapToDouble(year -> hours * year.getMax())
                .average()
                .orElse(Double.NaN);
    }
}
