package org.floodstat.hydrology.fit;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.floodstat.hydrology.series.Moments;

/** The sandwich formula for the estimating equations of expected moments (Cohn, Lane and Stedinger 2001). */
final class MomentCovariance {
    private static final double STEP = 1e-4;

    private MomentCovariance() {}

    /** Of mean, standard deviation and skew, given the number of years for each perception threshold. */
    static RealMatrix of(Moments moments, Map<Double, Double> years) {
        double skew = moments.skew();
        double[] expected = {1, 0, 1, skew};
        RealMatrix slope = MatrixUtils.createRealMatrix(3, 3);
        RealMatrix scatter = MatrixUtils.createRealMatrix(3, 3);
        years.forEach((threshold, count) -> {
            double z = (threshold - moments.mean()) / moments.sd();
            double[] seen = PartialMoments.of(skew, z, Double.POSITIVE_INFINITY, 6);
            double[] unseen = Double.isInfinite(z)
                    ? new double[4]
                    : PartialMoments.conditional(skew, Double.NEGATIVE_INFINITY, z);
            for (int j = 0; j < 3; j++) {
                double[] up = contribution(j, STEP, skew, z, unseen);
                double[] down = contribution(j, -STEP, skew, z, unseen);
                for (int i = 1; i <= 3; i++) {
                    slope.addToEntry(i - 1, j, count * (up[i] - down[i]) / (2 * STEP));
                    scatter.addToEntry(
                            i - 1,
                            j,
                            count
                                    * (seen[i + j + 1]
                                            + (1 - seen[0]) * unseen[i] * unseen[j + 1]
                                            - expected[i] * expected[j + 1]));
                }
            }
        });
        RealMatrix inverse = MatrixUtils.createRealDiagonalMatrix(new double[] {moments.sd(), moments.sd(), 1})
                .multiply(new SingularValueDecomposition(slope).getSolver().getInverse());
        return inverse.multiply(scatter).multiply(inverse.transpose());
    }

    /** What a year adds to each power sum on average, when one true parameter is off by a step. */
    private static double[] contribution(int parameter, double step, double skew, double z, double[] unseen) {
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
        Arrays.setAll(powers, k -> powers[k] + (1 - m[0]) * unseen[k]);
        return powers;
    }
}
