package org.floodstat.job.ingest;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.NaturalOrder;
import org.floodstat.store.InputStore;
import org.floodstat.store.StoredFile;

/** Compares a delivery with the last good input, one station at a time. */
final class DeliveryComparison {
    private final InputStore store;
    private final Map<List<String>, StoredFile> files = new HashMap<>();
    private final Set<List<String>> incoming = new HashSet<>();
    private final Map<List<String>, Set<String>> outgoing = new HashMap<>();
    private final Set<List<String>> unchanged = new HashSet<>();
    private final Map<StationInput, StoredFile.Holding> gained = new HashMap<>();
    private final Map<StationInput, StoredFile.Holding> givenUp = new HashMap<>();

    DeliveryComparison(InputStore store, Delivery delivery, Consent consent) {
        this.store = store;
        for (StoredFile file : delivery.present()) {
            files.put(key(file), file);
            (file.pending() ? incoming : unchanged).add(key(file));
        }
        delivery.incoming().forEach(file -> count(file, file.holdings().keySet(), gained));
        // A withdrawn file is still compared with the one that the job names in its place, until that passes.
        Set<StationInput> replaced = inputs(consent.otherFiles() ? List.of() : delivery.newlyNamed());
        Set<StationInput> delivered = inputs(consent.otherFiles() ? List.of() : delivery.incoming());
        Set<List<String>> withdrawn =
                delivery.withdrawn().stream().map(DeliveryComparison::key).collect(Collectors.toSet());
        for (StoredFile file : delivery.earlier()) {
            Set<StationInput> compared = file.state() == StoredFile.State.STALE ? delivered : replaced;
            Set<String> stations = StationInput.allOf(file)
                    .filter(input -> !withdrawn.contains(key(file)) || compared.contains(input))
                    .map(StationInput::station)
                    .collect(Collectors.toSet());
            files.put(key(file), file);
            outgoing.put(key(file), stations);
            count(file, stations, givenUp);
        }
    }

    private static Set<StationInput> inputs(List<StoredFile> files) {
        return files.stream().flatMap(StationInput::allOf).collect(Collectors.toSet());
    }

    private static List<String> key(StoredFile file) {
        return List.of(file.name(), file.version());
    }

    private static List<String> key(InputStore.Fragment fragment) {
        return List.of(fragment.source(), fragment.version());
    }

    private static void count(StoredFile file, Set<String> stations, Map<StationInput, StoredFile.Holding> sums) {
        file.holdings().forEach((station, holding) -> {
            if (stations.contains(station)) {
                sums.merge(new StationInput(station, file.role()), holding, StoredFile.Holding::plus);
            }
        });
    }

    /** All differences, by station in natural order. Stations whose checksums are the same are not read. */
    List<Difference> differences() {
        if (givenUp.isEmpty() && unchanged.isEmpty()) {
            return List.of();
        }
        return Stream.concat(givenUp.keySet().stream(), gained.keySet().stream())
                .distinct()
                .filter(input -> !Objects.equals(givenUp.get(input), gained.get(input)))
                .sorted(Comparator.comparing(StationInput::station, NaturalOrder::compare)
                        .thenComparing(StationInput::role))
                .toList()
                .parallelStream()
                .flatMap(this::differences)
                .toList();
    }

    private Stream<Difference> differences(StationInput input) {
        List<InputStore.Fragment> fragments = store.fragments(input.station());
        List<InputStore.Fragment> before = lastGood(input.station(), fragments);
        List<InputStore.Fragment> after = fragments.stream()
                .filter(fragment -> unchanged.contains(key(fragment)) || incoming.contains(key(fragment)))
                .toList();
        Map<Subject, List<Value>> earlier = StationValues.of(entries(before, input.role()));
        Map<Subject, List<Value>> later = StationValues.of(entries(after, input.role()));
        if (hasDescription(entries(before, input.role()), row -> true)
                || hasDescription(entries(after, input.role()), row -> true)) {
            // Metadata may move between an agency's file and the station table, so all roles count for it.
            earlier.putAll(StationValues.ofMetadata(entries(before)));
            if (!hasDescription(entries(before, input.role()), InputEntry.Description::listed)
                    || hasDescription(entries(after), InputEntry.Description::listed)) {
                later.putAll(StationValues.ofMetadata(entries(after)));
            }
        }
        return Stream.concat(earlier.keySet().stream(), later.keySet().stream())
                .distinct()
                .filter(subject -> subject.kind() != Subject.Kind.COLUMN
                        || (earlier.containsKey(subject) && later.containsKey(Subject.DESCRIPTION)))
                .flatMap(subject -> Difference.of(
                        input.station(),
                        input.role(),
                        subject,
                        earlier.getOrDefault(subject, List.of()),
                        later.getOrDefault(subject, List.of()))
                        .stream());
    }

    /** The first release stored a held-back version beside the stale one, which overrules it. */
    private List<InputStore.Fragment> lastGood(String station, List<InputStore.Fragment> fragments) {
        Set<String> stale = fragments.stream()
                .filter(InputStore.Fragment::stale)
                .map(InputStore.Fragment::source)
                .collect(Collectors.toSet());
        return fragments.stream()
                .filter(fragment -> unchanged.contains(key(fragment))
                        || (outgoing.getOrDefault(key(fragment), Set.of()).contains(station)
                                && (fragment.stale() || !stale.contains(fragment.source()))))
                .toList();
    }

    private List<InputEntry> entries(List<InputStore.Fragment> fragments, InputRole role) {
        return entries(fragments.stream()
                .filter(fragment -> file(fragment).role() == role)
                .toList());
    }

    private static List<InputEntry> entries(List<InputStore.Fragment> fragments) {
        return fragments.stream()
                .flatMap(fragment -> fragment.entries().stream())
                .toList();
    }

    private static boolean hasDescription(List<InputEntry> entries, Predicate<InputEntry.Description> wanted) {
        return InputEntry.ofType(InputEntry.Description.class, entries).stream().anyMatch(wanted);
    }

    private StoredFile file(InputStore.Fragment fragment) {
        return Objects.requireNonNull(files.get(key(fragment)));
    }

    /**
     * The files that must keep or withhold a station's entries, for it to stay as it was. These are the earlier files
     * that have its last good values, and the incoming ones that would take their place.
     *
     * @param mayGrow whether a new file that only adds values to the station is let in
     */
    List<StoredFile> filesToHold(StationInput input, boolean mayGrow) {
        List<InputStore.Fragment> fragments = store.fragments(input.station());
        List<InputStore.Fragment> kept = lastGood(input.station(), fragments).stream()
                .filter(fragment ->
                        outgoing.containsKey(key(fragment)) && file(fragment).role() == input.role())
                .toList();
        Set<List<Object>> keys = keys(entries(kept)).collect(Collectors.toSet());
        Stream<InputStore.Fragment> withheld = fragments.stream()
                .filter(fragment ->
                        incoming.contains(key(fragment)) && file(fragment).role() == input.role())
                .filter(fragment -> !mayGrow
                        || kept.stream().anyMatch(old -> old.source().equals(fragment.source()))
                        || keys(fragment.entries()).anyMatch(keys::contains));
        return Stream.concat(kept.stream(), withheld).map(this::file).toList();
    }

    private static Stream<List<Object>> keys(List<InputEntry> entries) {
        return Stream.of(StationValues.of(entries), StationValues.ofMetadata(entries))
                .flatMap(subjects -> subjects.entrySet().stream())
                .flatMap(subject -> subject.getValue().stream().map(value -> List.of(subject.getKey(), value.key())));
    }
}
