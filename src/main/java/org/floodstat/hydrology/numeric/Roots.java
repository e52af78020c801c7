package org.floodstat.hydrology.numeric;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Root finding that reports a missing root as a value. */
public final class Roots {
    private static final int EVALUATIONS = 300;

    private Roots() {}

    /** The root between two points; empty unless the function changes sign there. */
    public static OptionalDouble between(double low, double high, DoubleUnaryOperator function) {
        if (!(Math.signum(function.applyAsDouble(low)) * Math.signum(function.applyAsDouble(high)) <= 0)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                new BrentSolver(1e-13, 1e-12, 0).solve(EVALUATIONS, function::applyAsDouble, low, high));
    }
}
