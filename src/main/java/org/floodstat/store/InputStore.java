package org.floodstat.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.file.ReadContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** The entries of the input files, stored by file, version and station. */
public final class InputStore {
    /** How many entries are gathered before they are written; it bounds the memory that a file of any size takes. */
    private static final int BUFFERED = 50_000;

    private static final int CACHED_BYTES = 8 << 20;

    /** The entries that this process has stored in Smile, which is slow to decode, by their encoded form. */
    private final BoundedCache<ByteBuffer, List<InputEntry>> cache = new BoundedCache<>(CACHED_BYTES);

    private final JdbcTemplate reads;
    private final JdbcTemplate writes;

    /**
     * A station id that occurs in the input, spelt as the files write it.
     *
     * @param peaks how many entries hold flood data under this id
     * @param listed whether the station table has a row for it
     * @param stale whether some of its entries come from an earlier version of a file
     */
    public record Mention(String station, int peaks, boolean listed, boolean stale) {}

    /** Entries that one version of a file has for one station. The source is the file's {@link StoredFile#name}. */
    public record Fragment(String source, String version, boolean stale, List<InputEntry> entries) {}

    InputStore(JdbcTemplate reads, JdbcTemplate writes) {
        this.reads = reads;
        this.writes = writes;
    }

    /** Whether this version is stored whole. */
    public boolean has(String name, String version) {
        return !reads.queryForList("SELECT 1 FROM source WHERE name = ? AND version = ?", name, version)
                .isEmpty();
    }

    private Optional<StoredFile> find(String name, String version) {
        return reads
                .query("SELECT body FROM source WHERE name = ? AND version = ?", InputStore::decode, name, version)
                .stream()
                .findFirst();
    }

    private static StoredFile decode(ResultSet row, int index) throws SQLException {
        return Codec.decode(row.getBytes(1), StoredFile.class);
    }

    /**
     * Reads a version of a file and stores it beside the earlier ones. It is pending, unless it was accepted before.
     *
     * @param unread names the file and its version; its holdings, problems and last line are ignored
     * @param reader reads the file into the consumer that it is given
     */
    public void add(StoredFile unread, Function<Consumer<InputEntry>, ReadContext> reader) {
        StoredFile.State state =
                find(unread.name(), unread.version()).map(StoredFile::state).orElse(StoredFile.State.PENDING);
        remove(unread);
        Fragments fragments = new Fragments(unread);
        ReadContext reading = reader.apply(fragments::add);
        if (reading.isRefused()) {
            remove(unread);
            fragments.holdings.clear();
        } else {
            fragments.flush();
        }
        insert(new StoredFile(
                unread.name(),
                unread.version(),
                unread.file(),
                unread.pattern(),
                unread.role(),
                fragments.holdings,
                reading.problems(),
                new StoredFile.Origin(
                        unread.origin().path(),
                        fragments.lastLine,
                        unread.origin().endsMidLine() && reading.isPlainText()),
                state));
    }

    private void insert(StoredFile file) {
        writes.update(
                "INSERT INTO source (name, version, body) VALUES (?, ?, ?)",
                file.name(),
                file.version(),
                Codec.encode(file));
    }

    /** Records that a pending version is the good one from now on. */
    public void accept(StoredFile file) {
        writes.update(
                "UPDATE source SET body = ? WHERE name = ? AND version = ?",
                Codec.encode(file.accepted()),
                file.name(),
                file.version());
    }

    public void remove(StoredFile file) {
        writes.update("DELETE FROM source WHERE name = ? AND version = ?", file.name(), file.version());
        writes.update("DELETE FROM fragment WHERE source = ? AND version = ?", file.name(), file.version());
    }

    /**
     * Removes a version of a file except for the entries of some stations. These get a version of their own, so that
     * the file is read again if it is still there. The entries of a pending version are accepted, and those of an
     * earlier one become stale.
     */
    public void retain(StoredFile file, Set<String> stations, long run) {
        if (!stations.isEmpty()) {
            StoredFile part = file.part(Fingerprint.of(file.version(), run), stations);
            writes.batchUpdate(
                    "UPDATE fragment SET version = ?, stale = ? WHERE station = ? AND source = ? AND version = ?",
                    stations.stream()
                            .map(station ->
                                    new Object[] {part.version(), !file.pending(), station, file.name(), file.version()
                                    })
                            .toList());
            insert(part);
        }
        remove(file);
    }

    public List<StoredFile> files() {
        return reads.query("SELECT body FROM source", InputStore::decode).stream()
                .sorted(Comparator.comparing(StoredFile::name).thenComparing(StoredFile::version))
                .toList();
    }

