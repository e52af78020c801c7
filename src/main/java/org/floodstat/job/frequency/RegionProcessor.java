package org.floodstat.job.frequency;

import java.util.List;
import org.floodstat.hydrology.region.Region;
import org.floodstat.hydrology.region.RegionAnalysis;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.region.RegionSettings;
import org.floodstat.hydrology.region.Site;
import org.floodstat.job.workspace.Version;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.ResultStore;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/** Analyses one region from the records of its stations, unless its stored result is current. */
record RegionProcessor(RegionSettings settings, Results results, boolean forced)
        implements ItemProcessor<RegionProcessor.Members, ResultStore.Item<RegionResult>> {
    /** A region's name, and the stations that take part in its analysis. */
    record Members(String region, List<String> stations) {}

    @Override
    public ResultStore.@Nullable Item<RegionResult> process(Members members) {
        List<Site> sites = members.stations.stream()
                .map(id -> results.summaries().get(id).site())
                .toList();
        String fingerprint = Fingerprint.withinBuild(Version.build(), settings, sites);
        if (!forced && fingerprint.equals(results.regions().fingerprint(members.region))) {
            return null;
        }
        return new ResultStore.Item<>(
                members.region, fingerprint, RegionAnalysis.of(new Region(members.region, sites), settings));
    }
}
