package org.floodstat.job.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.floodstat.hydrology.Finding;
import org.floodstat.job.network.Network;
import org.floodstat.job.network.NetworkChecks;
import org.floodstat.job.run.Run;
import org.floodstat.job.workspace.RunData;
import org.floodstat.store.PeakHistory;
import org.floodstat.store.ResultStore;
import org.floodstat.table.frequency.NetworkOutcome;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * The step summarise-network, which does all that needs every station at once, and does it from their summaries. It
 * finds copies and slips of unit, adjusts the p-values of the screening tests, fits the index-flood model, forms the
 * regions and draws the envelope curves.
 */
record NetworkTasklet(FrequencySettings settings, Results results, Run run) implements Tasklet {
    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext context) {
        List<String> ids = results.stationList().stations();
        run.progress().begin("summarise-network", 2);
        NetworkChecks checks = NetworkChecks.of(ids, results.summaries()::get);
        results.checks().put(ResultStore.ONLY, checks);
        run.progress().advance(1);
        NetworkModel model = results.model(checks);
        Network network = model.network();
        Map<String, List<String>> regions = network.regions();
        results.regionList()
                .put(
                        ResultStore.ONLY,
                        regions.entrySet().stream()
                                .map(region -> new RegionProcessor.Members(region.getKey(), region.getValue()))
                                .toArray(RegionProcessor.Members[]::new));
        results.regions().remove(results.regions().namesExcept(regions.keySet()));
        removeFormerStations(ids);
        List<Finding> findings = new ArrayList<>(regions.isEmpty() ? List.of(Finding.note("no-regions")) : List.of());
        findings.addAll(network.pooling().findings());
        results.network()
                .put(
                        ResultStore.ONLY,
                        new NetworkOutcome(
                                List.copyOf(regions.keySet()),
                                network.pooling().index().orElse(null),
                                network.envelopes(),
                                findings,
                                settings.stations().studies().trend() == null ? Map.of() : network.trends(),
                                model.problems()));
        run.progress().advance(1);
        return RepeatStatus.FINISHED;
    }

    /** Drops the results of the stations that are no longer in the input. The history records that their peaks went. */
    private void removeFormerStations(List<String> present) {
        RunData data = run.data();
        List<String> former = results.stations().namesExcept(present);
        PeakHistory history = data.database().history();
        history.add(former.stream()
                .flatMap(station -> history.revision(station, List.of(), data.number(), data.started()).stream())
                .toList());
        results.stations().remove(former);
        results.summaries().remove(former);
        results.contributions().remove(former);
    }
}
