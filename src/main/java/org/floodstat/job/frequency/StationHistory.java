package org.floodstat.job.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.job.run.Status;
import org.floodstat.job.workspace.Backup;
import org.floodstat.job.workspace.JobLock;
import org.floodstat.store.PeakHistory;
import org.floodstat.table.Decimals;

/** Every version of a station's peaks, as lines for a terminal. */
public final class StationHistory {
    private static final String LINE = "%-5s %-10s %14s  %-9s %-8s %4s  %-20s  %s";

    private StationHistory() {}

    /**
     * The lines for one station, by year and then by run. While a run has an H2 database open, they come from the
     * backup, which holds every finished run.
     */
    public static List<String> of(CommonSettings common, String id, Progress notes) throws Exception {
        List<PeakHistory.Revision> revisions = revisions(common, PlainText.composed(id), notes);
        if (revisions.isEmpty() && !PlainText.composed(id).equals(id)) {
            // The first release stored an id in the form in which it was written.
            revisions = revisions(common, id, notes);
        }
        if (revisions.isEmpty()) {
            throw new InvalidJobException(
                    JobLock.isHeldByRun(common.output())
                            ? "no finished run has had peaks of station \"" + id
                                    + "\"; check its id, or ask again when the present run has ended"
                            : "no run has had peaks of station \"" + id + "\"; check its id in stations.csv");
        }
        Map<Integer, List<String>> byYear = new TreeMap<>();
        for (PeakHistory.Revision revision : revisions) {
            BiConsumer<PeakHistory.Version, String> list = (peak, event) -> byYear.computeIfAbsent(
                            Objects.requireNonNullElse(peak.year(), 0), year -> new ArrayList<>())
                    .add(String.format(
                            LINE,
                            Objects.toString(peak.year(), ""),
                            peak.date(),
                            Decimals.of(Unit.CUBIC_METRES_PER_SECOND.convert(peak.discharge(), common.unit())),
                            event,
                            peak.used() ? "used" : "not used",
                            revision.run(),
                            revision.time(),
                            new SourceLocation(peak.file(), peak.line())));
            revision.removed().stream()
                    .filter(peak -> !hasYear(revision.added(), peak))
                    .forEach(peak -> list.accept(peak, "removed"));
            revision.added()
                    .forEach(peak -> list.accept(peak, hasYear(revision.removed(), peak) ? "corrected" : "added"));
        }
        return Stream.concat(
                        Stream.of(String.format(
                                LINE,
                                "year",
                                "date",
                                "peak (" + common.unit().key() + ")",
                                "event",
                                "",
                                "run",
                                "time",
                                "read at")),
                        byYear.values().stream().flatMap(List::stream))
                .toList();
    }

    private static List<PeakHistory.Revision> revisions(CommonSettings common, String station, Progress notes)
            throws Exception {
        List<PeakHistory.Revision> stored = Status.read(
                        common, database -> database.history().of(station), notes)
                .orElse(List.of());
        return stored.isEmpty() ? PeakHistory.inBackup(Backup.historyFile(common.output()), station) : stored;
    }

    private static boolean hasYear(List<PeakHistory.Version> peaks, PeakHistory.Version peak) {
        return peak.year() != null && peaks.stream().anyMatch(other -> Objects.equals(other.year(), peak.year()));
    }
}
