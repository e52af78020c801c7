package org.floodstat.cli;

import java.io.PrintWriter;
import java.time.Duration;
import org.floodstat.job.batch.Progress;

/** Progress for a log: a line when a stage begins, and one every half minute while it lasts. */
final class ProgressLines implements Progress {
    private static final Duration PAUSE = Duration.ofSeconds(30);

    private final PrintWriter err;
    private String stage = "";
    private long total;
    private long done;
    private long printed;

    ProgressLines(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void begin(String name, long size) {
        stage = name;
        total = size;
        done = 0;
        printed = System.nanoTime();
        err.println(name + ": " + size + " to do");
    }

    @Override
    public synchronized void advance(long count) {
        done += count;
        if (System.nanoTime() - printed > PAUSE.toNanos()) {
            printed = System.nanoTime();
            err.println(stage + ": " + done + " of " + total);
        }
    }

    @Override
    public void note(String line) {
        err.println(line);
    }

    @Override
    public void end() {}
}
