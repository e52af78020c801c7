package org.floodstat.job;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.file.Section;
import org.floodstat.job.forecast.ForecastJob;
import org.floodstat.job.frequency.FrequencyJob;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.run.JobDefinition;
import org.floodstat.job.run.JobOrigin;
import org.floodstat.job.run.Run;
import org.floodstat.job.run.RunOptions;
import org.floodstat.job.runoff.RunoffJob;
import org.floodstat.job.ungauged.UngaugedJob;

/** The registry of the kinds of job, and the entry point for running one. */
public final class Jobs {
    private static final Map<String, Function<Section, JobDefinition>> KINDS = Map.of(
            "frequency",
            FrequencyJob::new,
            "ungauged",
            UngaugedJob::new,
            "forecast",
            ForecastJob::new,
            "runoff",
            RunoffJob::new);

    private Jobs() {}

    /** Reads and checks a job's keys. It throws {@link InvalidJobException} for a key or value that is wrong. */
    public static JobDefinition definition(Section job) {
        return Objects.requireNonNull(KINDS.get(job.choice(
                        "kind", "frequency", KINDS.keySet().stream().sorted().toList())))
                .apply(job);
    }

    /**
     * Runs a job. It throws {@link InvalidJobException}, perhaps as a cause, where the job cannot start or has no
     * usable input. Every failure also reaches the job's log and metrics.
     *
     * @param reader gives the job's keys, and may itself fail
     */
    public static Summary run(JobOrigin origin, Supplier<JobFile> reader, RunOptions options, Progress progress)
            throws Exception {
        JobFile file;
        Section job;
        JobDefinition definition;
        try {
            file = reader.get();
            job = file.root();
            definition = definition(job);
        } catch (RuntimeException | Error e) {
            origin.record(e, progress);
            throw e;
        }
        return Run.execute(definition, file, origin, job.effective(), options, progress);
    }
}
