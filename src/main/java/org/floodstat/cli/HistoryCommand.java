package org.floodstat.cli;

import java.nio.file.Path;
import org.floodstat.job.frequency.StationHistory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code history}, which lists every version of a station's peaks. */
@Command(name = "history", description = "List every version of a station's peaks, with its file, line and run.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class HistoryCommand extends JobCommand {
    @Parameters(index = "0", paramLabel = "JOB.yaml", description = "The job file.")
    private Path job;

    @Parameters(index = "1", paramLabel = "STATION", description = "The station's id.")
    private String station;

    @Override
    public Integer call() throws Exception {
        StationHistory.of(common(job), station, new ProgressLines(err())).forEach(out()::println);
        return ExitStatus.DONE;
    }
}
