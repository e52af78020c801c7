package org.floodstat.hydrology.forecast;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.floodstat.hydrology.numeric.Percentiles;

/** Forecasts of one lead by their step of issue, with 80% bounds from the errors made before at similar flows. */
public record Band(int lead, double[] value, double[] lower, double[] upper) {
    private static final double[] CLASSES = {0.2, 0.4, 0.6, 0.75, 0.85, 0.92, 0.96, 0.985, 0.995};
    private static final int FEWEST = 20;
    private static final int REMEMBERED = 600;

    /** The newest relative errors of one class of flow. */
    private static final class Errors {
        private final double[] ring = new double[REMEMBERED];
        private int count;
        private int due = FEWEST;
        private double[] bounds = {};

        void add(double error) {
            ring[count++ % REMEMBERED] = error;
            if (count == due) {
                int size = Math.min(count, REMEMBERED);
                bounds = Percentiles.of(ring.clone(), size, 0.1, 0.9);
                due += size / 10;
            }
        }
    }

    /** A rising river has classes of its own. A class with too few errors borrows from the next below, or from all. */
    static Band of(Reach reach, int lead, double[] value) {
        double[] edges = Arrays.stream(CLASSES).map(reach::percentile).toArray();
        double small = reach.small();
        Errors[] classes =
                Stream.generate(Errors::new).limit(2L * (edges.length + 1)).toArray(Errors[]::new);
        Errors all = new Errors();
        int[] kinds = new int[value.length];
        Band band = new Band(lead, value, new double[value.length], new double[value.length]);
        IntToDoubleFunction level = t -> Math.max(value[t], reach.at(t));
        for (int t = 0; t < value.length; t++) {
            double error = t < lead
                    ? Double.NaN
                    : (reach.observed()[t] - value[t - lead]) / (level.applyAsDouble(t - lead) + small);
            if (!Double.isNaN(error)) {
                classes[kinds[t - lead]].add(error);
                if (Math.min(classes[0].count, classes[1].count) < FEWEST) {
                    all.add(error);
                }
            }
            int rank = 0;
            while (rank < edges.length && level.applyAsDouble(t) > edges[rank]) {
                rank++;
            }
            kinds[t] = 2 * rank + (reach.at(t) > 1.01 * reach.at(t - 1 - lead / 4) ? 1 : 0);
            int kind = kinds[t];
            while (kind > 1 && classes[kind].bounds.length == 0) {
                kind -= 2;
            }
            double[] bounds = classes[kind].bounds.length == 0 ? all.bounds : classes[kind].bounds;
            double scale = level.applyAsDouble(t) + small;
            band.lower[t] = bounds.length == 0 ? Double.NaN : Math.max(0, value[t] + scale * Math.min(0, bounds[0]));
            band.upper[t] = bounds.length == 0 ? Double.NaN : value[t] + scale * Math.max(0, bounds[1]);
        }
        return band;
    }
}
