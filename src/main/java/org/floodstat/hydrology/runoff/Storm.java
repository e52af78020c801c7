package org.floodstat.hydrology.runoff;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Rain, and the state in which it finds the catchment. What is not known is NaN.
 *
 * @param rain in mm a step, by gauge; the empty name stands for everywhere else. It runs on, dry, to the flood's end.
 * @param initialFlow in m3/s
 * @param month from 1; 0 where unknown
 * @param snowLine the altitude in m above which it snows
 * @param runoffCoefficient known only of an observed flood
 */
public record Storm(
        Map<String, double[]> rain,
        double stepHours,
        double initialFlow,
        int month,
        double snowLine,
        double runoffCoefficient) {
    public static Storm design(Map<String, double[]> rain, double stepHours, double initialFlow) {
        return new Storm(rain, stepHours, initialFlow, 0, Double.NaN, Double.NaN);
    }

    double[] rainAt(String gauge) {
        return Objects.requireNonNull(rain.get(rain.containsKey(gauge) ? gauge : ""));
    }

    int steps() {
        return rainAt("").length;
    }

    Storm lasting(int steps) {
        Map<String, double[]> padded = new TreeMap<>();
        rain.forEach((gauge, depths) -> padded.put(gauge, Arrays.copyOf(depths, steps)));
        return new Storm(padded, stepHours, initialFlow, month, snowLine, runoffCoefficient);
    }

    /** The flow that there would have been without it. */
    double[] recession(double hours) {
        return IntStream.range(0, steps())
                .mapToDouble(
                        t -> Double.isNaN(initialFlow) ? 0 : initialFlow * Math.exp(-(t + 0.5) * stepHours / hours))
                .toArray();
    }
}
