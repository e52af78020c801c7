package org.floodstat.job.network;

import java.util.List;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.region.RegionSettings;
import org.floodstat.hydrology.region.RegionalLaw;
import org.floodstat.job.file.Section;
import org.jspecify.annotations.Nullable;

/**
 * The job's keys for the steps that work on the network. Their fingerprint is stored with each publication, so the
 * components must keep their names.
 *
 * @param clusters how many regions to form, 0 for about one in forty stations; null where the regions are given
 * @param blend whether a gauged station's design flood is blended with its pooling group
 * @param descriptors the catchment descriptors to use; empty for all
 * @param terms the terms of the index-flood model; empty to choose them from the data
 */
public record NetworkKeys(
        RegionSettings regions,
        @Nullable Integer clusters,
        boolean blend,
        int poolSize,
        List<String> descriptors,
        List<String> terms) {
    public static NetworkKeys of(Section job, IntervalSettings intervals) {
        Section regions = job.section("regions");
        boolean clustered =
                regions.choice("grouping", "given", List.of("given", "cluster")).equals("cluster");
        Integer count = regions.integer("clusters", 1, 100_000).orElse(0);
        return new NetworkKeys(
                new RegionSettings(
                        regions.integer("simulations", 500, 50, 100_000),
                        regions.choice("distribution", List.of(RegionalLaw.values()))
                                .orElse(null),
                        intervals),
                clustered ? count : null,
                job.section("design").flag("blend", true),
                job.section("design").integer("pool-size", 30, 5, 200),
                job.texts("descriptors"),
                job.section("index-model").texts("terms"));
    }
}
