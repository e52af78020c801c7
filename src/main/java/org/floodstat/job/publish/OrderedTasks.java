package org.floodstat.job.publish;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Runs small tasks in their order on another thread, a batch at a time, while the caller prepares the next batch. */
final class OrderedTasks {
    private static final int BATCH = 500;

    private List<Runnable> tasks = new ArrayList<>();
    private CompletableFuture<Void> running = CompletableFuture.completedFuture(null);

    void add(Runnable task) {
        tasks.add(task);
        if (tasks.size() == BATCH) {
            List<Runnable> batch = take();
            running = CompletableFuture.runAsync(() -> batch.forEach(Runnable::run));
        }
    }

    /** Returns when all tasks are done, or throws the exception that stopped one. */
    void finish() {
        take().forEach(Runnable::run);
    }

    private List<Runnable> take() {
        List<Runnable> batch = tasks;
        tasks = new ArrayList<>();
        running.join();
        return batch;
    }
}
