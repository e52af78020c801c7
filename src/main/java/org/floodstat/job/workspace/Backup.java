package org.floodstat.job.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.floodstat.store.BackupPart;
import org.floodstat.store.Database;
import org.floodstat.store.ResultStore;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The files in the output folder from which a lost database gets back what cannot be computed again. One file holds the
 * history of the peaks. A folder holds the last good input, the last published floods and the log of their changes.
 * Its index gives the number of the last run and then the files that belong together; it is replaced last.
 */
public final class Backup {
    /** The key of the stored design floods that the next publication is compared with. */
    public static final String PUBLISHED = "published";

    /** The key of the stored log of their changes. */
    public static final String CHANGE_LOG = "change-log";

    private static final String INDEX = "index";

    private final Path history;
    private final Path folder;
    private final Database database;

    Backup(Path output, Database database) {
        this.history = historyFile(output);
        this.folder = output.resolve(".floodstat-backup");
        this.database = database;
    }

    public static Path historyFile(Path output) {
        return output.resolve("floodstat-history.gz");
    }

    /** Fills a database that has no history or no input, as after the loss of its file. */
    void restore() {
        TransactionTemplate transaction = new TransactionTemplate(database.transactions());
        if (Files.exists(history) && database.history().lastRun() == 0) {
            transaction.executeWithoutResult(status -> Uncheck.accept(database.history()::restore, history));
        }
        if (Files.exists(folder.resolve(INDEX)) && database.inputs().isEmpty()) {
            transaction.executeWithoutResult(status -> Uncheck.run(this::restoreParts));
        }
    }

    private void restoreParts() throws IOException {
        try {
            List<String> index = Files.readAllLines(folder.resolve(INDEX));
            if (index.isEmpty() || !index.get(0).matches("\\d{1,18}")) {
                throw new IOException("its index is damaged");
            }
            for (String name : index.subList(1, index.size())) {
                database.inputs().restore(folder.resolve(name));
            }
            markers().put("last-run", index.get(0));
        } catch (IOException e) {
            throw new IOException(
                    folder + ": the database is new, and the last good input cannot be restored from this backup ("
                            + e.getMessage()
                            + "); put a sound copy in its place, or check the input yourself and move the folder away",
                    e);
        }
    }

    /** The number of the last run that the restored data knows of, or 0. */
    public long lastRun() {
        return Math.max(
                database.history().lastRun(),
                markers().find("last-run").map(Long::parseLong).orElse(0L));
    }

    /** Writes the backup again where the run of this number has changed something. */
    public void update(long run) throws IOException {
        String last = Long.toString(database.history().lastRun());
        Map<Path, IOConsumer<Path>> outdated = new HashMap<>();
        if (!last.equals("0")
                && (!Files.exists(history) || !markers().find("run").equals(Optional.of(last)))) {
            outdated.put(history, database.history()::backUp);
        }
        Files.createDirectories(folder);
        List<String> index = new ArrayList<>(List.of(Long.toString(run)));
        for (BackupPart part : database.inputs().backupParts(List.of(PUBLISHED, CHANGE_LOG))) {
            index.add(part.fileName());
            if (!Files.exists(folder.resolve(part.fileName()))) {
                outdated.put(folder.resolve(part.fileName()), part::write);
            }
        }
        try {
            List.copyOf(outdated.entrySet()).parallelStream()
                    .forEach(file -> Uncheck.accept(Backup::replace, file.getKey(), file.getValue()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (outdated.containsKey(history)) {
            markers().put("run", last);
        }
        replace(folder.resolve(INDEX), file -> Files.write(file, index));
        removeAllBut(Set.copyOf(index));
    }

    private static void replace(Path file, IOConsumer<Path> writer) throws IOException {
        Path partial = file.resolveSibling("." + file.getFileName());
        writer.accept(partial);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private void removeAllBut(Set<String> parts) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.gz")) {
            for (Path file : files) {
                if (!parts.contains(String.valueOf(file.getFileName()))) {
                    Files.delete(file);
                }
            }
        }
    }

    private ResultStore<String> markers() {
        return database.results("backup", String.class);
    }
}
