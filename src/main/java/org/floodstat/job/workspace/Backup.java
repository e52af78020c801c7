package org.floodstat.job.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.floodstat.store.Database;
import org.floodstat.store.ResultStore;
import org.springframework.transaction.support.TransactionTemplate;

/** The files in the output folder from which a lost database gets back what cannot be computed again. */
public final class Backup {
    private static final String HISTORY = "floodstat-history.gz";

    private final Path output;
    private final Database database;

    Backup(Path output, Database database) {
        this.output = output;
        this.database = database;
    }

    /** Fills a database that has no history, as after the loss of its file. */
    void restore() {
        if (Files.exists(output.resolve(HISTORY)) && database.history().lastRun() == 0) {
            new TransactionTemplate(database.transactions()).executeWithoutResult(status -> {
                try {
                    database.history().restore(output.resolve(HISTORY));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
    }

    /** The number of the last run that the restored data knows of, or 0. */
    public long lastRun() {
        return database.history().lastRun();
    }

    /** Writes the backup again where the run of this number has changed something. */
    public void update(long run) throws IOException {
        String last = Long.toString(database.history().lastRun());
        ResultStore<String> lastBackup = database.results("backup", String.class);
        if (!last.equals("0")
                && (!Files.exists(output.resolve(HISTORY))
                        || !lastBackup.find("run").equals(Optional.of(last)))) {
            Path partial = output.resolve("." + HISTORY);
            database.history().backUp(partial);
            Files.move(partial, output.resolve(HISTORY), StandardCopyOption.ATOMIC_MOVE);
            lastBackup.put("run", last);
        }
    }
}
