package org.floodstat.job.frequency;

import java.util.List;
import org.floodstat.hydrology.station.StationAnalysis;
import org.floodstat.input.Entry;
import org.floodstat.input.StationAssembly;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/** Takes one station from its stored entries to its result. */
final class StationWork implements ItemProcessor<Roster.Member, Results.Analysed> {
    private final FrequencySettings settings;
    private final Results results;
    private final StationAnalysis analysis;

    StationWork(FrequencySettings settings, Results results) {
        this.settings = settings;
        this.results = results;
        this.analysis = new StationAnalysis(settings.stations());
    }

    @Override
    public Results.Analysed process(Roster.Member member) {
        List<Entry> entries = member.spellings().stream()
                .flatMap(id -> results.inputs().entries(id).stream())
                .toList();
        StationAssembly station = StationAssembly.of(member.station(), entries, settings.records());
        return new Results.Analysed(station.record().with(member.problems()), analysis.of(station.data()));
    }
}
