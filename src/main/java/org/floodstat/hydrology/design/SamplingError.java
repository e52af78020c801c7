package org.floodstat.hydrology.design;

import static org.floodstat.hydrology.design.SamplingErrorTable.HS;
import static org.floodstat.hydrology.design.SamplingErrorTable.LOG_LENGTHS;
import static org.floodstat.hydrology.design.SamplingErrorTable.LOG_TS;
import static org.floodstat.hydrology.design.SamplingErrorTable.T3S;
import static org.floodstat.hydrology.design.SamplingErrorTable.VALUES;
import static org.floodstat.hydrology.design.SamplingErrorTable.covarianceIndex;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The sampling error of a record's log mean, log L-CV, t3 and t4, for floods that follow a kappa distribution. It is
 * simulated at the nodes of a grid and interpolated between them, so it changes smoothly with the record.
 */
final class SamplingError {
    // The indices of the four statistics.
    static final int LOG_MEAN = 0;
    static final int LOG_T = 1;
    static final int T3 = 2;
    static final int T4 = 3;

    /** The shortest record whose L-moment ratios are used. */
    static final int SHORTEST = 5;

    private static final double[] NODES = SamplingErrorTable.load();

    /**
     * The four biases, then the sixteen covariances. That of t4 is its expected value, as its true one is not needed.
     */
    private final double[] values;

    private SamplingError(double[] values) {
        this.values = values;
    }

    /** The error of a record of this length from the kappa distribution with this log L-CV, t3 and h. */
    static SamplingError of(double logT, double t3, double h, double length) {
        double logLength = Math.log(length);
        double towardsHigherT = LOG_TS.fraction(logT);
        double[] values = new double[VALUES];
        for (int t3Side = 0; t3Side < 2; t3Side++) {
            for (int hSide = 0; hSide < 2; hSide++) {
                for (int lengthSide = 0; lengthSide < 2; lengthSide++) {
                    double weight = weight(T3S.fraction(t3), t3Side)
                            * weight(HS.fraction(h), hSide)
                            * weight(LOG_LENGTHS.fraction(logLength), lengthSide);
                    int start = SamplingErrorTable.start(
                            T3S.cell(t3) + t3Side,
                            HS.cell(h) + hSide,
                            LOG_LENGTHS.cell(logLength) + lengthSide,
                            LOG_TS.cell(logT));
                    if (weight > 0) {
                        add(values, weight, start, towardsHigherT);
                    }
                }
            }
        }
        // The nodes hold covariances times the length. Beyond the grid, the biases too fall with the length.
        double tabulated = Math.exp(
                LOG_LENGTHS.node(LOG_LENGTHS.cell(logLength)) + LOG_LENGTHS.fraction(logLength) * LOG_LENGTHS.step());
        for (int statistic = LOG_MEAN; statistic <= T3; statistic++) {
            values[statistic] *= tabulated / length;
        }
        for (int k = covarianceIndex(0, 0); k < VALUES; k++) {
            values[k] *= 1 / length;
        }
        return new SamplingError(values);
    }

    /** Adds the values that lie a fraction of the way from a node to that of the next higher L-CV. */
    private static void add(double[] sums, double weight, int start, double fraction) {
        for (int k = 0; k < VALUES; k++) {
            double below = NODES[start + k];
            sums[k] += weight * (below + fraction * (NODES[start + VALUES + k] - below));
        }
    }

    private static double weight(double fraction, int side) {
        return side == 0 ? 1 - fraction : fraction;
    }

    /** The mean amount by which the sample's log mean, log L-CV or t3 is too large. */
    double bias(int statistic) {
        return values[statistic];
    }

    double expectedT4() {
        return values[T4];
    }

    double covariance(int first, int second) {
        return values[covarianceIndex(first, second)];
    }

    /** The covariance matrix of log mean, log L-CV and t3. */
    RealMatrix covariance() {
        double[][] matrix = new double[T4][T4];
        for (int i = 0; i < T4; i++) {
            System.arraycopy(values, covarianceIndex(i, 0), matrix[i], 0, T4);
        }
        return new Array2DRowRealMatrix(matrix, false);
    }

    RatioMatrix ofRatios() {
        return new RatioMatrix(covariance(LOG_T, LOG_T), covariance(LOG_T, T3), covariance(T3, T3));
    }
}
