package org.floodstat.input.station;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.Observation;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.YearRanges;

/**
 * Joins a station's systematic record with its historical information: historical floods, peaks that are known only by
 * a bound, and perception thresholds. An instance serves for one call of {@link #reconcile}.
 */
final class HistoryReconciliation {
    private final StationRecord record;
    private final Decisions decisions;
    private final RecordSettings settings;
    private final List<Problem> problems;
    private final AnnualMaxima gauged;
    private final int[] gaugedYears;

    /** The historical floods and the bounded peaks, by year. */
    private final Map<Integer, Observation> floods = new TreeMap<>();

    private final Map<Integer, SourceLocation> floodLocations = new HashMap<>();
    private final Map<Integer, Double> thresholdByYear = new TreeMap<>();

    HistoryReconciliation(StationRecord record, Decisions decisions, RecordSettings settings, List<Problem> problems) {
        this.record = record;
        this.decisions = decisions;
        this.settings = settings;
        this.problems = problems;
        this.gauged = record.maxima();
        this.gaugedYears = gauged.years();
    }

    /** The record to analyse. The historical information is used only if the gauged peaks have years. */
    FloodRecord reconcile(List<InputEntry.Flood> historical, List<InputEntry.Threshold> thresholds) {
        record.peaks().forEach(this::addIfHistoricalOrBounded);
        historical.forEach(this::addHistoricalFlood);
        if (!gauged.isDated()) {
            if (!floods.isEmpty() || !thresholds.isEmpty()) {
                warn(SourceLocation.NOWHERE, Message.of("history-without-years"));
            }
            return FloodRecord.of(gauged);
        }
        thresholds.forEach(row -> IntStream.rangeClosed(row.fromYear(), row.toYear())
                .forEach(year -> thresholdByYear.put(year, row.unit().convert(row.value(), settings.unit()))));
        assumeMissingThresholds();
        noteFloodsBelowThreshold();
        warnOfYearsWithoutPeakOverThreshold();
        markUnusedYearsAsUnknown();
        return FloodRecord.of(gauged, List.copyOf(floods.values()), yearsBelowThreshold(thresholds));
    }

    private void addIfHistoricalOrBounded(ListedPeak peak) {
        boolean below = peak.qualifiers().contains(Qualifier.BELOW);
        boolean above = peak.qualifiers().contains(Qualifier.ABOVE);
        if (peak.used() && peak.year() != null && peak.discharge() > 0 && (below || above || !peak.isGauged())) {
            floods.put(
                    peak.year(),
                    Observation.between(
                            peak.year(),
                            below ? 0 : peak.discharge(),
                            above && !below ? Double.POSITIVE_INFINITY : peak.discharge()));
            floodLocations.put(peak.year(), peak.location());
        }
    }

    /** Adds a row of the table of historical floods. It replaces any other value for its year, with a warning. */
    private void addHistoricalFlood(InputEntry.Flood entry) {
        int year = entry.when().hydrologicalYear(settings.yearStart());
        Observation flood = Observation.between(
                year,
                entry.unit().convert(entry.lower(), settings.unit()),
                entry.unit().convert(entry.upper(), settings.unit()));
        Observation earlier = decisions.allows(year) ? floods.put(year, flood) : null;
        if (earlier == null && isGauged(year)) {
            double peak = gauged.within(year, year).peaks()[0];
            earlier = Observation.between(year, peak, peak);
        }
        // In the specifications of PeakFQ, an interval is the usual way to restate a peak.
        if (earlier != null && !earlier.equals(flood) && !isFromPeakFq(entry)) {
            warn(entry.place(), Message.of("flood-replaces-value", year));
        }
        floodLocations.put(year, entry.place());
    }

    /**
     * Supplies a threshold for the historical floods that none covers. They are grouped by the gap in the systematic
     * record that they lie in, and the smallest flood of a group becomes the threshold of that gap. Before and after
     * the record, the period reaches as far as the outermost flood.
     */
    private void assumeMissingThresholds() {
        Map<Integer, List<Observation>> uncoveredByGap = ungaugedFloods()
                .filter(flood -> !thresholdByYear.containsKey(flood.fromYear()))
                .collect(Collectors.groupingBy(
                        flood -> gaugedYearsBefore(flood.fromYear()), TreeMap::new, Collectors.toList()));
        uncoveredByGap.forEach((gap, group) -> {
            int from = gap == 0 ? group.get(0).fromYear() : gaugedYears[gap - 1] + 1;
            int to = gap == gaugedYears.length ? group.getLast().toYear() : gaugedYears[gap] - 1;
            if (IntStream.rangeClosed(from, to)
                    .allMatch(year -> floods.containsKey(year) || thresholdByYear.containsKey(year))) {
                return;
            }
            double threshold =
                    group.stream().mapToDouble(Observation::lower).min().orElseThrow();
            IntStream.rangeClosed(from, to).forEach(year -> thresholdByYear.putIfAbsent(year, threshold));
            warn(
                    floodLocations.getOrDefault(group.get(0).fromYear(), SourceLocation.NOWHERE),
                    Message.of("assumed-threshold", from, to));
        });
    }

