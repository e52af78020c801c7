package org.floodstat.job.frequency;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.floodstat.hydrology.station.StationAnalysis;
import org.floodstat.hydrology.station.StationResult;
import org.floodstat.input.Entry;
import org.floodstat.input.RecordSettings;
import org.floodstat.input.StationAssembly;
import org.floodstat.input.Unit;
import org.floodstat.job.run.RunData;
import org.floodstat.job.run.Version;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.PeakHistory;
import org.floodstat.store.Shelf;
import org.floodstat.table.Decimals;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/**
 * Takes one station from its stored entries to its result. The fingerprint has two halves: if only the second changed,
 * rows have moved in their files, and the analysis is kept.
 */
final class StationWork implements ItemProcessor<Roster.Member, StationWork.Done> {
    private final FrequencySettings settings;
    private final Results results;
    private final RunData run;
    private final StationAnalysis analysis;
    private final String method;

    record Done(Shelf.Item<Results.Analysed> station, Optional<PeakHistory.Revision> revision) {}

    StationWork(FrequencySettings settings, Results results, RunData run) {
        this.settings = settings;
        this.results = results;
        this.run = run;
        this.analysis = new StationAnalysis(settings.stations());
        RecordSettings records = settings.records();
        this.method = Fingerprint.of(
                Version.build(), settings.stations(), records.yearStart(), records.unit(), records.completeness());
    }

    /** Null where the stored result is current. */
    @Override
    public @Nullable Done process(Roster.Member member) {
        List<Entry> entries = member.spellings().stream()
                .flatMap(id -> results.inputs().entries(id).stream())
                .toList();
        List<Entry> sorted = entries.stream()
                .sorted(Comparator.comparingDouble(entry -> entry instanceof Entry.Peak peak ? peak.value() : 0))
                .toList();
        String content = Fingerprint.of(method, sorted);
        String fingerprint = content
                + Fingerprint.of(
                        sorted.stream().map(entry -> entry.place().file()).toArray(String[]::new),
                        sorted.stream().mapToInt(entry -> entry.place().line()).toArray(),
                        member,
                        settings.records().currentYear());
        String stored = run.forced() ? "" : results.stations().fingerprint(member.station());
        if (stored.equals(fingerprint)) {
            return null;
        }
        StationAssembly station = StationAssembly.of(member.station(), entries, settings.records());
        StationResult result = stored.startsWith(content)
                ? results.stations().get(member.station()).result()
                : analysis.of(station.data());
        List<PeakHistory.Version> peaks = station.record().peaks().stream()
                .map(peak -> new PeakHistory.Version(
                        peak.year(),
                        peak.date(),
                        Decimals.rounded(
                                settings.records().unit().convert(peak.discharge(), Unit.CUBIC_METRES_PER_SECOND)),
                        peak.used(),
                        peak.place().file(),
                        peak.place().line()))
                .toList();
        return new Done(
                new Shelf.Item<>(
                        member.station(),
                        fingerprint,
                        new Results.Analysed(station.record().with(member.problems()), result, member.stale())),
                run.database().history().revision(member.station(), peaks, run.number(), run.started()));
    }
}
