package org.floodstat.hydrology.interval;

import java.util.List;

/** Confidence levels, such as 0.8 and 0.95. Bounds come in their order, lower before upper. */
public record Levels(List<Double> levels) {
    public Levels {
        levels = List.copyOf(levels);
        if (!levels.stream().allMatch(level -> level > 0 && level < 1)) {
            throw new IllegalArgumentException("Confidence levels lie between 0 and 1: " + levels);
        }
    }

    /** The probability below each bound. */
    public double[] tails() {
        double[] tails = new double[2 * levels.size()];
        for (int i = 0; i < levels.size(); i++) {
            tails[2 * i] = (1 - levels.get(i)) / 2;
            tails[2 * i + 1] = (1 + levels.get(i)) / 2;
        }
        return tails;
    }
}
