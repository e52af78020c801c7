package org.floodstat.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @Property(seed = "1", tries = 2000)
    void keepsTenDigits(@ForAll Random random) {
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15);
        assertThat(Double.parseDouble(Decimals.of(value))).isCloseTo(value, withinPercentage(6e-8));
    }

    /** The plain twin is {@link BigDecimal}. */
    @Property(seed = "2", tries = 2000)
    void printsAndRoundsAsBigDecimalDoes(@ForAll Random random) {
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(16) - 6);
        BigDecimal plain = new BigDecimal(value, new MathContext(10));
        assertThat(new BigDecimal(Decimals.of(value))).isEqualByComparingTo(plain);
        assertThat(Decimals.rounded(value)).isEqualTo(plain.doubleValue());
        double shown = random.nextInt(200_000) / 1000.0 - 100;
        assertThat(Messages.ENGLISH.number(shown, ColumnType.DISCHARGE))
                .isEqualTo(BigDecimal.valueOf(shown)
                        .setScale(ColumnType.DISCHARGE.decimals(shown), RoundingMode.HALF_UP)
                        .toPlainString());
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "999999999999999,999999999999999",
        "-100000,-100000",
        "0.0001,0.0001",
        "100.0,100",
        "0.30000000000000004,0.3",
        "-0.00125,-0.00125",
        "9.99999999999,10",
        "1234.5,1234.5"
    })
    void printsPlainly(double value, String text) {
        assertThat(Decimals.of(value)).isEqualTo(text);
    }
}
