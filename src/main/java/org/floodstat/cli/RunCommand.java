package org.floodstat.cli;

import java.nio.file.Path;
import java.util.List;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.publish.Edition;
import org.floodstat.job.publish.Ownership;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code run}, which runs a job file or unpacks one of its editions. */
@Command(
        name = "run",
        description = "Run a job file. Only what has changed is computed again; an interrupted run is resumed.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RunCommand extends RunningCommand {
    @Parameters(paramLabel = "JOB.yaml", description = "The job file.")
    private Path job;

    @Option(names = "--edition", paramLabel = "NAME", description = "Freeze the result with its input and settings.")
    private @Nullable String edition;

    @Option(
            names = "--republish",
            paramLabel = "NAME",
            description = "Only unpack a frozen edition among the reports again.")
    private @Nullable String republished;

    @Override
    public Integer call() throws Exception {
        if (republished != null) {
            CommonSettings common = common(job);
            for (Path folder : List.of(common.output(), common.reports())) {
                Ownership.refuseIfForeign(folder, JobFile.read(job));
            }
            Edition frozen = new Edition(common, republished);
            frozen.publish(true).forEach(out()::println);
            out().println("Edition: " + frozen.folder());
            return ExitStatus.DONE;
        }
        return run(JobFile.read(job), edition);
    }
}
