package org.floodstat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floodstat.job.Jobs;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.publish.RunOutcome;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.run.JobOrigin;
import org.floodstat.job.run.RunOptions;
import org.floodstat.job.workspace.JobLock;
import org.floodstat.web.ReportServer;
import org.floodstat.web.ServedJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code serve}, which serves the reports and runs jobs on their schedules. */
@Command(name = "serve", description = "Serve the reports, read-only, and run each job that has a schedule.")
final class ServeCommand extends JobCommand {
    @Parameters(
            paramLabel = "JOB.yaml",
            arity = "1..*",
            description = "Job files; several are served each under its name.")
    private List<Path> jobs = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "8080 by default.")
    private int port = 8080;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description = "127.0.0.1 by default, which only this machine can reach.")
    private String address = "127.0.0.1";

    @Override
    public Integer call() throws Exception {
        List<ServedJob> served = jobs.stream()
                .map(job -> new ServedJob(job, () -> common(job), output -> run(job, output), err()::println))
                .toList();
        if (port < 0
                || port > 65_535
                || served.stream().map(ServedJob::name).distinct().count() < served.size()) {
            throw new InvalidJobException("the port must lie from 0 to 65535, and the job files must differ in name");
        }
        try (ReportServer server = new ReportServer(address, port, served)) {
            out().println("Serving on http://" + (address.contains(":") ? "[" + address + "]" : address) + ":"
                    + server.port() + "/");
            server.join();
        }
        return ExitStatus.DONE;
    }

    /** Makes one scheduled run. The job file is read afresh, so that a change needs no restart. */
    private Optional<RunOutcome> run(Path job, Path lastOutput) {
        try {
            Summary summary = Jobs.run(
                    new JobOrigin(job, lastOutput),
                    () -> adjusted(JobFile.read(job)),
                    RunOptions.USUAL,
                    new ProgressLines(err()));
            summary.problems().forEach(err()::println);
            summary.lines().forEach(err()::println);
            return Optional.of(RunOutcome.of(summary));
        } catch (Exception | Error e) {
            Failures.report(e, err(), false);
            return e instanceof JobLock.Busy ? Optional.empty() : Optional.of(RunOutcome.of(e));
        }
    }
}
