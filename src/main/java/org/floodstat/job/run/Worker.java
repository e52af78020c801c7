package org.floodstat.job.run;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.floodstat.job.batch.PartitionQueue;
import org.floodstat.job.batch.Partitioned;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.batch.RunRepository;
import org.floodstat.job.batch.Steps;
import org.floodstat.job.batch.WorkerInvitation;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.job.workspace.RunData;
import org.floodstat.job.workspace.Version;
import org.floodstat.store.Database;
import org.floodstat.store.ResultStore;
import org.springframework.batch.core.repository.JobRepository;

/** Takes partitions of a job's runs from their shared database, until the process is stopped. */
public final class Worker {
    private final Database database;
    private final JobRepository repository;
    private final Supplier<Job> job;
    private final Consumer<String> log;
    private String attempt = "";
    private List<Partitioned<?, ?>> work = List.of();
    private String lastLine = "";

    /** A job as its file stands now, with every key's value. */
    public record Job(JobDefinition definition, Map<String, String> settings) {}

    private Worker(Database database, Supplier<Job> job, Consumer<String> log) throws Exception {
        this.database = database;
        this.repository = new RunRepository(database).repository();
        this.job = job;
        this.log = log;
    }

    /**
     * Runs a worker until it is interrupted. The job is read afresh for each run, so that a change needs no restart.
     */
    public static void run(Supplier<Job> job, int threads, Consumer<String> log) throws Exception {
        String url = job.get().definition.common().database();
        if (url == null || !Database.isShared(url)) {
            throw new InvalidJobException(
                    "a worker needs the job's database to be PostgreSQL; set database: jdbc:postgresql://HOST/NAME?user=USER");
        }
        try (Database database = Database.at(url)) {
            Worker worker = new Worker(database, job, log);
            PartitionQueue queue = new PartitionQueue(database, worker.repository);
            Steps steps = new Steps(worker.repository, database.transactions(), Progress.NONE, null);
            log.accept("Waiting for partitions on " + threads + (threads == 1 ? " thread" : " threads"));
            PartitionQueue.repeat(
                            threads,
                            () -> {
                                String current =
                                        WorkerInvitation.store(database).fingerprint(ResultStore.ONLY);
                                List<Partitioned<?, ?>> work = worker.workOf(current);
                                if (!work.isEmpty()) {
                                    queue.drain(current, work, steps, name -> log.accept("taking " + name));
                                }
                            },
                            failure -> worker.logOnce(
                                    "trying again after: " + ExceptionUtils.getRootCauseMessage(failure)))
                    .awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
        }
    }

    private synchronized void logOnce(String line) {
        if (!line.equals(lastLine)) {
            log.accept(line);
        }
        lastLine = line;
    }

    /**
     * The work of the given job execution. It is empty between runs, and for a run whose results this worker would
     * compute differently.
     */
    private synchronized List<Partitioned<?, ?>> workOf(String current) {
        if (!current.equals(attempt)) {
            work = current.isEmpty()
                    ? List.of()
                    : WorkerInvitation.store(database)
                            .find(ResultStore.ONLY)
                            .map(this::workFor)
                            .orElse(List.of());
            attempt = current;
        }
        return work;
    }

    private List<Partitioned<?, ?>> workFor(WorkerInvitation invitation) {
        Job own = job.get();
        List<String> differences = invitation.differences(
                WorkerInvitation.terms(own.settings, Version.build(), own.definition.circumstances()));
        if (!differences.isEmpty()) {
            log.accept("taking no part in run " + invitation.number() + ", which differs in "
                    + String.join(", ", differences)
                    + "; give the worker the same program, job file and --set options");
            return List.of();
        }
        return own.definition.partitioned(
                new RunData(database, invitation.number(), Instant.parse(invitation.started()), invitation.forced()));
    }
}
