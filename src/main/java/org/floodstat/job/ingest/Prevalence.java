package org.floodstat.job.ingest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.floodstat.input.entry.InputRole;
import org.floodstat.store.StoredFile;

/**
 * Says whether a change has reached so many stations that it is no analyst's work. The stations are counted against
 * those of each earlier file, and against all that have input of the same role. The limits are the project's own
 * choice.
 */
final class Prevalence {
    private static final int ALWAYS_MANY = 20;

    private final List<Set<String>> groups = new ArrayList<>();

    Prevalence(Delivery delivery, InputRole role) {
        Set<String> network = new HashSet<>();
        for (StoredFile file : delivery.earlier()) {
            if (file.role() == role) {
                groups.add(file.holdings().keySet());
                network.addAll(file.holdings().keySet());
            }
        }
        delivery.present().stream()
                .filter(file -> file.role() == role && !file.pending())
                .forEach(file -> network.addAll(file.holdings().keySet()));
        groups.add(network);
    }

    /** Whether a count is most of a total, or at least three and a tenth of it, or at least twenty. */
    static boolean isMany(long count, long total) {
        return isMost(count, total) || (count >= 3 && 10 * count >= total) || count >= ALWAYS_MANY;
    }

    /** Whether a count is at least two and half of a total. */
    static boolean isMost(long count, long total) {
        return count >= 2 && 2 * count >= total;
    }

    boolean areMany(List<Difference> differences) {
        return holdsInAGroup(differences, Prevalence::isMany);
    }

    boolean areMost(List<Difference> differences) {
        return holdsInAGroup(differences, Prevalence::isMost);
    }

    private boolean holdsInAGroup(List<Difference> differences, BiPredicate<Long, Long> test) {
        Set<String> stations = differences.stream().map(Difference::station).collect(Collectors.toSet());
        return !stations.isEmpty()
                && groups.stream()
                        .anyMatch(group -> test.test(
                                group.stream().filter(stations::contains).count(), (long) group.size()));
    }
}
