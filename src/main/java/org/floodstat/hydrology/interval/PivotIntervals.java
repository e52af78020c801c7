package org.floodstat.hydrology.interval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.Moments;
import org.floodstat.hydrology.series.ReturnPeriod;

/**
 * The calibrated confidence intervals, from a generalised pivot. A sample is the quantile function applied to a vector
 * of uniform random numbers. For each of many such vectors, the method finds the parameters under which the vector
 * would have given the record's L-moments, or its ordinary moments. Each set of parameters gives one value of a flood,
 * and the bounds are percentiles of those values.
 *
 * <p>The coverage is measured by simulation in docs/validation.md. Most records take their bounds from the {@link
 * PivotLattice}. An instance keeps its tables for the last few lengths, and must not be shared between threads.
 */
final class PivotIntervals {
    /** A record needs at most its own length and the two of the lattice beside it. */
    private static final int MOST_LENGTHS = 3;

    private final IntervalSettings settings;
    private final PivotLattice lattice;

    /** The tables of the last lengths, the one that was used last at the end. */
    private final Map<Integer, Tables> byLength = new LinkedHashMap<>(8, 1, true);

    /** The random vectors of one length, with their tables by family and kind of moments. */
    private record Tables(RandomVectors vectors, Map<Map.Entry<QuantileGrid, Boolean>, PivotTable> byGrid) {}

    PivotIntervals(IntervalSettings settings) {
        this.settings = settings;
        this.lattice = PivotLattice.of(settings);
    }

    /**
     * The bounds, in the unit of the record.
     *
     * @param ordinaryMoments true to match mean, standard deviation and skew; false to match L-moments
     */
    Bounds bounds(Family family, AnnualMaxima record, boolean ordinaryMoments) {
        if (record.zeros() > 0) {
            return simulated(family, record, ordinaryMoments);
        }
        QuantileGrid grid = QuantileGrid.of(family);
        return lattice.bounds(
                        grid,
                        ordinaryMoments,
                        record.size(),
                        statistics(family.variates(record.positive()), ordinaryMoments),
                        this::simulateNode)
                .map(variates -> asDischarges(new Bounds(variates, 0), family))
                .orElseGet(() -> simulated(family, record, ordinaryMoments));
    }

    /** The bounds at a node of the lattice, as variates. They are empty if any draw fails. */
    Optional<double[][]> simulateNode(PivotLattice.Node node, Moments statistics) {
        return Optional.of(simulate(node.grid(), node.ordinaryMoments(), node.length(), 0, statistics))
                .filter(bounds -> bounds.failedSamples() == 0)
                .map(Bounds::byPeriod);
    }

    /** The bounds by a simulation for this very record. */
    Bounds simulated(Family family, AnnualMaxima record, boolean ordinaryMoments) {
        double[] variates = family.variates(record.positive());
        return asDischarges(
                simulate(
                        QuantileGrid.of(family),
                        ordinaryMoments,
                        variates.length,
                        record.zeros(),
                        statistics(variates, ordinaryMoments)),
                family);
    }

    private static Bounds asDischarges(Bounds variates, Family family) {
        for (double[] row : variates.byPeriod()) {
            for (int i = 0; i < row.length; i++) {
                row[i] = Math.max(0, family.discharge(row[i]));
            }
        }
        return variates;
    }

    /** The bounds as variates, for so many years with and without flow. */
    private Bounds simulate(QuantileGrid grid, boolean ordinaryMoments, int wet, int dry, Moments moments) {
        int periods = settings.periods().size();
        PivotDraws draws =
                new PivotDraws(table(grid, wet, ordinaryMoments), settings.samples(), moments, grid.shifts());
        double[] shares = flowShares(wet, dry, draws.count());
        double[] floods = new double[draws.count()];
        double[] tails = settings.levels().tails();
        double[][] bounds = new double[periods][0];
        for (int t = 0; t < periods && draws.count() > 0; t++) {
            ReturnPeriod period = settings.periods().get(t);
            if (shares.length == 0) {
                draws.variates(grid, QuantileGrid.position(period.probability()), floods);
            } else {
                Arrays.setAll(floods, i -> variateWithDryYears(draws, i, grid, period, shares[i]));
            }
            bounds[t] = Percentiles.of(floods, floods.length, tails);
        }
        return new Bounds(bounds, settings.samples() - draws.count());
    }

    /**
     * The centre, spread and skewness that a draw must reproduce: mean, standard deviation and skew, or l1, l2 and t3.
     */
    private static Moments statistics(double[] ascending, boolean ordinaryMoments) {
        if (ordinaryMoments) {
            return Moments.of(ascending);
        }
        LMoments linear = LMoments.ofAscending(ascending);
        return new Moments(linear.l1(), linear.l2(), linear.t3());
    }

    /** The flood of one draw as a variate. One that falls among the dry years ranks below all others. */
    private static double variateWithDryYears(
            PivotDraws draws, int draw, QuantileGrid grid, ReturnPeriod period, double flowShare) {
        double probability = FloodCurve.probabilityWithFlow(period, flowShare);
        return probability > 0 ? draws.variate(draw, grid, QuantileGrid.position(probability)) : -Double.MAX_VALUE;
    }

    /**
     * One share of years with flow for each draw, because that share is uncertain too. There are none if no year was
     * dry.
     */
    private double[] flowShares(int wet, int dry, int count) {
        if (dry == 0) {
            return new double[0];
        }
        Draws draws = Draws.of(settings.seed(), "dry years", wet, dry);
        return DoubleStream.generate(() -> jeffreysShare(wet, dry, draws))
                .limit(count)
                .toArray();
    }

    /** A draw from Beta(wet + 1/2, dry + 1/2), the posterior of the share of years with flow under Jeffreys' prior. */
    private static double jeffreysShare(int wet, int dry, Draws draws) {
        return 1 / (1 + draws.gamma(dry + 0.5) / draws.gamma(wet + 0.5));
    }

    private PivotTable table(QuantileGrid grid, int length, boolean ordinaryMoments) {
        Tables tables =
                byLength.computeIfAbsent(length, _ -> new Tables(RandomVectors.of(settings, length), new HashMap<>()));
        if (byLength.size() > MOST_LENGTHS) {
            byLength.remove(byLength.keySet().iterator().next());
        }
        return tables.byGrid.computeIfAbsent(
                Map.entry(grid, ordinaryMoments), _ -> new PivotTable(grid, tables.vectors, ordinaryMoments));
    }
}
