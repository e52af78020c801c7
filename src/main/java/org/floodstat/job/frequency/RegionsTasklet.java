package org.floodstat.job.frequency;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.region.DuplicateRecords;
import org.floodstat.hydrology.region.Envelope;
import org.floodstat.hydrology.region.Region;
import org.floodstat.hydrology.region.RegionAnalysis;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.region.Site;
import org.floodstat.hydrology.screening.FalseDiscovery;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.input.entry.NaturalOrder;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.run.Run;
import org.floodstat.job.workspace.RunData;
import org.floodstat.job.workspace.Version;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.PeakHistory;
import org.floodstat.store.ResultStore;
import org.floodstat.table.frequency.NetworkContribution;
import org.floodstat.table.frequency.NetworkOutcome;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * The step analyse-regions, which does all that needs the whole network at once. It adjusts the p-values of the
 * screening tests, analyses the regions, pools the design floods and draws the envelope curves.
 */
final class RegionsTasklet implements Tasklet {
    private static final int STATIONS_PER_WRITE = 2000;

    private final FrequencySettings settings;
    private final Results results;
    private final RunData run;
    private final Progress progress;

    RegionsTasklet(FrequencySettings settings, Results results, Run run) {
        this.settings = settings;
        this.results = results;
        this.run = run.data();
        this.progress = run.progress();
    }

    @Override
    public RepeatStatus execute(StepContribution contribution, ChunkContext context) {
        List<String> ids = results.stationList().stations();
        progress.begin("analyse-regions", ids.size());
        List<NetworkStation> loaded = load(ids);
        Map<String, Finding> slips = NeighbourCheck.among(loaded);
        List<NetworkStation> stations = loaded.stream()
                .map(station -> Optional.ofNullable(slips.get(station.station()))
                        .map(station::withSlip)
                        .orElse(station))
                .toList();
        PoolingEstimator pooling = new PoolingEstimator(stations, settings.network());
        Map<String, List<NetworkStation>> byRegion = stations.stream()
                .filter(station -> !pooling.region(station).isEmpty())
                .collect(Collectors.groupingBy(
                        pooling::region, () -> new TreeMap<>(NaturalOrder::compare), Collectors.toList()));

        List<Region> regions = regionsWithSites(byRegion);
        Map<String, Finding> discordant = analyseRegions(regions);
        removeFormerStations(ids);
        storeContributions(stations, pooling, discordant);
        storeNetwork(regions, pooling, envelopes(stations, byRegion));
        return RepeatStatus.FINISHED;
    }

    /** The stations, with each copy of another's record marked. */
    private List<NetworkStation> load(List<String> ids) {
        List<NetworkStation> stations = ids.parallelStream()
                .map(id -> NetworkStation.of(results.stations().get(id), settings))
                .toList();
        Map<String, String> duplicates = DuplicateRecords.among(
                stations.stream().flatMap(station -> station.site().stream()).toList());
        return stations.stream()
                .map(station -> Optional.ofNullable(duplicates.get(station.station()))
                        .map(station::asDuplicateOf)
                        .orElse(station))
                .toList();
    }

    /** The regions that have a station whose record is long enough to take part. */
    private static List<Region> regionsWithSites(Map<String, List<NetworkStation>> byRegion) {
        List<Region> regions = new ArrayList<>();
        byRegion.forEach((name, members) -> {
            List<Site> sites = members.stream()
                    .flatMap(station -> station.pooledSite().stream())
                    .toList();
            if (!sites.isEmpty()) {
                regions.add(new Region(name, sites));
            }
        });
        return regions;
    }

    /** Brings the stored results of the regions up to date, and returns the advice for each discordant station. */
    private Map<String, Finding> analyseRegions(List<Region> regions) {
        Map<String, Finding> discordant = new ConcurrentHashMap<>();
        List<ResultStore.Item<RegionResult>> renewed = regions.parallelStream()
                .flatMap(region -> analyseRegion(region, discordant).stream())
                .toList();
        ResultStore<RegionResult> store = results.regions();
        store.remove(store.namesExcept(regions.stream().map(Region::name).toList()));
        store.put(renewed);
        return discordant;
    }

    /** Returns the result to store, or nothing where the stored one is current. */
    private Optional<ResultStore.Item<RegionResult>> analyseRegion(Region region, Map<String, Finding> discordant) {
        String fingerprint = fingerprint(region);
        boolean current = !run.forced() && fingerprint.equals(results.regions().fingerprint(region.name()));
        RegionResult result = current
                ? results.regions().get(region.name())
                : RegionAnalysis.of(region, settings.network().regions());
        result.members().stream()
                .filter(RegionResult.Member::discordant)
                .forEach(member -> discordant.put(member.station(), result.advice(member)));
        progress.advance(region.sites().size());
        return current ? Optional.empty() : Optional.of(new ResultStore.Item<>(region.name(), fingerprint, result));
    }

