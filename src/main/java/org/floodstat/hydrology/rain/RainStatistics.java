package org.floodstat.hydrology.rain;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floodstat.hydrology.series.TimeSeries;

/**
 * The sample statistics of hourly rain to which the generator is fitted. The variances, in mm2, the skewnesses and
 * the lag-one correlations are those of the depths over one hour, six hours and one day.
 *
 * @param days the number of days without a gap
 * @param mean the mean rain in mm/h
 * @param dryDays the share of the days with less than 0.1 mm
 */
record RainStatistics(
        int days,
        double mean,
        double hourlyVariance,
        double sixHourVariance,
        double dailyVariance,
        double hourlyCorrelation,
        double dailyCorrelation,
        double dryDays,
        double hourlySkewness,
        double dailySkewness) {

    /** This is just below 0.1 mm, so that rounding cannot make a day with one reading of 0.1 mm dry. */
    private static final double DRY_DAY_MM = 0.0999;

    /** A year gives an annual maximum only if more than this share of it is without gaps. */
    private static final double LEAST_COMPLETENESS = 0.9;

    /** The mean, variance, skewness and lag-one autocorrelation of a series in which NaN is a gap. */
    private record SerialMoments(double mean, double variance, double skewness, double correlation) {
        static SerialMoments of(double[] values) {
            double sum = 0;
            int count = 0;
            for (double value : values) {
                if (!Double.isNaN(value)) {
                    sum += value;
                    count++;
                }
            }
            double mean = sum / count;
            double variance = autocovariance(values, mean, 0);
            double cubes = 0;
            for (double value : values) {
                if (!Double.isNaN(value)) {
                    cubes += (value - mean) * (value - mean) * (value - mean);
                }
            }
            return new SerialMoments(
                    mean,
                    variance,
                    cubes / count / Math.pow(variance, 1.5),
                    autocovariance(values, mean, 1) / variance);
        }

        private static double autocovariance(double[] values, double mean, int lag) {
            double sum = 0;
            int count = 0;
            for (int t = lag; t < values.length; t++) {
                double product = (values[t] - mean) * (values[t - lag] - mean);
                if (!Double.isNaN(product)) {
                    sum += product;
                    count++;
                }
            }
            return sum / count;
        }
    }

    /** The statistics of the chosen days of a series that starts at midnight, and in which NaN is a gap. */
    static RainStatistics of(double[] hourly, IntPredicate days) {
        double[] dailyDepths = depths(hourly, 24, days);
        double[] wholeDays = Arrays.stream(dailyDepths).filter(Double::isFinite).toArray();
        SerialMoments oneHour = SerialMoments.of(depths(hourly, 1, days));
        SerialMoments sixHours = SerialMoments.of(depths(hourly, 6, days));
        SerialMoments oneDay = SerialMoments.of(dailyDepths);
        return new RainStatistics(
                wholeDays.length,
                oneHour.mean,
                oneHour.variance,
                sixHours.variance,
                oneDay.variance,
                oneHour.correlation,
                oneDay.correlation,
                (double) Arrays.stream(wholeDays)
                                .filter(depth -> depth < DRY_DAY_MM)
                                .count()
                        / wholeDays.length,
                oneHour.skewness,
                oneDay.skewness);
    }

    /** The depths of successive intervals, whose length must divide a day. Those outside the chosen days are NaN. */
    private static double[] depths(double[] hourly, int hours, IntPredicate days) {
        double[] depths = new double[hourly.length / hours];
        for (int i = 0; i < depths.length; i++) {
            double depth = days.test(i * hours / 24) ? 0 : Double.NaN;
            for (int t = i * hours; t < (i + 1) * hours; t++) {
                depth += hourly[t];
            }
            depths[i] = depth;
        }
        return depths;
    }

    /**
     * The mean annual maximum of the depth over the given hours, in mm. A year is a block of 365 days from the start of
     * the series.
     */
    static double meanAnnualMaximum(double[] hourly, int hours) {
        TimeSeries means = new TimeSeries(0, 3600, hourly).runningMean(hours);
        return IntStream.range(0, hourly.length / RainGenerator.YEAR)
                .mapToDouble(year -> hours * maximumOfYear(means, year))
                .filter(maximum -> !Double.isNaN(maximum))
                .average()
                .orElse(Double.NaN);
    }

    /** It is NaN for a year with too many gaps. A stream would take most of the time of a continuous simulation. */
    private static double maximumOfYear(TimeSeries series, int year) {
        double maximum = 0;
        int count = 0;
        for (int t = year * RainGenerator.YEAR; t < (year + 1) * RainGenerator.YEAR; t++) {
            double value = series.value(t);
            if (!Double.isNaN(value)) {
                maximum = value > maximum ? value : maximum;
                count++;
            }
        }
        return count > LEAST_COMPLETENESS * RainGenerator.YEAR ? maximum : Double.NaN;
    }
}
