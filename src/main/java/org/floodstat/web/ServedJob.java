package org.floodstat.web;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.publish.Metrics;
import org.floodstat.job.publish.RunOutcome;
import org.floodstat.job.workspace.Checksum;
import org.floodstat.job.workspace.FailureMessage;
import org.floodstat.job.workspace.JobLock;

/**
 * A job of the server, which follows the job's file. While the file is refused, the last good schedule and folders stay
 * in force, and the job counts as failed.
 */
public final class ServedJob {
    private final Path file;
    private final Supplier<CommonSettings> reader;
    private final Function<Path, Optional<RunOutcome>> runner;
    private final Consumer<String> log;

    private volatile CommonSettings settings;
    private volatile String refusal = "";
    private String stamp;
    private Optional<Instant> due;
    private boolean queued;
    private volatile Optional<OwnRun> ownRun = Optional.empty();

    /** The server's last run. It counts until the metrics change, as it may have been unable to write them. */
    private record OwnRun(RunOutcome outcome, String metrics) {}

    /**
     * What {@code /health} says of a job.
     *
     * @param outcome that of the last run, also while the next is under way
     */
    record Health(String state, RunOutcome outcome) {}

    /**
     * Reads the job, and throws if it is refused.
     *
     * @param reader reads and checks the file
     * @param runner makes one run, given the last known output folder; it has no outcome if another run was under way
     */
    public ServedJob(
            Path file,
            Supplier<CommonSettings> reader,
            Function<Path, Optional<RunOutcome>> runner,
            Consumer<String> log) {
        this.file = file;
        this.reader = reader;
        this.runner = runner;
        this.log = log;
        stamp = Checksum.ofFile(file);
        settings = reader.get();
        due = nextRun();
    }

    public String name() {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    Path reports() {
        return settings.reports();
    }

    private Optional<Instant> nextRun() {
        return Optional.ofNullable(settings.schedule())
                .flatMap(cron -> new Schedule(cron, ZoneId.systemDefault()).next(Instant.now()));
    }

    /** Reads the file again if it has changed. A refused one is read each time, as the fault may lie outside it. */
    synchronized void follow() {
        String present = Checksum.ofFile(file);
        if (present.equals(stamp) && refusal.isEmpty()) {
            return;
        }
        stamp = present;
        try {
            String before = settings.schedule();
            settings = reader.get();
            refusal = "";
            if (!Objects.equals(before, settings.schedule())) {
                due = nextRun();
            }
            log.accept(file + " has changed; "
                    + due.map(time -> "the next run is at " + time).orElse("no run is scheduled"));
        } catch (RuntimeException | Error e) {
            String reason = FailureMessage.of(e);
            if (!reason.equals(refusal)) {
                log.accept(reason + "\nUntil " + file + " is mended, its runs fail and its last reports are served.");
            }
            refusal = reason;
        }
    }

    /** Hands the job's run to the executor if its time has come. Times that pass while it waits or runs are dropped. */
    synchronized void startIfDue(Executor executor) {
        if (!queued && isDue()) {
            queued = true;
            executor.execute(this::run);
        }
    }

    private synchronized boolean isDue() {
        return due.filter(time -> !time.isAfter(Instant.now())).isPresent();
    }

    private void run() {
        try {
            // The schedule may have changed while another job ran.
            if (isDue()) {
                Path output = settings.output();
                runner.apply(output)
                        .ifPresent(outcome -> ownRun = Optional.of(new OwnRun(outcome, metricsText(output))));
            }
        } finally {
            synchronized (this) {
                due = nextRun();
                queued = false;
            }
        }
    }

    private static String metricsText(Path output) {
        try {
            return Metrics.read(output).text();
        } catch (IOException e) {
            return "";
        }
    }

    /** The metrics tell of every run, also of those that cron started and those before the server's start. */
    Health health() {
        Path output = settings.output();
        try {
            Metrics metrics = Metrics.read(output);
            boolean running = JobLock.isHeldByRun(output);
            // The second reading rules out a run that ended just before the look at the lock.
            boolean killed =
                    metrics.isInProgress() && !running && metrics.text().equals(metricsText(output));
            Optional<RunOutcome> outcome = killed || !refusal.isEmpty()
                    ? Optional.of(RunOutcome.FAILED)
                    : ownRun.filter(run -> run.metrics.equals(metrics.text()))
                            .map(OwnRun::outcome)
                            .or(metrics::outcome);
            return new Health(running ? "running" : state(outcome), outcome.orElse(RunOutcome.PUBLISHED));
        } catch (IOException e) {
            return new Health("failed", RunOutcome.FAILED);
        }
    }

    private String state(Optional<RunOutcome> outcome) {
        if (outcome.isEmpty()) {
            return settings.schedule() == null ? "not scheduled" : "waiting";
        }
        return switch (outcome.get()) {
            case PUBLISHED -> settings.schedule() == null ? "not scheduled" : "published";
            case INPUT_REJECTED -> "published with rejected input";
            case HELD_BACK -> "input held back";
            case FAILED, INVALID -> "failed";
        };
    }
}
