package org.floodstat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.run.JobOrigin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code analyse}, which runs the frequency job on files named on the command line. */
@Command(name = "analyse", description = "Analyse files of annual maxima, with no job file.")
final class AnalyseCommand extends RunningCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files, folders, globs or zip archives.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--stations", paramLabel = "FILE", description = "The station table.")
    private List<String> stations = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write DIR/output and DIR/reports; the current folder by default.")
    private Path folder = Path.of("");

    @Override
    boolean takesOtherFiles() {
        return true;
    }

    @Override
    JobOrigin origin() {
        return new JobOrigin(null, assignedOutput().orElse(folder.resolve("output")));
    }

    @Override
    public Integer call() throws Exception {
        JobFile job = JobFile.blank();
        job.setPaths("input.peaks", files);
        job.setPaths("input.stations", stations);
        job.setPaths("output", List.of(folder.resolve("output").toString()));
        job.setPaths("reports", List.of(folder.resolve("reports").toString()));
        return run(job, null);
    }
}
