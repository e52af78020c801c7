package org.floodstat.hydrology.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

class PercentilesTest {
    @Property(seed = "1", tries = 300)
    void agreeWithCommonsMath(@ForAll Random random) {
        int grain = 1 + random.nextInt(1000);
        double[] values = DoubleStream.generate(() -> Math.rint(grain * Math.exp(2 * random.nextGaussian())))
                .limit(1 + random.nextInt(1500))
                .toArray();
        double[] probabilities = {0.1, 0.9, 0.025, 0.975, 0.5, 0.0001};
        double[] expected = Arrays.stream(probabilities)
                .map(p -> new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_6)
                        .evaluate(values, 100 * p))
                .toArray();
        assertThat(Percentiles.of(values, values.length, probabilities)).containsExactly(expected, within(1e-6));
    }
}
