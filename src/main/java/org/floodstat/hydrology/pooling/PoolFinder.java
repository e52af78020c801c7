package org.floodstat.hydrology.pooling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.floodstat.hydrology.numeric.NearestPoints;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.region.Site;

/**
 * Finds pooling groups by the region-of-influence approach: each site gets the gauged catchments most similar to it. A
 * catchment with neither descriptors nor coordinates gets those whose median floods are nearest to its own, from its
 * region if that has enough stations.
 */
final class PoolFinder {
    private static final int FEWEST_MEMBERS = 4;

    /**
     * The weight of a member falls linearly with its rank, and would reach zero about this many ranks after the last.
     * So little changes when the last member is exchanged.
     */
    private static final double RANK_OFFSET = 5;

    private final List<Basin> gauged;
    private final Similarity similarity;
    private final int size;
    private final Candidates bySimilarity;
    private final Candidates byFlood;
    private final Map<String, Candidates> byFloodInRegion = new HashMap<>();

    /** Each gauged catchment's log L-CV and t3, less what its descriptors explain. */
    private final double[][] residuals;

    /**
     * The members of a group.
     *
     * @param sampleT the L-CV that their sample values predict for the site, with the bias of short records
     * @param sampleT3 the same for the L-skewness
     */
    record Members(List<Pool.Member> members, List<Site> sites, double sampleT, double sampleT3) {}

    /** Some of the gauged catchments, by their indices, each with a point in the space where neighbours are sought. */
    private record Candidates(int[] indices, double[][] points, NearestPoints tree) {
        static Candidates of(IntStream indices, IntFunction<double[]> point) {
            int[] all = indices.toArray();
            double[][] points = Arrays.stream(all).mapToObj(point).toArray(double[][]::new);
            return new Candidates(all, points, new NearestPoints(points));
        }

        boolean areEnough() {
            return indices.length > FEWEST_MEMBERS;
        }

        /** The nearest catchments, nearest first. */
        List<Neighbour> nearest(double[] point, int count) {
            List<Neighbour> nearest = new ArrayList<>();
            for (int k : tree.nearest(point, count, -1)) {
                nearest.add(new Neighbour(indices[k], Math.sqrt(NearestPoints.squaredDistance(point, points[k]))));
            }
            return nearest;
        }
    }

    /** A gauged catchment, by its index. */
    private record Neighbour(int index, double distance) {}

    PoolFinder(List<Basin> gauged, Similarity similarity, int size) {
        this.gauged = gauged;
        this.similarity = similarity;
        this.size = size;
        bySimilarity = Candidates.of(
                IntStream.range(0, gauged.size()).filter(i -> similarity.canCompare(gauged.get(i))),
                i -> similarity.point(gauged.get(i)));
        IntFunction<double[]> floodPoint = i -> floodPoint(gauged.get(i));
        byFlood = Candidates.of(IntStream.range(0, gauged.size()), floodPoint);
        IntStream.range(0, gauged.size())
                .boxed()
                .filter(i -> !gauged.get(i).region().isEmpty())
                .collect(Collectors.groupingBy(i -> gauged.get(i).region()))
                .forEach((region, members) -> byFloodInRegion.put(
                        region, Candidates.of(members.stream().mapToInt(i -> i), floodPoint)));
        residuals = gauged.stream()
                .map(basin -> new ArrayRealVector(
                                Similarity.ratios(basin.gaugedSite().moments()))
                        .subtract(new ArrayRealVector(similarity.effect(basin)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The logarithm of the median flood. A river that is dry in most years comes before all others. */
    private static double[] floodPoint(Basin basin) {
        return new double[] {Math.log(basin.median() > 0 ? basin.median() : Double.MIN_NORMAL)};
    }

    /**
     * The group of a catchment, or empty if it would have too few members. The ratios that it predicts are the effect
     * of the site's descriptors plus the weighted mean of the members' residuals.
     */
    Optional<Members> find(Basin basin) {
        boolean similar = similarity.canCompare(basin) && bySimilarity.areEnough();
        List<Neighbour> nearest =
                similar ? bySimilarity.nearest(similarity.point(basin), size + 1) : nearestByFlood(basin);
        List<Neighbour> neighbours = nearest.stream()
                .filter(other -> !gauged.get(other.index).station().equals(basin.station()))
                .limit(size)
                .toList();
        if (neighbours.size() < FEWEST_MEMBERS) {
            return Optional.empty();
        }
        List<Site> sites = new ArrayList<>();
        double[] weights = new double[neighbours.size()];
        double total = 0;
        for (int k = 0; k < weights.length; k++) {
            sites.add(gauged.get(neighbours.get(k).index).gaugedSite());
            weights[k] = sites.get(k).length() * (weights.length + RANK_OFFSET - k);
            total += weights[k];
        }
        double[] expected = similarity.effect(basin);
        List<Pool.Member> members = new ArrayList<>();
        for (int k = 0; k < weights.length; k++) {
            Neighbour neighbour = neighbours.get(k);
            Site site = sites.get(k);
            double weight = weights[k] / total;
            expected[0] += weight * residuals[neighbour.index][0];
            expected[1] += weight * residuals[neighbour.index][1];
            members.add(
                    new Pool.Member(site.station(), site.length(), similar ? neighbour.distance : Double.NaN, weight));
        }
        return Optional.of(new Members(members, sites, Math.exp(expected[0]), expected[1]));
    }

    /** A catchment without peaks has only its region to go by, and gets the stations of middling size there. */
    private List<Neighbour> nearestByFlood(Basin basin) {
        Candidates region = byFloodInRegion.get(basin.region());
        if (!Double.isNaN(basin.median())) {
            return (region != null && region.areEnough() ? region : byFlood).nearest(floodPoint(basin), size + 1);
        }
        if (region == null) {
            return List.of();
        }
        double middle = Percentiles.median(
                Arrays.stream(region.points).mapToDouble(point -> point[0]).toArray());
        return region.nearest(new double[] {middle}, size + 1);
    }
}
