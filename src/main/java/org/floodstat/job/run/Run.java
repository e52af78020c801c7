package org.floodstat.job.run;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.floodstat.job.batch.PartitionQueue;
import org.floodstat.job.batch.Partitioned;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.batch.RunRepository;
import org.floodstat.job.batch.Steps;
import org.floodstat.job.batch.WorkerInvitation;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.ingest.ChangedFileFilter;
import org.floodstat.job.ingest.GuardInputTasklet;
import org.floodstat.job.ingest.InputFileWriter;
import org.floodstat.job.publish.Ownership;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.workspace.RunData;
import org.floodstat.job.workspace.RunLog;
import org.floodstat.job.workspace.Version;
import org.floodstat.job.workspace.Workspace;
import org.floodstat.store.Database;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.step.Step;

/**
 * One run of a job of any kind. It starts the job's steps, or resumes the last run if that failed on the same input, or
 * does nothing if the last publication is still current.
 */
public final class Run {
    private static final int MOST_RECONNECTIONS = 5;
    private static final int FILES_PER_CHUNK = 50;

    private final JobDefinition definition;
    private final Map<String, String> settings;
    private final RunOptions options;
    private final Workspace workspace;
    private final RunIdentity identity;
    private final RunRepository runs;
    private final Optional<JobExecution> resumed;
    private final RunData data;
    private final RunPublisher publisher;
    private final Attempt attempt;
    private final RunLog log;

    private Run(
            JobDefinition definition,
            Map<String, String> settings,
            RunOptions options,
            Workspace workspace,
            Attempt attempt,
            Instant started)
            throws Exception {
        this.definition = definition;
        this.settings = settings;
        this.options = options;
        this.workspace = workspace;
        Database database = workspace.database();
        identity = RunIdentity.of(definition, settings, options);
        runs = new RunRepository(database);
        runs.recover();
        Optional<JobExecution> last = runs.last();
        resumed = last.filter(one -> RunRepository.canResume(one, identity.attemptFingerprint()));
        long lastNumber = last.map(RunRepository::number).orElseGet(runs::lastNumber);
        // After the loss of a database, only the backup knows the numbers of earlier runs.
        long number = resumed.isPresent()
                ? lastNumber
                : Math.max(lastNumber, workspace.backup().lastRun()) + 1;
        data = new RunData(database, number, started, options.force());
        publisher = new RunPublisher(definition.common(), settings, identity, data, options.edition());
        this.attempt = attempt;
        log = attempt.log();
    }

    /**
     * Runs a job to its end. If the connection to a shared database is lost, the run waits for the database and
     * resumes. If the embedded database is damaged, the run starts again on a new one. Any other failure is thrown.
     *
     * @param settings the job's keys with their values, defaults included
     */
    public static Summary execute(
            JobDefinition definition,
            JobFile job,
            JobOrigin origin,
            Map<String, String> settings,
            RunOptions options,
            Progress progress)
            throws Exception {
        RunRepository.prepareEvents();
        CommonSettings common = definition.common();
        Attempt attempt = new Attempt(origin, common.output(), progress);
        return attempt.make(() -> {
            // Another job's database is not even opened.
            Ownership.claimFolders(job, common);
            Workspace.earlierDamage(common).ifPresent(attempt.log()::note);
            Callable<Summary> run = () -> executeReconnecting(definition, job, settings, options, attempt);
            try {
                return run.call();
            } catch (Exception e) {
                String report = Workspace.setAsideIfDamaged(common, e).orElseThrow(() -> e);
                attempt.log().startAgain("the database is damaged: " + ExceptionUtils.getRootCauseMessage(e));
                attempt.log().note(report);
                return run.call();
            }
        });
    }

