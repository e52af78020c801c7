package org.floodstat.hydrology.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A k-d tree, which finds the nearest neighbours of a point without visiting all the others. */
public final class NearestPoints {
    private static final int LEAF_SIZE = 8;

    private final double[][] points;
    private final int[] order;
    private final int[] axes;

    public NearestPoints(double[][] points) {
        this.points = Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
        this.order = IntStream.range(0, points.length).toArray();
        this.axes = new int[points.length];
        build(0, points.length);
    }

    public static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    /** Splits a range of points at its median along the axis of widest spread, and then each half. */
    private void build(int from, int to) {
        if (to - from <= LEAF_SIZE) {
            return;
        }
        int axis = IntStream.range(0, points[0].length)
                .boxed()
                .max(Comparator.comparingDouble(k -> {
                    DoubleSummaryStatistics range = Arrays.stream(order, from, to)
                            .mapToDouble(i -> points[i][k])
                            .summaryStatistics();
                    return range.getMax() - range.getMin();
                }))
                .orElseThrow();
        int[] sorted = Arrays.stream(order, from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> points[i][axis]))
                .mapToInt(i -> i)
                .toArray();
        System.arraycopy(sorted, 0, order, from, sorted.length);
        int middle = (from + to) >>> 1;
        axes[middle] = axis;
        build(from, middle);
        build(middle + 1, to);
    }

    /**
     * The indices of up to {@code count} points, nearest first. Of equally near points the earlier comes first.
     *
     * @param excluded the index of a point to leave out, or -1 for none
     */
    public int[] nearest(double[] target, int count, int excluded) {
        Search search = new Search(target, Math.min(count, points.length), excluded);
        if (count > 0) {
            search.among(0, order.length);
        }
        return Arrays.copyOf(search.indices, search.found);
    }

    /** One search, with the nearest points so far in their order. */
    private final class Search {
        private final double[] target;
        private final int excluded;
        private final int[] indices;
        private final double[] distances;
        private int found;

        Search(double[] target, int count, int excluded) {
            this.target = target;
            this.excluded = excluded;
            indices = new int[count];
            distances = new double[count];
        }

        void among(int from, int to) {
            if (to - from <= LEAF_SIZE) {
                for (int i = from; i < to; i++) {
                    visit(order[i]);
                }
                return;
            }
            int middle = (from + to) >>> 1;
            double offset = target[axes[middle]] - points[order[middle]][axes[middle]];
            visit(order[middle]);
            among(offset < 0 ? from : middle + 1, offset < 0 ? middle : to);
            if (found < indices.length || offset * offset <= distances[found - 1]) {
                among(offset < 0 ? middle + 1 : from, offset < 0 ? to : middle);
            }
        }

        private void visit(int index) {
            if (index == excluded) {
                return;
            }
            double distance = squaredDistance(points[index], target);
            int place = found;
            while (place > 0
                    && (distance < distances[place - 1]
                            || (distance == distances[place - 1] && index < indices[place - 1]))) {
                place--;
            }
            if (place < indices.length) {
                found = Math.min(indices.length, found + 1);
                System.arraycopy(indices, place, indices, place + 1, found - 1 - place);
                System.arraycopy(distances, place, distances, place + 1, found - 1 - place);
                indices[place] = index;
                distances[place] = distance;
            }
        }
    }
}
