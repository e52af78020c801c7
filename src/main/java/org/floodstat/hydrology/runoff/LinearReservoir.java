package org.floodstat.hydrology.runoff;

/** A store whose outflow is its content over a constant, here in steps. It is solved exactly. */
public record LinearReservoir(double constant) {
    /** Mean inflow to mean outflow, step by step, from an empty store. */
    public double[] route(double[] inflow) {
        double released = -Math.expm1(-1 / constant);
        double content = 0;
        double[] outflow = new double[inflow.length];
        for (int i = 0; i < inflow.length; i++) {
            double change = (inflow[i] * constant - content) * released;
            outflow[i] = inflow[i] - change;
            content += change;
        }
        return outflow;
    }
}
