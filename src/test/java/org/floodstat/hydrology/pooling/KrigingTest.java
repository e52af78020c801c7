package org.floodstat.hydrology.pooling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class KrigingTest {
    /** The plain twin solves the equations of simple kriging with Commons Math. The site is the last point. */
    @Test
    void agreesWithTheKrigingEquations() {
        int n = 20;
        Random random = new Random(1);
        double[][] km = squaredDistances(random.doubles(n + 1, 0, 50).toArray());
        double[][] differences = squaredDistances(random.doubles(n + 1, -2, 2).toArray());
        double[] residuals = random.doubles(n, -1, 1).toArray();
        Kriging.Model model = new Kriging.Model(20, 1.2, 0.12);
        RealMatrix all = MatrixUtils.createRealIdentityMatrix(n + 1).scalarMultiply(model.nugget());
        for (int i = 0; i <= n; i++) {
            for (int j = 0; j <= n; j++) {
                all.addToEntry(i, j, model.correlation(km[i][j], differences[i][j]));
            }
        }
        RealVector toSite = all.getRowVector(n).getSubVector(0, n);
        RealVector weights = new LUDecomposition(all.getSubMatrix(0, n - 1, 0, n - 1))
                .getSolver()
                .solve(toSite);

        Kriging.Prediction found = new Kriging.Neighbourhood(
                        IntStream.range(0, n).toArray(), km, differences)
                .predict(model, station -> residuals[station]);

        assertThat(found.residual()).isCloseTo(weights.dotProduct(new ArrayRealVector(residuals)), within(1e-12));
        assertThat(found.variance()).isCloseTo(1 - weights.dotProduct(toSite) / (1 + model.nugget()), within(1e-12));
    }

    private static double[][] squaredDistances(double[] places) {
        return Arrays.stream(places)
                .mapToObj(one -> Arrays.stream(places)
                        .map(other -> Math.pow(one - other, 2))
                        .toArray())
                .toArray(double[][]::new);
    }
}
