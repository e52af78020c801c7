package org.floodstat.store;

import static org.assertj.core.api.Assertions.assertThat;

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

class EntryEncoderTest {
    private static InputEntry entry(Random random) {
        String station = List.of("39001", "Rhône", "A\0B", "").get(random.nextInt(4));
        SourceLocation place = new SourceLocation("é".repeat(random.nextInt(90)), random.nextInt(100_000));
        Unit unit = List.of(Unit.values()).get(random.nextInt(Unit.values().length));
        if (random.nextInt(8) == 0) {
            return new InputEntry.Threshold(station, place, 1900, 1950, 300, unit);
        }
        PartialDate when = new PartialDate(
                1900 + random.nextInt(200), random.nextInt(13), 0, -1, random.nextInt(8) == 0 ? 3600 : null);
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

    /** The plain twin is Jackson's own encoding. This test fails when a peak gets a component that is not written. */
    @Property(seed = "1", tries = 100)
    void givesTheBytesOfTheCodec(@ForAll long seed) {
        Random random = new Random(seed);
        InputEntry[] entries =
                Stream.generate(() -> entry(random)).limit(random.nextInt(60)).toArray(InputEntry[]::new);

        assertThat(EntryEncoder.encode(entries)).isEqualTo(Codec.encode(entries));
    }
}
