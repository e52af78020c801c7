package org.floodstat.job.frequency;

import java.util.List;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.file.Section;
import org.floodstat.job.run.Plan;
import org.floodstat.job.run.Run;
import org.floodstat.job.run.Steps;
import org.floodstat.table.Change;
import org.floodstat.table.Table;
import org.springframework.batch.core.step.Step;

/** The frequency job: from annual maxima to design floods, regional growth curves and their reports. */
public final class FrequencyJob implements Plan {
    private static final int STATIONS_PER_CHUNK = 100;

    private final FrequencySettings settings;

    public FrequencyJob(Section job) {
        settings = FrequencySettings.of(job);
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
    public List<Step> steps(Run run) {
        Results results = new Results(run, settings);
        Steps steps = run.steps();
        return List.of(
                steps.partitioned(
                        "analyse-stations",
                        () -> results.roster().byLength(),
                        STATIONS_PER_CHUNK,
                        () -> new StationWork(settings, results, run),
                        results::store),
                steps.task("analyse-regions", execution -> new NetworkWork(settings, results, run).run()),
                steps.task(
                        "publish", execution -> run.publish(execution, new Publisher(settings, results, run)::write)));
    }

    /** Which years lie in the future. */
    @Override
    public String circumstances() {
        return Integer.toString(settings.records().currentYear());
    }

    @Override
    public List<Table<?>> changeTables() {
        return List.of(Change.TABLE);
    }
}
