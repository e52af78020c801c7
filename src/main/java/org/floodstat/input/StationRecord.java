package org.floodstat.input;

import java.util.Comparator;
import java.util.stream.Stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.floodstat.hydrology.series.AnnualMaxima;

/** All that the input files say of one station, reconciled. The peaks are in order of year. */
public record StationRecord(String station, Particulars particulars, List<ListedPeak> peaks, List<Problem> problems) {
    /** The entries are in the order of the files and their lines. */
    public static StationRecord of(String station, List<Entry> entries, RecordSettings settings) {
        List<Problem> problems = new ArrayList<>();
        Particulars particulars = particulars(station, only(Entry.Description.class, entries), problems);
        List<ListedPeak> peaks =
                new PeakReconciliation(station, settings, problems).of(only(Entry.Peak.class, entries));
        StationRecord record = new StationRecord(station, particulars, peaks, problems);
return record.with(new Plausibility(record, settings).doubts()); }

public StationRecord with(List<Problem> more) {
    return new StationRecord(station, particulars, peaks, Stream.concat(problems.stream(), more.stream()).toList());
}

    private static <T extends Entry> List<T> only(Class<T> type, List<Entry> entries) {
        return entries.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static Particulars particulars(String station, List<Entry.Description> rows, List<Problem> problems) {
        Particulars merged = new Particulars(new TreeMap<>(), new TreeMap<>());
        List<Entry.Description> ordered = rows.stream().sorted(Comparator.comparing(row -> !row.listed())).toList();
for (Entry.Description row : ordered) {
            List<String> conflicts = new ArrayList<>();
            merge(row.texts(), merged.texts(), conflicts);
            merge(row.numbers(), merged.numbers(), conflicts);
            if (!conflicts.isEmpty() && row.listed()) {
                problems.add(Problem.warning(
                        row.place(),
                        station,
                        "the station is also described at " + ordered.get(0).place() + ", with another "
                                + String.join(", ", conflicts) + "; the first counts, so remove one"));
            }
        }
        return merged;
    }

    private static <V> void merge(Map<String, V> from, Map<String, V> into, List<String> conflicts) {
        from.forEach((key, value) -> {
            V earlier = into.putIfAbsent(key, value);
            if (earlier != null && !earlier.equals(value)) {
                conflicts.add(key);
            }
        });
    }

    /** The systematic record. */
public AnnualMaxima maxima() {
List<ListedPeak> used = peaks.stream().filter(ListedPeak::isGauged).toList();
        double[] values = used.stream().mapToDouble(ListedPeak::discharge).toArray();
        int[] years = used.stream()
                .map(ListedPeak::year)
                .filter(Objects::nonNull)
                .mapToInt(year -> year)
                .toArray();
        return years.length == values.length ? AnnualMaxima.of(years, values) : AnnualMaxima.undated(values);
    }
}
