package org.floodstat.hydrology.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabulatedCurveTest {
    /** The plain twin finds each discharge by itself, and takes the exact probability of its Gumbel variate. */
    @ParameterizedTest
    @CsvSource({"1, 0.2, -0.4, 0", "1, 0.6, 1.5, 0.08", "0.6, 0.4, 0.5, -0.03"})
    void readsExceedancesFromItsTable(double share, double t3, double h, double slopeError) {
        TabulatedCurve curve = new TabulatedCurve(share);
        curve.set(new double[] {Math.log(100), Math.log(0.3), t3, h}, slopeError);
        double[] discharges = IntStream.range(0, 60)
                .mapToDouble(k -> curve.discharge(-2 + 0.27 * k))
                .toArray();
        double[] exceedances = new double[discharges.length];

        curve.exceedances(discharges, exceedances);

        for (int k = 0; k < discharges.length; k++) {
            assertThat(exceedances[k])
                    .isCloseTo(-Math.expm1(-Math.exp(-curve.variate(discharges[k]))), withinPercentage(0.01));
        }
    }
}
