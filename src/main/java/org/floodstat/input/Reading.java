package org.floodstat.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The reading of one file: it passes on the entries, and keeps the problems and how the file was understood. */
public final class Reading {
    private final Role role;
    private final ReadOptions options;
    private final Consumer<Entry> sink;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<Problem.Severity, Integer> counts = new EnumMap<>(Problem.Severity.class);
    private final Map<String, Set<String>> facts = new LinkedHashMap<>();
    private String file = "";
    private long entries;
    private boolean refused;

    private Reading(Role role, ReadOptions options, Consumer<Entry> sink) {
        this.role = role;
        this.options = options;
        this.sink = sink;
    }

    /** Bad content never throws: it becomes a problem. What the sink throws is passed on. */
    public static Reading of(Source source, Role role, ReadOptions options, Consumer<Entry> sink) {
        Reading reading = new Reading(role, options, sink);
        reading.file = source.name();
        try {
            Formats.read(source, reading);
            if (reading.entries == 0 && !reading.counts.containsKey(Problem.Severity.ERROR)) {
                throw new Refusal("the file holds no " + role.key() + "; check the export");
            }
        } catch (Refusal e) {
            reading.refuse(new Place(source.name(), e.line()), e.reason());
        } catch (NoSuchFileException e) {
            reading.refuse(new Place(source.name(), 0), "there is no such file; check the path");
        } catch (IOException e) {
            reading.refuse(
                    new Place(source.name(), 0),
                    "the file cannot be read ("
                            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage())
                            + "); check it and its permissions");
        }
        return reading;
    }

    private void refuse(Place place, String reason) {
        refused = true;
        problems.add(Problem.error(place, "", reason));
    }

    /** Whether the file failed as a whole. Entries that were passed on before that must be dropped. */
    public boolean isRefused() {
        return refused || entries == 0;
    }

    public long entries() {
        return entries;
    }

    public List<Problem> problems() {
        List<Problem> all = new ArrayList<>(problems);
        counts.forEach((severity, count) -> {
            if (count > Limits.PROBLEMS_PER_FILE) {
                all.add(new Problem(
                        severity,
                        new Place(file, 0),
                        "",
                        count - Limits.PROBLEMS_PER_FILE
                                + " more like these are not listed; mend the first ones and run again"));
            }
        });
        return all;
    }

    /** How the file was understood: format, encoding, columns, unit and so on. */
    public Map<String, Set<String>> facts() {
        return Collections.unmodifiableMap(facts);
    }

    Role role() {
        return role;
    }

    ReadOptions options() {
        return options;
    }

    void add(Entry entry) {
        if (entry.station().length() > Limits.STATION_CHARACTERS) {
            throw new Refusal("the station " + Refusal.quote(entry.station()) + " is longer than the limit of "
                    + Limits.STATION_CHARACTERS + " characters; shorten it");
        }
        entries++;
        sink.accept(entry);
    }

    void report(Problem problem) {
        if (counts.merge(problem.severity(), 1, Integer::sum) <= Limits.PROBLEMS_PER_FILE) {
            String station = problem.station();
            problems.add(new Problem(
                    problem.severity(),
                    problem.place(),
                    station.substring(0, Math.min(station.length(), Limits.STATION_CHARACTERS)),
                    problem.message()));
        }
    }

    /** Runs the reading of one row; a refusal costs that row alone. */
    void attempt(Place place, String station, Runnable row) {
        try {
            row.run();
        } catch (Refusal e) {
            report(Problem.error(place, station, e.reason()));
        }
    }

    void understood(String aspect, String how) {
        facts.computeIfAbsent(aspect, key -> new LinkedHashSet<>()).add(how);
    }
}
