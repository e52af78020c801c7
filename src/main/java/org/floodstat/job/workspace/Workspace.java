package org.floodstat.job.workspace;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.floodstat.job.batch.WorkerInvitation;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.store.Database;
import org.floodstat.store.DatabaseLock;
import org.floodstat.store.ResultStore;
import org.springframework.core.retry.RetryException;
import org.springframework.core.retry.RetryPolicy;
import org.springframework.core.retry.RetryTemplate;

/** A job's output folder and database, locked for this process. */
public final class Workspace implements Closeable {

    private static final int RECONNECT_SECONDS = 600;

    private final Path output;
    private final JobLock lock;
    private final Database database;
    private Optional<DatabaseLock> databaseLock = Optional.empty();

    private Workspace(Path output, JobLock lock, Database database) {
        this.output = output;
        this.lock = lock;
        this.database = database;
    }

    /**
     * Locks the folder and opens the database. A database without a history, as after the loss of its file, gets it
     * from the backup.
     *
     * @param toRun whether a run opens it, as opposed to a command that only reads
     */
    public static Workspace open(CommonSettings common, boolean toRun) throws IOException, InterruptedException {
        JobLock lock = JobLock.take(common.output(), toRun);
        Closeable opened = lock;
        try {
            Workspace workspace = new Workspace(
                    common.output(),
                    lock,
                    common.database() == null ? Database.embedded(common.output()) : Database.at(common.database()));
            opened = workspace;
            if (toRun && workspace.database.isShared()) {
                workspace.databaseLock = Optional.of(workspace.database.lock());
                // From here on, the workers of an earlier attempt cannot write.
                WorkerInvitation.store(workspace.database).remove(List.of(ResultStore.ONLY));
            }
            workspace.backup().restore();
            return workspace;
        } catch (IOException | RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    /** Opens the workspace again for a run that lost its shared database. It tries for ten minutes. */
    public static Workspace reopen(CommonSettings common) throws IOException, InterruptedException {
        RetryTemplate retry = new RetryTemplate(RetryPolicy.builder()
                .predicate(IOException.class::isInstance)
                .maxRetries(RECONNECT_SECONDS)
                .delay(Duration.ofSeconds(1))
                .build());
        try {
            return retry.execute(() -> open(common, true));
        } catch (RetryException e) {
            // Callers report the failure of the last attempt, whatever its type.
            throw ExceptionUtils.asRuntimeException(e.getCause());
        }
    }

    /** Whether the connection to a shared database has been lost. */
    public boolean isLost() {
        return databaseLock.filter(DatabaseLock::isLost).isPresent();
    }

    /** Opens the workspace for a command that only reads it. */
    public static Workspace toRead(CommonSettings common) throws IOException, InterruptedException {
        if (!Files.isDirectory(common.output())) {
            throw new InvalidJobException(common.output()
                    + ": the job has not run yet; run it first, or give the same --set options as the run had");
        }
        return open(common, false);
    }

    public Backup backup() {
        return new Backup(output, database);
    }

    public Database database() {
        return database;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            database.close();
        }
    }
}
