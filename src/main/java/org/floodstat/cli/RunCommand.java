package org.floodstat.cli;

import java.nio.file.Path;
import org.floodstat.job.file.JobFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a job file.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RunCommand extends JobCommand {
    @Parameters(paramLabel = "JOB.yaml", description = "The job file.")
    private Path job;

    @Override
    public Integer call() throws Exception {
        return run(JobFile.read(job));
    }
}
