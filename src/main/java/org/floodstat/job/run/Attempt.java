package org.floodstat.job.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.publish.Metrics;
import org.floodstat.job.publish.RunOutcome;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.workspace.JobLock;
import org.floodstat.job.workspace.RunLog;

/**
 * Keeps the log and the metrics of one command that runs a job, from the lock to the end. Every way in which it can end
 * is recorded here, but for a kill that leaves no time. That shows as a run in progress whose lock is free.
 */
final class Attempt {
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

    private final JobOrigin origin;
    private final Path output;
    private final RunLog log;
    private boolean marked;
    private boolean admitted;
    private boolean ended;

    Attempt(JobOrigin origin, Path output, Progress shown) {
        this.origin = origin;
        this.output = output;
        this.log = new RunLog(output, shown);
    }

    /**
     * Whether a failure came about in a folder that is another run's or another job's. Such a failure goes to the user
     * alone: the folder's log and metrics stay as they are.
     */
    private boolean concernsAnotherJob(Throwable failure) throws IOException {
        return failure instanceof JobLock.Busy || (!admitted && origin.isStrangerTo(output));
    }

    RunLog log() {
        return log;
    }

    /** Does the work while holding the folder's lock, and records a failure of any kind. */
    @SuppressWarnings("FutureReturnValueIgnored") // the timer is shut down as a whole
    Summary make(Callable<Summary> work) throws Exception {
        JobLock lock;
        try {
            lock = JobLock.forRun(output, log::note);
        } catch (Exception | Error e) {
            failed(e, false);
            throw e;
        }
        Thread onSignal =
                new Thread(() -> failed(new IOException("the run was stopped by a signal; run it again"), true));
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
                BasicThreadFactory.builder().daemon(true).build());
        try (lock) {
            try {
                Runtime.getRuntime().addShutdownHook(onSignal);
                timer.scheduleWithFixedDelay(() -> log.noteSilence(LONGEST_SILENCE), 1, 1, TimeUnit.SECONDS);
                markInProgress();
                return work.call();
            } catch (Exception | Error e) {
                failed(e, true);
                throw e;
            } finally {
                timer.shutdown();
                Runtime.getRuntime().removeShutdownHook(onSignal);
            }
        }
    }

    private synchronized void markInProgress() throws IOException {
        Metrics metrics = Metrics.read(output);
        if (ended || (!admitted && origin.isStrangerTo(output))) {
            return;
        }
        if (!marked && metrics.isInProgress()) {
            log.line("the run before this one was killed");
            metrics.setFailed(RunOutcome.FAILED);
        }
        marked = true;
        (admitted ? metrics.setJobFile(origin.file()) : metrics)
                .setInProgress(true)
                .write();
    }

    /** Notes that the run may use the folder, whoever used it before, and opens its log. */
    synchronized void admit(long run) throws IOException {
        admitted = true;
        markInProgress();
        log.open(run);
    }

    synchronized void published(Summary summary, Map<String, Double> seconds) throws IOException {
        Metrics.read(output).setPublished(summary, seconds).write();
        ended = true;
    }

    /**
     * Records a failure as far as the folder allows. What cannot be written is added to the failure as suppressed.
     *
     * @param locked whether this attempt holds the lock; if another run does, the metrics are that run's
     */
    synchronized void failed(Throwable failure, boolean locked) {
        if (ended || !Files.isDirectory(output)) {
            return;
        }
        ended = true;
        try {
            Metrics metrics = Metrics.read(output);
            if (concernsAnotherJob(failure)) {
                if (marked) {
                    metrics.setInProgress(false).write();
                }
                return;
            }
            try (log) {
                log.failure(failure);
                if (locked || !JobLock.isHeldByRun(output)) {
                    writeFailure(metrics.setJobFile(origin.file()).setFailed(RunOutcome.of(failure)));
                }
            }
        } catch (IOException | RuntimeException e) {
            failure.addSuppressed(e);
        }
    }

    private static void writeFailure(Metrics metrics) throws IOException {
        try {
            metrics.write();
        } catch (IOException e) {
            metrics.overwriteOutcome();
        }
    }
}
