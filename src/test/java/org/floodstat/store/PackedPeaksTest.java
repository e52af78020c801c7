package org.floodstat.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.junit.jupiter.api.Test;

class PackedPeaksTest {
    private static InputEntry entry(Random random) {
        String station = List.of("39001", "Rhône", "A\0B", "").get(random.nextInt(4));
        SourceLocation place = new SourceLocation("é".repeat(random.nextInt(90)), random.nextInt(100_000));
        Unit unit = List.of(Unit.values()).get(random.nextInt(Unit.values().length));
        if (random.nextInt(8) == 0) {
            return new InputEntry.Threshold(station, place, 1900, 1950, 300, unit);
        }
        PartialDate when = new PartialDate(
                1900 + random.nextInt(200),
                random.nextInt(13),
                random.nextInt(29),
                random.nextInt(3000) - 1,
                random.nextInt(8) == 0 ? 3600 : null);
        return new InputEntry.Peak(
                station,
                place,
                random.nextInt(8) == 0 ? null : when,
                Math.exp(5 * random.nextGaussian()),
                unit,
                random.ints(random.nextInt(3), 0, Qualifier.values().length)
                        .mapToObj(List.of(Qualifier.values())::get)
                        .toList(),
                random.nextInt(8) == 0 ? Message.verbatim("ice") : Message.NONE,
                random.nextInt(8) == 0 ? new InputEntry.RelativeError(0.1, 0.2) : null);
    }

    /** The plain twin is Jackson's encoding. This test fails when a peak gets a component that is not written. */
    @Property(seed = "1", tries = 100)
    void givesBackWhatSmileGivesBack(@ForAll long seed, @ForAll boolean onlyPlain) {
        Random random = new Random(seed);
        List<InputEntry> entries = Stream.generate(() -> entry(random))
                .filter(entry -> !onlyPlain || PackedPeaks.canHold(entry))
                .limit(random.nextInt(60))
                .toList();
        byte[] smile = Codec.encode(entries.toArray(InputEntry[]::new));

        assertThat(Codec.decodeEntries(Codec.encodeEntries(entries)))
                .isEqualTo(Codec.decodeEntries(smile))
                .isEqualTo(entries);
    }

    /** The bytes are worked out from the form: 412.5 is 0x4079C8 followed by zeros, and 1976 is 15 * 128 + 56. */
    @Test
    void keepsItsStoredForm() {
        InputEntry peak = new InputEntry.Peak(
                "A",
                new SourceLocation("p", 7),
                new PartialDate(1976, 1, 31, 60, null),
                412.5,
                Unit.CUBIC_METRES_PER_SECOND,
                List.of(Qualifier.ABOVE),
                Message.NONE);
        String first = "000141" + "010170" + "07" + "b80f011f3d" + "4079c80000000000" + "0217"
                + ascii("CUBIC_METRES_PER_SECOND") + "01" + "0305" + ascii("ABOVE");
        String second = "00" + "01" + "07" + "b80f011f3d" + "4079c80000000000" + "02" + "01" + "03";
        byte[] stored = HexFormat.of().parseHex("0202" + first + second);

        assertThat(Codec.encodeEntries(List.of(peak, peak))).isEqualTo(stored);
        assertThat(Codec.decodeEntries(stored)).containsExactly(peak, peak);
        assertThatThrownBy(() -> Codec.decodeEntries(Arrays.copyOf(stored, stored.length - 5)))
                .matches(DatabaseFile::showsDamage);
    }

    private static String ascii(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.US_ASCII));
    }
}
