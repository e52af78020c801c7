package org.floodstat.job.frequency;

import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.ListUtils;
import org.floodstat.hydrology.design.DesignEstimate;
import org.floodstat.hydrology.river.RiverNetwork;
import org.floodstat.hydrology.river.RiverStation;
import org.floodstat.hydrology.station.Design;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.network.RiverLinks;
import org.floodstat.job.workspace.Version;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.ResultStore;
import org.floodstat.table.frequency.NetworkContribution;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * The step compare-rivers. It compares the design floods along each river, and interpolates them between gauges. Only
 * the stations on links are loaded.
 */
record RiversTasklet(FrequencySettings settings, Results results, Progress progress) implements Tasklet {
    private static final int STATIONS_PER_WRITE = 2000;

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext context) {
        results.releaseModel();
        RiverLinks links = new RiverLinks(
                results.networkRows(InputRole.RIVERS), results.stationList().resolver(), reported -> {});
        List<String> linked = results.stationList().stations().stream()
                .filter(links.stations()::contains)
                .toList();
        progress.begin("compare-rivers", linked.size());
        RiverNetwork rivers = new RiverNetwork(
                linked.parallelStream().map(this::onRiver).toList(), links.downstream(), settings.intervals());
        ResultStore<NetworkContribution> store = results.riverContributions();
        store.remove(store.namesExcept(linked));
        for (List<String> chunk : ListUtils.partition(linked, STATIONS_PER_WRITE)) {
            store.putChanged(
                    chunk.parallelStream().map(id -> withRiver(id, rivers)).toList());
            progress.advance(chunk.size());
        }
        return RepeatStatus.FINISHED;
    }

    private RiverStation onRiver(String id) {
        Results.AnalysedStation station = results.stations().get(id);
        StationMetadata metadata = station.record().metadata();
        DesignEstimate estimate = results.contributions().get(id).estimate();
        return new RiverStation(
                id,
                metadata.river(),
                metadata.number(StationMetadata.AREA),
                station.evidence(settings.stations().minYears()).isGauged(),
                results.summaries().get(id).maxima(),
                estimate == null ? station.result().design() : estimate.design());
    }

    private ResultStore.Item<NetworkContribution> withRiver(String id, RiverNetwork rivers) {
        NetworkContribution apart = results.contributions().get(id);
        Optional<Design> interpolated = rivers.interpolated(id);
        NetworkContribution whole = new NetworkContribution(
                apart.region(),
                apart.adjustedP(),
                interpolated.isPresent() ? null : apart.pool(),
                interpolated.isPresent() ? new DesignEstimate(interpolated.get(), 0, 1, 1, 0) : apart.estimate(),
                apart.studies(),
                // What was found on predicting a place from its catchment no longer matters once it is interpolated.
                ListUtils.union(interpolated.isPresent() ? List.of() : apart.findings(), rivers.findings(id)),
                rivers.position(id),
                apart.allowances());
        return new ResultStore.Item<>(id, Fingerprint.withinBuild(Version.build(), whole), whole);
    }
}
