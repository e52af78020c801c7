package org.floodstat.job.frequency;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.floodstat.job.batch.Partitioned;
import org.floodstat.job.batch.Steps;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.FrozenJob;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.file.Section;
import org.floodstat.job.run.JobDefinition;
import org.floodstat.job.run.Run;
import org.floodstat.job.workspace.RunData;
import org.floodstat.table.Table;
import org.floodstat.table.frequency.Change;
import org.springframework.batch.core.step.Step;

/** The frequency job: from annual maxima to design floods, regional growth curves and their reports. */
public final class FrequencyJob implements JobDefinition {
    private static final int STATIONS_PER_CHUNK = 100;

    private final FrequencySettings settings;
    private final Collection<Path> attachments;

    public FrequencyJob(Section job) {
        settings = FrequencySettings.of(job);
        attachments = FrozenJob.attachmentsOf(job).values();
    }

    @Override
    public CommonSettings common() {
        return settings.common();
    }

    @Override
    public List<InputFile> inputs() {
        return settings.inputs();
    }

    @Override
    public Collection<Path> attachments() {
        return attachments;
    }

    @Override
    public List<Step> steps(Run run) {
        Results results = new Results(run.data());
        Steps steps = run.steps();
        return List.of(
                run.ingestStep(),
                run.guardInputStep(),
                steps.partitioned(analyseStations(results, run.data())),
                steps.tasklet("analyse-regions", new RegionsTasklet(settings, results, run)),
                steps.tasklet("publish", new PublishTasklet(settings, results, run)));
    }

    @Override
    public Optional<Partitioned<?, ?>> partitioned(RunData data) {
        return Optional.of(analyseStations(new Results(data), data));
    }

    private Partitioned<StationList.Member, StationProcessor.Output> analyseStations(Results results, RunData data) {
        return new Partitioned<>(
                "analyse-stations",
                () -> results.stationList().byLength(),
                STATIONS_PER_CHUNK,
                () -> new StationProcessor(settings, results, data),
                new StationResultWriter(results, data.database().history()));
    }

    /** The current hydrological year, which decides whether a peak lies in the future. */
    @Override
    public String circumstances() {
        return Integer.toString(settings.records().currentYear());
    }

    @Override
    public List<Table<?>> changeTables() {
        return List.of(Change.TABLE);
    }
}
