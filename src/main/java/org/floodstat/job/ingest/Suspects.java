package org.floodstat.job.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;

/** The differences of one subject in one role that no rule has explained yet, and the accidents found so far. */
final class Suspects {
    private final InputRole role;
    private final Subject subject;
    private final List<Difference> open;
    private final List<Difference> reported = new ArrayList<>();
    private final List<Accident> accidents = new ArrayList<>();

    Suspects(List<Difference> differences) {
        role = differences.get(0).role();
        subject = differences.get(0).subject();
        open = new ArrayList<>(differences);
    }

    InputRole role() {
        return role;
    }

    Subject subject() {
        return subject;
    }

    List<Difference> where(Predicate<Difference> test) {
        return open.stream().filter(test).toList();
    }

    /** Drops differences that have a harmless explanation. */
    void clear(List<Difference> harmless) {
        close(harmless);
    }

    private void close(List<Difference> explained) {
        Set<String> stations = explained.stream().map(Difference::station).collect(Collectors.toSet());
        open.removeIf(difference -> stations.contains(difference.station()));
    }

    /** Records an accident if there are any differences. */
    void report(
            Accident.Kind kind,
            Message what,
            List<Difference> differences,
            Function<Difference, Accident.Case> describe) {
        if (!differences.isEmpty()) {
            accidents.add(new Accident(
                    kind, role, what, differences.stream().map(describe).toList()));
            close(differences);
            reported.addAll(differences);
        }
    }

    /** All differences but the harmless ones. */
    Stream<Difference> doubtful() {
        return Stream.concat(open.stream(), reported.stream());
    }

    List<Accident> accidents() {
        return accidents;
    }
}
