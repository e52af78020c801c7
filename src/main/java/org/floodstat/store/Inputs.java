package org.floodstat.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.floodstat.input.Entry;
import org.floodstat.input.Problem;
import org.floodstat.input.Reading;
import org.springframework.jdbc.core.JdbcTemplate;

/** What the input files hold, kept by file and station. */
public final class Inputs {
    /** How many entries are gathered before they are written; it bounds the memory that a file of any size takes. */
    private static final int BUFFERED = 50_000;

    private final JdbcTemplate reads;
    private final JdbcTemplate writes;

    /** A file as it was read. */
    public record Stored(String name, List<Problem> problems) {}

    /** A station's id as the files write it. */
    public record Mention(String station, int peaks, boolean listed) {}

    Inputs(JdbcTemplate reads, JdbcTemplate writes) {
        this.reads = reads;
        this.writes = writes;
    }

    /** Stores the entries of one reading, which it is handed a sink for. */
    public void replace(String name, Function<Consumer<Entry>, Reading> reader) {
        remove(name);
        Fragments fragments = new Fragments(name);
        Reading reading = reader.apply(fragments::add);
        if (reading.isRefused()) {
            remove(name);
        } else {
            fragments.flush();
        }
        writes.update(
                "INSERT INTO source (name, body) VALUES (?, ?)",
                name,
                Codec.encode(new Stored(name, reading.problems())));
    }

    public void remove(String name) {
        writes.update("DELETE FROM fragment WHERE source = ?", name);
        writes.update("DELETE FROM source WHERE name = ?", name);
    }

    public List<Stored> files() {
        return reads.query(
                "SELECT body FROM source ORDER BY name", (row, i) -> Codec.decode(row.getBytes(1), Stored.class));
    }

    public List<Mention> mentions() {
        return reads.query(
                "SELECT station, SUM(peaks), BOOL_OR(listed) FROM fragment GROUP BY station",
                (row, i) -> new Mention(row.getString(1), row.getInt(2), row.getBoolean(3)));
    }

    /** In the order of the files' names and their lines. */
    public List<Entry> entries(String station) {
        return reads
                .query(
                        "SELECT body FROM fragment WHERE station = ? ORDER BY station, source, part",
                        (row, i) -> row.getBytes(1),
                        station)
                .stream()
                .flatMap(body -> Arrays.stream(Codec.decode(body, Entry[].class)))
                .toList();
    }

    private final class Fragments {
        private final String source;
        private final Map<String, List<Entry>> byStation = new HashMap<>();
        private int buffered;
        private int part;

        Fragments(String source) {
            this.source = source;
        }

        void add(Entry entry) {
            byStation
                    .computeIfAbsent(entry.station(), station -> new ArrayList<>())
                    .add(entry);
            buffered += entry instanceof Entry.Series series ? 1 + series.values().length / 10 : 1;
            if (buffered >= BUFFERED) {
                flush();
            }
        }

        void flush() {
            List<Object[]> rows = new ArrayList<>();
            byStation.forEach((station, entries) -> rows.add(new Object[] {
                station,
                source,
                part,
                entries.stream()
                        .filter(entry -> entry instanceof Entry.Peak
                                || entry instanceof Entry.Summary
                                || entry instanceof Entry.Series)
                        .count(),
                entries.stream().anyMatch(entry -> entry instanceof Entry.Description row && row.listed()),
                Codec.encode(entries.toArray(Entry[]::new))
            }));
            writes.batchUpdate(
                    "INSERT INTO fragment (station, source, part, peaks, listed, body) VALUES (?, ?, ?, ?, ?, ?)",
                    rows);
            byStation.clear();
            buffered = 0;
            part++;
        }
    }
}
