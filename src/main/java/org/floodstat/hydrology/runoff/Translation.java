package org.floodstat.hydrology.runoff;

import java.util.function.DoubleUnaryOperator;

/** Linear routing: each step's input reaches the outlet spread over this and the following steps. */
public final class Translation {
    private final double[] shares;

    private Translation(double[] shares) {
        this.shares = shares;
    }

    /** From the share of the area, rising to 1, whose water arrives within a time. Times are in steps. */
    public static Translation of(DoubleUnaryOperator arrived, double longest) {
        double[] shares = new double[(int) Math.ceil(longest) + 1];
        int parts = 8;
        double before = 0;
        for (int i = 0; i < shares.length; i++) {
            // Input is spread over its step, so what has come by a step's end is the curve's mean over that step.
            double mean = 0;
            for (int part = 0; part < parts; part++) {
                double time = i + (part + 0.5) / parts;
                mean += (time >= longest ? 1 : arrived.applyAsDouble(time)) / parts;
            }
            shares[i] = mean - before;
            before = mean;
        }
        return new Translation(shares);
    }

    /** The synthetic time-area curve of the US Army Corps of Engineers, for a catchment of roughly elliptic shape. */
    static double elliptic(double share) {
        return share <= 0.5
                ? Math.sqrt(2) * Math.pow(Math.max(0, share), 1.5)
                : 1 - Math.sqrt(2) * Math.pow(Math.max(0, 1 - share), 1.5);
    }

    /** Adds the routed input, times a factor, to the output; what arrives after the output's end is dropped. */
    public void add(double[] input, double factor, double[] output) {
        for (int i = 0; i < input.length; i++) {
            int reach = input[i] == 0 ? 0 : Math.min(shares.length, output.length - i);
            for (int lag = 0; lag < reach; lag++) {
                output[i + lag] += factor * input[i] * shares[lag];
            }
        }
    }
}
