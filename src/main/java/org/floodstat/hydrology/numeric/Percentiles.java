package org.floodstat.hydrology.numeric;

import org.apache.commons.numbers.arrays.Selection;

/** Percentiles by linear interpolation at position p (n + 1), Hyndman and Fan's definition 6. */
public final class Percentiles {
    private Percentiles() {}

    /** Reorders the first {@code count} values, which must not be NaN. */
    public static double[] of(double[] values, int count, double... probabilities) {
        int[] ranks = new int[2 * probabilities.length];
        double[] fractions = new double[probabilities.length];
        for (int i = 0; i < probabilities.length; i++) {
            double position = Math.max(0, Math.min(count - 1, probabilities[i] * (count + 1) - 1));
            ranks[2 * i] = (int) position;
            ranks[2 * i + 1] = Math.min(count - 1, ranks[2 * i] + 1);
            fractions[i] = position - ranks[2 * i];
        }
        Selection.select(values, 0, count, ranks.clone());
        double[] result = new double[probabilities.length];
        for (int i = 0; i < result.length; i++) {
            double below = values[ranks[2 * i]];
            result[i] = fractions[i] == 0 ? below : below + fractions[i] * (values[ranks[2 * i + 1]] - below);
        }
        return result;
    }

    /** Leaves the values as they are; NaN where there are none. */
    public static double median(double[] values) {
        return values.length == 0 ? Double.NaN : of(values.clone(), values.length, 0.5)[0];
    }
}
