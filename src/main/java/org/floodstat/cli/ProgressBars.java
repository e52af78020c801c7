package org.floodstat.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.floodstat.job.batch.Progress;
import org.jspecify.annotations.Nullable;

/** Progress for a terminal: a bar for each stage, on standard error. */
final class ProgressBars implements Progress {
    private final PrintWriter err;
    private @Nullable ProgressBar bar;

    ProgressBars(PrintWriter err) {
        this.err = err;
    }

    /**
     * Whether standard error is a terminal. The shell launcher says so in a property, because Java itself only knows
     * this of standard input and output.
     */
    @SuppressWarnings("SystemConsoleNull") // jvm.options keeps it null without a terminal on every Java version
    static boolean haveTerminal() {
        String property = System.getProperty("floodstat.terminal");
        return !"dumb".equals(System.getenv("TERM"))
                && (property == null ? System.console() != null : Boolean.parseBoolean(property));
    }

    @Override
    public synchronized void begin(String stage, long total) {
        finish(true);
        bar = new ProgressBarBuilder()
                .setTaskName(String.format("%-16s", stage))
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setMaxRenderedLength(79)
                .hideEta()
                .build();
    }

    @Override
    public synchronized void advance(long done) {
        if (bar != null) {
            bar.stepBy(done);
        }
    }

    @Override
    public synchronized void note(String line) {
        if (bar != null) {
            err.println();
        }
        err.println(line);
    }

    @Override
    public synchronized void end() {
        finish(false);
    }

    private void finish(boolean complete) {
        if (bar != null) {
            if (complete) {
                bar.stepTo(bar.getMax());
            }
            bar.close();
            bar = null;
        }
    }
}
