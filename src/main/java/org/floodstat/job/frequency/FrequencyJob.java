package org.floodstat.job.frequency;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.job.batch.Partitioned;
import org.floodstat.job.batch.Steps;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.FrozenJob;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.file.Section;
import org.floodstat.job.products.StationFiles;
import org.floodstat.job.run.JobDefinition;
import org.floodstat.job.run.Run;
import org.floodstat.job.workspace.RunData;
import org.floodstat.store.ResultStore;
import org.floodstat.table.Table;
import org.floodstat.table.frequency.Change;
import org.floodstat.table.frequency.NetworkContribution;
import org.springframework.batch.core.step.Step;

/** The frequency job: from annual maxima to design floods, regional growth curves and their reports. */
public final class FrequencyJob implements JobDefinition {
    private static final int STATIONS_PER_CHUNK = 125;
    private static final int REGIONS_PER_CHUNK = 10;
    private static final int DESIGNS_PER_CHUNK = 250;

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
        Results results = new Results(run.data(), settings);
        Steps steps = run.steps();
        List<Step> all = new ArrayList<>(List.of(
                run.ingestStep(),
                run.guardInputStep(),
                steps.partitioned(analyseStations(results, run.data())),
                steps.tasklet("summarise-network", new NetworkTasklet(settings, results, run)),
                steps.partitioned(analyseRegions(results, run.data())),
                steps.partitioned(designFloods(results, run.data()))));
        if (settings.hasRivers()) {
            all.add(steps.tasklet("compare-rivers", new RiversTasklet(settings, results, run.progress())));
        }
        StationReports reports =
                new StationReports(settings, results, run.data().forced());
        if (StationFiles.areAmong(settings.products())) {
            all.add(steps.partitionedLocally(reports.work()));
        }
        all.add(steps.tasklet("publish", new PublishTasklet(settings, results, reports, run)));
        return all;
    }

    @Override
    public List<Partitioned<?, ?>> partitioned(RunData data) {
        Results results = new Results(data, settings);
        return List.of(analyseStations(results, data), analyseRegions(results, data), designFloods(results, data));
    }

    private Partitioned<StationList.Member, StationProcessor.Output> analyseStations(Results results, RunData data) {
        return new Partitioned<>(
                "analyse-stations",
                () -> results.stationList().byLength(),
                STATIONS_PER_CHUNK,
                () -> new StationProcessor(settings, results, data),
                new StationResultWriter(results, data.database().history()));
    }

    private Partitioned<RegionProcessor.Members, ResultStore.Item<RegionResult>> analyseRegions(
            Results results, RunData data) {
        return new Partitioned<>(
                "analyse-regions",
                () -> List.of(results.regionList().get(ResultStore.ONLY)),
                REGIONS_PER_CHUNK,
                () -> new RegionProcessor(settings.network().regions(), results, data.forced()),
                chunk -> results.regions().put(List.copyOf(chunk.getItems())));
    }

    private Partitioned<String, ResultStore.Item<NetworkContribution>> designFloods(Results results, RunData data) {
        return new Partitioned<>(
                "design-floods",
                () -> results.stationList().stations(),
                DESIGNS_PER_CHUNK,
                () -> new DesignProcessor(settings, results, data.forced()),
                chunk -> results.contributions().put(List.copyOf(chunk.getItems())));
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
