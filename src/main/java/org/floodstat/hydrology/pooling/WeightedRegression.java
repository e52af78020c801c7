package org.floodstat.hydrology.pooling;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Weighted least squares, with what it would have given had one observation been left out. Rows start with a 1. */
final class WeightedRegression {
    private final double[][] rows;
    private final double[] weights;
    private final RealMatrix inverse;
    private final RealVector coefficients;
    private final double[] residuals;
    private final double variance;

    WeightedRegression(double[][] rows, double[] response, double[] weights) {
        this.rows = rows;
        this.weights = weights;
        int size = rows[0].length;
        RealMatrix scaled = new Array2DRowRealMatrix(
                IntStream.range(0, rows.length)
                        .mapToObj(i -> new ArrayRealVector(rows[i])
                                .mapMultiply(Math.sqrt(weights[i]))
                                .toArray())
                        .toArray(double[][]::new),
                false);
        RealMatrix transposed = scaled.transpose();
        // Terms differ in size by many powers of ten, so the matrix is inverted with a unit diagonal.
        RealMatrix units = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, size)
                .mapToDouble(k -> 1 / transposed.getRowVector(k).getNorm())
                .toArray());
        inverse = units.multiply(new SingularValueDecomposition(
                                units.multiply(transposed.multiply(scaled)).multiply(units))
                        .getSolver()
                        .getInverse())
                .multiply(units);
        coefficients = inverse.operate(transposed.operate(new ArrayRealVector(IntStream.range(0, rows.length)
                .mapToDouble(i -> response[i] * Math.sqrt(weights[i]))
                .toArray())));
        residuals = IntStream.range(0, rows.length)
                .mapToDouble(i -> response[i] - predict(rows[i]))
                .toArray();
        variance = IntStream.range(0, rows.length)
                        .mapToDouble(i -> weights[i] * residuals[i] * residuals[i])
                        .sum()
                / (rows.length - size);
    }

    double predict(double[] row) {
        return coefficients.dotProduct(new ArrayRealVector(row, false));
    }

    double coefficient(int index) {
        return coefficients.getEntry(index);
    }

    double standardError(int index) {
        return Math.sqrt(variance * inverse.getEntry(index, index));
    }

    /** Of an observation of weight 1. */
    double variance() {
        return variance;
    }

    /** The variance that the coefficients' error gives a prediction. */
    double predictionVariance(double[] row) {
        return variance * new ArrayRealVector(inverse.operate(row), false).dotProduct(new ArrayRealVector(row, false));
    }

    double residual(int index) {
        return residuals[index];
    }

    /** Every residual, as it is when one observation takes no part in the fit. */
    IntToDoubleFunction residualsWithout(int left) {
        RealVector pull = new ArrayRealVector(inverse.operate(rows[left]), false).mapMultiply(weights[left]);
        double error = residuals[left] / Math.max(1e-9, 1 - pull.dotProduct(new ArrayRealVector(rows[left], false)));
        return index -> residuals[index] + error * pull.dotProduct(new ArrayRealVector(rows[index], false));
    }
}
