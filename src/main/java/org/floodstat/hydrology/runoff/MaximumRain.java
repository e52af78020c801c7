package org.floodstat.hydrology.runoff;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The probable maximum precipitation, and the storms that it allows.
 *
 * @param depths in mm by the duration in hours; a power law joins them
 */
public record MaximumRain(NavigableMap<Double, Double> depths) {
    private static final List<Double> HOURS = List.of(1.0, 2.0, 3.0, 4.0, 6.0, 9.0, 12.0, 18.0, 24.0, 36.0, 48.0, 72.0);
    private static final List<Integer> PEAK_PERCENTS = List.of(0, 25, 50, 75, 100);

    /** Within the shortest duration the rain is even. */
    private double depth(double hours) {
        Map.Entry<Double, Double> below = depths.floorEntry(hours);
        Map.Entry<Double, Double> above = depths.higherEntry(hours);
        if (below == null || above == null) {
            return below == null ? depths.firstEntry().getValue() * hours / depths.firstKey() : below.getValue();
        }
        return below.getValue()
                * Math.pow(
                        above.getValue() / below.getValue(),
                        Math.log(hours / below.getKey()) / Math.log(above.getKey() / below.getKey()));
    }

    /** By name: for each duration even rain, and blocks that hold every shorter maximum, peaking at five places. */
    public Map<String, Storm> storms(double initialFlow) {
        double step = Math.min(0.25, depths.firstKey());
        Map<String, Storm> storms = new LinkedHashMap<>();
        Stream.concat(
                        HOURS.stream().filter(hours -> hours > depths.firstKey() && hours < depths.lastKey()),
                        depths.keySet().stream())
                .distinct()
                .sorted()
                .forEach(hours -> {
                    int steps = (int) Math.round(hours / step);
                    String name = "PMP "
                            + BigDecimal.valueOf(hours)
                                    .round(new MathContext(3))
                                    .stripTrailingZeros()
                                    .toPlainString() + " h";
                    double[] even = DoubleStream.generate(() -> depth(steps * step) / steps)
                            .limit(steps)
                            .toArray();
                    storms.put(name, Storm.design(Map.of("", even), step, initialFlow));
                    PEAK_PERCENTS.stream()
                            .filter(any -> hours > depths.firstKey())
                            .forEach(percent -> storms.put(
                                    name + ", " + percent + "%",
                                    Storm.design(Map.of("", nested(steps, step, percent / 100.0)), step, initialFlow)));
                });
        return storms;
    }

    private double[] nested(int steps, double step, double position) {
        double[] rain = new double[steps];
        int peak = (int) Math.round(position * (steps - 1));
        int before = 0;
        for (int i = 0; i < steps; i++) {
            int wanted = (int) Math.round((double) i * peak / Math.max(1, steps - 1));
            rain[wanted > before ? peak - wanted : peak + i - wanted] = depth((i + 1) * step) - depth(i * step);
            before = wanted;
        }
        return rain;
    }
}
