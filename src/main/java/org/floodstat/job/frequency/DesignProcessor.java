package org.floodstat.job.frequency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.design.DesignEstimate;
import org.floodstat.hydrology.design.SiteEvidence;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.interval.Intervals;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.station.Design;
import org.floodstat.hydrology.station.StationResult;
import org.floodstat.hydrology.station.StationStatus;
import org.floodstat.hydrology.study.ClimateAllowance;
import org.floodstat.hydrology.study.ExtendedRecord;
import org.floodstat.hydrology.study.Study;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.job.network.DoubleMassComparison;
import org.floodstat.job.network.Network;
import org.floodstat.job.network.NetworkStation;
import org.floodstat.job.network.PoolingEstimator;
import org.floodstat.job.network.StationSummary;
import org.floodstat.job.workspace.Version;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.ResultStore;
import org.floodstat.table.frequency.NetworkContribution;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/**
 * Works out what the network adds to a station's own result: its pooling group, its design floods, and the studies that
 * need neighbours. The design floods take most of the time, and are computed only if something that they rest on has
 * changed.
 */
final class DesignProcessor implements ItemProcessor<String, ResultStore.Item<NetworkContribution>> {
    private static final double SIGNIFICANCE = 0.05;

    private final FrequencySettings settings;
    private final Results results;
    private final boolean forced;
    private final NetworkModel model;
    private final Network network;
    private final String method;
    private final Map<String, Map<String, Finding>> discordantByRegion = new HashMap<>();

    DesignProcessor(FrequencySettings settings, Results results, boolean forced) {
        this.settings = settings;
        this.results = results;
        this.forced = forced;
        this.model = results.model();
        this.network = model.network();
        this.method = Fingerprint.of(Version.build(), settings.network(), settings.studies());
    }

    /** Returns null, which filters the station out, where its stored result is current. */
    @Override
    public ResultStore.@Nullable Item<NetworkContribution> process(String id) {
        NetworkStation station = network.station(id);
        PoolingEstimator pooling = network.pooling();
        String region = pooling.region(station);
        PoolingEstimator.Prior prior =
                pooling.prior(station.duplicateOf().isEmpty() ? station : network.station(station.duplicateOf()));
        List<Finding> findings =
                new ArrayList<>(discordant(station, region).stream().toList());
        findings.addAll(station.findings());
        Optional<ExtendedRecord> extended = extended(station, findings::add);
        List<Study> studies = new ArrayList<>();
        List<Finding> later = new ArrayList<>();
        if (settings.studies().doubleMass() || !station.neighbour().isEmpty()) {
            new DoubleMassComparison(network).of(station, later::add).ifPresent(studies::add);
        }
        extended.ifPresent(one -> studies.addAll(
                settings.isForBulletin17C()
                        ? one.studies(Family.LP3, Estimator.EXPECTED_MOMENTS, new Intervals(settings.intervals()))
                        : one.studies(Family.GEV, Estimator.L_MOMENTS, new Intervals(settings.intervals()))));
        List<ClimateAllowance> allowances = model.allowances().of(id, region);
        if (allowances.isEmpty() && !model.allowances().isEmpty()) {
            later.add(Finding.note("no-allowance"));
        }
        String fingerprint = Fingerprint.withinBuild(
                method,
                StationFingerprint.parse(results.stations().fingerprint(id)).values(),
                region,
                prior,
                findings,
                later,
                studies,
                allowances,
                extended.map(one -> List.of(one.meanFactor(), one.effectiveLength()))
                        .orElse(List.of()));
        if (!forced && fingerprint.equals(results.contributions().fingerprint(id))) {
            return null;
        }
        Optional<DesignEstimate> estimate = estimate(results.stations().get(id), prior, extended, findings::add);
        return new ResultStore.Item<>(
                id,
                fingerprint,
                new NetworkContribution(
                        region,
                        Map.of(),
                        prior.pool().orElse(null),
                        estimate.orElse(null),
                        studies,
                        ListUtils.union(findings, later),
                        null,
                        allowances));
    }

