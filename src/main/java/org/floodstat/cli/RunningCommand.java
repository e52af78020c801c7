package org.floodstat.cli;

import org.floodstat.job.Jobs;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.ingest.Consent;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.run.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The base of the commands that run a job and print its summary. */
abstract class RunningCommand extends JobCommand {
    @Option(names = "--force", description = "Compute and write everything again.")
    private boolean force;

    @Option(names = "--allow-removal", description = "Let data go that the input files no longer hold.")
    private boolean allowRemoval;

    @Option(names = "--accept", description = "Publish input that was held back because it looks like an accident.")
    private boolean accept;

    /** Whether the command names its own input, which may have nothing to do with the last run's. */
    boolean takesOtherFiles() {
        return false;
    }

    int run(JobFile job, @Nullable String edition) throws Exception {
        Consent consent = new Consent(allowRemoval, accept, takesOtherFiles());
        Progress progress = ProgressBars.haveTerminal() ? new ProgressBars() : new ProgressLines(err());
        Summary summary;
        try {
            summary = Jobs.run(adjusted(job), new RunOptions(force, consent, edition), progress);
        } finally {
            progress.end();
        }
        summary.problems().forEach(err()::println);
        summary.lines().forEach(out()::println);
        out().println("Errors: " + summary.errors() + ", warnings: " + summary.warnings()
                + (summary.errors() + summary.warnings() > 0 ? " (all are listed in problems.csv)" : ""));
        return summary.errors() > 0 ? ExitStatus.INPUT_REJECTED : ExitStatus.DONE;
    }
}
