package org.floodstat.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The plain twin of the compact form is Smile. */
class LayoutTest {
    private record Sample(
            String text,
            @Nullable Integer year,
            long count,
            double[] values,
            int[] years,
            Optional<Unit> unit,
            Map<String, Double> numbers,
            List<Problem> problems) {}

    private static Sample sample(Map<String, Double> numbers, int line) {
        Message nested = Message.of("stale-station", Message.of("larger"), "Vogüé \uD83C\uDF0A");
        return new Sample(
                "a\0b",
                null,
                -1L << 40,
                new double[] {Double.NaN, -0.0, 1e300},
                new int[] {-5, 2026},
                Optional.of(Unit.CUBIC_METRES_PER_SECOND),
                numbers,
                List.of(Problem.error(new SourceLocation("a\0b", line), "", nested)));
    }

    @Test
    void givesBackWhatSmileDoes() {
        Sample sample = sample(Map.of("x", 1.5, "y", 2.0), 3);
        byte[] compact = Codec.encodeCompactly(sample);
        assertThat(Codec.encode(Codec.decode(compact, Sample.class))).isEqualTo(Codec.encode(sample));
        assertThat(compact.length).isLessThan(Codec.encode(sample).length);
    }

    @Test
    void aResultThatIsCutOffShowsDamage() {
        byte[] compact = Codec.encodeCompactly(sample(Map.of(), 3));
        for (int length = 1; length < compact.length; length++) {
            byte[] cut = Arrays.copyOf(compact, length);
            assertThatThrownBy(() -> Codec.decode(cut, Sample.class)).matches(DatabaseFile::showsDamage);
        }
    }

    @Test
    void aFingerprintHeedsValuesButNeitherLinesNorTheOrderOfAMap() {
        TreeMap<String, Double> numbers = new TreeMap<>(Map.of("x", 1.5, "y", 2.0));
        assertThat(Fingerprint.withinBuild(sample(numbers, 3)))
                .isEqualTo(Fingerprint.withinBuild(sample(new LinkedHashMap<>(numbers.descendingMap()), 4)))
                .isNotEqualTo(Fingerprint.withinBuild(sample(Map.of("x", 2.0, "y", 1.5), 3)));
        assertThat(Fingerprint.withinBuild(List.of("a"), List.of()))
                .isNotEqualTo(Fingerprint.withinBuild(List.of(), List.of("a")));
    }
}
