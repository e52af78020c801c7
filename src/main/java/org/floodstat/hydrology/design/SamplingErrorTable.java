package org.floodstat.hydrology.design;

import static org.floodstat.hydrology.design.SamplingError.LOG_MEAN;
import static org.floodstat.hydrology.design.SamplingError.LOG_T;
import static org.floodstat.hydrology.design.SamplingError.SHORTEST;
import static org.floodstat.hydrology.design.SamplingError.T3;
import static org.floodstat.hydrology.design.SamplingError.T4;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.LeastSquares;
import org.floodstat.hydrology.numeric.TableStore;
import org.floodstat.hydrology.series.LMoments;

/**
 * The simulated nodes between which a {@link SamplingError} is interpolated. They depend on no data, so the build
 * simulates them ahead.
 */
final class SamplingErrorTable {
    static final Axis LOG_TS = new Axis(-3.2, 0.4, 9);
    static final Axis T3S = new Axis(-0.2, 0.1, 11);
    static final Axis HS = new Axis(KappaTable.LOWEST_H, 0.5, 13);

    /** The record lengths 5, 10, 20, 40, 80 and 160. The error of another length is scaled from the nearest ones. */
    static final Axis LOG_LENGTHS = new Axis(Math.log(SHORTEST), Math.log(2), 6);

    static final int STATISTICS = 4;

    /** A node holds the mean error of each statistic, and then their covariances times the record length. */
    static final int VALUES = STATISTICS + STATISTICS * STATISTICS;

    /** With so many records, the error of the simulation moves a 100-year flood by well under one per cent. */
    private static final int RECORDS = 2000;

    private static final Map<Integer, RandomRecord[]> RANDOM_RECORDS = new ConcurrentHashMap<>();
    private static final String NAME = "sampling-error";

    /** The Gumbel variates of a sorted random record, each as its cell and its fraction in the table of quantiles. */
    private record RandomRecord(int[] cells, double[] fractions) {}

    private SamplingErrorTable() {}

    /** The build runs this. */
    static void main() {
        TableStore.find().orElseThrow().write(NAME, simulateAll());
    }

    /** The values of all nodes. Those of one node begin at its {@link #start}. */
    static double[] load() {
        return TableStore.find().flatMap(store -> store.read(NAME)).orElseGet(SamplingErrorTable::simulateAll);
    }

    /** Where the node with these indices on the four axes begins. */
    static int start(int t3, int h, int length, int logT) {
        return (((t3 * HS.size() + h) * LOG_LENGTHS.size() + length) * LOG_TS.size() + logT) * VALUES;
    }

    /** Where a covariance lies among the values of a node. */
    static int covarianceIndex(int first, int second) {
        return STATISTICS + STATISTICS * first + second;
    }

    /** It uses one thread, because it may run while others wait for {@link SamplingError} to be initialised. */
    private static double[] simulateAll() {
        double[] all = new double[start(T3S.size(), 0, 0, 0)];
        for (int t3 = 0; t3 < T3S.size(); t3++) {
            for (int h = 0; h < HS.size(); h++) {
                for (int length = 0; length < LOG_LENGTHS.size(); length++) {
                    double[] nodes = simulateNodes(t3, h, length);
                    System.arraycopy(nodes, 0, all, start(t3, h, length, 0), nodes.length);
                }
            }
        }
        return all;
    }

    /** The values at each node of the log L-CV in turn. One set of simulated records serves them all. */
    static double[] simulateNodes(int t3, int h, int length) {
        LMoments[] records = simulate(T3S.node(t3), HS.node(h), SHORTEST << length);
        double[] logScales = Arrays.stream(records)
                .mapToDouble(record -> Math.log(record.l2()))
                .toArray();
        return IntStream.range(0, LOG_TS.size())
                .mapToObj(i -> summarise(errors(records, logScales, LOG_TS.node(i), T3S.node(t3)), SHORTEST << length))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The L-moments of records from the distribution with a mean of 0 and an L-scale of 1. */
    private static LMoments[] simulate(double t3, double h, int length) {
        double[] quantiles = new double[KappaTable.VARIATES.size()];
        KappaTable.interpolate(t3, h, 1, quantiles);
        double[] sample = new double[length];
        RandomRecord[] random = RANDOM_RECORDS.computeIfAbsent(length, SamplingErrorTable::randomRecords);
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
        double[] values = new double[VALUES];
        for (int i = 0; i < STATISTICS; i++) {
            for (double error : errors[i]) {
                values[i] += error;
            }
            values[i] /= RECORDS;
            for (int j = 0; j <= i; j++) {
                double covariance = length * (LeastSquares.dot(errors[i], errors[j]) / RECORDS - values[i] * values[j]);
                values[covarianceIndex(i, j)] = covariance;
                values[covarianceIndex(j, i)] = covariance;
            }
        }
        return values;
    }
}
