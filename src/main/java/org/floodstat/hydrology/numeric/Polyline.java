package org.floodstat.hydrology.numeric;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** A function given by points and straight between them. Beyond its ends it keeps their values. */
public final class Polyline {
    private final double[] x;
    private final double[] y;

    /** Throws {@link IllegalArgumentException} unless there are two finite points or more, with x rising. */
    public Polyline(double[] x, double[] y) {
        if (x.length < 2
                || x.length != y.length
                || IntStream.range(0, x.length)
                        .anyMatch(i -> !Double.isFinite(x[i] + y[i]) || (i > 0 && x[i] <= x[i - 1]))) {
            throw new IllegalArgumentException("A curve needs two points or more, in rising order");
        }
        this.x = x.clone();
        this.y = y.clone();
    }

    /** Through the points of a map whose keys rise. */
    public static Polyline of(SortedMap<Double, Double> points) {
        return new Polyline(
                points.keySet().stream().mapToDouble(x -> x).toArray(),
                points.values().stream().mapToDouble(y -> y).toArray());
    }

    public double at(double point) {
        return extended(Math.max(first(), Math.min(last(), point)));
    }

    /** Beyond the ends, the first or last segment goes on. */
    public double extended(double point) {
        int found = Arrays.binarySearch(x, point);
        int i = Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
        return y[i] + (y[i + 1] - y[i]) * (point - x[i]) / (x[i + 1] - x[i]);
    }

    public double first() {
        return x[0];
    }

    public double last() {
        return x[x.length - 1];
    }

    /** Of a function that rises. */
    public Polyline inverse() {
        return new Polyline(y, x);
    }

    /** The mean value between the ends. */
    public double mean() {
        return IntStream.range(1, x.length)
                        .mapToDouble(i -> (x[i] - x[i - 1]) * (y[i] + y[i - 1]) / 2)
                        .sum()
                / (last() - first());
    }
}
