package org.floodstat.hydrology.screening;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Benjamini and Hochberg's (1995) adjustment for making the same test at many stations. */
public final class FalseDiscovery {
    private FalseDiscovery() {}

    /** A NaN stands for a test not made: it is not counted, and stays NaN. */
    public static double[] adjust(double[] pValues) {
        int[] order = IntStream.range(0, pValues.length)
                .filter(i -> !Double.isNaN(pValues[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pValues[i]))
                .mapToInt(i -> i)
                .toArray();
        double[] adjusted = pValues.clone();
        double smallest = 1;
        for (int rank = order.length; rank >= 1; rank--) {
            smallest = Math.min(smallest, pValues[order[rank - 1]] * order.length / rank);
            adjusted[order[rank - 1]] = smallest;
        }
        return adjusted;
    }
}
