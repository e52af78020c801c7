package org.floodstat.hydrology.fit;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.floodstat.hydrology.series.Moments;

/**
 * The asymptotic covariance of the estimates of the expected moments algorithm. It is the sandwich formula A^-1 B A^-T,
 * where A is the Jacobian of the estimating equations and B their covariance. PeakFQ computes the same quantity
 * ({@code var_mom}) after Cohn, Lane and Stedinger (2001).
 */
final class MomentCovariance {
    private static final double STEP = 1e-4;

    /** PeakFQ's upper limit on the absolute skew at which it computes the covariance for a quadrature. */
    private static final double LARGEST_SKEW = 1.41;

    private MomentCovariance() {}

    /**
     * The sampling distribution of the moments in a record of finite length.
     *
     * @param years the number of years under each perception threshold, by the logarithm of the threshold
     */
    static MomentQuadrature quadrature(Moments moments, Map<Double, Double> years) {
        double skew = Math.copySign(
                Math.max(MomentQuadrature.SMALLEST_SKEW, Math.min(LARGEST_SKEW, Math.abs(moments.skew()))),
                moments.skew());
        double unit = 1 / moments.sd();
        // The derivatives of the means of z, z^2 and z^3 by mean, standard deviation and skew.
        RealMatrix derivatives = MatrixUtils.createRealMatrix(
                new double[][] {{unit, 0, 0}, {0, 2 * unit, 0}, {3 * unit, 3 * skew * unit, 1}});
        return MomentQuadrature.matching(
                moments,
                derivatives
                        .multiply(of(new Moments(moments.mean(), moments.sd(), skew), years))
                        .multiply(derivatives.transpose()));
    }

    /**
     * The covariance matrix of mean, standard deviation and skew.
     *
     * @param years the number of years under each perception threshold, by the logarithm of the threshold
     */
    static RealMatrix of(Moments moments, Map<Double, Double> years) {
        Equations equations = equations(moments, years);
        RealMatrix inverse = MatrixUtils.createRealDiagonalMatrix(new double[] {moments.sd(), moments.sd(), 1})
                .multiply(new SingularValueDecomposition(equations.jacobian())
                        .getSolver()
                        .getInverse());
        return inverse.multiply(equations.scatter()).multiply(inverse.transpose());
    }

    /**
     * The number of years for which a censored record counts in the equation of the skew, once the mean and the
     * standard deviation are fitted: det A over the determinant of A without the skew's row and column. Divided by the
     * record length, this is Schwarz's weighting factor in PeakFQ ({@code detrat}).
     */
    static double determinantRatio(Moments moments, Map<Double, Double> years) {
        RealMatrix jacobian = equations(moments, years).jacobian();
        return new LUDecomposition(jacobian, 0).getDeterminant()
                / new LUDecomposition(jacobian.getSubMatrix(0, 1, 0, 1), 0).getDeterminant();
    }

    /** The matrices A and B of the estimating equations, for standardised logarithms. */
    private record Equations(RealMatrix jacobian, RealMatrix scatter) {}

    private static Equations equations(Moments moments, Map<Double, Double> years) {
        double skew = moments.skew();
        double[] expected = {1, 0, 1, skew};
        RealMatrix jacobian = MatrixUtils.createRealMatrix(3, 3);
        RealMatrix scatter = MatrixUtils.createRealMatrix(3, 3);
        years.forEach((threshold, count) -> {
            double z = (threshold - moments.mean()) / moments.sd();
            double[] recorded = PartialMoments.of(skew, z, Double.POSITIVE_INFINITY, 6);
            double[] censored = Double.isInfinite(z)
                    ? new double[4]
                    : PartialMoments.conditional(skew, Double.NEGATIVE_INFINITY, z);
            for (int j = 0; j < 3; j++) {
                double[] up = expectedPowers(j, STEP, skew, z, censored);
                double[] down = expectedPowers(j, -STEP, skew, z, censored);
                for (int i = 1; i <= 3; i++) {
                    jacobian.addToEntry(i - 1, j, count * (up[i] - down[i]) / (2 * STEP));
                    scatter.addToEntry(
                            i - 1,
                            j,
                            count
                                    * (recorded[i + j + 1]
                                            + (1 - recorded[0]) * censored[i] * censored[j + 1]
                                            - expected[i] * expected[j + 1]));
                }
            }
        });
        return new Equations(jacobian, scatter);
    }

    /**
     * The expected contribution of one year to the sums of the powers 0 to 3, when one true parameter is moved by a
     * step. A year below the threshold z contributes the fixed moments {@code censored}.
     */
    private static double[] expectedPowers(int parameter, double step, double skew, double z, double[] censored) {
        double mean = parameter == 0 ? step : 0;
        double sd = parameter == 1 ? 1 + step : 1;
        double[] m =
                PartialMoments.of(parameter == 2 ? skew + step : skew, (z - mean) / sd, Double.POSITIVE_INFINITY, 3);
        double[] powers = {
            m[0],
            mean * m[0] + sd * m[1],
            mean * mean * m[0] + 2 * mean * sd * m[1] + sd * sd * m[2],
            mean * mean * (mean * m[0] + 3 * sd * m[1]) + sd * sd * (3 * mean * m[2] + sd * m[3])
        };
        Arrays.setAll(powers, k -> powers[k] + (1 - m[0]) * censored[k]);
        return powers;
    }
}
