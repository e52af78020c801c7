package org.floodstat.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The work from which the launchers have Java make its ahead-of-time cache. That cache holds only the classes of one
 * process, so this one does a first run of the sample job, a night without a change, and a night with a new peak.
 */
final class TrainingRun {
    private TrainingRun() {}

    /** The only argument is a scratch folder. The exit status is the highest of the commands. */
    static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        String[] run = {
            "run", folder.resolve("jobs/yearbook.yaml").toString(), "--set=samples=200", "--set=regions.simulations=50"
        };
        int status = Main.execute(log, log, "--help");
        status = Math.max(status, Main.execute(log, log, "init", folder.toString()));
        status = Math.max(status, Main.execute(log, log, run));
        status = Math.max(status, Main.execute(log, log, run));
        Files.writeString(
                folder.resolve("input/synthetic/peaks.csv"), "SYN001,1980-07-01,300\n", StandardOpenOption.APPEND);
        System.exit(Math.max(status, Main.execute(log, log, run)));
    }
}
