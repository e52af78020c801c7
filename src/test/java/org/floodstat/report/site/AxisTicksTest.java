package org.floodstat.report.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AxisTicksTest {
    /** A phone's plot of 250 pixels holds five years of four digits with room between them. */
    @Test
    void aRecordOfAnyLengthHasAFewYearsOnAPhone() {
        for (int length = 1; length <= 400; length++) {
            List<AxisTicks.Tick> ticks = AxisTicks.years(IntStream.range(2024 - length, 2024)
                    .mapToObj(Integer::toString)
                    .toList());
            assertThat(ticks).hasSizeLessThan(10);
            assertThat(ticks.stream().filter(tick -> !tick.minor()))
                    .as("%d years", length)
                    .hasSizeBetween(Math.min(2, length), 6);
        }
    }
}
