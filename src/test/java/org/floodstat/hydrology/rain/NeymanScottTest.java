package org.floodstat.hydrology.rain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.floodstat.hydrology.numeric.Draws;
import org.junit.jupiter.api.Test;

class NeymanScottTest {
    /** The formulas and the generator are independent ways to the same figures. */
    @Test
    void generatesWhatItsFormulasSayAndIsFoundAgain() {
        NeymanScott model = new NeymanScott(70, 8, 10, 0.8, 1.5);
        RainStatistics rain = RainStatistics.of(
                new RainGenerator(List.of(1), List.of(model)).generate(300, Draws.of(1, "rain")), day -> true);
        assertThat(rain.mean()).isCloseTo(model.mean(), withinPercentage(2));
        assertThat(rain.hourlyVariance()).isCloseTo(model.covariance(1, 0), withinPercentage(3));
        assertThat(rain.dailyVariance()).isCloseTo(model.covariance(24, 0), withinPercentage(3));
        assertThat(rain.dailyCorrelation()).isCloseTo(model.covariance(24, 1) / model.covariance(24, 0), within(0.01));
        NeymanScott found = NeymanScott.fit(rain);
        assertThat(found.hoursBetween()).isCloseTo(70, withinPercentage(5));
        assertThat(found.cellHours()).isCloseTo(0.8, withinPercentage(5));
    }
}
