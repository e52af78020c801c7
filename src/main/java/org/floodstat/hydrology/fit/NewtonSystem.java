package org.floodstat.hydrology.fit;

/**
 * The linear equations of a Newton step in three coordinates, solved by Cholesky's method. The library's classes for
 * matrices would take longer than the likelihood does.
 */
final class NewtonSystem {
    private final boolean[] free;
    private final double[][] lower = new double[3][3];
    private final boolean definite;

    /**
     * Factorises a symmetric matrix. If it is not positive definite, its diagonal is raised until it is (Levenberg and
     * Marquardt).
     *
     * @param free the coordinates that take part; a solution is 0 in the others
     */
    NewtonSystem(double[][] matrix, boolean[] free) {
        this.free = free;
        definite = factorise(matrix, 0);
        boolean done = definite;
        for (double ridge = 1e-4; !done && ridge < 1e4; ridge *= 4) {
            done = factorise(matrix, ridge);
        }
    }

    private boolean factorise(double[][] matrix, double ridge) {
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = free[i] && free[j]
                        ? matrix[i][j] + (i == j ? ridge * Math.abs(matrix[i][i]) : 0)
                        : i == j ? 1 : 0;
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                lower[i][j] = i == j ? Math.sqrt(rest) : rest / lower[j][j];
            }
        }
        return lower[0][0] > 0 && lower[1][1] > 0 && lower[2][2] > 0;
    }

    /** Whether the matrix was positive definite as it was given. */
    boolean isDefinite() {
        return definite;
    }

    /** The solution for a right-hand side. It holds NaN if the matrix could not be factorised. */
    double[] solve(double[] right) {
        double[] x = new double[3];
        for (int i = 0; i < 3; i++) {
            x[i] = free[i] ? right[i] : 0;
            for (int k = 0; k < i; k++) {
                x[i] -= lower[i][k] * x[k];
            }
            x[i] /= lower[i][i];
        }
        for (int i = 2; i >= 0; i--) {
            for (int k = i + 1; k < 3; k++) {
                x[i] -= lower[k][i] * x[k];
            }
            x[i] /= lower[i][i];
        }
        return x;
    }
}
