package org.floodstat.hydrology.screening;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected slopes are the definition's, from a sorted list of all pairs, or an exact solution. */
class SenSlopeTest {
    private static double slope(int[] years, double[] peaks) {
        return SenSlope.estimate(Ranks.of(AnnualMaxima.of(years, peaks))).statistic();
    }

    /** The lengths give even and odd numbers of pairs, and few distinct values give many equal slopes. */
    @ParameterizedTest
    @CsvSource({"501, 1000000, 0", "502, 1000000, 0.3", "504, 1000000, -0.3", "503, 3, 0", "505, 20, -1"})
    void aLongRecordHasTheMedianOfAllPairs(int n, int distinct, double trend) {
        Random random = new Random(n);
        int[] years =
                IntStream.range(0, n).map(i -> 1 + 2 * i + random.nextInt(2)).toArray();
        double[] peaks = Arrays.stream(years)
                .mapToDouble(year -> 2000 + trend * year + 100.0 * random.nextInt(distinct) / distinct)
                .toArray();
        double[] all = IntStream.range(0, n)
                .boxed()
                .flatMapToDouble(
                        j -> IntStream.range(0, j).mapToDouble(i -> (peaks[j] - peaks[i]) / (years[j] - years[i])))
                .sorted()
                .toArray();
        double lower = all[(all.length - 1) / 2];

        assertThat(slope(years, peaks)).isEqualTo(lower + 0.5 * (all[all.length / 2] - lower));
    }

    /** For peaks of i squared the slopes are i + j, which lie symmetrically about n + 1. They would take 36 MB. */
    @Test
    void theSlopesOfALongRecordAreNotStored() {
        int[] years = IntStream.rangeClosed(1, 3000).toArray();
        double[] peaks = Arrays.stream(years).mapToDouble(year -> year * year).toArray();
        com.sun.management.ThreadMXBean threads =
                (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();

        assertThat(slope(years, peaks)).isEqualTo(3001);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(12_000_000);
    }
}
