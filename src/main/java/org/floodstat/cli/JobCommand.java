package org.floodstat.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.floodstat.job.Jobs;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.run.Progress;
import org.floodstat.job.run.Summary;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that take a job's keys share. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class JobCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set a job key, dotted, to a YAML value: --set 'distributions=[gev]'.")
    private List<String> assignments = new ArrayList<>();

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    JobFile adjusted(JobFile job) {
        assignments.forEach(job::set);
        return job;
    }

    int run(JobFile job) throws Exception {
        Progress progress = ProgressBars.haveTerminal() ? new ProgressBars() : new ProgressLines(err());
        Summary summary;
        try {
            summary = Jobs.run(adjusted(job), progress);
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
