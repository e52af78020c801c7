package org.floodstat.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;

/**
 * A part of the database that is backed up in a file of its own: one version of an input file, or all results of one
 * key.
 */
public final class BackupPart {
    private static final String INPUT_FORMAT = "floodstat input 1";
    private static final String RESULTS_FORMAT = "floodstat results 1";
    private static final String INPUT_PREFIX = "input-";

    private final String fileName;
    private final IOConsumer<Path> writer;

    /** A row of the table source, which has no station, or of the table fragment. */
    record InputRow(
            String source,
            String version,
            @Nullable String station,
            int part,
            int peaks,
            boolean listed,
            boolean stale,
            byte[] body) {}

    /** A row of the table document. */
    record ResultRow(String shelf, String name, String fingerprint, byte[] body) {}

    private BackupPart(String fileName, IOConsumer<Path> writer) {
        this.fileName = fileName;
        this.writer = writer;
    }

    /** A part for each stored input file, and one for the results of each key. Those must all have fingerprints. */
    static List<BackupPart> all(JdbcTemplate reads, List<String> keys) {
        List<BackupPart> parts = new ArrayList<>(reads.query(
                "SELECT name, version FROM source", (row, i) -> input(reads, row.getString(1), row.getString(2))));
        for (String key : keys) {
            List<String> fingerprints = reads.queryForList(
                    "SELECT fingerprint FROM document WHERE shelf = ? ORDER BY shelf, name", String.class, key);
            parts.add(new BackupPart(
                    key + "-" + Fingerprint.of(fingerprints) + ".gz", file -> writeResults(file, reads, key)));
        }
        return parts;
    }

    private static BackupPart input(JdbcTemplate reads, String name, String version) {
        RowMapper<byte[]> encoder = (row, i) -> Codec.encode(new InputRow(
                EscapingTemplate.restore(reads, name),
                version,
                row.getInt(2) < 0 ? null : EscapingTemplate.restore(reads, row.getString(1)),
                row.getInt(2),
                row.getInt(3),
                row.getBoolean(4),
                row.getBoolean(5),
                row.getBytes(6)));
        String query = "SELECT '', -1, 0, FALSE, FALSE, body FROM source WHERE name = ? AND version = ?"
                + " UNION ALL SELECT station, part, peaks, listed, stale, body FROM fragment WHERE source = ? AND version = ?";
        return new BackupPart(
                INPUT_PREFIX + Fingerprint.of(name, version) + ".gz",
                file -> RecordFile.write(file, INPUT_FORMAT, reads, encoder, query, name, version, name, version));
    }

    private static void writeResults(Path file, JdbcTemplate reads, String key) throws IOException {
        RecordFile.write(
                file,
                RESULTS_FORMAT,
                reads,
                (row, i) -> Codec.encode(new ResultRow(
                        key, EscapingTemplate.restore(reads, row.getString(1)), row.getString(2), row.getBytes(3))),
                "SELECT name, fingerprint, body FROM document WHERE shelf = ?",
                key);
    }

    /** Adds the rows of a part's file. Call it within a transaction, so that a damaged file adds nothing. */
    static void restore(Path file, JdbcTemplate writes) throws IOException {
        if (String.valueOf(file.getFileName()).startsWith(INPUT_PREFIX)) {
            RecordFile.read(file, INPUT_FORMAT, InputRow.class, row -> insert(row, writes));
        } else {
            RecordFile.read(file, RESULTS_FORMAT, ResultRow.class, row -> {
                writes.update("DELETE FROM document WHERE shelf = ? AND name = ?", row.shelf, row.name);
                writes.update(
                        "INSERT INTO document (shelf, name, fingerprint, body) VALUES (?, ?, ?, ?)",
                        row.shelf,
                        row.name,
                        row.fingerprint,
                        row.body);
            });
        }
    }

    private static void insert(InputRow row, JdbcTemplate writes) {
        if (row.station == null) {
            writes.update(
                    "INSERT INTO source (name, version, body) VALUES (?, ?, ?)", row.source, row.version, row.body);
        } else {
            writes.update(
                    "INSERT INTO fragment (station, source, version, part, peaks, listed, stale, body) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    row.station,
                    row.source,
                    row.version,
                    row.part,
                    row.peaks,
                    row.listed,
                    row.stale,
                    row.body);
        }
    }

    /** The name of its file, which changes with its content. */
    public String fileName() {
        return fileName;
    }

    public void write(Path file) throws IOException {
        writer.accept(file);
    }
}
