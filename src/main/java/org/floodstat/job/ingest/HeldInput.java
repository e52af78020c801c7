package org.floodstat.job.ingest;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.SetUtils;
import org.floodstat.store.InputStore;
import org.floodstat.store.StoredFile;

/** The input that the guard holds back, and the step from the last good input to the next. */
final class HeldInput {
    private final Delivery delivery;
    private final Set<StationInput> diminished;

    /** For each held input, whether it may still take in a new file that only adds values. */
    private final Map<StationInput, Boolean> held = new HashMap<>();

    HeldInput(Delivery delivery, Stream<Difference> differences) {
        this.delivery = delivery;
        this.diminished = differences
                .filter(LostValues::hasLostSomething)
                .map(one -> new StationInput(one.station(), one.role()))
                .collect(Collectors.toSet());
    }

    void add(Accident accident) {
        Set<StationInput> cases = accident.cases().stream()
                .map(one -> new StationInput(one.station(), accident.role()))
                .collect(Collectors.toSet());
        Stream<StationInput> further = switch (accident.kind()) {
            case LOSS -> inSameFiles(cases, delivery.earlier()).filter(diminished::contains);
            case WRONG_STATIONS -> Stream.of();
            case WRONG_FILES ->
                Stream.concat(inSameFiles(cases, delivery.earlier()), inSameFiles(cases, delivery.incoming()));
        };
        Stream.concat(cases.stream(), further)
                .forEach(input -> held.merge(input, accident.kind() == Accident.Kind.LOSS, Boolean::logicalAnd));
    }

    private static Stream<StationInput> inSameFiles(Set<StationInput> cases, List<StoredFile> files) {
        return files.stream()
                .filter(file -> StationInput.allOf(file).anyMatch(cases::contains))
                .flatMap(StationInput::allOf);
    }

    /** Replaces the earlier files by the incoming ones in the store, but for what is held. */
    void apply(DeliveryComparison comparison, InputStore store, long run) {
        IdentityHashMap<StoredFile, Set<String>> stations = new IdentityHashMap<>();
        held.forEach((input, mayGrow) -> comparison
                .filesToHold(input, mayGrow)
                .forEach(file ->
                        stations.computeIfAbsent(file, key -> new HashSet<>()).add(input.station())));
        delivery.abandoned().forEach(store::remove);
        delivery.earlier().forEach(file -> store.retain(file, stations.getOrDefault(file, Set.of()), run));
        for (StoredFile file : delivery.incoming()) {
            if (stations.containsKey(file)) {
                store.retain(
                        file,
                        SetUtils.difference(file.holdings().keySet(), stations.get(file))
                                .toSet(),
                        run);
            } else {
                store.accept(file);
            }
        }
    }
}
