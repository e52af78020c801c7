package org.floodstat.job.frequency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.floodstat.hydrology.station.StationAnalysis;
import org.floodstat.hydrology.station.StationResult;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.station.RecordSettings;
import org.floodstat.input.station.StationAssembly;
import org.floodstat.input.station.StationRecord;
import org.floodstat.job.network.StationSummary;
import org.floodstat.job.workspace.RunData;
import org.floodstat.job.workspace.Version;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.PeakHistory;
import org.floodstat.store.ResultStore;
import org.floodstat.table.Decimals;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/**
 * Assembles a station's record from its stored entries, and makes its at-site analysis. If the source in its {@link
 * StationFingerprint} is unchanged, nothing is decoded. If the values are, the stored analysis is kept.
 */
final class StationProcessor implements ItemProcessor<StationList.Member, StationProcessor.Output> {
    private final FrequencySettings settings;
    private final Results results;
    private final RunData run;
    private final StationAnalysis analysis;
    private final boolean bulletin17C;
    private final String method;
    private final String circumstances;
    private final List<InputEntry.Figures> covariates;

    /** A station's result and summary, and the change of its peaks if there is one. */
    record Output(
            ResultStore.Item<Results.AnalysedStation> station,
            StationSummary summary,
            Optional<PeakHistory.Revision> revision) {}

    StationProcessor(FrequencySettings settings, Results results, RunData run) {
        this.settings = settings;
        this.results = results;
        this.run = run;
        this.analysis = new StationAnalysis(settings.stations());
        this.bulletin17C = settings.isForBulletin17C();
        RecordSettings records = settings.records();
        this.method = Fingerprint.of(
                Version.build(),
                settings.stations(),
                bulletin17C,
                records.yearStart(),
                records.unit(),
                records.completeness(),
                records.errors());
        this.covariates = results.networkRows(InputRole.COVARIATES);
        this.circumstances =
                Fingerprint.of(method, run.database().inputs().fingerprint(InputEntry.NETWORK), records.currentYear());
    }

    /** Returns null, which filters the station out, where its stored result is current. */
    @Override
    public @Nullable Output process(StationList.Member member) {
        String source = Fingerprint.withinBuild(
                circumstances,
                member,
                member.spellings().stream()
                        .map(run.database().inputs()::fingerprint)
                        .toList());
        StationFingerprint stored =
                StationFingerprint.parse(run.forced() ? "" : results.stations().fingerprint(member.station()));
        if (stored.source().equals(source)) {
            return null;
        }
        List<InputEntry> entries = Stream.concat(
                        member.spellings().stream().flatMap(id -> run.database().inputs().entries(id).stream()),
                        covariates.stream())
                .toList();
        // Which entries share a file is part of the content: a value that two files repeat counts only once.
        List<String> files =
                entries.stream().map(entry -> entry.place().file()).distinct().toList();
        Map<String, Integer> fileNumbers = new HashMap<>();
        files.forEach(file -> fileNumbers.put(file, fileNumbers.size()));
        String content = Fingerprint.withinBuild(
                method,
                entries,
                entries.stream()
                        .map(entry -> fileNumbers.get(entry.place().file()))
                        .toList());
        StationAssembly station = StationAssembly.of(member.station(), entries, settings.records());
        StationResult result = stored.values().equals(content)
                ? results.stations().find(member.station()).orElseThrow().result()
                : analyse(station);
        List<PeakHistory.Version> peaks = station.record().peaks().stream()
                .map(peak -> new PeakHistory.Version(
                        peak.year(),
                        peak.date(),
                        Decimals.rounded(
                                settings.records().unit().convert(peak.discharge(), Unit.CUBIC_METRES_PER_SECOND)),
                        peak.used(),
                        peak.location().file(),
                        peak.location().line()))
                .toList();
        StationRecord record = station.record().withProblems(member.problems());
        return new Output(
                new ResultStore.Item<>(
                        member.station(),
                        new StationFingerprint(content, Fingerprint.withinBuild(record, member.stale()), source).text(),
                        new Results.AnalysedStation(record, result, member.stale())),
                StationSummary.of(station.record(), result, settings.stations().minYears()),
                run.database().history().revision(member.station(), peaks, run.number(), run.started()));
    }

    /** Settings of PeakFQ that come in an archive or under another name than .psf count for their own stations. */
    private StationResult analyse(StationAssembly station) {
        boolean byBulletin =
                bulletin17C || station.record().decisions().stream().anyMatch(InputEntry.Decision::isFromPeakFq);
        return byBulletin ? analysis.byBulletin17C(station.data()) : analysis.of(station.data());
    }
}
