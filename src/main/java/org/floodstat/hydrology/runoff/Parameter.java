package org.floodstat.hydrology.runoff;

/**
 * A number that a model needs.
 *
 * @param start of the search
 * @param optional whether the start will do where there is nothing to calibrate on
 */
public record Parameter(String name, double low, double high, double start, boolean optional) {
    /** Without a series to show the recession, the initial flow all but lasts. */
    public static final Parameter RECESSION = new Parameter("recession_h", 1, 1e6, 1e6, true);

    static Parameter of(String name, double low, double high, double start) {
        return new Parameter(name, low, high, start, false);
    }

    /** The coordinate in which it is searched. */
    double searched(double value) {
        return low > 0 ? Math.log(value) : value;
    }

    double valueAt(double coordinate) {
        return low > 0 ? Math.exp(coordinate) : coordinate;
    }
}
