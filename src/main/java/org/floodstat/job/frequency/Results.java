package org.floodstat.job.frequency;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.floodstat.hydrology.design.SiteEvidence;
import org.floodstat.hydrology.fit.SharedErrors;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.screening.Verdict;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.station.StationResult;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.station.StationRecord;
import org.floodstat.job.network.NetworkChecks;
import org.floodstat.job.network.StationSummary;
import org.floodstat.job.workspace.RunData;
import org.floodstat.store.Database;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.ResultStore;
import org.floodstat.table.frequency.NetworkContribution;
import org.floodstat.table.frequency.NetworkOutcome;
import org.floodstat.table.frequency.StationOutcome;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The stores through which the steps of a frequency job hand their results to each other. */
final class Results {
    private final Database database;
    private final FrequencySettings settings;
    private final SingletonSupplier<StationList> stationList;
    private final SingletonSupplier<List<InputEntry>> networkEntries;
    private final SingletonSupplier<Map<String, List<Problem>>> problemsOfReading;
    private final SingletonSupplier<ResultStore<AnalysedStation>> stations;
    private final SingletonSupplier<ResultStore<StationSummary>> summaries;
    private final SingletonSupplier<ResultStore<NetworkContribution>> contributions;
    private final SingletonSupplier<Set<String>> onRivers;
    private final ResultStore<NetworkChecks> checks;
    private final SingletonSupplier<NetworkChecks> storedChecks;
    private @Nullable NetworkModel model;

    /**
     * One station's record with its at-site analysis.
     *
     * @param stale whether the input has lost data of the station, so that the record holds its last good values
     */
    record AnalysedStation(StationRecord record, StationResult result, boolean stale) {
        /** All that its own files say about its floods. */
        SiteEvidence evidence(int minYears) {
            AnnualMaxima all = record.maxima();
            return StationSummary.givenSite(record, minYears)
                    .filter(_ -> all.size() == 0)
                    .map(SiteEvidence::of)
                    .orElseGet(() -> SiteEvidence.of(all, result.history(), result.lowOutlierThreshold())
                            .withErrors(SharedErrors.of(all, record.errors())));
        }
    }

    /** It is made before the input is stored, so all that depends on the list of stations is made on first use. */
    Results(RunData run, FrequencySettings settings) {
        this.settings = settings;
        database = run.database();
        checks = database.derivedResults("network-checks", NetworkChecks.class);
        storedChecks = SingletonSupplier.of(() -> checks.get(ResultStore.ONLY));
        summaries = SingletonSupplier.of(() -> perStation("station-summary", StationSummary.class));
        onRivers = SingletonSupplier.of(
                () -> settings.hasRivers() ? Set.copyOf(riverContributions().names()) : Set.of());
        stationList = SingletonSupplier.of(
                () -> StationList.of(run.database().inputs().mentions(), run));
        networkEntries = SingletonSupplier.of(() -> run.database().inputs().entries(InputEntry.NETWORK));
        problemsOfReading = SingletonSupplier.of(() -> byStation(run.inputProblems()));
        stations = SingletonSupplier.of(() -> perStation("station", AnalysedStation.class));
        contributions = SingletonSupplier.of(() -> perStation("view", NetworkContribution.class));
    }

    private Map<String, List<Problem>> byStation(List<Problem> problems) {
        Set<String> named = problems.stream().map(Problem::station).collect(Collectors.toSet());
        Map<String, String> ids = new HashMap<>();
        stationList()
                .members()
                .forEach(member -> member.spellings().stream()
                        .filter(named::contains)
                        .forEach(id -> ids.put(id, member.station())));
        return problems.stream()
                .filter(problem -> problem.severity() != Problem.Severity.NOTE)
                .collect(Collectors.groupingBy(problem -> ids.getOrDefault(problem.station(), "")));
    }

    private <T> ResultStore<T> perStation(String key, Class<T> type) {
        return database.derivedResults(key, type).holdInMemory();
    }

    StationList stationList() {
        return stationList.obtain();
    }

    /** The rows of a role that belong to the network as a whole. */
    List<InputEntry.Figures> networkRows(InputRole role) {
        return InputEntry.Figures.in(networkEntries.obtain(), role);
    }

    /** What the step analyse-stations found, by station. */
    ResultStore<AnalysedStation> stations() {
        return stations.obtain();
    }

    /** What the same step leaves of each station for the rest of the network. */
    ResultStore<StationSummary> summaries() {
        return summaries.obtain();
    }

    ResultStore<NetworkChecks> checks() {
        return checks;
    }

    /** The network with its models. It is built once in each process that needs it, from the stored checks. */
    synchronized NetworkModel model() {
        return model == null ? model(storedChecks.obtain()) : model;
    }

    /** Builds it from checks that may not be committed yet. */
    synchronized NetworkModel model(NetworkChecks made) {
        model = NetworkModel.of(this, made, settings.network());
        return model;
    }

    /** Frees the memory of the network, which the steps after the design floods do not need. */
    synchronized void releaseModel() {
        model = null;
    }

    ResultStore<RegionProcessor.Members[]> regionList() {
        return database.derivedResults("region-list", RegionProcessor.Members[].class);
    }

    /** The contributions to the stations on rivers, as the step compare-rivers completes them. */
    ResultStore<NetworkContribution> riverContributions() {
        return database.derivedResults("river", NetworkContribution.class);
    }

    /** What the step design-floods adds, by station. */
    ResultStore<NetworkContribution> contributions() {
        return contributions.obtain();
    }

    ResultStore<RegionResult> regions() {
        return database.derivedResults("region", RegionResult.class);
    }

    ResultStore<NetworkOutcome> network() {
        return database.derivedResults("network", NetworkOutcome.class);
    }

    /** All that is published of a station, once all steps of the analysis are done. */
    StationOutcome outcome(String station, Levels levels) {
        ResultStore.Item<AnalysedStation> own = stations().item(station);
        ResultStore.Item<NetworkContribution> added =
                (onRivers.obtain().contains(station) ? riverContributions() : contributions()).item(station);
        AnalysedStation analysed = own.value();
        NetworkChecks checked = storedChecks.obtain();
        Map<Screening, Double> adjustedP = new EnumMap<>(Screening.class);
        List<Verdict> verdicts = new ArrayList<>();
        new TreeMap<>(analysed.result().tests()).forEach((test, outcome) -> {
            double adjusted = checked.adjusted(test, outcome.pValue());
            adjustedP.put(test, adjusted);
            verdicts.add(Verdict.of(outcome, adjusted));
        });
        List<Problem> ofReading = problemsOfReading.obtain().getOrDefault(station, List.of());
        StationFingerprint parts = StationFingerprint.parse(own.fingerprint());
        String atSite = parts.values() + parts.record();
        return new StationOutcome(
                analysed.record(),
                analysed.result(),
                analysed.stale(),
                added.value().withAdjustedP(adjustedP),
                levels,
                ofReading,
                new StationOutcome.Fingerprints(
                        atSite, Fingerprint.withinBuild(atSite, added.fingerprint(), verdicts, ofReading)));
    }
}
