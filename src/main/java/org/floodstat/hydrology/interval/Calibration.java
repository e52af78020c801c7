package org.floodstat.hydrology.interval;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.LMoments;

/**
 * Bounds from a generalised pivot. For each of many random vectors it finds the parameters under which that vector
 * would have produced the record's L-moments; the floods of those parameter sets spread as the true flood may.
 */
final class Calibration {
    private final IntervalSettings settings;
    private final Map<Family, PivotTable> tables = new EnumMap<>(Family.class);
    private double[][] vectors = new double[1][0];

    Calibration(IntervalSettings settings) {
        this.settings = settings;
    }

    Bounds bounds(Family family, AnnualMaxima record) {
        double[] variates = family.variates(record.positive());
        LMoments moments = LMoments.ofAscending(variates);
        QuantileGrid grid = QuantileGrid.of(family);
        PivotTable table = table(family, variates.length);
        int periods = settings.periods().size();
        double[][] standard = new double[periods][grid.shapes()];
        double[][] floods = new double[periods][settings.samples()];
        int zeros = record.zeros();
        Draws shares = Draws.of(settings.seed(), "dry years", variates.length, zeros);
        ShapePoint point = new ShapePoint(table);
        int count = 0;
        for (int v = 0; v < settings.samples(); v++) {
            if (v == 0 || zeros > 0) {
                tabulate(grid, zeros == 0 ? 1 : flowShare(shares, variates.length, zeros), standard);
            }
            point.moveTo(v, grid.shifts() ? moments.t3() : moments.t());
            double centre = point.value(table.centres(v));
            double scale = grid.shifts() ? moments.l2() / point.value(table.spreads(v)) : moments.l1() / centre;
            if (scale > 0 && Double.isFinite(scale)) {
                for (int t = 0; t < periods; t++) {
                    double flood = moments.l1() + scale * (point.value(standard[t]) - centre);
                    floods[t][count] = Double.isNaN(flood) ? -Double.MAX_VALUE : flood;
                }
                count++;
            }
        }
        double[][] bounds = new double[periods][0];
        double[] tails = settings.levels().tails();
        for (int t = 0; t < periods && count > 0; t++) {
            bounds[t] = Percentiles.of(floods[t], count, tails);
            for (int i = 0; i < tails.length; i++) {
                bounds[t][i] = Math.max(0, family.discharge(bounds[t][i]));
            }
        }
        return new Bounds(bounds, settings.samples() - count);
    }

    /** The share of years with flow is uncertain too: Jeffreys' beta law. */
    private static double flowShare(Draws draws, int wet, int dry) {
        double flowing = draws.gamma(wet + 0.5);
        return flowing / (flowing + draws.gamma(dry + 0.5));
    }

    /** NaN marks a flood that is a dry year. */
    private void tabulate(QuantileGrid grid, double flowShare, double[][] standard) {
        for (int t = 0; t < standard.length; t++) {
            double probability =
                    FloodCurve.probabilityWithFlow(settings.periods().get(t), flowShare);
            double position = probability > 0 ? QuantileGrid.position(probability) : Double.NaN;
            Arrays.setAll(standard[t], node -> grid.quantile(node, position));
        }
    }

    private PivotTable table(Family family, int length) {
        PivotTable table = tables.get(family);
        if (table == null || table.length() != length) {
            table = new PivotTable(QuantileGrid.of(family), vectors(length));
            tables.put(family, table);
        }
        return table;
    }

    /** Ascending positions in the grid, from the seed and the length alone. */
    private double[][] vectors(int length) {
        if (vectors[0].length != length) {
            Draws draws = Draws.of(settings.seed(), "pivot", length);
            vectors = new double[settings.samples()][length];
            for (double[] vector : vectors) {
                draws.sortedUniforms(vector);
                Arrays.setAll(vector, i -> QuantileGrid.position(vector[i]));
            }
        }
        return vectors;
    }
}
