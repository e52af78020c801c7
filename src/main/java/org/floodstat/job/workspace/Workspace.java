package org.floodstat.job.workspace;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.floodstat.job.batch.WorkerInvitation;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.store.Database;
import org.floodstat.store.DatabaseFile;
import org.floodstat.store.DatabaseLock;
import org.floodstat.store.ResultStore;
import org.springframework.core.retry.RetryException;
import org.springframework.core.retry.RetryPolicy;
import org.springframework.core.retry.RetryTemplate;

/** A job's output folder with its open database. */
public final class Workspace implements Closeable {
    private static final Duration RECONNECTION_TIME = Duration.ofMinutes(10);

    private final Path output;
    private final Database database;
    private Optional<DatabaseLock> databaseLock = Optional.empty();

    /** A question to a database. */
    public interface Query<T> {
        T ask(Database database) throws Exception;
    }

    private Workspace(Path output, Database database) {
        this.output = output;
        this.database = database;
    }

    /**
     * Opens the database for a run that holds the folder's {@link JobLock}. A database without a history, as after the
     * loss of its file, gets it from the backup.
     */
    public static Workspace open(CommonSettings common) throws IOException {
        Workspace workspace = new Workspace(common.output(), openDatabase(common));
        try {
            if (workspace.database.isShared()) {
                workspace.databaseLock = Optional.of(workspace.database.lock());
                // From here on, the workers of an earlier attempt cannot write.
                WorkerInvitation.store(workspace.database).remove(List.of(ResultStore.ONLY));
            }
            workspace.backup().restore();
            return workspace;
        } catch (IOException | RuntimeException | Error e) {
            workspace.close();
            throw e;
        }
    }

    private static Database openDatabase(CommonSettings common) throws IOException {
        return common.database() == null
                ? Database.embedded(common.output(), Files.exists(manifest(common)))
                : Database.at(common.database());
    }

    private static Path manifest(CommonSettings common) {
        return common.output().resolve("run.json");
    }

    /** Opens the workspace again for a run that lost its shared database. It tries for ten minutes. */
    public static Workspace reopen(CommonSettings common) {
        RetryTemplate retry = new RetryTemplate(RetryPolicy.builder()
                .predicate(IOException.class::isInstance)
                .maxRetries(Long.MAX_VALUE)
                .timeout(RECONNECTION_TIME)
                .delay(Duration.ofSeconds(1))
                .build());
        try {
            return retry.execute(() -> open(common));
        } catch (RetryException e) {
            // Callers report the failure of the last attempt, whatever its type.
            throw ExceptionUtils.asRuntimeException(e.getCause());
        }
    }

    /** Whether the connection to a shared database has been lost. */
    public boolean isLost() {
        return databaseLock.filter(DatabaseLock::isLost).isPresent();
    }

    /**
     * Answers a query for a command that only reads. There is no answer where an H2 database is in use, missing or
     * damaged; the caller then turns to the files of the last run. Nothing is restored here, as a run might have to
     * wait for that.
     *
     * @param damage is given the report on a database that was found damaged and set aside
     */
    public static <T> Optional<T> read(CommonSettings common, Query<T> query, Consumer<String> damage)
            throws Exception {
        if (!Files.isDirectory(common.output())) {
            throw new InvalidJobException(common.output()
                    + ": the job has not run yet; run it first, or give the same --set options as the run had");
        }
        if (common.database() != null && Database.isShared(common.database())) {
            return Optional.of(ask(common, query));
        }
        Optional<JobLock> lock = JobLock.forReading(common.output());
        if (lock.isEmpty()) {
            return Optional.empty();
        }
        try {
            boolean exists = common.database() != null || new DatabaseFile(common.output()).exists();
            return exists ? Optional.of(ask(common, query)) : Optional.empty();
        } catch (Exception e) {
            damage.accept(setAsideIfDamaged(common, e).orElseThrow(() -> e));
            return Optional.empty();
        } finally {
            lock.get().close();
        }
    }

    private static <T> T ask(CommonSettings common, Query<T> query) throws Exception {
        try (Database database = openDatabase(common)) {
            return query.ask(database);
        }
    }

    /**
     * Sets the closed embedded database aside if the failure shows it to be damaged, and returns the report on that.
     */
    public static Optional<String> setAsideIfDamaged(CommonSettings common, Throwable failure) throws IOException {
        DatabaseFile file = new DatabaseFile(common.output());
        return common.database() == null && file.exists() && DatabaseFile.showsDamage(failure)
                ? Optional.of(damageReport(file.setAside()))
                : Optional.empty();
    }

    /** The report on a database that another command has set aside since the last publication. */
    public static Optional<String> earlierDamage(CommonSettings common) throws IOException {
        DatabaseFile file = new DatabaseFile(common.output());
        return file.damagedFiles().stream()
                .filter(aside -> !file.exists()
                        && aside.toFile().lastModified()
                                >= manifest(common).toFile().lastModified())
                .findAny()
                .map(Workspace::damageReport);
    }

    private static String damageReport(Path aside) {
        return "the database was damaged, and is set aside as " + aside
                + "; a new one is filled from the backup and the input. Check the disk, and then delete that file";
    }

    public Backup backup() {
        return new Backup(output, database);
    }

    public Database database() {
        return database;
    }

    @Override
    public void close() {
        database.close();
    }
}
