package org.floodstat.cli;

import java.nio.file.Path;
import org.floodstat.job.run.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code status}, which lists a job's past runs. */
@Command(name = "status", description = "List a job's runs, newest first, with their steps, counts and failures.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class StatusCommand extends JobCommand {
    @Parameters(paramLabel = "JOB.yaml", description = "The job file.")
    private Path job;

    @Option(names = "--runs", paramLabel = "N", description = "How many; 10 by default.")
    private int runs = 10;

    @Override
    public Integer call() throws Exception {
        Status.of(common(job), Math.max(1, runs), new ProgressLines(err())).forEach(out()::println);
        return ExitStatus.DONE;
    }
}
