package org.floodstat.job.changes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.floodstat.hydrology.series.MeasurementErrors;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.NaturalOrder;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.station.ListedPeak;
import org.floodstat.job.workspace.Backup;
import org.floodstat.job.workspace.Version;
import org.floodstat.store.Database;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.ResultStore;
import org.floodstat.table.Decimals;
import org.floodstat.table.frequency.Change;
import org.floodstat.table.frequency.LoggedChange;
import org.floodstat.table.frequency.StationOutcome;
import org.jspecify.annotations.Nullable;

/** Compares design floods with the last publication's, and keeps what the next one will compare with. */
final class ChangeDetector {
    private static final int STATIONS_PER_WRITE = 2000;

    private final ResultStore<Published> published;
    private final Unit unit;
    private final String settings;
    private final boolean isFirstPublication;
    private final Map<String, Map<Double, Double>> recalled = new HashMap<>();
    private final List<ResultStore.Item<Published>> pending = new ArrayList<>();

    /**
     * A station as it was published, with discharges in m3/s and fingerprints of what they rested on. This record is
     * stored, and later versions must be able to read it.
     */
    record Published(
            Map<String, Double> floods,
            Map<String, Double> peaks,
            String decisions,
            String history,
            String descriptors,
            String settings,
            String program,
            @Nullable String errors) {}

    /** The settings are a fingerprint of those that the design floods depend on. */
    ChangeDetector(Database database, Unit unit, String settings) {
        published = database.results(Backup.PUBLISHED, Published.class).holdInMemory();
        this.unit = unit;
        this.settings = settings;
        isFirstPublication = published.names().isEmpty();
    }

    boolean isFirstPublication() {
        return isFirstPublication;
    }

    /** Notes a change that was published although the database does not know it. */
    void recall(LoggedChange logged) {
        Change change = logged.in(Unit.CUBIC_METRES_PER_SECOND);
        recalled.computeIfAbsent(change.station(), station -> new HashMap<>())
                .put(change.returnPeriod(), change.after());
    }

    /** The changes of a station's design floods. The first publication has none. */
    List<Change> of(StationOutcome station) {
        String fingerprint = Fingerprint.withinBuild(
                Version.build(), settings, unit, station.fingerprints().whole());
        if (!isFirstPublication
                && !recalled.containsKey(station.station())
                && fingerprint.equals(published.fingerprint(station.station()))) {
            return List.of();
        }
        Map<String, Double> floods = new LinkedHashMap<>();
        station.design()
                .ifPresent(design -> design.floods()
                        .forEach(flood -> floods.put(Decimals.of(flood.years()), inCubicMetres(flood.value()))));
        Map<String, Double> peaks = new TreeMap<>();
        station.record().peaks().stream()
                .filter(ListedPeak::used)
                .forEach(peak -> peaks.put(
                        peak.year() == null ? "#" + peaks.size() : peak.year().toString(),
                        inCubicMetres(peak.discharge())));
        MeasurementErrors errors = station.record().errors();
        Published now = new Published(
                floods,
                peaks,
                Fingerprint.of(station.record().decisions().stream()
                        .map(InputEntry.Decision::text)
                        .toList()),
                Fingerprint.of(station.result().history()),
                Fingerprint.of(
                        station.record().metadata().numbers(),
                        station.record().metadata().region(),
                        station.record().summary()),
                settings,
                Version.build(),
                errors.rating() == null && errors.peaks().isEmpty() ? null : Fingerprint.of(errors));
        Optional<Published> before = isFirstPublication ? Optional.empty() : published.find(station.station());
        boolean same = before.equals(Optional.of(now));
        pending.add(new ResultStore.Item<>(station.station(), fingerprint, now));
        if (pending.size() >= STATIONS_PER_WRITE) {
            flush();
        }
        return isFirstPublication || (same && !recalled.containsKey(station.station()))
                ? List.of()
                : compare(
                        station.station(),
                        before.map(Published::floods).orElse(Map.of()),
                        floods,
                        before.map(old -> cause(old, now)).orElse(Change.Cause.NEW_STATION));
    }

    /** The changes of the stations that are gone. Call it last, with all stations of this publication. */
    List<Change> ofRemoved(List<String> stations) {
        flush();
        List<String> removed = published.namesExcept(stations).stream()
                .sorted(NaturalOrder::compare)
                .toList();
        List<Change> changes = removed.stream()
                .flatMap(station ->
                        compare(station, published.get(station).floods, Map.of(), Change.Cause.REMOVED_STATION)
                                .stream())
                .toList();
        published.remove(removed);
        return changes;
    }

    private void flush() {
        published.put(pending);
        pending.clear();
    }

    private double inCubicMetres(double discharge) {
        return unit.convert(discharge, Unit.CUBIC_METRES_PER_SECOND);
    }

    private List<Change> compare(
            String station, Map<String, Double> before, Map<String, Double> after, Change.Cause cause) {
        Map<Double, Double> earlier = inJobUnit(before);
        recalled.getOrDefault(station, Map.of())
                .forEach((years, flood) -> earlier.put(years, unit.fromStandard(flood)));
        return Change.between(station, earlier, inJobUnit(after), cause);
    }

    private Map<Double, Double> inJobUnit(Map<String, Double> floods) {
        Map<Double, Double> converted = new HashMap<>();
        floods.forEach((years, flood) -> converted.put(Double.parseDouble(years), unit.fromStandard(flood)));
        return converted;
    }

    private static Change.Cause cause(Published old, Published now) {
        Map<Change.Cause, Boolean> causes = new EnumMap<>(Map.of(
                Change.Cause.DECISION,
                !old.decisions.equals(now.decisions),
                Change.Cause.CORRECTED_PEAK,
                old.peaks.entrySet().stream()
                        .anyMatch(peak ->
                                Change.differ(peak.getValue(), now.peaks.getOrDefault(peak.getKey(), peak.getValue()))),
                Change.Cause.REMOVED_PEAK,
                !now.peaks.keySet().containsAll(old.peaks.keySet()),
                Change.Cause.NEW_YEAR,
                !old.peaks.keySet().containsAll(now.peaks.keySet()),
                Change.Cause.HISTORY,
                !old.history.equals(now.history),
                Change.Cause.MEASUREMENT_ERRORS,
                !Objects.equals(old.errors, now.errors),
                Change.Cause.DESCRIPTORS,
                !old.descriptors.equals(now.descriptors),
                Change.Cause.SETTING,
                !old.settings.equals(now.settings),
                Change.Cause.PROGRAM,
                !old.program.equals(now.program)));
        return causes.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Change.Cause.NEIGHBOUR);
    }
}
