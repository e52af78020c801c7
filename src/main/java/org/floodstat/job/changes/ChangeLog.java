package org.floodstat.job.changes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.ReversedLinesFileReader;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.floodstat.input.entry.Unit;
import org.floodstat.job.workspace.Backup;
import org.floodstat.job.workspace.RunData;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.ResultStore;
import org.floodstat.table.frequency.Change;
import org.floodstat.table.frequency.LoggedChange;

/**
 * Every move of a design flood that was ever published. The database holds the log, and each publication writes
 * {@code change-log.csv} from it.
 */
final class ChangeLog {
    private static final int ROWS_PER_PART = 10_000;

    private final ResultStore<LoggedChange[]> store;
    private final RunData run;
    private final Path published;
    private final List<String> parts;
    private final List<LoggedChange> pending = new ArrayList<>();
    private int nextPart;

    ChangeLog(RunData run, Path output) {
        this.store = run.database().results(Backup.CHANGE_LOG, LoggedChange[].class);
        this.run = run;
        this.published = output.resolve(LoggedChange.TABLE.name() + ".csv");
        this.parts = store.names().stream().sorted().toList();
        this.nextPart = parts.size();
    }

    /** Passes on the rows of the earlier publications, oldest first. */
    void forEach(Consumer<LoggedChange> rows) {
        parts.forEach(part -> Arrays.stream(store.get(part)).forEach(rows));
    }

    /**
     * The rows that the published file has beyond those of the database. A kill leaves such rows if it comes after the
     * files are in place and before the database commits, and so does the loss of both database and backup. Those of an
     * interrupted attempt at this very run are left out, because it finds them again. A file that cannot be understood
     * has been edited, and has no such rows.
     *
     * @param isKnown whether the database knows the last publication
     */
    List<LoggedChange> unrecorded(boolean isKnown) {
        long last = parts.isEmpty()
                ? 0
                : Arrays.stream(store.get(parts.getLast()))
                        .mapToLong(LoggedChange::run)
                        .max()
                        .orElse(0);
        LongPredicate isUnrecorded = number -> !isKnown || (number > last && number < run.number());
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try {
            if (!Files.exists(published) || !isUnrecorded.test(lastPublishedRun())) {
                return List.of();
            }
            try (CSVParser rows = CSVParser.parse(published, StandardCharsets.UTF_8, format)) {
                return rows.stream()
                        .map(ChangeLog::parse)
                        .filter(row -> isUnrecorded.test(row.run()))
                        .toList();
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            return List.of();
        }
    }

    private long lastPublishedRun() throws IOException {
        try (ReversedLinesFileReader lines = ReversedLinesFileReader.builder()
                .setPath(published)
                .setCharset(StandardCharsets.UTF_8)
                .get()) {
            return NumberUtils.toLong(StringUtils.substringBefore(lines.readLine(), ','));
        }
    }

    private static LoggedChange parse(CSVRecord row) {
        return new LoggedChange(
                Long.parseLong(row.get("run")),
                row.get("time"),
                new Change(
                        PublishedCells.text(row.get("station")),
                        Double.parseDouble(row.get("return_period")),
                        PublishedCells.number(row.get("before")),
                        PublishedCells.number(row.get("after")),
                        PublishedCells.keyword(Change.Cause.values(), row.get("cause"))),
                PublishedCells.keyword(Unit.values(), row.get("unit")));
    }

    void add(LoggedChange row) {
        pending.add(row);
        if (pending.size() == ROWS_PER_PART) {
            flush();
        }
    }

    /** Stores the added rows, within the transaction of the publication. */
    void flush() {
        if (!pending.isEmpty()) {
            String name = String.format(Locale.ROOT, "%09d", nextPart++);
            store.put(List.of(
                    new ResultStore.Item<>(name, Fingerprint.of(pending), pending.toArray(LoggedChange[]::new))));
            pending.clear();
        }
    }
}
