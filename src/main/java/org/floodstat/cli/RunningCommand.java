package org.floodstat.cli;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.floodstat.job.Jobs;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.ingest.Consent;
import org.floodstat.job.publish.RunOutcome;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.run.JobOrigin;
import org.floodstat.job.run.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The base of the commands that run a job and print its summary. */
abstract class RunningCommand extends JobCommand {
    /** From about this length on, a run gains by Java's optimising compiler. */
    private static final Duration LONG_RUN = Duration.ofMinutes(2);

    @Option(names = "--force", description = "Compute and write everything again.")
    private boolean force;

    @Option(names = "--allow-removal", description = "Let data go that the input files no longer hold.")
    private boolean allowRemoval;

    @Option(names = "--accept", description = "Publish input that was held back because it looks like an accident.")
    private boolean accept;

    private boolean begun;

    /** Whether the command names its own input, which may have nothing to do with the last run's. */
    boolean takesOtherFiles() {
        return false;
    }

    /** The job file is the command's first parameter. */
    JobOrigin origin() {
        return new JobOrigin(
                spec().positionalParameters().get(0).getValue(),
                assignedOutput().orElse(null));
    }

    /** Records a failure in the command line or in reading the job file. Unpacking an edition is not a run. */
    void recordEarlyFailure(Throwable failure) {
        OptionSpec republish = spec().findOption("--republish");
        if (!begun && (republish == null || republish.getValue() == null)) {
            origin().record(failure, new ProgressLines(err()));
        }
    }

    int run(JobFile job, @Nullable String edition) throws Exception {
        begun = true;
        Instant start = Instant.now();
        Consent consent = new Consent(allowRemoval, accept, takesOtherFiles());
        Progress progress = ProgressBars.haveTerminal() ? new ProgressBars(err()) : new ProgressLines(err());
        Summary summary;
        try {
            summary = Jobs.run(origin(), () -> adjusted(job), new RunOptions(force, consent, edition), progress);
        } finally {
            progress.end();
        }
        summary.problems().forEach(err()::println);
        summary.lines().forEach(out()::println);
        out().println("Errors: " + summary.errors() + ", warnings: " + summary.warnings()
                + (summary.errors() + summary.warnings() > 0 ? " (all are listed in problems.csv)" : ""));
        compilerAdvice(Duration.between(start, Instant.now()), System.getProperty("java.vm.info", ""))
                .ifPresent(err()::println);
        return RunOutcome.of(summary).exitStatus();
    }

    /** The launchers choose the quick compiler, which Java's description of itself calls an emulated client. */
    static Optional<String> compilerAdvice(Duration run, String javaDescription) {
        return run.compareTo(LONG_RUN) > 0 && javaDescription.contains("emulated-client")
                ? Optional.of("A run of this length is faster with JAVA_OPTS=-XX:TieredStopAtLevel=4.")
                : Optional.empty();
    }
}