    /** The advice for a station that is discordant in its region. */
    private Optional<Finding> discordant(NetworkStation station, String region) {
        if (region.isEmpty() || !station.isPooled()) {
            return Optional.empty();
        }
        return Optional.ofNullable(discordantByRegion
                .computeIfAbsent(region, name -> {
                    RegionResult result = results.regions().get(name);
                    return result.members().stream()
                            .filter(RegionResult.Member::discordant)
                            .collect(Collectors.toMap(RegionResult.Member::station, result::advice));
                })
                .get(station.station()));
    }

    /**
     * The design model's estimate, where that replaces the station's own fit. Without a pooling group, it needs a
     * record that could stand alone.
     */
    private Optional<DesignEstimate> estimate(
            Results.AnalysedStation station,
            PoolingEstimator.Prior prior,
            Optional<ExtendedRecord> extended,
            Consumer<Finding> findings) {
        SiteEvidence own = station.evidence(settings.stations().minYears());
        SiteEvidence evidence = extended.map(one -> own.withLongerMean(one.meanFactor(), one.effectiveLength()))
                .orElse(own);
        boolean open = !isFixed(station) && hasUsableRecord(station.result());
        Optional<DesignEstimate> estimate = Optional.empty();
        if (open && prior.pool().isPresent() && !StationSummary.isExcluded(station.record())) {
            prior.findings().forEach(findings);
            estimate = network.pooling().estimate(prior, evidence);
        } else if (open
                && evidence.years() >= settings.stations().minYears()
                && station.result().status() != StationStatus.MOSTLY_ZERO) {
            estimate = network.pooling().estimateAlone(evidence);
        }
        if (estimate.isEmpty() && !evidence.isGauged()) {
            findings.accept(Finding.note("no-estimate"));
        }
        return estimate;
    }

    /** Whether a decision or a key of the job makes the station's own fit its design flood. */
    private boolean isFixed(Results.AnalysedStation station) {
        Design own = station.result().design();
        return own == null
                ? station.record().decided(ColumnKind.DISTRIBUTION).isPresent()
                : own.settled() || !settings.network().blend();
    }

    /** Equal peaks are a fault of the data, and a long record with a handful of floods says too little of them. */
    private static boolean hasUsableRecord(StationResult result) {
        int withFlow = result.sample().size() - result.sample().zeros();
        return result.status() != StationStatus.CONSTANT
                && !(result.status() == StationStatus.MOSTLY_ZERO && withFlow < Estimator.FEWEST_YEARS);
    }

    /**
     * The extension of a station's record, from the observed peaks of its neighbours. No record takes part that is in
     * doubt, has a break or is a copy. A station with historical floods already knows something of its other years.
     */
    private Optional<ExtendedRecord> extended(NetworkStation station, Consumer<Finding> findings) {
        Double leastCorrelation = settings.studies().leastCorrelation();
        if (leastCorrelation == null || !station.dated()) {
            return Optional.empty();
        }
        Stream<NetworkStation> onRiver = model.links().adjacent(station.station()).stream()
                .map(network::station)
                .filter(NetworkStation::dated);
        Map<String, AnnualMaxima> partners = Stream.concat(
                        network.neighbours().of(station), station.neighbour().isEmpty() ? onRiver : Stream.of())
                .filter(other -> other.site().isPresent()
                        && other.slip().isEmpty()
                        && !other.station().equals(station.duplicateOf()))
                .map(other -> results.summaries().get(other.station()))
                .filter(other -> !hasBreak(other))
                .collect(Collectors.toMap(
                        other -> other.station().station(), StationSummary::maxima, (first, same) -> first));
        AnnualMaxima maxima = network.maxima(station);
        boolean plain = results.stations()
                        .get(station.station())
                        .evidence(settings.stations().minYears())
                        .years()
                == maxima.size();
        Optional<ExtendedRecord> extended =
                plain ? ExtendedRecord.of(maxima, partners, leastCorrelation) : Optional.empty();
        if (extended.isEmpty()) {
            findings.accept(plain ? Finding.note("no-partner") : Finding.note("not-extended"));
        }
        return extended;
    }

    private boolean hasBreak(StationSummary station) {
        Double pValue = station.pValues().get(Screening.PETTITT);
        return pValue != null && model.checks().adjusted(Screening.PETTITT, pValue) < SIGNIFICANCE;
    }
}
