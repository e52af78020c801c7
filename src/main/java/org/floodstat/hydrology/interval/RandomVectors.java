package org.floodstat.hydrology.interval;

import org.floodstat.hydrology.numeric.Draws;

/**
 * Ascending positions in the quantile grid, from the seed and the length alone. Each is held as its step and the rest,
 * because converting between the two would take most of the time of the loop that reads them.
 */
record RandomVectors(int[][] steps, double[][] rests) {
    static RandomVectors of(IntervalSettings settings, int length) {
        Draws draws = Draws.of(settings.seed(), "pivot", length);
        RandomVectors vectors =
                new RandomVectors(new int[settings.samples()][length], new double[settings.samples()][length]);
        for (int vector = 0; vector < settings.samples(); vector++) {
            double[] rests = vectors.rests[vector];
            draws.sortedUniforms(rests);
            for (int i = 0; i < length; i++) {
                double position = QuantileGrid.position(rests[i]);
                vectors.steps[vector][i] = (int) position;
                rests[i] = position - vectors.steps[vector][i];
            }
        }
        return vectors;
    }

    int length() {
        return steps[0].length;
    }
}
