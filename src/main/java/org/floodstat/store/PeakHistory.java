package org.floodstat.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** The history of all peaks, stored as what each run added and removed. */
public final class PeakHistory {
    private static final String BACKUP_FORMAT = "floodstat peak history 1";

    private final JdbcTemplate reads;
    private final JdbcTemplate writes;

    /** A peak in m3/s, and where it was read. */
    public record Version(@Nullable Integer year, String date, double discharge, boolean used, String file, int line) {
        private List<Object> value() {
            return List.of(String.valueOf(year), date, discharge, used);
        }
    }

    /** What one run did to one station's peaks. */
    public record Revision(String station, long run, String time, List<Version> added, List<Version> removed) {}

    PeakHistory(JdbcTemplate reads, JdbcTemplate writes) {
        this.reads = reads;
        this.writes = writes;
    }

    /** A station's revisions, oldest first. */
    public List<Revision> of(String station) {
        return reads.query(
                "SELECT body FROM peak_history WHERE station = ? ORDER BY station, run",
                (row, i) -> Codec.decode(row.getBytes(1), Revision.class),
                station);
    }

    /**
     * The revision that leads from the earlier runs' peaks to the given ones, or nothing where they are the same. A
     * peak that only moved within its file counts as the same.
     */
    public Optional<Revision> revision(String station, List<Version> peaks, long run, Instant time) {
        List<Version> known = new ArrayList<>();
        of(station).stream().filter(revision -> revision.run < run).forEach(revision -> {
            revision.removed.forEach(known::remove);
            known.addAll(revision.added);
        });
        Revision revision = new Revision(
                station,
                run,
                time.truncatedTo(ChronoUnit.SECONDS).toString(),
                missingFrom(peaks, known),
                missingFrom(known, peaks));
        return revision.added.isEmpty() && revision.removed.isEmpty() ? Optional.empty() : Optional.of(revision);
    }

    /** The peaks of the first list that the second lacks, counting repeated values. */
    private static List<Version> missingFrom(List<Version> these, List<Version> those) {
        Map<List<Object>, Integer> counts = new HashMap<>();
        those.forEach(peak -> counts.merge(peak.value(), 1, Integer::sum));
        return those.isEmpty()
                ? these
                : these.stream()
                        .filter(peak -> counts.merge(peak.value(), -1, Integer::sum) < 0)
                        .toList();
    }

    public void add(List<Revision> revisions) {
        insert(revisions.stream()
                .map(revision -> new Object[] {revision.station, revision.run, Codec.encode(revision)})
                .toList());
    }

    private void insert(List<Object[]> rows) {
        writes.batchUpdate(
                "DELETE FROM peak_history WHERE station = ? AND run = ?",
                rows.stream().map(row -> Arrays.copyOf(row, 2)).toList());
        writes.batchUpdate("INSERT INTO peak_history (station, run, body) VALUES (?, ?, ?)", rows);
    }

    /** The number of the last run that changed a peak, or 0 where there is no history. */
    public long lastRun() {
        return Objects.requireNonNullElse(reads.queryForObject("SELECT MAX(run) FROM peak_history", Long.class), 0L);
    }

    /** Writes the whole history to a file that can be read without the database. */
    public void backUp(Path file) throws IOException {
        RecordFile.write(file, BACKUP_FORMAT, reads, (row, i) -> row.getBytes(1), "SELECT body FROM peak_history");
    }

    /** A station's revisions in a backup file, oldest first. There are none where there is no such file. */
    public static List<Revision> inBackup(Path file, String station) throws IOException {
        List<Revision> revisions = new ArrayList<>();
        if (Files.exists(file)) {
            read(file, revision -> {
                if (revision.station.equals(station)) {
                    revisions.add(revision);
                }
            });
        }
        revisions.sort(Comparator.comparingLong(Revision::run));
        return revisions;
    }

    /** Adds the revisions of a backup file. Call it within a transaction, so that a damaged file adds nothing. */
    public void restore(Path file) throws IOException {
        read(file, revision -> add(List.of(revision)));
    }

    private static void read(Path file, Consumer<Revision> revisions) throws IOException {
        try {
            RecordFile.read(file, BACKUP_FORMAT, Revision.class, revisions);
        } catch (IOException e) {
            throw new IOException(
                    file + ": the history cannot be restored (" + e.getMessage()
                            + "); put a sound copy in its place, or move it away",
                    e);
        }
    }
}
