package org.floodstat.hydrology.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How well the passing of a threshold was foretold after the calibration period (Nebbache, 2011, chapter 2). The counts
 * are of steps; the errors are root mean squares over the floods that passed it.
 */
public record AlertScore(
        int lead,
        double threshold,
        int hits,
        int falseAlarms,
        int misses,
        int quiet,
        int floods,
        double peakErrorPercent,
        double durationErrorHours,
        double endErrorHours) {

    /** Floods less than a day or two leads apart count as one. */
    static AlertScore of(Reach reach, Band band, double threshold) {
        int first = reach.calibrated() + band.lead();
        int gap = (int) Math.max(2 * band.lead(), 24 / reach.stepHours());
        double[] observed = reach.observed();
        IntToDoubleFunction foretold = t -> Double.isNaN(observed[t]) ? Double.NaN : band.value()[t - band.lead()];
        int[] table = new int[4];
        List<int[]> floods = new ArrayList<>();
        for (int t = first; t < reach.size(); t++) {
            if (Double.isNaN(foretold.applyAsDouble(t))) {
                continue;
            }
            table[(foretold.applyAsDouble(t) >= threshold ? 0 : 2) + (observed[t] >= threshold ? 0 : 1)]++;
            if (observed[t] >= threshold) {
                if (floods.isEmpty() || t - floods.get(floods.size() - 1)[1] > gap) {
                    floods.add(new int[] {t, t});
                }
                floods.get(floods.size() - 1)[1] = t;
            }
        }
        double[] squares = new double[3];
        for (int[] flood : floods) {
            int[] steps = IntStream.range(
                            Math.max(first, flood[0] - gap / 2), Math.min(reach.size(), flood[1] + gap / 2 + 1))
                    .filter(t -> !Double.isNaN(foretold.applyAsDouble(t)))
                    .toArray();
            double[] real = traits(steps, t -> observed[t], threshold, flood[0]);
            double[] told = traits(steps, foretold, threshold, flood[0]);
            squares[0] += Math.pow(100 * (told[0] / real[0] - 1), 2);
            squares[1] += Math.pow((told[1] - real[1]) * reach.stepHours(), 2);
            squares[2] += Math.pow((told[2] - real[2]) * reach.stepHours(), 2);
        }
        double[] errors = Arrays.stream(squares)
                .map(sum -> Math.sqrt(sum / floods.size()))
                .toArray();
        return new AlertScore(
                band.lead(),
                threshold,
                table[0],
                table[1],
                table[2],
                table[3],
                floods.size(),
                errors[0],
                errors[1],
                errors[2]);
    }

    /** The peak, the steps above the threshold, and the last of them. */
    private static double[] traits(int[] steps, IntToDoubleFunction flow, double threshold, int onset) {
        int[] above = Arrays.stream(steps)
                .filter(t -> flow.applyAsDouble(t) >= threshold)
                .toArray();
        return new double[] {
            Arrays.stream(steps).mapToDouble(flow).max().orElseThrow(),
            above.length,
            above.length == 0 ? onset - 1 : above[above.length - 1]
        };
    }

    public double percentRight() {
        return 100.0 * (hits + quiet) / (hits + falseAlarms + misses + quiet);
    }
}
