package org.floodstat.hydrology.rain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Objective;

/**
 * Rain as rectangular pulses in clusters (Rodriguez-Iturbe, Cox and Isham, 1987). Storms arrive at random, each with a
 * geometric number of cells whose delays, durations and intensities are exponential. All are means, in hours and mm.
 */
public record NeymanScott(double hoursBetween, double cells, double delayHours, double cellHours, double intensity) {
    private static final int INTEGRATION_STEPS = 200;

    /** Beyond this a cluster is no storm, and spills into the next season. */
    private static final double LONGEST_DELAY_HOURS = 48;

    private static final int TRIAL_HOURS = 24 * 10_000;

    double mean() {
        return cells * intensity * cellHours / hoursBetween;
    }

    /** Of sums over so many hours, at a lag of 0 or 1. */
    double covariance(double hours, int lag) {
        double eta = 1 / cellHours;
        double beta = 1 / delayHours;
        double pairs = 2 * cells * (cells - 1);
        double apart = beta * beta - eta * eta;
        return intensity
                * intensity
                / hoursBetween
                * (overlap(eta * hours, lag) / Math.pow(eta, 3) * (4 * cells + pairs * beta * beta / apart)
                        - overlap(beta * hours, lag) * pairs / (beta * apart));
    }

    private static double overlap(double x, int lag) {
        return lag == 0 ? x + Math.expm1(-x) : Math.pow(Math.expm1(-x), 2) / 2;
    }

    /** The probability that no cell touches so many hours. */
    double dry(double hours) {
        double eta = 1 / cellHours;
        double beta = 1 / delayHours;
        double reach = 15 * delayHours;
        double wet = 0;
        for (int i = 0; i < INTEGRATION_STEPS; i++) {
            double share = (i + 0.5) / INTEGRATION_STEPS;
            double age = share * reach;
            double alive = (eta * Math.exp(-beta * age) - beta * Math.exp(-eta * age)) / (eta - beta);
            wet += (reach * anyCell(alive - Math.exp(-beta * (age + hours)))
                            + hours * anyCell(-Math.expm1(-beta * share * hours)))
                    / INTEGRATION_STEPS;
        }
        return Math.exp(-wet / hoursBetween);
    }

    private double anyCell(double chance) {
        return cells * chance / (1 + (cells - 1) * chance);
    }

    /** The mean is met exactly; hourly and daily variance and the dry days weigh most among the rest. */
    static NeymanScott fit(RainStatistics rain) {
        // The formula is for days with no rain at all; a trial shows how many more have too little to measure.
        NeymanScott first = fit(rain, rain.dryDays());
        double[] trial = new double[TRIAL_HOURS];
        first.add(trial, 0, trial.length, Draws.of(1, "trial"));
        double rainless = IntStream.range(0, trial.length / 24)
                        .filter(day ->
                                Arrays.stream(trial, 24 * day, 24 * day + 24).sum() == 0)
                        .count()
                * 24.0
                / trial.length;
        return fit(rain, rain.dryDays() - (RainStatistics.of(trial, day -> true).dryDays() - rainless));
    }

    private static NeymanScott fit(RainStatistics rain, double rainless) {
        Function<double[], NeymanScott> at = point -> {
            double[] v = Arrays.stream(point).map(Math::exp).toArray();
            // The delay is kept above the duration, as the formulas divide by their difference.
            return new NeymanScott(v[0], v[1], v[2] * v[3], v[3], rain.mean() * v[0] / (v[1] * v[3]));
        };
        Objective closeness = new Objective(
                point -> -at.apply(point).misfit(rain, rainless),
                DoubleStream.of(8, 1, 1.2, 0.08).map(Math::log).toArray(),
                DoubleStream.of(5000, 150, 300, 12).map(Math::log).toArray());
        return at.apply(closeness
                .maximise(List.of(new double[] {4, 2, 2, 0}, new double[] {4, 1, 3, -1}), 1e-6)
                .point());
    }

    private double misfit(RainStatistics rain, double rainless) {
        double hourly = covariance(1, 0);
        double daily = covariance(24, 0);
        return Math.pow(Math.log(Math.max(1, delayHours / LONGEST_DELAY_HOURS)), 2)
                + 10 * Math.pow(Math.log(hourly / rain.hourlyVariance()), 2)
                + 10 * Math.pow(Math.log(daily / rain.dailyVariance()), 2)
                + Math.pow(Math.log(covariance(6, 0) / rain.sixHourVariance()), 2)
                + 30 * Math.pow(dry(24) - rainless, 2)
                + 2 * Math.pow(covariance(1, 1) / hourly - rain.hourlyCorrelation(), 2)
                + 2 * Math.pow(covariance(24, 1) / daily - rain.dailyCorrelation(), 2);
    }

    /** Adds the storms that begin between two hours. */
    void add(double[] rain, int from, int to, Draws draws) {
        for (double origin = from + exponential(hoursBetween, draws);
                origin < to;
                origin += exponential(hoursBetween, draws)) {
            for (boolean more = true; more; more = draws.uniform() > 1 / cells) {
                double start = origin + exponential(delayHours, draws);
                double end = Math.min(rain.length, start + exponential(cellHours, draws));
                double rate = exponential(intensity, draws);
                for (int t = (int) start; t < end; t++) {
                    rain[t] += rate * (Math.min(end, t + 1) - Math.max(start, t));
                }
            }
        }
    }

    private static double exponential(double mean, Draws draws) {
        return -mean * Math.log(draws.uniform());
    }
}
