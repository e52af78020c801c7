package org.floodstat.hydrology.interval;

import java.util.List;
import java.util.stream.DoubleStream;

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
        return levels.stream()
                .flatMapToDouble(level -> DoubleStream.of((1 - level) / 2, (1 + level) / 2))
                .toArray();
    }
}