    public boolean isEmpty() {
        return reads.queryForList("SELECT 1 FROM source FETCH FIRST 1 ROW ONLY").isEmpty();
    }

    /** The parts in which to back up the input, and with it the results that are stored under the given keys. */
    public List<BackupPart> backupParts(List<String> keys) {
        return BackupPart.all(reads, keys);
    }

    /** Adds what the file of a part holds. Call it within a transaction, so that a damaged file adds nothing. */
    public void restore(Path part) throws IOException {
        BackupPart.restore(part, writes);
    }

    public List<Mention> mentions() {
        return reads.query(
                "SELECT station, SUM(peaks), BOOL_OR(listed), BOOL_OR(stale) FROM fragment GROUP BY station",
                (row, i) -> new Mention(
                        EscapingTemplate.restore(reads, row.getString(1)),
                        row.getInt(2),
                        row.getBoolean(3),
                        row.getBoolean(4)));
    }

    /** A station's entries, in the order of the files' names and their lines. */
    public List<InputEntry> entries(String station) {
        return fragments(station).stream()
                .flatMap(fragment -> fragment.entries.stream())
                .toList();
    }

    /** A fingerprint of a station's entries and of where they were read, which is taken without decoding them. */
    public String fingerprint(String station) {
        return String.join(
                "",
                reads.query(
                        "SELECT body FROM fragment WHERE station = ? ORDER BY station, source, version, part",
                        (row, i) -> Fingerprint.ofBytes(row.getBytes(1)),
                        station));
    }

    /** A station's entries by file and version. */
    public List<Fragment> fragments(String station) {
        return reads
                .query(
                        "SELECT source, version, stale, body FROM fragment WHERE station = ? ORDER BY station, source, version, part",
                        (row, i) -> new Fragment(
                                EscapingTemplate.restore(reads, row.getString(1)),
                                row.getString(2),
                                row.getBoolean(3),
                                decodeEntries(row.getBytes(4))),
                        station)
                .stream()
                .sorted(Comparator.comparing(Fragment::source))
                .toList();
    }

    private List<InputEntry> decodeEntries(byte[] body) {
        return Codec.holdsPackedPeaks(body)
                ? Codec.decodeEntries(body)
                : cache.get(ByteBuffer.wrap(body), () -> Codec.decodeEntries(body));
    }

    private byte[] encode(List<InputEntry> entries) {
        byte[] body = Codec.encodeEntries(entries);
        if (!Codec.holdsPackedPeaks(body)) {
            cache.put(ByteBuffer.wrap(body), List.copyOf(entries), body.length);
        }
        return body;
    }

    /** Gathers a file's entries by station, and writes them whenever the buffer is full. */
    private final class Fragments {
        private final StoredFile file;
        private final Map<String, List<InputEntry>> byStation = new HashMap<>();
        private final Map<String, StoredFile.Holding> holdings = new TreeMap<>();
        private int buffered;
        private int part;
        private int lastLine;

        Fragments(StoredFile file) {
            this.file = file;
        }

        void add(InputEntry entry) {
            byStation
                    .computeIfAbsent(entry.station(), station -> new ArrayList<>())
                    .add(entry);
            lastLine = Math.max(lastLine, entry.place().line());
            buffered += entry instanceof InputEntry.Series series ? 1 + series.values().length / 10 : 1;
            if (buffered >= BUFFERED) {
                flush();
            }
        }

        void flush() {
            List<Object[]> rows = byStation.entrySet().parallelStream()
                    .map(station -> row(station.getKey(), station.getValue()))
                    .toList();
            byStation.forEach((station, entries) ->
                    holdings.merge(station, StoredFile.Holding.of(entries), StoredFile.Holding::plus));
            writes.batchUpdate(
                    "INSERT INTO fragment (station, source, version, part, peaks, listed, body) VALUES (?, ?, ?, ?, ?, ?, ?)",
                    rows);
            byStation.clear();
            buffered = 0;
            part++;
        }

        private Object[] row(String station, List<InputEntry> entries) {
            return new Object[] {
                station,
                file.name(),
                file.version(),
                part,
                entries.stream()
                        .filter(entry -> entry instanceof InputEntry.Peak
                                || entry instanceof InputEntry.MonthlyMaximum
                                || entry instanceof InputEntry.Summary
                                || entry instanceof InputEntry.Series)
                        .count(),
                entries.stream().anyMatch(entry -> entry instanceof InputEntry.Description row && row.listed()),
                encode(entries)
            };
        }
    }
}
