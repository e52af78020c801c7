package org.floodstat.hydrology.design;

/** The equally spaced nodes of a table along one dimension. A value beyond its ends counts as the nearer end. */
record Axis(double first, double step, int size) {
    double node(int index) {
        return first + index * step;
    }

    /** The index of the node at or below a value. It is never the last, so that the next node always exists. */
    int cell(double value) {
        return Math.min(size - 2, (int) position(value));
    }

    /** How far a value lies from the node of its {@link #cell} toward the next, from 0 to 1. */
    double fraction(double value) {
        return position(value) - cell(value);
    }

    /** Interpolates linearly between the values at the nodes. */
    double interpolate(double[] atNodes, double value) {
        double position = position(value);
        int cell = position < size - 2 ? (int) position : size - 2;
        return atNodes[cell] + (position - cell) * (atNodes[cell + 1] - atNodes[cell]);
    }

    private double position(double value) {
        // Math.min and Math.max are several times slower than comparisons.
        double position = (value - first) / step;
        return position < 0 ? 0 : position > size - 1 ? size - 1 : position;
    }
}
