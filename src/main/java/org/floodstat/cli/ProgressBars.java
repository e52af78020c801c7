package org.floodstat.cli;

import org.jspecify.annotations.Nullable;
import org.floodstat.job.run.Progress;

import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Progress for a terminal: a bar for each stage, on standard error. */
final class ProgressBars implements Progress {
    private @Nullable ProgressBar bar;

    @Override
    public synchronized void begin(String stage, long total) {
        finish(true);
        bar = new ProgressBarBuilder().setTaskName(String.format("%-16s", stage)).setInitialMax(total).setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200).setMaxRenderedLength(79).hideEta().build();
    }

    @Override
    public synchronized void advance(long done) {
        if (bar != null) {
            bar.stepBy(done);
        }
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
