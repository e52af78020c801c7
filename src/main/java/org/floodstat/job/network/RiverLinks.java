package org.floodstat.job.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;

/** The links of the table of rivers, between the stations that the network has. */
public final class RiverLinks {
    private final Map<String, String> downstream = new HashMap<>();
    private final Map<String, Set<String>> adjacent = new HashMap<>();

    /** Of two links from one station the later holds. A link with an unknown end is named, and left out. */
    public RiverLinks(
            List<InputEntry.Figures> rows, Function<String, Optional<String>> resolver, Consumer<Problem> problems) {
        for (InputEntry.Figures row : rows) {
            List<String> written =
                    List.of(row.texts().getOrDefault("station", ""), row.texts().getOrDefault("downstream", ""));
            List<String> ends =
                    written.stream().flatMap(id -> resolver.apply(id).stream()).toList();
            written.stream()
                    .filter(id -> resolver.apply(id).isEmpty())
                    .forEach(id -> problems.accept(
                            Problem.warning(row.place(), "", Message.of("unknown-station", InputException.quote(id)))));
            String earlier = ends.size() == 2 ? downstream.put(ends.get(0), ends.get(1)) : null;
            if (earlier != null && !earlier.equals(ends.get(1))) {
                problems.accept(Problem.warning(
                        row.place(), ends.get(0), Message.of("second-link", InputException.quote(earlier))));
            }
        }
        downstream.forEach((from, to) -> {
            adjacent.computeIfAbsent(from, key -> new TreeSet<>()).add(to);
            adjacent.computeIfAbsent(to, key -> new TreeSet<>()).add(from);
        });
    }

    /** The stations that are on a link. */
    public Set<String> stations() {
        return adjacent.keySet();
    }

    /** By station, the next one downstream. */
    public Map<String, String> downstream() {
        return downstream;
    }

    /** The stations just above and below one. There are none for a station that is on no link. */
    public Set<String> adjacent(String station) {
        return adjacent.getOrDefault(station, Set.of());
    }
}
