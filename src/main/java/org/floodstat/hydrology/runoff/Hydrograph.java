package org.floodstat.hydrology.runoff;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A flood in m3/s, with its rain in mm a step. */
public record Hydrograph(String name, double stepHours, double[] rain, double[] flow) {
    private static final double LONGEST_HOURS = 2000;

    /** It runs until the flood has fallen to a twentieth of its rise. */
    public static Hydrograph of(String name, Watershed shed, RunoffModel model, Values values, Storm storm) {
        for (int steps = 2 * storm.steps() + 24; ; steps *= 2) {
            Storm padded = storm.lasting(steps);
            double[] flow = model.flow(values, padded);
            Hydrograph whole = new Hydrograph(name, storm.stepHours(), shed.rain(padded), flow);
            double low = flow[0] + (whole.peak() - flow[0]) / 20;
            OptionalInt end =
                    IntStream.range(0, steps).filter(t -> flow[t] > low).max();
            if ((end.isPresent() && end.getAsInt() < steps / 2) || steps * storm.stepHours() > LONGEST_HOURS) {
                int length = Math.min(steps, Math.max(storm.steps(), end.orElse(0)) + 2);
                return new Hydrograph(
                        name, storm.stepHours(), Arrays.copyOf(whole.rain, length), Arrays.copyOf(flow, length));
            }
        }
    }

    private int peakStep() {
        int peak = 0;
        for (int t = 1; t < flow.length; t++) {
            peak = flow[t] > flow[peak] ? t : peak;
        }
        return peak;
    }

    public double peak() {
        return flow[peakStep()];
    }

    /** From the start to the middle of the highest step. */
    public double peakHours() {
        return (peakStep() + 0.5) * stepHours;
    }

    /** In mm. */
    public double depth() {
        return Arrays.stream(rain).sum();
    }

    /** In millions of m3. */
    public double volumeAbove(double discharge) {
        return Arrays.stream(flow).map(value -> Math.max(0, value - discharge)).sum() * stepHours * 3600 / 1e6;
    }
}
