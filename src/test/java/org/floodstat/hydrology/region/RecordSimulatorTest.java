package org.floodstat.hydrology.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.Moments;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Its 4,096 values must give records like those of continuous variates, which come from the JDK's random numbers. */
class RecordSimulatorTest {
    private static final int RECORDS = 10_000;
    private static final List<ToDoubleFunction<LMoments>> RATIOS = List.of(LMoments::t, LMoments::t3, LMoments::t4);

    private final Random random = new Random(1);

    private static ParentDistribution parent(double t3) {
        return ParentDistribution.of(new LMoments(1, 0.25, t3, 0.12 + 0.8 * t3 * t3, 0))
                .orElseThrow();
    }

    private static LMoments plain(ParentDistribution parent, DoubleStream probabilities) {
        return LMoments.ofAscending(probabilities.map(parent::quantile).sorted().toArray());
    }

    /** The limits are about four standard errors of the difference between two simulations. */
    private static void assertAlike(List<LMoments> fast, List<LMoments> plain) {
        for (ToDoubleFunction<LMoments> ratio : RATIOS) {
            Moments found = Moments.of(fast.stream().mapToDouble(ratio).toArray());
            Moments expected = Moments.of(plain.stream().mapToDouble(ratio).toArray());
            assertThat(found.mean()).isCloseTo(expected.mean(), within(0.06 * expected.sd()));
            assertThat(found.sd()).isCloseTo(expected.sd(), withinPercentage(6));
        }
    }

    private static <T> List<T> many(Supplier<T> supplier) {
        return Stream.generate(supplier).limit(RECORDS).toList();
    }

    @ParameterizedTest
    @CsvSource({"10, 0.1", "47, 0.45"})
    void independentRecordsAreLikePlainOnes(int length, double t3) {
        ParentDistribution parent = parent(t3);
        RecordSimulator simulator = new RecordSimulator(parent, length, Draws.of(1, "test"));

        assertAlike(many(() -> simulator.independent(length)), many(() -> plain(parent, random.doubles(length))));
    }

    @ParameterizedTest
    @CsvSource({"10, 0.1, 0", "23, 0.4, 0.5", "15, 0.2, 0.99"})
    void correlatedRecordsAreLikePlainOnes(int length, double t3, double correlation) {
        ParentDistribution parent = parent(t3);
        int[] years = IntStream.range(0, length).toArray();
        RecordSimulator.Correlated records =
                new RecordSimulator(parent, length, Draws.of(1, "test")).new Correlated(correlation, length);

        List<List<LMoments>> fast = many(() -> {
            records.nextRegion();
            return List.of(records.record(years), records.record(years));
        });
        List<List<LMoments>> plain = many(() -> {
            double[] common =
                    DoubleStream.generate(random::nextGaussian).limit(length).toArray();
            Supplier<LMoments> site = () -> plain(
                    parent,
                    DoubleStream.of(common)
                            .map(z -> Math.sqrt(correlation) * z + Math.sqrt(1 - correlation) * random.nextGaussian())
                            .map(Normal::probability));
            return List.of(site.get(), site.get());
        });

        assertAlike(
                fast.stream().map(List::getFirst).toList(),
                plain.stream().map(List::getFirst).toList());
        assertThat(correlationOfT(fast)).isCloseTo(correlationOfT(plain), within(0.06));
    }

    private static double correlationOfT(List<List<LMoments>> pairs) {
        return new PearsonsCorrelation()
                .correlation(
                        pairs.stream().mapToDouble(pair -> pair.getFirst().t()).toArray(),
                        pairs.stream().mapToDouble(pair -> pair.getLast().t()).toArray());
    }
}
