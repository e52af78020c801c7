package org.floodstat.hydrology.runoff;

import java.util.function.DoubleUnaryOperator;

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
}
