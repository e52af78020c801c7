package org.floodstat.job.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.floodstat.hydrology.screening.FalseDiscovery;

/** The plain twin is the adjustment of all p-values at once. */
class NetworkChecksTest {
    @Property(seed = "1", tries = 100)
    void theStepsGiveEachAdjustedValue(@ForAll Random random) {
        double[] pValues = random.doubles(1 + random.nextInt(200))
                .map(p -> p > 0.9 ? Double.NaN : Math.rint(1000 * p * p * p) / 1000)
                .toArray();
        assertThat(Arrays.stream(pValues)
                        .map(NetworkChecks.Adjustment.of(pValues)::apply)
                        .toArray())
                .containsExactly(FalseDiscovery.adjust(pValues));
    }
}
