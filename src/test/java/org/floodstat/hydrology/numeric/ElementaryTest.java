package org.floodstat.hydrology.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The expected values are those of {@link StrictMath}. */
class ElementaryTest {
    @Property(seed = "1", tries = 2000)
    void agreesWithTheNativeFunctions(@ForAll Random random) {
        double x = Math.max(-0.999, random.nextGaussian() * Math.pow(10, random.nextInt(20) - 18));
        assertThat(Elementary.log1p(x)).isCloseTo(StrictMath.log1p(x), withinPercentage(2e-13));
        assertThat(Elementary.expm1(x)).isCloseTo(StrictMath.expm1(x), withinPercentage(2e-13));
    }

    @Test
    void keepsTheirLimits() {
        for (double x : new double[] {0, -1, Double.POSITIVE_INFINITY}) {
            assertThat(Elementary.log1p(x)).isEqualTo(StrictMath.log1p(x));
        }
        assertThat(Elementary.expm1(Double.NEGATIVE_INFINITY)).isEqualTo(-1);
        assertThat(Elementary.expm1(1000)).isInfinite();
    }
}
