package org.floodstat.hydrology.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.floodstat.hydrology.numeric.LeastSquares;

/**
 * A forecast that is linear in some terms known at the time of issue.
 *
 * @param terms of a step
 * @param response what the terms of a step should have given; it is known one lead later
 * @param weight of a step's error
 */
record LinearForecast(IntFunction<double[]> terms, IntToDoubleFunction response, IntToDoubleFunction weight) {
    private static final int ROWS_PER_TERM = 5;

    LinearForecast(IntFunction<double[]> terms, IntToDoubleFunction response) {
        this(terms, response, step -> 1);
    }

    /** The weighted terms, then the weighted response; empty where one is missing. */
    private Optional<double[]> equation(int step) {
        double[] row = terms.apply(step);
        double[] equation = Arrays.copyOf(row, row.length + 1);
        equation[row.length] = response.applyAsDouble(step);
        double factor = weight.applyAsDouble(step);
        double sum = 0;
        for (int i = 0; i < equation.length; i++) {
            equation[i] *= factor;
            sum += equation[i];
        }
        return Double.isFinite(sum) ? Optional.of(equation) : Optional.empty();
    }

    private List<double[]> equations(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(this::equation)
                .flatMap(Optional::stream)
                .toList();
    }

    /** By least squares over the steps between two; NaN where too few of them are whole. */
    double[] fit(int from, int to) {
        List<double[]> equations = equations(from, to);
        int size = terms.apply(from).length;
        if (equations.size() < ROWS_PER_TERM * size) {
            return DoubleStream.generate(() -> Double.NaN).limit(size).toArray();
        }
        return LeastSquares.solve(
                equations.stream()
                        .map(equation -> Arrays.copyOf(equation, size))
                        .toArray(double[][]::new),
                equations.stream().mapToDouble(equation -> equation[size]).toArray());
    }

    /** The mean square of the error that is left. */
    double misfit(double[] coefficients, int from, int to) {
        double[] extended = Arrays.copyOf(coefficients, coefficients.length + 1);
        extended[coefficients.length] = -1;
        return equations(from, to).stream()
                .mapToDouble(equation -> Math.pow(LeastSquares.dot(extended, equation), 2))
                .average()
                .orElse(Double.NaN);
    }

    /** For every step. With updating, each error refines the coefficients, in place, as soon as it is known. */
    double[] values(Reach reach, int lead, double[] coefficients, boolean updating) {
        double[][] covariance =
                updating && !Double.isNaN(coefficients[0]) ? covariance(reach.calibrated() - lead) : null;
        double[] values = new double[reach.size()];
        for (int t = 0; t < values.length; t++) {
            if (covariance != null && t >= reach.calibrated()) {
                equation(t - lead).ifPresent(equation -> refine(coefficients, covariance, equation));
            }
            values[t] = LeastSquares.dot(coefficients, terms.apply(t));
        }
        return values;
    }

    private double[][] covariance(int to) {
        int last = terms.apply(0).length - 1;
        RealMatrix rows = new Array2DRowRealMatrix(equations(0, to).toArray(double[][]::new), false);
        return new SingularValueDecomposition(rows.transpose().multiply(rows).getSubMatrix(0, last, 0, last))
                .getSolver()
                .getInverse()
                .getData();
    }

    /** One step of recursive least squares. */
    private static void refine(double[] coefficients, double[][] covariance, double[] equation) {
        double[] row = Arrays.copyOf(equation, coefficients.length);
        double[] gain = Arrays.stream(covariance)
                .mapToDouble(line -> LeastSquares.dot(line, row))
                .toArray();
        double scale = 1 + LeastSquares.dot(gain, row);
        double error = equation[row.length] - LeastSquares.dot(coefficients, row);
        for (int i = 0; i < row.length; i++) {
            coefficients[i] += gain[i] * error / scale;
            for (int j = 0; j < row.length; j++) {
                covariance[i][j] -= gain[i] * gain[j] / scale;
            }
        }
    }

    /** Forecasts less the error that their two newest known errors foretell. */
    static double[] lessErrors(Reach reach, int lead, double[] forecasts) {
        IntToDoubleFunction error =
                valid -> valid < lead ? Double.NaN : reach.observed()[valid] - forecasts[valid - lead];
        LinearForecast model = new LinearForecast(
                t -> new double[] {error.applyAsDouble(t), error.applyAsDouble(t - 1)},
                t -> error.applyAsDouble(t + lead));
        double[] expected = model.values(reach, lead, model.fit(0, reach.calibrated() - lead), false);
        return IntStream.range(0, expected.length)
                .mapToDouble(t -> forecasts[t] + (Double.isNaN(expected[t]) ? 0 : expected[t]))
                .toArray();
    }
}
