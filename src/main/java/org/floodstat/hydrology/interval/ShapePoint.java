package org.floodstat.hydrology.interval;

/** A place between the nodes of a shape grid, held as the weights of cubic interpolation. Reused from draw to draw. */
final class ShapePoint {
    private final PivotTable table;
    private final boolean rising;
    private int low;
    private int first;
    private double w0;
    private double w1;
    private double w2;
    private double w3;

    ShapePoint(PivotTable table) {
        this.table = table;
        low = (table.shapes() - 1) / 2;
        rising = low > 0 && table.form(0, low + 1) > table.form(0, low);
    }

    /** Moves to the shape at which a vector has the target form, or to the nearer end of the grid. */
    void moveTo(int vector, double target) {
        int last = table.shapes() - 1;
        if (last == 0) {
            table.form(vector, 0);
            return;
        }
        while (low > 0 && (table.form(vector, low) < target) != rising) {
            low--;
        }
        while (low < last - 1 && (table.form(vector, low + 1) < target) == rising) {
            low++;
        }
        first = Math.max(0, Math.min(last - 3, low - 1));
        for (int node = first; node < first + 4; node++) {
            table.form(vector, node);
        }
        double[] function = table.forms(vector);
        double slope = function[low + 1] - function[low];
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
        return function.length == 1
                ? function[0]
                : w0 * function[first] + w1 * function[first + 1] + w2 * function[first + 2] + w3 * function[first + 3];
    }
}
