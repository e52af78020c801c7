package org.floodstat.hydrology.region;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.statistics.distribution.FDistribution;

/** How far a station's t, t3 and t4 lie from those of the others (Hosking and Wallis 1997, 3.3). */
final class Discordancy {
    private static final int FEWEST_SITES = 5;

    private Discordancy() {}

    /** All NaN with under five stations, or where their ratios lie in one plane. */
    static double[] of(Region region) {
        int n = region.sites().size();
        double[] distances = new double[n];
        Arrays.fill(distances, Double.NaN);
        if (n < FEWEST_SITES) {
            return distances;
        }
        List<RealVector> points = region.sites().stream()
                .map(Site::moments)
                .<RealVector>map(m -> new ArrayRealVector(new double[] {m.t(), m.t3(), m.t4()}))
                .toList();
        RealVector mean = points.stream().reduce(RealVector::add).orElseThrow().mapDivide(n);
        RealMatrix squares = points.stream()
                .map(point -> point.subtract(mean))
                .map(d -> d.outerProduct(d))
                .reduce(RealMatrix::add)
                .orElseThrow();
        DecompositionSolver solver = new LUDecomposition(squares).getSolver();
        if (solver.isNonSingular()) {
            for (int i = 0; i < n; i++) {
                RealVector deviation = points.get(i).subtract(mean);
                distances[i] = n / 3.0 * deviation.dotProduct(solver.solve(deviation));
            }
        }
        return distances;
    }

    /** The 10% Bonferroni limit behind their table 3.1, and 3 from fifteen stations on. */
    static double criticalValue(int sites) {
        if (sites < FEWEST_SITES || sites >= 15) {
            return 3;
        }
        double z = FDistribution.of(3, sites - 4).inverseSurvivalProbability(0.1 / sites);
        return (sites - 1) * z / (sites - 4 + 3 * z);
    }
}
