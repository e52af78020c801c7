package org.floodstat.hydrology.runoff;

/**
 * A sloping plane under a wedge of water of depth H at its foot: (A/2) dH/dt = A P - Q, with Q = beta sqrt(slope) H^(5/3).
 *
 * @param rate the outflow in mm a step where the mean depth is 1 mm
 */
record Plane(double rate) {
    static final Parameter BETA = Parameter.of("beta", 1, 1e8, 30_000);
    private static final double POWER = 5.0 / 3;
    private static final int MOST_PARTS = 200;

    static Plane of(Watershed shed, Values values, Storm storm) {
        return new Plane(values.of(BETA)
                * Math.sqrt(shed.slope())
                * Math.pow(500, -POWER)
                * 3.6
                * storm.stepHours()
                / shed.area());
    }

    /** In mm a step, from a dry plane. */
    double[] route(double[] inflow) {
        double[] outflow = new double[inflow.length];
        double depth = 0;
        for (int t = 0; t < inflow.length; t++) {
            double next = inflow[t] > 0
                    ? filled(depth, inflow[t])
                    : depth > 0 ? Math.pow(Math.pow(depth, 1 - POWER) + (POWER - 1) * rate, -1.5) : 0;
            outflow[t] = Math.max(0, inflow[t] + depth - next);
            depth = next;
        }
        return outflow;
    }

    /** By Runge and Kutta, in parts that are short against the plane's response. */
    private double filled(double start, double inflow) {
        double steady = Math.pow(inflow / rate, 1 / POWER);
        double parts = Math.ceil(2 * POWER * rate * Math.pow(Math.max(start, steady), POWER - 1));
        if (parts > MOST_PARTS) {
            return steady;
        }
        double depth = start;
        for (int i = 0; i < parts; i++) {
            double first = change(depth, inflow) / parts;
            double second = change(depth + first / 2, inflow) / parts;
            double third = change(depth + second / 2, inflow) / parts;
            depth += (first + 2 * second + 2 * third + change(depth + third, inflow) / parts) / 6;
        }
        return depth;
    }

    private double change(double depth, double inflow) {
        return inflow - rate * Math.pow(Math.max(0, depth), POWER);
    }
}
