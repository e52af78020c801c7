package org.floodstat.hydrology.design;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.LeastSquares;
import org.floodstat.hydrology.series.LMoments;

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

    private static final int STATISTICS = 4;
    private static final Axis LOG_TS = new Axis(-3.2, 0.4, 9);
    private static final Axis T3S = new Axis(-0.2, 0.1, 11);
    private static final Axis HS = new Axis(KappaTable.LOWEST_H, 0.5, 13);

    /** The record lengths 5, 10, 20, 40, 80 and 160. The error of another length is scaled from the nearest ones. */
    private static final Axis LOG_LENGTHS = new Axis(Math.log(SHORTEST), Math.log(2), 6);

    /** With so many records, the error of the simulation moves a 100-year flood by well under one per cent. */
    private static final int RECORDS = 2000;

    private static final Map<Integer, RandomRecord[]> RANDOM_RECORDS = new ConcurrentHashMap<>();
    private static final Map<Integer, double[][]> NODES = new ConcurrentHashMap<>();

    /**
     * The four biases, then the sixteen covariances. That of t4 is its expected value, as its true one is not needed.
     */
    private final double[] values;

    /** The Gumbel variates of a sorted random record, each as its cell and its fraction in the table of quantiles. */
    private record RandomRecord(int[] cells, double[] fractions) {}

    private SamplingError(double[] values) {
        this.values = values;
    }

    /** The error of a record of this length from the kappa distribution with this log L-CV, t3 and h. */
    static SamplingError of(double logT, double t3, double h, double length) {
        double logLength = Math.log(length);
        double[] values = new double[STATISTICS + STATISTICS * STATISTICS];
        Axis[] axes = {LOG_TS, T3S, HS, LOG_LENGTHS};
        double[] point = {logT, t3, h, logLength};
        int[] cells = new int[axes.length];
        double[] fractions = new double[axes.length];
        for (int i = 0; i < axes.length; i++) {
            cells[i] = axes[i].cell(point[i]);
            fractions[i] = axes[i].fraction(point[i]);
        }
        for (int corner = 0; corner < 8; corner++) {
            double weight = weight(fractions[1], corner & 1)
                    * weight(fractions[2], corner >> 1 & 1)
                    * weight(fractions[3], corner >> 2);
            if (weight > 0) {
                double[][] node = node(cells[1] + (corner & 1), cells[2] + (corner >> 1 & 1), cells[3] + (corner >> 2));
                double[] below = node[cells[0]];
                double[] above = node[cells[0] + 1];
                for (int k = 0; k < values.length; k++) {
                    values[k] += weight * (below[k] + fractions[0] * (above[k] - below[k]));
                }
            }
        }
        // The nodes hold covariances times the length. Beyond the grid, the biases too fall with the length.
        double tabulated = Math.exp(
                LOG_LENGTHS.node(LOG_LENGTHS.cell(logLength)) + LOG_LENGTHS.fraction(logLength) * LOG_LENGTHS.step());
        for (int k = 0; k < values.length; k++) {
            values[k] *= k < T4 ? tabulated / length : k == T4 ? 1 : 1 / length;
        }
        return new SamplingError(values);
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
        return values[STATISTICS + STATISTICS * first + second];
    }

    /** The covariance matrix of log mean, log L-CV and t3. */
    RealMatrix covariance() {
        double[][] matrix = new double[T4][T4];
        for (int i = 0; i < T4; i++) {
            System.arraycopy(values, STATISTICS + STATISTICS * i, matrix[i], 0, T4);
        }
        return new Array2DRowRealMatrix(matrix, false);
    }

    RatioMatrix ofRatios() {
        return new RatioMatrix(covariance(LOG_T, LOG_T), covariance(LOG_T, T3), covariance(T3, T3));
    }

    /** The values at each node of the log L-CV. One set of simulated records serves them all. */
    private static double[][] node(int t3, int h, int length) {
        return NODES.computeIfAbsent((t3 * HS.size() + h) * LOG_LENGTHS.size() + length, _ -> {
            LMoments[] records = simulate(T3S.node(t3), HS.node(h), SHORTEST << length);
            double[] logScales = Arrays.stream(records)
                    .mapToDouble(record -> Math.log(record.l2()))
                    .toArray();
            return IntStream.range(0, LOG_TS.size())
                    .mapToObj(i ->
                            summarise(errors(records, logScales, LOG_TS.node(i), T3S.node(t3)), SHORTEST << length))
                    .toArray(double[][]::new);
        });
    }

    /** The L-moments of records from the distribution with a mean of 0 and an L-scale of 1. */
    private static LMoments[] simulate(double t3, double h, int length) {
        double[] quantiles = new double[KappaTable.VARIATES.size()];
        KappaTable.interpolate(t3, h, 1, quantiles);
        double[] sample = new double[length];
        RandomRecord[] random = RANDOM_RECORDS.computeIfAbsent(length, SamplingError::randomRecords);
        LMoments[] records = new LMoments[RECORDS];
        for (int k = 0; k < RECORDS; k++) {
            int[] cells = random[k].cells;
            double[] fractions = random[k].fractions;
            for (int i = 0; i < length; i++) {
                double below = quantiles[cells[i]];
                sample[i] = below + fractions[i] * (quantiles[cells[i] + 1] - below);
            }
            records[k] = LMoments.ofAscending(sample);
        }
        return records;
    }

    /** All nodes share these records, so that their errors vary smoothly. */
    private static RandomRecord[] randomRecords(int length) {
        Draws draws = Draws.of(0, "sampling error", length);
        RandomRecord[] records = new RandomRecord[RECORDS];
        for (int k = 0; k < RECORDS; k++) {
            int[] cells = new int[length];
            double[] values = new double[length];
            draws.sortedUniforms(values);
            for (int i = 0; i < length; i++) {
                double variate = KappaTable.variate(values[i]);
                cells[i] = KappaTable.VARIATES.cell(variate);
                values[i] = KappaTable.VARIATES.fraction(variate);
            }
            records[k] = new RandomRecord(cells, values);
        }
        return records;
    }

    /** The errors of the records at this true log L-CV and t3, by statistic. That of t4 is its value. */
    private static double[][] errors(LMoments[] records, double[] logScales, double logT, double t3) {
        double t = Math.exp(logT);
        double[][] errors = new double[STATISTICS][RECORDS];
        for (int k = 0; k < RECORDS; k++) {
            LMoments record = records[k];
            double mean = 1 + t * record.l1();
            // A real record has no negative floods, so its L-CV is at most 1.
            double logMean = mean > t * record.l2() ? Math.log(mean) : logT + logScales[k];
            errors[LOG_MEAN][k] = logMean;
            errors[LOG_T][k] = logScales[k] - logMean;
            errors[T3][k] = record.t3() - t3;
            errors[T4][k] = record.t4();
        }
        return errors;
    }

    /** The means of the errors, and their covariances times the length. */
    private static double[] summarise(double[][] errors, int length) {
        double[] values = new double[STATISTICS + STATISTICS * STATISTICS];
        for (int i = 0; i < STATISTICS; i++) {
            for (double error : errors[i]) {
                values[i] += error;
            }
            values[i] /= RECORDS;
            for (int j = 0; j <= i; j++) {
                double covariance = length * (LeastSquares.dot(errors[i], errors[j]) / RECORDS - values[i] * values[j]);
                values[STATISTICS + STATISTICS * i + j] = covariance;
                values[STATISTICS + STATISTICS * j + i] = covariance;
            }
        }
        return values;
    }
}
