package org.floodstat.hydrology.forecast;

import java.util.Optional;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Polyline;

/**
 * The balance of a lake: dS/dt = inflow - outflow, in m3 and m3/s.
 *
 * @param storage at the end of each step
 * @param release the outflow over the storage; absent for a lake that is regulated
 * @param means whether outflows are means over their step, rather than readings at its end
 */
public record Lake(double[] storage, Optional<Polyline> release, boolean means, double stepSeconds) {
    private static final int PARTS = 12;

    /** The mean of each step. Errors of level and evaporation can make it negative. */
    public double[] inflow(double[] outflow) {
        return IntStream.range(0, outflow.length)
                .mapToDouble(t -> t == 0
                        ? Double.NaN
                        : (storage[t] - storage[t - 1]) / stepSeconds
                                + (means ? outflow[t] : (outflow[t] + outflow[t - 1]) / 2))
                .toArray();
    }

    /** The outflows of the steps after a storage, from their mean inflows. */
    double[] outflow(double start, double[] inflow) {
        Polyline curve = release.orElseThrow();
        double part = stepSeconds / PARTS;
        double[] outflow = new double[inflow.length];
        double content = start;
        for (int t = 0; t < inflow.length; t++) {
            double before = content;
            for (int i = 0; i < PARTS; i++) {
                // Exact where the curve is straight, and so stable for a pond as for a lake.
                double flow = Math.max(0, curve.extended(content));
                double rate = Math.max(1e-15, curve.extended(content + 1) - curve.extended(content));
                content += (inflow[t] - flow) * -Math.expm1(-rate * part) / rate;
            }
            outflow[t] = means ? inflow[t] - (content - before) / stepSeconds : curve.extended(content);
        }
        return outflow;
    }
}
