package org.floodstat.input.station;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.YearRanges;

/**
 * Takes a station's annual maxima from its lists of peaks over a threshold. A list that knows its threshold gives each
 * year without a flood a peak "less than" that threshold.
 */
final class ThresholdMaxima {
    /** A year that a list marks as rejected stays so. Otherwise a measured peak says more than a bound does. */
    private static final Comparator<ListedPeak> PREFERRED = Comparator.comparing(
                    (ListedPeak peak) -> peak.has(Qualifier.REJECTED))
            .thenComparing(peak -> !peak.has(Qualifier.BELOW))
            .thenComparingDouble(ListedPeak::discharge);

    private final String station;
    private final List<ListedPeak> peaks;
    private final List<Problem> problems;

    /** The peaks must have years, and there must be at least one. */
    ThresholdMaxima(String station, List<ListedPeak> peaks, List<Problem> problems) {
        this.station = station;
        this.peaks = peaks;
        this.problems = problems;
    }

    /** The annual maxima that the lists add to the other peaks. There are none if those hold a gauged record. */
    List<ListedPeak> beside(List<ListedPeak> others) {
        SourceLocation list = new SourceLocation(peaks.get(0).location().file(), 0);
        if (others.stream().anyMatch(peak -> !peak.has(Qualifier.HISTORIC) && !peak.has(Qualifier.SPECIFIED))) {
            problems.add(Problem.note(list, station, Message.of("threshold-peaks-unused")));
            return List.of();
        }
        problems.add(Problem.note(list, station, Message.of("maxima-from-list")));
        NavigableMap<Integer, ListedPeak> maxima = maximaByYear();

        List<Integer> incomplete = peaks.stream()
                .filter(peak -> peak.has(Qualifier.INCOMPLETE_YEAR))
                .map(ThresholdMaxima::year)
                .filter(year -> Objects.requireNonNull(maxima.get(year)).used())
                .distinct()
                .sorted()
                .toList();
        if (!incomplete.isEmpty()) {
            problems.add(Problem.warning(list, station, Message.of("list-with-gaps", YearRanges.text(incomplete))));
        }
        return List.copyOf(maxima.values());
    }

    /** Takes the largest peak of each year in each file, and of these the preferred one. */
    private NavigableMap<Integer, ListedPeak> maximaByYear() {
        Map<String, ListedPeak> byYearAndFile = new TreeMap<>();
        peaks.forEach(peak -> byYearAndFile.merge(
                year(peak) + " " + peak.location().file(),
                peak,
                BinaryOperator.maxBy(Comparator.comparingDouble(ListedPeak::discharge))));
        NavigableMap<Integer, ListedPeak> maxima = new TreeMap<>();
        byYearAndFile.values().forEach(peak -> maxima.merge(year(peak), peak, BinaryOperator.maxBy(PREFERRED)));
        return maxima;
    }

    private static int year(ListedPeak peak) {
        return Objects.requireNonNull(peak.year());
    }
}