    private String fingerprint(Region region) {
        return Fingerprint.of(
                Version.build(),
                settings.network().regions(),
                region.sites().stream()
                        .map(site -> List.of(
                                site.station(),
                                site.length(),
                                site.moments(),
                                site.record()
                                        .map(record -> List.<Object>of(record.years(), record.peaks()))
                                        .orElse(List.of())))
                        .toList());
    }

    /** Drops the results of the stations that are no longer in the input. The history records that their peaks went. */
    private void removeFormerStations(List<String> present) {
        List<String> former = results.stations().namesExcept(present);
        PeakHistory history = run.database().history();
        history.add(former.stream()
                .flatMap(station -> history.revision(station, List.of(), run.number(), run.started()).stream())
                .toList());
        results.stations().remove(former);
        results.contributions().remove(former);
    }

    /** Works out and stores what the network adds to each station's own result. */
    private void storeContributions(
            List<NetworkStation> stations, PoolingEstimator pooling, Map<String, Finding> discordant) {
        Map<Screening, double[]> adjustedP = adjustedPValues(stations);
        DoubleMassComparison doubleMass = new DoubleMassComparison(stations);
        for (int from = 0; from < stations.size(); from += STATIONS_PER_WRITE) {
            results.contributions()
                    .putChanged(IntStream.range(from, Math.min(stations.size(), from + STATIONS_PER_WRITE))
                            .parallel()
                            .mapToObj(i -> {
                                Map<Screening, Double> ownP = new EnumMap<>(Screening.class);
                                adjustedP.forEach((test, values) -> ownP.put(test, values[i]));
                                return contribution(stations.get(i), ownP, pooling, doubleMass, discordant);
                            })
                            .toList());
        }
    }

    /** Each test's p-values, in the order of the stations, adjusted for the false discovery rate across the network. */
    private static Map<Screening, double[]> adjustedPValues(List<NetworkStation> stations) {
        Map<Screening, double[]> adjusted = new EnumMap<>(Screening.class);
        for (Screening test : Screening.values()) {
            adjusted.put(
                    test,
                    FalseDiscovery.adjust(stations.stream()
                            .mapToDouble(station -> station.pValue(test))
                            .toArray()));
        }
        return adjusted;
    }

    private ResultStore.Item<NetworkContribution> contribution(
            NetworkStation station,
            Map<Screening, Double> adjustedP,
            PoolingEstimator pooling,
            DoubleMassComparison doubleMass,
            Map<String, Finding> discordant) {
        List<Finding> findings = new ArrayList<>(
                Stream.ofNullable(discordant.get(station.station())).toList());
        if (!station.duplicateOf().isEmpty()) {
            findings.add(Finding.warning("duplicate-record", station.duplicateOf()));
        }
        station.slip().ifPresent(findings::add);
        station.suitabilityNote().ifPresent(findings::add);
        PoolingEstimator.PooledEstimate pooled = pooling.estimate(station, findings::add);
        boolean compared =
                settings.studies().doubleMass() || !station.neighbour().isEmpty();
        NetworkContribution contribution = new NetworkContribution(
                pooling.region(station),
                adjustedP,
                pooled.pool(),
                pooled.estimate(),
                compared ? doubleMass.of(station, findings::add).stream().toList() : List.of(),
                findings);
        return new ResultStore.Item<>(station.station(), Fingerprint.of(Version.build(), contribution), contribution);
    }

    /** The envelope curve of the whole network, which has no name, followed by those of the regions. */
    private static List<Envelope> envelopes(List<NetworkStation> stations, Map<String, List<NetworkStation>> byRegion) {
        List<Envelope> envelopes = new ArrayList<>();
        envelope("", stations).ifPresent(envelopes::add);
        byRegion.forEach((name, members) -> envelope(name, members).ifPresent(envelopes::add));
        return envelopes;
    }

    private static Optional<Envelope> envelope(String region, List<NetworkStation> members) {
        return Envelope.of(
                region, members.stream().map(NetworkStation::largestFlood).toList());
    }

    private void storeNetwork(List<Region> regions, PoolingEstimator pooling, List<Envelope> envelopes) {
        List<Finding> findings = new ArrayList<>();
        if (regions.isEmpty()) {
            findings.add(Finding.note("no-regions"));
        }
        findings.addAll(pooling.findings());
        List<String> names = regions.stream().map(Region::name).toList();
        results.network()
                .put(ResultStore.ONLY, new NetworkOutcome(names, pooling.index().orElse(null), envelopes, findings));
    }
}
