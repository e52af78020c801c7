package org.floodstat.store;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.codec.digest.MurmurHash3;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Unit;

/**
 * One version of an input file, as it was read.
 *
 * @param name tells it from the job's other inputs
 * @param file what messages call it
 * @param pattern the path, folder or glob of the job file that found it
 * @param holdings what it holds of each station
 */
public record StoredFile(
        String name,
        String version,
        String file,
        String pattern,
        InputRole role,
        Map<String, Holding> holdings,
        List<Problem> problems,
        Origin origin,
        State state) {
    /** What the guard has made of a version. */
    public enum State {
        /** It has yet to be compared with the earlier versions. */
        PENDING,
        ACCEPTED,
        /** It outlives its file, because the next version was held back. */
        STALE
    }

    /**
     * Where the file lay, and how it ended.
     *
     * @param path its absolute path; empty if that is not known
     * @param lastLine the last line at which an entry begins; 0 if that is not known
     * @param endsMidLine whether it is a text that does not end with a line break
     */
    public record Origin(String path, int lastLine, boolean endsMidLine) {}

    /**
     * What a file holds of one station.
     *
     * @param count the number of values
     * @param signature a checksum of the entries that ignores their order and their lines
     */
    public record Holding(long count, long signature) {
        static Holding of(List<InputEntry> entries) {
            Holding sum = new Holding(0, 0);
            for (InputEntry entry : entries) {
                sum = sum.plus(of(entry));
            }
            return sum;
        }

        private static Holding of(InputEntry entry) {
            if (entry instanceof InputEntry.Series series) {
                long count = 0;
                long signature = 0;
                for (int i = 0; i < series.values().length; i++) {
                    count += Double.isNaN(series.values()[i]) ? 0 : 1;
                    signature += checksum(series.values()[i], series.channel().unit(), series.seconds()[i]);
                }
                return new Holding(count, signature);
            }
            if (entry instanceof InputEntry.Peak peak) {
                PartialDate when = Objects.requireNonNullElse(peak.when(), PartialDate.ofYear(1));
                return new Holding(
                        1,
                        checksum(peak.value(), peak.unit(), 10_000L * when.year() + 100L * when.month() + when.day()));
            }
            return new Holding(
                    entry instanceof InputEntry.Description row && !row.listed() ? 0 : 1,
                    HexFormat.fromHexDigitsToLong(Fingerprint.of(entry), 0, 16));
        }

        private static long checksum(double value, Unit unit, long time) {
            long bits = Double.doubleToLongBits(unit.convert(value, Unit.CUBIC_METRES_PER_SECOND));
            return MurmurHash3.hash32(bits, time);
        }

        public Holding plus(Holding other) {
            return new Holding(count + other.count, signature + other.signature);
        }
    }

    /** The first release stored no origin and no state. */
    public StoredFile {
        origin = Objects.requireNonNullElse(origin, new Origin("", 0, false));
        state = Objects.requireNonNullElse(state, State.ACCEPTED);
    }

    public boolean pending() {
        return state == State.PENDING;
    }

    public long count() {
        return holdings.values().stream().mapToLong(Holding::count).sum();
    }

    /** The part of this file that holds the given stations, under a version of its own. */
    StoredFile part(String partVersion, Set<String> stations) {
        Map<String, Holding> kept = new TreeMap<>(holdings);
        kept.keySet().retainAll(stations);
        return new StoredFile(
                name,
                partVersion,
                file,
                pattern,
                role,
                kept,
                List.of(),
                origin,
                pending() ? State.ACCEPTED : State.STALE);
    }

    StoredFile accepted() {
        return new StoredFile(name, version, file, pattern, role, holdings, problems, origin, State.ACCEPTED);
    }
}
