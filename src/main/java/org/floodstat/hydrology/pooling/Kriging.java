package org.floodstat.hydrology.pooling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.NearestPoints;
import org.floodstat.hydrology.numeric.Percentiles;

/**
 * Simple kriging of regression residuals from nearby stations. The correlation falls exponentially with a distance that
 * joins kilometres and differences in the descriptors. The numbers of stations and the candidate models are the
 * project's own choices.
 */
final class Kriging {
    /** The number of geographically nearest stations from which the neighbours are picked. */
    private static final int CANDIDATES = 60;
    /** The number of stations that a prediction uses, which keeps its system of equations small. */
    private static final int NEIGHBOURS = 20;

    private final List<Basin> basins;
    private final List<Descriptor> descriptors;
    private final int[] located;
    private final double[][] positions;
    private final double[][] descriptorPoints;
    private final NearestPoints nearest;
    /** The median distance from a station to its third-nearest one, or 0 where too few have coordinates. */
    private final double spacingKm;

    /**
     * A covariance model.
     *
     * @param descriptorRange in standard deviations of the descriptors
     * @param nugget the uncorrelated variance, as a share of the correlated variance
     */
    record Model(double rangeKm, double descriptorRange, double nugget) {
        /** The exponential correlation exp(-d), where d joins the two distances, each in units of its range. */
        double correlation(double squaredKm, double squaredDifference) {
            return Math.exp(-Math.sqrt(
                    squaredKm / (rangeKm * rangeKm) + squaredDifference / (descriptorRange * descriptorRange)));
        }
    }

    /** A kriged residual, with the kriging variance as a share of the variance of a residual. */
    record Prediction(double residual, double variance) {
        static final Prediction NONE = new Prediction(0, 1);
    }

    /** A site's neighbours, with the squared distances between all of them and the site, which comes last. */
    record Neighbourhood(int[] stations, double[][] squaredKm, double[][] squaredDifferences) {
        /**
         * With the neighbours' correlation matrix L L', their correlations c with the site and their residuals r, the
         * kriged residual is the product of inverse(L) c and inverse(L) r. Cholesky's method gives the first as a
         * further row of L. A library's matrices would take several times as long.
         */
        Prediction predict(Model model, IntToDoubleFunction residuals) {
            int n = stations.length;
            if (n == 0) {
                return Prediction.NONE;
            }
            double[][] root = new double[n + 1][];
            for (int i = 0; i <= n; i++) {
                double[] row = new double[i + 1];
                for (int j = 0; j < i; j++) {
                    double correlation = model.correlation(squaredKm[i][j], squaredDifferences[i][j]);
                    row[j] = (correlation - product(row, root[j], j)) / root[j][j];
                }
                row[i] = Math.sqrt(1 + model.nugget - product(row, row, i));
                root[i] = row;
            }
            double[] solved = new double[n];
            for (int i = 0; i < n; i++) {
                solved[i] = (residuals.applyAsDouble(stations[i]) - product(solved, root[i], i)) / root[i][i];
            }
            return new Prediction(product(root[n], solved, n), 1 - product(root[n], root[n], n) / (1 + model.nugget));
        }

        /** The scalar product of the first so many elements. */
        private static double product(double[] first, double[] second, int count) {
            double sum = 0;
            for (int k = 0; k < count; k++) {
                sum += first[k] * second[k];
            }
            return sum;
        }
    }

    Kriging(List<Basin> basins, List<Descriptor> descriptors) {
        this.basins = basins;
        this.descriptors = descriptors;
        located = IntStream.range(0, basins.size())
                .filter(i -> basins.get(i).hasPosition())
                .toArray();
        positions = Arrays.stream(located)
                .mapToObj(i -> basins.get(i).position().orElseThrow())
                .toArray(double[][]::new);
        descriptorPoints = Arrays.stream(located)
                .mapToObj(i -> descriptorPoint(basins.get(i)))
                .toArray(double[][]::new);
        nearest = new NearestPoints(positions);
        spacingKm = located.length <= NEIGHBOURS
                ? 0
                : StableRounding.toPower(
                        Percentiles.median(IntStream.range(0, located.length)
                                .mapToDouble(i -> Math.sqrt(NearestPoints.squaredDistance(
                                        positions[i], positions[nearest.nearest(positions[i], 3, i)[2]])))
                                .toArray()),
                        1.3);
    }

    /** A catchment's standardised descriptors, scaled so that distances do not grow with their number. */
    private double[] descriptorPoint(Basin basin) {
        return descriptors.stream()
                .mapToDouble(descriptor -> descriptor.standardised(basin) / Math.sqrt(descriptors.size()))
                .toArray();
    }

    /**
     * The candidate models, from which cross-validation picks one for each network. They combine a short and a long
     * range in station spacings, a short and a long one in the descriptors, and a small and a large nugget. There are
     * none where too few stations have coordinates.
     */
    List<Model> models() {
        List<Model> models = new ArrayList<>();
        for (double range : spacingKm > 0 ? new double[] {2.5, 8} : new double[0]) {
            for (double descriptorRange : new double[] {1.2, 5}) {
                DoubleStream.of(0.12, 0.7)
                        .forEach(nugget -> models.add(new Model(range * spacingKm, descriptorRange, nugget)));
            }
        }
        return models;
    }

    /** The stations that are nearest to a catchment in position and descriptors together, never including itself. */
    Neighbourhood around(Basin basin) {
        if (!basin.hasPosition() || spacingKm == 0) {
            return new Neighbourhood(new int[0], new double[0][], new double[0][]);
        }
        double[] position = basin.position().orElseThrow();
        double[] own = descriptorPoint(basin);
        int[] near = new int[NEIGHBOURS + 1];
        double[] distances = new double[NEIGHBOURS + 1];
        double squaredScale = Math.pow(4 * spacingKm, 2);
        int count = 0;
        // An insertion sort keeps the nearest ones, and of two equally near the earlier.
        for (int k : nearest.nearest(position, CANDIDATES, -1)) {
            if (!basins.get(located[k]).station().equals(basin.station())) {
                double distance = NearestPoints.squaredDistance(position, positions[k]) / squaredScale
                        + NearestPoints.squaredDistance(own, descriptorPoints[k]);
                int place = count;
                for (; place > 0 && distance < distances[place - 1]; place--) {
                    near[place] = near[place - 1];
                    distances[place] = distances[place - 1];
                }
                near[place] = k;
                distances[place] = distance;
                count = Math.min(NEIGHBOURS, count + 1);
            }
        }
        near = Arrays.copyOf(near, count);
        return new Neighbourhood(
                Arrays.stream(near).map(k -> located[k]).toArray(),
                squaredDistances(near, positions, position),
                squaredDistances(near, descriptorPoints, own));
    }

    private static double[][] squaredDistances(int[] near, double[][] points, double[] site) {
        double[][] squares = new double[near.length + 1][];
        for (int i = 0; i <= near.length; i++) {
            squares[i] = new double[i];
            for (int j = 0; j < i; j++) {
                squares[i][j] =
                        NearestPoints.squaredDistance(i < near.length ? points[near[i]] : site, points[near[j]]);
            }
        }
        return squares;
    }
}
