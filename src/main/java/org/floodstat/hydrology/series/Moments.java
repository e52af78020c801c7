package org.floodstat.hydrology.series;

/** Mean, standard deviation and coefficient of skewness. One that the sample cannot give is NaN. */
public record Moments(double mean, double sd, double skew) {
    /** The variance divides by n - 1; the skew carries the factor n / ((n - 1)(n - 2)). */
    public static Moments of(double[] sample) {
        int n = sample.length;
        double origin = n == 0 ? 0 : sample[0]; // makes the spread of a constant sample exactly zero
        double sum = 0;
        for (double value : sample) {
            sum += value - origin;
        }
        double mean = origin + sum / n;
        double squares = 0;
        double cubes = 0;
        for (double value : sample) {
            double deviation = value - mean;
            squares += deviation * deviation;
            cubes += deviation * deviation * deviation;
        }
        double sd = n < 2 ? Double.NaN : Math.sqrt(squares / (n - 1));
        return new Moments(mean, sd, n < 3 ? Double.NaN : n / ((n - 1.0) * (n - 2)) * cubes / (sd * sd * sd));
    }
}