    private void noteFloodsBelowThreshold() {
        List<Integer> years = ungaugedFloods()
                .filter(flood -> flood.upper() < thresholdByYear.getOrDefault(flood.fromYear(), 0.0))
                .map(Observation::fromYear)
                .toList();
        if (!years.isEmpty()) {
            problems.add(Problem.note(
                    floodLocations.getOrDefault(years.get(0), SourceLocation.NOWHERE),
                    record.station(),
                    Message.of("floods-below-threshold", years)));
        }
    }

    /** A year that a list of peaks over a threshold lacks is likely to be a low one, unlike a gap in annual maxima. */
    private void warnOfYearsWithoutPeakOverThreshold() {
        List<ListedPeak> listed = record.peaks().stream()
                .filter(peak -> peak.has(Qualifier.OVER_THRESHOLD))
                .toList();
        NavigableSet<Integer> years = listed.stream()
                .map(ListedPeak::year)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
        List<Integer> lacking = years.isEmpty()
                ? List.of()
                : IntStream.range(years.first(), years.last())
                        .filter(year -> !years.contains(year) && decisions.allows(year))
                        .filter(year -> !thresholdByYear.containsKey(year) && !floods.containsKey(year))
                        .boxed()
                        .toList();
        if (!lacking.isEmpty()) {
            warn(
                    new SourceLocation(listed.get(0).location().file(), 0),
                    Message.of("years-without-peak", YearRanges.text(lacking)));
        }
    }

    /** A year whose peak was left out may well have exceeded the threshold, so it gets an infinite one. */
    private void markUnusedYearsAsUnknown() {
        for (ListedPeak peak : record.peaks()) {
            if (peak.year() != null && !peak.used() && !isGauged(peak.year()) && !floods.containsKey(peak.year())) {
                thresholdByYear.replace(peak.year(), Double.POSITIVE_INFINITY);
            }
        }
    }

    /**
     * An observation "below the threshold" for each year that has a threshold and that the decisions allow. A threshold
     * of PeakFQ also holds in the years whose peaks its own settings leave out.
     */
    private List<Observation> yearsBelowThreshold(List<InputEntry.Threshold> thresholds) {
        Decisions ofAnalyst = new Decisions(
                record.decisions().stream()
                        .filter(decision -> !decision.isFromPeakFq())
                        .toList(),
                settings.unit(),
                repeated -> {});
        BitSet statedByPeakFq = new BitSet();
        thresholds.stream()
                .filter(row -> row.value() > 0 && isFromPeakFq(row))
                .forEach(row -> statedByPeakFq.set(row.fromYear(), row.toYear() + 1));
        IntPredicate allowed =
                year -> decisions.allows(year) || (year > 0 && statedByPeakFq.get(year) && ofAnalyst.allows(year));
        return thresholdByYear.entrySet().stream()
                .filter(year -> allowed.test(year.getKey()))
                .map(year -> Observation.below(year.getKey(), year.getKey(), year.getValue()))
                .toList();
    }

    /** The floods outside the systematic record that have a lower bound, in order of year. */
    private Stream<Observation> ungaugedFloods() {
        return floods.values().stream().filter(flood -> flood.lower() > 0 && !isGauged(flood.fromYear()));
    }

    private boolean isFromPeakFq(InputEntry entry) {
        return record.decisions().stream()
                .anyMatch(decision -> decision.isFromPeakFq()
                        && decision.place().file().equals(entry.place().file()));
    }

    private boolean isGauged(int year) {
        return Arrays.binarySearch(gaugedYears, year) >= 0;
    }

    private int gaugedYearsBefore(int ungaugedYear) {
        return -Arrays.binarySearch(gaugedYears, ungaugedYear) - 1;
    }

    private void warn(SourceLocation location, Message message) {
        problems.add(Problem.warning(location, record.station(), message));
    }
}
