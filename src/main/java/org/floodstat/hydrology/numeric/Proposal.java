package org.floodstat.hydrology.numeric;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/** The location and scale of a distribution in several dimensions, which turn {@link StandardDraws} into its draws. */
public final class Proposal {
    /** It is added to each variance, so that a coordinate that does not vary leaves the covariance regular. */
    private static final double LEAST_VARIANCE = 1e-10;

    /** The step of the finite differences, for coordinates of the order of 1. */
    private static final double STEP = 0.02;

    private final double[] mean;
    private final RealMatrix covariance;

    /** The lower triangular matrix L with L L' equal to the covariance. */
    private final double[][] root;

    public Proposal(double[] mean, RealMatrix covariance) {
        this.mean = mean.clone();
        this.covariance = covariance.copy();
        RealMatrix regular = covariance
                .add(covariance.transpose())
                .scalarMultiply(0.5)
                .add(MatrixUtils.createRealIdentityMatrix(mean.length).scalarMultiply(LEAST_VARIANCE));
        this.root = new CholeskyDecomposition(regular, 1, 0).getL().getData();
    }

    /**
     * Laplace's approximation of a density at its mode, where the covariance is the inverse of the curvature. If the
     * density does not fall in every direction, each coordinate gets the standard deviation 0.5.
     */
    public static Proposal atMode(ToDoubleFunction<double[]> logDensity, double[] mode) {
        RealMatrix curvature = MatrixUtils.createRealMatrix(mode.length, mode.length);
        boolean finite = true;
        for (int i = 0; i < mode.length; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int corner = 0; corner < 4; corner++) {
                    double first = corner < 2 ? STEP : -STEP;
                    double second = corner % 2 == 0 ? STEP : -STEP;
                    double[] point = mode.clone();
                    point[i] += first;
                    point[j] += second;
                    sum -= logDensity.applyAsDouble(point) / (4 * first * second);
                }
                finite &= Double.isFinite(sum);
                curvature.setEntry(i, j, sum);
                curvature.setEntry(j, i, sum);
            }
        }
        Proposal fallback = new Proposal(
                mode, MatrixUtils.createRealIdentityMatrix(mode.length).scalarMultiply(0.25));
        try {
            return finite
                    ? new Proposal(
                            mode,
                            new CholeskyDecomposition(curvature, 1, 1e-2)
                                    .getSolver()
                                    .getInverse())
                    : fallback;
        } catch (NonPositiveDefiniteMatrixException e) {
            return fallback;
        }
    }

    public double[] mean() {
        return mean.clone();
    }

    public RealMatrix covariance() {
        return covariance.copy();
    }

    /** The same with its covariance multiplied by a factor. */
    public Proposal widened(double factor) {
        return new Proposal(mean, covariance.scalarMultiply(factor));
    }

    /** The point mean + L z of a standard vector z. Any further elements of the vector are ignored. */
    public double[] point(double[] standard) {
        double[] point = new double[mean.length];
        for (int i = 0; i < point.length; i++) {
            double sum = mean[i];
            for (int j = 0; j <= i; j++) {
                sum += root[i][j] * standard[j];
            }
            point[i] = sum;
        }
        return point;
    }

    /** The squared Mahalanobis distance of a point from the mean, by forward substitution. */
    public double squaredDistance(double[] point) {
        double[] z = new double[mean.length];
        for (int i = 0; i < z.length; i++) {
            z[i] = point[i] - mean[i];
            for (int j = 0; j < i; j++) {
                z[i] -= root[i][j] * z[j];
            }
            z[i] /= root[i][i];
        }
        return StatUtils.sumSq(z);
    }
}
