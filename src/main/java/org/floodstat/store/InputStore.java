package org.floodstat.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.file.ReadContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** The entries of the input files, stored by file, version and station. */
public final class InputStore {
    /** How many entries are gathered before they are written; it bounds the memory that a file of any size takes. */
    private static final int BUFFERED = 50_000;

    private static final int CACHED_BYTES = 8 << 20;

    /** The entries that this process has stored, by their encoded form. A small network is then never decoded. */
    private final BoundedCache<ByteBuffer, InputEntry[]> cache = new BoundedCache<>(CACHED_BYTES);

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

    /** The encoded entries that one version of a file has for one station. */
    private record Fragment(String source, boolean stale, byte[] body) {}

    InputStore(JdbcTemplate reads, JdbcTemplate writes) {
        this.reads = reads;
        this.writes = writes;
    }

    /** Whether this version is stored, and has not been cut down to its stale stations. */
    public boolean has(String name, String version) {
        return !reads.queryForList(
                        "SELECT 1 FROM source WHERE name = ? AND version = ? AND NOT EXISTS (SELECT 1 FROM fragment WHERE source = ? AND version = ? AND stale)",
                        name,
                        version,
                        name,
                        version)
                .isEmpty();
    }

    /**
     * Reads a new version of a file and stores it beside the earlier ones.
     *
     * @param unread names the file and its version; its holdings and problems are ignored
     * @param reader reads the file into the consumer that it is given
     */
    public void add(StoredFile unread, Function<Consumer<InputEntry>, ReadContext> reader) {
        retire(unread, Set.of());
        Fragments fragments = new Fragments(unread);
        ReadContext reading = reader.apply(fragments::add);
        if (reading.isRefused()) {
            retire(unread, Set.of());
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
                reading.problems()));
    }

    private void insert(StoredFile file) {
        writes.update(
                "INSERT INTO source (name, version, body) VALUES (?, ?, ?)",
                file.name(),
                file.version(),
                Codec.encode(file));
    }

    /** Removes a version of a file, except for the entries of the given stations, which become stale. */
    public void retire(StoredFile file, Set<String> kept) {
        writes.update("DELETE FROM source WHERE name = ? AND version = ?", file.name(), file.version());
        if (kept.isEmpty()) {
            writes.update("DELETE FROM fragment WHERE source = ? AND version = ?", file.name(), file.version());
            return;
        }
        writes.batchUpdate(
                "DELETE FROM fragment WHERE station = ? AND source = ? AND version = ?",
                file.holdings().keySet().stream()
                        .filter(station -> !kept.contains(station))
                        .map(station -> new Object[] {station, file.name(), file.version()})
                        .toList());
        writes.update(
                "UPDATE fragment SET stale = TRUE WHERE source = ? AND version = ? AND NOT stale",
                file.name(),
                file.version());
        Map<String, StoredFile.Holding> holdings = new TreeMap<>(file.holdings());
        holdings.keySet().retainAll(kept);
        insert(new StoredFile(
                file.name(), file.version(), file.file(), file.pattern(), file.role(), holdings, List.of()));
    }

    public List<StoredFile> files() {
        return reads
                .query("SELECT body FROM source", (row, i) -> Codec.decode(row.getBytes(1), StoredFile.class))
                .stream()
                .sorted(Comparator.comparing(StoredFile::name).thenComparing(StoredFile::version))
                .toList();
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

    /**
     * A station's entries, in the order of the files' names and their lines. Where a file has a stale version, that is
     * used in place of its present one.
     */
    public List<InputEntry> entries(String station) {
        List<Fragment> fragments = reads.query(
                "SELECT source, stale, body FROM fragment WHERE station = ? ORDER BY station, source, version, part",
                (row, i) -> new Fragment(
                        EscapingTemplate.restore(reads, row.getString(1)), row.getBoolean(2), row.getBytes(3)),
                station);
        Set<String> stale =
                fragments.stream().filter(Fragment::stale).map(Fragment::source).collect(Collectors.toSet());
        return fragments.stream()
                .filter(fragment -> fragment.stale || !stale.contains(fragment.source))
                .sorted(Comparator.comparing(Fragment::source))
                .flatMap(fragment -> Arrays.stream(cache.get(
                        ByteBuffer.wrap(fragment.body), () -> Codec.decode(fragment.body, InputEntry[].class))))
                .toList();
    }

    private byte[] encode(InputEntry[] entries) {
        byte[] body = Codec.encode(entries);
        cache.put(ByteBuffer.wrap(body), entries, body.length);
        return body;
    }

    /** Gathers a file's entries by station, and writes them whenever the buffer is full. */
    private final class Fragments {
        private final StoredFile file;
        private final Map<String, List<InputEntry>> byStation = new HashMap<>();
        private final Map<String, StoredFile.Holding> holdings = new TreeMap<>();
        private int buffered;
        private int part;

        Fragments(StoredFile file) {
            this.file = file;
        }

        void add(InputEntry entry) {
            byStation
                    .computeIfAbsent(entry.station(), station -> new ArrayList<>())
                    .add(entry);
            holdings.merge(entry.station(), StoredFile.Holding.of(entry), StoredFile.Holding::plus);
            buffered += entry instanceof InputEntry.Series series ? 1 + series.values().length / 10 : 1;
            if (buffered >= BUFFERED) {
                flush();
            }
        }

        void flush() {
            List<Object[]> rows = new ArrayList<>();
            byStation.forEach((station, entries) -> rows.add(new Object[] {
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
                encode(entries.toArray(InputEntry[]::new))
            }));
            writes.batchUpdate(
                    "INSERT INTO fragment (station, source, version, part, peaks, listed, body) VALUES (?, ?, ?, ?, ?, ?, ?)",
                    rows);
            byStation.clear();
            buffered = 0;
            part++;
        }
    }
}
