package org.floodstat.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A chart as data, already in the report's language. Workbooks and pages draw it each in their own way. */
public record Chart(String title, Axis x, Axis y, List<Series> series) {
    /** An axis with fixed ends; the step between ticks is a factor of ten where it is logarithmic. */
    public record Axis(String title, boolean logarithmic, double min, double max, double step) {
        /** Round ends that hold the values. */
        static Axis linear(String title, DoubleStream values) {
            double[] finite = values.filter(Double::isFinite).sorted().toArray();
            double low = finite.length == 0 ? 0 : finite[0];
            double high = finite.length == 0 || finite[finite.length - 1] == low ? low + 1 : finite[finite.length - 1];
            double power = Math.pow(10, Math.floor(Math.log10((high - low) / 7)));
            double step = DoubleStream.of(1, 2, 5, 10)
                    .map(factor -> factor * power)
                    .filter(size -> 7 * size >= high - low)
                    .findFirst()
                    .orElse(10 * power);
            return new Axis(title, false, step * Math.floor(low / step), step * Math.ceil(high / step), step);
        }

        static Axis fromZero(String title, DoubleStream values) {
            return linear(title, DoubleStream.concat(DoubleStream.of(0), values));
        }

        static Axis logarithmic(String title, DoubleStream values) {
            double[] logs = values.filter(value -> value > 0 && Double.isFinite(value))
                    .map(Math::log10)
                    .sorted()
                    .toArray();
            double low = logs.length == 0 ? 0 : Math.floor(logs[0]);
            return new Axis(
                    title,
                    true,
                    Math.pow(10, low),
                    Math.pow(10, logs.length == 0 ? 1 : Math.max(low + 1, Math.ceil(logs[logs.length - 1]))),
                    10);
        }
    }

    /** How a series is drawn. */
    public enum Mark {
        LINE,
        DASHED,
        POINTS
    }

    /**
     * Points in order; a NaN leaves a gap.
     *
     * @param colour the place in the palette
     */
    public record Series(String name, Mark mark, int colour, double[] x, double[] y) {}

    static DoubleStream xs(List<Series> series) {
        return series.stream().flatMapToDouble(one -> Arrays.stream(one.x()));
    }

    static DoubleStream ys(List<Series> series) {
        return series.stream().flatMapToDouble(one -> Arrays.stream(one.y()));
    }
}
