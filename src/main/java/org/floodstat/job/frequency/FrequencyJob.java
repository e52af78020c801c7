package org.floodstat.job.frequency;

import java.util.List;
import org.floodstat.job.file.Section;
import org.floodstat.job.run.Ingest;
import org.floodstat.job.run.Progress;
import org.floodstat.job.run.Run;
import org.floodstat.job.run.Steps;
import org.floodstat.job.run.Summary;

/** The frequency job: from annual maxima to design floods, regional growth curves and their reports. */
public final class FrequencyJob {
    private static final int STATIONS_PER_CHUNK = 100;

    private FrequencyJob() {}

    public static Summary run(Section job, Progress progress) throws Exception {
        FrequencySettings settings = FrequencySettings.of(job);
        try (Run run = new Run("frequency", settings.common(), job.effective(), settings.inputs(), progress)) {
            Results results = new Results(run.database(), settings);
            Steps steps = run.steps();
            run.execute(List.of(
                    Ingest.step(run),
                    steps.partitioned(
                            "analyse-stations",
                            () -> results.roster().byLength(),
                            STATIONS_PER_CHUNK,
                            () -> new StationWork(settings, results),
                            results::store),
                    steps.task("analyse-regions", execution -> new NetworkWork(settings, results, progress).run()),
                    steps.task("publish", new Publisher(settings, results, run)::publish)));
            return results.summary().get(Results.ONLY);
        }
    }
}
