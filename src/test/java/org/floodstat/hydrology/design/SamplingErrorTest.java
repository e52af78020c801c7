package org.floodstat.hydrology.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.floodstat.hydrology.distribution.Kappa;
import org.floodstat.hydrology.numeric.TableStore;
import org.floodstat.hydrology.series.LMoments;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingErrorTest {
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "4, 2, 3", "10, 12, 5"})
    void theBuildsTableHoldsWhatARunWouldSimulate(int t3, int h, int length) {
        double[] simulated = SamplingErrorTable.simulateNodes(t3, h, length);
        int start = SamplingErrorTable.start(t3, h, length, 0);

        double[] stored = TableStore.find().orElseThrow().read("sampling-error").orElseThrow();

        assertThat(Arrays.copyOfRange(stored, start, start + simulated.length))
                .containsExactly(simulated, within(1e-12));
    }

    /**
     * The plain twin simulates 10,000 records from the very distribution, between the nodes of the grid. The limits
     * allow for the error of the grid's 2,000 records.
     */
    @ParameterizedTest
    @CsvSource({"0.18, 0.13, -0.3, 27", "0.35, 0.34, 0.7, 13"})
    void agreesWithASimulationAtThePointItself(double t, double t3, double h, int length) {
        Kappa kappa = KappaTable.fit(LMoments.of(1, t, t3), h);
        Random random = new Random(1);
        double[][] errors = Stream.generate(() -> LMoments.ofAscending(
                        random.doubles(length).map(kappa::quantile).sorted().toArray()))
                .limit(10_000)
                .map(one -> new double[] {Math.log(one.l1()), Math.log(one.t() / t), one.t3() - t3, one.t4()})
                .toArray(double[][]::new);
        RealMatrix covariance = new Covariance(errors).getCovarianceMatrix();

        SamplingError found = SamplingError.of(Math.log(t), t3, h, length);

        for (int i = 0; i <= SamplingError.T4; i++) {
            int statistic = i;
            double sd = Math.sqrt(covariance.getEntry(i, i));
            assertThat(i == SamplingError.T4 ? found.expectedT4() : found.bias(i))
                    .isCloseTo(
                            Arrays.stream(errors)
                                    .mapToDouble(row -> row[statistic])
                                    .average()
                                    .orElseThrow(),
                            within(0.1 * sd));
            for (int j = 0; j <= SamplingError.T4; j++) {
                assertThat(found.covariance(i, j))
                        .isCloseTo(covariance.getEntry(i, j), within(0.15 * sd * Math.sqrt(covariance.getEntry(j, j))));
            }
        }
    }
}
