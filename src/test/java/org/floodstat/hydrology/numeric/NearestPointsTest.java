package org.floodstat.hydrology.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NearestPointsTest {
    /** The plain twin sorts all points. They lie on a coarse grid, so that many are equally near. */
    @Property(seed = "1", tries = 200)
    void findsWhatSortingAllPointsFinds(@ForAll long seed) {
        Random random = new Random(seed);
        int dimensions = 1 + random.nextInt(4);
        double[][] points = Stream.generate(
                        () -> random.ints(dimensions, 0, 6).asDoubleStream().toArray())
                .limit(random.nextInt(120))
                .toArray(double[][]::new);
        double[] target = random.ints(dimensions, -1, 7).asDoubleStream().toArray();
        int count = random.nextInt(40);
        int excluded = random.nextInt(points.length + 1) - 1;

        assertThat(new NearestPoints(points).nearest(target, count, excluded))
                .isEqualTo(IntStream.range(0, points.length)
                        .filter(i -> i != excluded)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> NearestPoints.squaredDistance(points[i], target)))
                        .limit(count)
                        .mapToInt(i -> i)
                        .toArray());
    }
}
