package org.floodstat.hydrology.forecast;

import java.util.function.DoubleUnaryOperator;

/**
 * A wave through a reach after Callet: first attenuated, then each discharge shifted by its own travel time. Both keep
 * the volume. Times are in steps.
 *
 * @param travel over the discharge
 * @param spreading D over the discharge, where the flow changes by d/dt (D dQ/dt)
 */
record FloodWave(DoubleUnaryOperator travel, DoubleUnaryOperator spreading) {
    /** Applied to a whole reach at once, the formula overshoots at sharp bends; so it is applied to parts. */
    private static final int PARTS = 8;

    /** Averaging straight pieces over a step already spreads a wave by this much. */
    private static final double OF_THE_GRID = 0.125;

    /** The flow is steady before and after the series. */
    double[] route(double[] inflow) {
        return shift(attenuate(inflow));
    }

    /** Implicit steps, by Thomas's elimination. */
    private double[] attenuate(double[] inflow) {
        int n = inflow.length;
        double[] flow = inflow.clone();
        double[] link = new double[n + 1];
        double[] pivot = new double[n];
        for (int i = 1; i < n; i++) {
            link[i] = Math.max(0, spreading.applyAsDouble((inflow[i - 1] + inflow[i]) / 2) - OF_THE_GRID) / PARTS;
        }
        for (int i = 0; i < n; i++) {
            pivot[i] = 1 / (1 + link[i] + link[i + 1] - (i == 0 ? 0 : link[i] * link[i] * pivot[i - 1]));
        }
        for (int part = 0; part < PARTS; part++) {
            for (int i = 1; i < n; i++) {
                flow[i] += link[i] * pivot[i - 1] * flow[i - 1];
            }
            flow[n - 1] *= pivot[n - 1];
            for (int i = n - 2; i >= 0; i--) {
                flow[i] = (flow[i] + link[i + 1] * flow[i + 1]) * pivot[i];
            }
        }
        return flow;
    }

    /** Where a fast part overtakes a slow one the curve folds back; areas count with their sign, which makes a front of it. */
    private double[] shift(double[] flow) {
        int n = flow.length;
        double[] means = new double[n];
        double before = -1;
        for (int i = 0; i <= n; i++) {
            double value = flow[Math.min(i, n - 1)];
            double time = i == n ? Math.max(n, before) : i + travel.applyAsDouble(value);
            double earlier = flow[Math.max(0, i - 1)];
            double low = Math.min(before, time);
            double high = Math.max(before, time);
            for (int cell = Math.max(0, (int) (low + 0.5)); cell < n && cell - 0.5 < high && low < high; cell++) {
                double from = Math.max(low, cell - 0.5);
                double to = Math.min(high, cell + 0.5);
                means[cell] += Math.signum(time - before)
                        * (to - from)
                        * (earlier + (value - earlier) * ((from + to) / 2 - before) / (time - before));
            }
            before = time;
        }
        return means;
    }
}
