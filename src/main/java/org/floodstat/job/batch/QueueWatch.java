package org.floodstat.job.batch;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Watches a run while it waits for the partitions in the queue. It tells the user of their progress, of failures and of
 * a wait for workers, and gives up when the run's own threads fail again and again.
 */
final class QueueWatch {
    private static final int MOST_FAILURES_IN_A_ROW = 10;
    private static final int POLLS_BEFORE_NOTE = 25;

    private final String step;
    private final Progress progress;
    private final LongSupplier itemsDone;
    private long itemsShown;
    private int failuresInARow;
    private @Nullable Throwable lastFailure;

    /** The supplier tells how many items are done, by workers too. */
    QueueWatch(String step, Progress progress, LongSupplier itemsDone) {
        this.itemsDone = itemsDone;
        this.step = step;
        this.progress = progress;
    }

    synchronized void succeeded() {
        failuresInARow = 0;
    }

    synchronized void failed(Throwable failure) {
        String reason = ExceptionUtils.getRootCauseMessage(failure);
        if (lastFailure == null || !reason.equals(ExceptionUtils.getRootCauseMessage(lastFailure))) {
            progress.note(step + ": the queue of partitions failed (" + reason + "); trying again");
        }
        lastFailure = failure;
        failuresInARow++;
    }

    private synchronized void requireWorkingQueue() throws IOException {
        if (failuresInARow >= MOST_FAILURES_IN_A_ROW) {
            throw new IOException(
                    step + ": the queue of partitions keeps failing (" + ExceptionUtils.getRootCauseMessage(lastFailure)
                            + "); check the database, and run again",
                    lastFailure);
        }
    }

    private void showProgress() {
        long done = itemsDone.getAsLong();
        if (done > itemsShown) {
            progress.advance(done - itemsShown);
            itemsShown = done;
        }
    }

    /** Makes the wait on another thread, because Spring Batch's own offers no way to end it early. */
    <T> T await(Callable<T> partitions, boolean needsWorkers) throws Exception {
        FutureTask<T> task = new FutureTask<>(partitions);
        Thread thread = new Thread(task, step + "-wait");
        thread.setDaemon(true);
        thread.start();
        try {
            for (long polls = 1; ; polls++) {
                try {
                    T ended = task.get(PartitionQueue.POLL_MILLIS, TimeUnit.MILLISECONDS);
                    showProgress();
                    return ended;
                } catch (TimeoutException e) {
                    requireWorkingQueue();
                    showProgress();
                    if (needsWorkers && polls == POLLS_BEFORE_NOTE && itemsShown == 0) {
                        progress.note(step + ": waiting for workers, as cluster.own-threads is 0; if none is running,"
                                + " start one with floodstat worker");
                    }
                }
            }
        } finally {
            task.cancel(true);
        }
    }
}
