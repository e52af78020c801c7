package org.floodstat.hydrology.interval;

/** A place between the nodes of a shape grid, held as the weights of cubic interpolation. Reused from draw to draw. */
final class ShapePoint {
    private int first;
    private double w0;
    private double w1;
    private double w2;
    private double w3;

    /** Moves to where a monotonic tabulated function has the target value, or to the nearer end of the grid. */
    void moveTo(double[] function, double target) {
        int last = function.length - 1;
        if (last == 0) {
            return;
        }
        boolean rising = function[last] > function[0];
        int low = 0;
        int high = last;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if ((function[middle] < target) == rising) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double slope = function[high] - function[low];
        first = Math.max(0, Math.min(last - 3, low - 1));
        double fraction = unit((target - function[low]) / slope);
        weigh(low - first + fraction);
        weigh(low - first + unit(fraction + (target - value(function)) / slope));
    }

    private static double unit(double fraction) {
        return fraction > 0 ? Math.min(1, fraction) : 0;
    }

    private void weigh(double x) {
        double outer = x * (x - 3) * 0.5;
        double inner = (x - 1) * (x - 2) * (1.0 / 6);
        w0 = inner * (3 - x);
        w1 = outer * (x - 2);
        w2 = outer * (1 - x);
        w3 = inner * x;
    }

    double value(double[] function) {
        return function.length == 1 ? function[0] : w0 * function[first] + w1 * function[first + 1] + w2 * function[first + 2] + w3 * function[first + 3];
    }
}
