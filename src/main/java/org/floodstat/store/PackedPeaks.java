package org.floodstat.store;

import java.util.List;
import java.util.Objects;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;

/**
 * The stored form of entries that are all plain peaks, as nearly all are. It is smaller than Smile, and needs no
 * reflection. Later versions must be able to read it, so units and qualifiers are given by their names.
 */
final class PackedPeaks {
    private PackedPeaks() {}

    /** Whether the entry is a dated peak without an offset from UTC, a note or an error. */
    static boolean canHold(InputEntry entry) {
        return entry instanceof InputEntry.Peak peak
                && peak.when() != null
                && peak.when().offsetSeconds() == null
                && peak.note().isEmpty()
                && peak.error() == null;
    }

    /** Writes entries of which {@link #canHold} is true. */
    static void write(List<InputEntry> entries, ByteOutput out) {
        out.whole(entries.size());
        for (InputEntry entry : entries) {
            InputEntry.Peak peak = (InputEntry.Peak) entry;
            PartialDate when = Objects.requireNonNull(peak.when());
            out.text(peak.station());
            out.text(peak.place().file());
            out.whole(peak.place().line());
            out.whole(when.year());
            out.whole(when.month());
            out.whole(when.day());
            out.whole(when.second() + 1);
            out.bits(Double.doubleToLongBits(peak.value()));
            out.text(peak.unit().name());
            out.whole(peak.qualifiers().size());
            peak.qualifiers().forEach(qualifier -> out.text(qualifier.name()));
        }
    }

    static List<InputEntry> read(ByteInput in) {
        InputEntry[] peaks = new InputEntry[in.count()];
        for (int i = 0; i < peaks.length; i++) {
            String station = in.text();
            SourceLocation place = new SourceLocation(in.text(), in.whole());
            PartialDate when = new PartialDate(in.whole(), in.whole(), in.whole(), in.whole() - 1, null);
            double value = Double.longBitsToDouble(in.bits());
            Unit unit = Unit.valueOf(in.text());
            Qualifier[] qualifiers = new Qualifier[in.count()];
            for (int k = 0; k < qualifiers.length; k++) {
                qualifiers[k] = Qualifier.valueOf(in.text());
            }
            peaks[i] = new InputEntry.Peak(station, place, when, value, unit, List.of(qualifiers), Message.NONE);
        }
        return List.of(peaks);
    }
}