    private static Summary executeReconnecting(
            JobDefinition definition, JobFile job, Map<String, String> settings, RunOptions options, Attempt attempt)
            throws Exception {
        for (int reconnections = 0; ; reconnections++) {
            Instant started = Instant.now();
            try (Workspace workspace =
                    reconnections == 0 ? Workspace.open(definition.common()) : Workspace.reopen(definition.common())) {
                try {
                    return new Run(definition, settings, options, workspace, attempt, started).executeSteps(job);
                } catch (Exception e) {
                    if (!workspace.isLost() || reconnections == MOST_RECONNECTIONS) {
                        throw e;
                    }
                    attempt.log().failure(e);
                    attempt.log().begin("waiting for the database", 1);
                }
            }
        }
    }

    private Summary executeSteps(JobFile job) throws Exception {
        Path output = definition.common().output();
        publisher.prepare(job);
        attempt.admit(data.number());
        log.line(
                "floodstat " + Version.current() + ", run " + data.number() + (resumed.isPresent() ? ", resumed" : ""));
        Status.save(output, runs);
        JobExecution execution = startOrResume();
        log.end();
        requireCompleted(execution);
        workspace.backup().update(data.number());
        runs.prune();
        publisher.finish(job);
        Status.save(output, runs);
        Summary summary = publisher.summary();
        summary.problems().forEach(log::line);
        summary.lines().forEach(log::line);
        attempt.published(summary, publisher.seconds(execution));
        return summary;
    }

    private JobExecution startOrResume() throws Exception {
        if (resumed.isPresent()) {
            return runs.resume(definition.steps(this), resumed.get());
        }
        List<Step> steps = !options.demandsSteps() && publisher.isCurrent()
                ? List.of(steps().tasklet(
                                "unchanged",
                                (step, context) -> publisher.publishUnchanged(step, definition.changeTables())))
                : definition.steps(this);
        return runs.start(
                steps, data.number(), identity.attemptFingerprint(), Objects.requireNonNullElse(options.edition(), ""));
    }

    /** Of several failures, the one that says most to the user is thrown as the cause, and the rest as suppressed. */
    private static void requireCompleted(JobExecution execution) {
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            IllegalStateException failure = new IllegalStateException("The job ended as " + execution.getStatus());
            execution.getAllFailureExceptions().stream()
                    .max(Comparator.comparing((Throwable e) -> e instanceof InvalidJobException)
                            .thenComparing(e -> e.getCause() != null))
                    .ifPresent(failure::initCause);
            execution.getAllFailureExceptions().stream()
                    .filter(other -> !other.equals(failure.getCause()))
                    .forEach(failure::addSuppressed);
            throw failure;
        }
    }

    /** The first step of every job, which reads the input files that have changed into the database. */
    public Step ingestStep() {
        return steps().chunked(
                        "ingest",
                        identity.inputs(),
                        FILES_PER_CHUNK,
                        new ChangedFileFilter(data),
                        new InputFileWriter(data.database().inputs(), log::line));
    }

    /** The second step of every job, which compares those files with their earlier versions. */
    public Step guardInputStep() {
        // The log gets a notice at once, so that it has it even if a later step fails.
        Consumer<String> logged = line -> log.line("guard-input: " + line);
        Consumer<String> notices = logged.andThen(publisher::notice);
        return steps().tasklet(
                        "guard-input", new GuardInputTasklet(data, identity.inputs(), options.consent(), notices));
    }

    /** The builder of this run's steps. With a shared database, it offers their partitions to workers. */
    public Steps steps() {
        Database database = data.database();
        return new Steps(
                runs.repository(), database.transactions(), log, database.isShared() ? this::remoteHandler : null);
    }

    private PartitionHandler remoteHandler(Partitioned<?, ?> work, Steps steps) {
        WorkerInvitation invitation = new WorkerInvitation(
                data.number(),
                data.started().toString(),
                data.forced(),
                WorkerInvitation.terms(settings, Version.build(), definition.circumstances()));
        return new PartitionQueue(data.database(), runs.repository())
                .handler(work, steps, invitation, definition.common().cluster());
    }

    public RunData data() {
        return data;
    }

    public RunPublisher publisher() {
        return publisher;
    }

    public Progress progress() {
        return log;
    }
}
