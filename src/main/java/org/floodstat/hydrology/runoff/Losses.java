package org.floodstat.hydrology.runoff;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Roots;

/** From the rain of each step, in mm, to the part of it that runs off. */
public final class Losses {
    private Losses() {}

    /** By a curve of the total runoff over the total rain. */
    public static double[] byResponse(double[] rain, DoubleUnaryOperator runoff) {
        double[] net = new double[rain.length];
        double total = 0;
        for (int i = 0; i < rain.length; i++) {
            net[i] = Math.max(0, runoff.applyAsDouble(total + rain[i]) - runoff.applyAsDouble(total));
            total += rain[i];
        }
        return net;
    }

    /** The response of the Soil Conservation Service, for a storage in mm. */
    public static DoubleUnaryOperator conservationService(double storage) {
        return rain -> rain <= 0.2 * storage ? 0 : Math.pow(rain - 0.2 * storage, 2) / (rain + 0.8 * storage);
    }

    /** Larrieu's: the share that runs off is 1 - exp(-rate t), with t in steps. */
    static double[] fading(double[] rain, double rate) {
        double first = -Math.expm1(-rate) / rate;
        return IntStream.range(0, rain.length)
                .mapToDouble(t -> rain[t] * (1 - first * Math.exp(-rate * t)))
                .toArray();
    }

    /** Philip's: the soil takes s / (2 sqrt t) plus a conductivity in mm a step, with s such that a given share runs off. */
    static double[] philip(double[] rain, double conductivity, double share) {
        DoubleFunction<double[]> net = sorptivity -> IntStream.range(0, rain.length)
                .mapToDouble(t ->
                        Math.max(0, rain[t] - conductivity - sorptivity * (Math.sqrt(t + 1.0) - Math.sqrt(t))))
                .toArray();
        double total = Arrays.stream(rain).sum();
        return net.apply(Roots.between(
                        0,
                        2 * total * Math.sqrt(rain.length + 1.0) + 1,
                        sorptivity -> Arrays.stream(net.apply(sorptivity)).sum() - share * total)
                .orElse(0));
    }
}
