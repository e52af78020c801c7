package org.floodstat.job.changes;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.floodstat.input.entry.NaturalOrder;
import org.floodstat.input.entry.Unit;
import org.floodstat.table.Decimals;
import org.floodstat.table.frequency.Change;
import org.floodstat.table.frequency.LoggedChange;
import org.floodstat.table.frequency.StationOutcome;

/**
 * The net changes of the design floods since the last edition, or since the change log began if there is no edition.
 * The earlier floods come from the edition's tables, or else from the log. The causes always come from the log.
 */
final class NetChanges {
    private final long sinceRun;
    private final Unit unit;
    private final boolean fromTables;
    private final Map<String, Map<Double, Double>> earlier;
    private final Map<String, Change.Cause> causes = new HashMap<>();

    NetChanges(Optional<LastEdition> edition, Unit unit) {
        this.sinceRun = edition.map(LastEdition::run).orElse(0L);
        this.unit = unit;
        this.fromTables = edition.flatMap(LastEdition::floods).isPresent();
        this.earlier = edition.flatMap(LastEdition::floods).orElseGet(HashMap::new);
    }

    /** Takes in a row of the log. A station's rows must come in order, and before it is asked for. */
    void add(LoggedChange row) {
        if (row.run() > sinceRun) {
            Change change = row.in(unit);
            causes.merge(change.station(), change.cause(), BinaryOperator.minBy(Comparator.naturalOrder()));
            if (!fromTables) {
                earlier.computeIfAbsent(change.station(), station -> new HashMap<>())
                        .putIfAbsent(change.returnPeriod(), change.before());
            }
        }
    }

    List<Change> of(StationOutcome station) {
        Map<Double, Double> floods = new HashMap<>();
        station.design()
                .ifPresent(design ->
                        design.floods().forEach(flood -> floods.put(Decimals.rounded(flood.years()), flood.value())));
        Map<Double, Double> before = new HashMap<>(fromTables ? Map.of() : floods);
        before.putAll(Objects.requireNonNullElse(earlier.remove(station.station()), Map.of()));
        return Change.between(
                station.station(), before, floods, causes.getOrDefault(station.station(), Change.Cause.NOT_LOGGED));
    }

    /** The changes of the stations that are gone. Call it last. */
    List<Change> ofRemoved() {
        return earlier.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(NaturalOrder::compare))
                .flatMap(station ->
                        Change.between(station.getKey(), station.getValue(), Map.of(), Change.Cause.REMOVED_STATION)
                                .stream())
                .toList();
    }
}
