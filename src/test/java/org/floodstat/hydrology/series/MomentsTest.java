package org.floodstat.hydrology.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MomentsTest {
    /** Expected values from R: lmom's samlmu, and sd. */
    @Test
    void agreeWithR() {
        double[] sample = {9, 11, 12, 15, 15, 15, 18, 19, 21, 22, 25, 27, 30};
        LMoments l = LMoments.ofAscending(sample);
        assertThat(new double[] {
                    l.l1(), l.l2(), l.t3(), l.t4(), l.t5(), Moments.of(sample).sd()
                })
                .containsExactly(
                        new double[] {18.384615385, 3.782051282, 0.102619414, 0.072110940, -0.023215203, 6.397114734},
                        within(1e-8));
    }

    @Test
    void oneValueHasAMeanAndNothingElse() {
        assertThat(LMoments.ofAscending(new double[] {7}).l1()).isEqualTo(7);
        assertThat(LMoments.ofAscending(new double[] {7}).l2()).isNaN();
        assertThat(Moments.of(new double[] {7}).sd()).isNaN();
    }
}
