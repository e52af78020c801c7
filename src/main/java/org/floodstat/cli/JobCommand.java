package org.floodstat.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.floodstat.job.Jobs;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.job.file.JobFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The base of the commands that take a job's keys through {@code --set}. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class JobCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set a job key, dotted, to a YAML value: --set 'distributions=[gev]'.")
    private List<String> assignments = new ArrayList<>();

    CommandSpec spec() {
        return spec;
    }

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

    /** The output folder that {@code --set} gives, whatever may be wrong with the other keys. */
    Optional<Path> assignedOutput() {
        JobFile job = JobFile.blank();
        try {
            assignments.stream()
                    .filter(assignment -> assignment.matches("(?s)\\s*output\\s*=.*"))
                    .forEach(job::set);
            return Optional.of(job.root()).filter(keys -> keys.has("output")).map(keys -> keys.path("output", ""));
        } catch (InvalidJobException e) {
            return Optional.empty();
        }
    }

    CommonSettings common(Path job) {
        return Jobs.definition(adjusted(JobFile.read(job)).root()).common();
    }
}
