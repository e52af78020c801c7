package org.floodstat.input.station;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;

/**
 * Assigns a station's peaks to their hydrological years and removes duplicates, so that at most one peak a year is
 * used.
 */
final class PeakReconciliation {
    /** If more years than this have several peaks in one file, they get one warning between them. */
    private static final int MOST_YEARS_LISTED = 3;

    private static final Comparator<ListedPeak> BEST_FIRST = Comparator.comparing(ListedPeak::used)
            .thenComparingDouble(ListedPeak::discharge)
            .thenComparing(ListedPeak::date)
            .reversed();

    private final String station;
    private final RecordSettings settings;
    private final List<Problem> problems;

    PeakReconciliation(String station, RecordSettings settings, List<Problem> problems) {
        this.station = station;
        this.settings = settings;
        this.problems = problems;
    }

    /** Lists the peaks in order of year. Those without a year come last, and are used only if no peak has one. */
    List<ListedPeak> reconcile(List<InputEntry.Peak> entries) {
        NavigableMap<Integer, List<ListedPeak>> byYear = new TreeMap<>();
        List<ListedPeak> undated = new ArrayList<>();
        List<ListedPeak> duplicates = new ArrayList<>();
        for (ListedPeak peak : withRejectionsShared(withSpecifiedPeaks(listed(entries)))) {
            if (peak.year() == null) {
                undated.add(peak);
            } else if (!addUnlessDuplicate(byYear.computeIfAbsent(peak.year(), year -> new ArrayList<>()), peak)) {
                duplicates.add(peak);
            }
        }
        undated = withoutUndatedDuplicates(undated, duplicates);
        if (!duplicates.isEmpty()) {
            problems.add(Problem.note(
                    duplicates.get(0).location(), station, Message.of("duplicate-peaks", duplicates.size())));
        }
        applyWaterDay(byYear);
        List<ListedPeak> peaks = new ArrayList<>();
        warnOfRivals(byYear.values());
        byYear.values().forEach(year -> peaks.addAll(keepLargest(year)));
        if (!peaks.isEmpty() && !undated.isEmpty()) {
            problems.add(Problem.warning(
                    undated.get(0).location(), station, Message.of("peaks-without-year", undated.size())));
            undated.replaceAll(peak -> peak.asUnused(Message.of("no-year")));
        }
        peaks.addAll(undated);
        return peaks;
    }

    /** The annual maxima in their years. A list of peaks over a threshold gives them only if nothing else does. */
    private List<ListedPeak> listed(List<InputEntry.Peak> entries) {
        Set<String> beforeWaterDay = entries.stream()
                .filter(entry -> entry.qualifiers().contains(Qualifier.BEFORE_WATER_DAY))
                .map(PeakReconciliation::dateAndValue)
                .collect(Collectors.toSet());
        List<ListedPeak> maxima = new ArrayList<>();
        List<ListedPeak> overThreshold = new ArrayList<>();
        for (InputEntry.Peak entry : entries) {
            ListedPeak peak = toListedPeak(entry);
            // Another file may repeat such a peak without its time of day.
            if (peak.year() != null
                    && settings.yearStart().month() == 10
                    && peak.date().endsWith("-10-01")
                    && beforeWaterDay.contains(dateAndValue(entry))) {
                peak = peak.inYear(peak.year() - 1);
            }
            (peak.has(Qualifier.OVER_THRESHOLD) && peak.year() != null ? overThreshold : maxima).add(peak);
        }
        if (!overThreshold.isEmpty()) {
            maxima.addAll(new ThresholdMaxima(station, overThreshold, problems).beside(maxima));
        }
        return maxima;
    }

    private static String dateAndValue(InputEntry.Peak entry) {
        return (entry.when() == null ? "" : entry.when().text()) + " " + entry.value();
    }

    /**
     * Lets each peak of PeakFQ's specifications replace the others of its year. As in PeakFQ, the replaced peak decides
     * whether the flood is a historic one.
     */
    private static List<ListedPeak> withSpecifiedPeaks(List<ListedPeak> peaks) {
        Map<Integer, ListedPeak> specified = new TreeMap<>();
        peaks.stream()
                .filter(peak -> peak.has(Qualifier.SPECIFIED))
                .forEach(peak -> specified.put(Objects.requireNonNull(peak.year()), peak));
        List<ListedPeak> result = new ArrayList<>();
        for (ListedPeak peak : peaks) {
            ListedPeak given = peak.year() == null ? null : specified.get(peak.year());
            if (given == null) {
                result.add(peak);
            } else if (!peak.has(Qualifier.SPECIFIED)) {
                specified.put(Objects.requireNonNull(peak.year()), given.inPlaceOf(peak));
                if (!isSameDischarge(peak, given)) {
                    result.add(peak.asUnused(Message.of("replaced-at", given.location())));
                }
            }
        }
        result.addAll(specified.values());
        return result;
    }

    /**
     * Leaves out the peaks of a year that another file rejects. A file rejects a year if it marks a peak of it so, and
     * has no other.
     */
    private List<ListedPeak> withRejectionsShared(List<ListedPeak> peaks) {
        if (peaks.stream().noneMatch(peak -> peak.has(Qualifier.REJECTED))) {
            return peaks;
        }
        Set<String> accepted = peaks.stream()
                .filter(ListedPeak::used)
                .map(peak -> peak.year() + " " + peak.location().file())
                .collect(Collectors.toSet());
        Map<Integer, SourceLocation> rejections = new HashMap<>();
        for (ListedPeak peak : peaks) {
            if (peak.year() != null
                    && peak.has(Qualifier.REJECTED)
                    && !accepted.contains(peak.year() + " " + peak.location().file())) {
                rejections.putIfAbsent(peak.year(), peak.location());
            }
        }
        List<ListedPeak> result = new ArrayList<>();
        for (ListedPeak peak : peaks) {
            SourceLocation rejection = peak.year() == null ? null : rejections.get(peak.year());
            result.add(
                    rejection != null && peak.used() && !peak.has(Qualifier.SPECIFIED)
                            ? peak.asUnused(Message.of("year-rejected-at", rejection))
                            : peak);
        }
        return result;
    }

    private static boolean isSameDischarge(ListedPeak one, ListedPeak other) {
        return Math.abs(one.discharge() - other.discharge()) <= 1e-9 * Math.abs(other.discharge());
    }

    private ListedPeak toListedPeak(InputEntry.Peak entry) {
        PartialDate date = entry.when();
        ListedPeak peak = new ListedPeak(
                date == null ? null : date.hydrologicalYear(settings.yearStart()),
                date == null ? "" : date.text(),
                entry.unit().convert(entry.value(), settings.unit()),
                entry.qualifiers().stream().noneMatch(Qualifier::excludesPeak),
                entry.qualifiers(),
                entry.note(),
                entry.place(),
                entry.error());
        for (Qualifier qualifier : entry.qualifiers()) {
            peak = peak.withNote(qualifier.meaning());
        }
        if (entry.value() < 0) {
            problems.add(Problem.warning(entry.place(), station, Message.of("negative-peak", entry.value())));
            return peak.asUnused(Message.of("negative"));
        }
        return peak;
    }

    /**
     * Adds a peak to those of its year, or returns false if it is a duplicate. A duplicate has the same discharge, and
     * the same date as far as both dates are known. Of the two, one that is marked as unused is kept, or else the one
     * with the fuller date.
     */
    private static boolean addUnlessDuplicate(List<ListedPeak> year, ListedPeak peak) {
        for (int i = 0; i < year.size(); i++) {
            ListedPeak other = year.get(i);
            if (isSameDischarge(other, peak)
                    && (other.date().startsWith(peak.date()) || peak.date().startsWith(other.date()))) {
                boolean better = other.used() == peak.used()
                        ? peak.date().length() > other.date().length()
                        : !peak.used();
                year.set(i, better ? peak.withErrorOf(other) : other.withErrorOf(peak));
                return false;
            }
        }
        year.add(peak);
        return true;
    }

    /**
     * Removes the duplicates among peaks without years, and sorts the rest by size. Equal values in one file are
     * different floods, but the same values in another file are duplicates.
     */
    private static List<ListedPeak> withoutUndatedDuplicates(List<ListedPeak> peaks, List<ListedPeak> duplicates) {
        Map<Double, Integer> kept = new HashMap<>();
        Map<Map.Entry<String, Double>, Integer> seen = new HashMap<>();
        List<ListedPeak> distinct = new ArrayList<>();
        for (ListedPeak peak : peaks) {
            int count = seen.merge(Map.entry(peak.location().file(), peak.discharge()), 1, Integer::sum);
            if (count > kept.getOrDefault(peak.discharge(), 0)) {
                kept.put(peak.discharge(), count);
                distinct.add(peak);
            } else {
                duplicates.add(peak);
            }
        }
        distinct.sort(Comparator.comparingDouble(ListedPeak::discharge));
        return distinct;
    }

    /**
     * Moves a peak of 1 October to the year before, if that year has no peak and its own year has another. The British
     * water day begins at 09:00, so a flood early on 1 October belongs to the old water year.
     */
    private void applyWaterDay(NavigableMap<Integer, List<ListedPeak>> byYear) {
        if (settings.yearStart().month() != 10) {
            return;
        }
        for (Map.Entry<Integer, List<ListedPeak>> year : new TreeMap<>(byYear).entrySet()) {
            if (year.getValue().size() < 2) {
                continue;
            }
            int before = year.getKey() - 1;
            List<ListedPeak> early = year.getValue().stream()
                    .filter(peak -> peak.date().endsWith("-10-01"))
                    .toList();
            if (early.size() == 1 && !early.get(0).has(Qualifier.BEFORE_WATER_DAY) && !byYear.containsKey(before)) {
                ListedPeak peak = early.get(0);
                year.getValue().remove(peak);
                byYear.put(before, List.of(peak.inYear(before).withNote(Message.of("in-year-before"))));
                problems.add(Problem.note(peak.location(), station, Message.of("peak-moved", peak.date(), before)));
            }
        }
    }

    /** Warns of the years with more than one usable peak. If one file has many of them, it says so once. */
    private void warnOfRivals(Collection<List<ListedPeak>> years) {
        List<List<ListedPeak>> contested = years.stream()
                .filter(year -> year.size() > 1)
                .map(year -> year.stream()
                        .filter(ListedPeak::used)
                        .sorted(BEST_FIRST)
                        .toList())
                .filter(year -> year.size() > 1)
                .toList();
        Map<Boolean, List<List<ListedPeak>>> byOneFile = contested.stream()
                .collect(Collectors.partitioningBy(year -> year.stream()
                                .map(peak -> peak.location().file())
                                .distinct()
                                .count()
                        < year.size()));
        List<List<ListedPeak>> inOneFile = byOneFile.getOrDefault(true, List.of());
        if (inOneFile.size() <= MOST_YEARS_LISTED) {
            contested.forEach(this::warnOfEachRival);
            return;
        }
        problems.add(Problem.warning(
                inOneFile.get(0).get(1).location(), station, Message.of("several-peaks-a-year", inOneFile.size())));
        byOneFile.getOrDefault(false, List.of()).forEach(this::warnOfEachRival);
    }

    private void warnOfEachRival(List<ListedPeak> bestFirst) {
        ListedPeak largest = bestFirst.get(0);
        for (ListedPeak peak : bestFirst.subList(1, bestFirst.size())) {
            Message advice = peak.date().equals(largest.date())
                    ? Message.of("remove-wrong-one")
                    : Message.of("check-year-start");
            problems.add(Problem.warning(
                    peak.location(), station, Message.of("second-peak", peak.year(), largest.location(), advice)));
        }
    }

    /** Marks all but the largest usable peak of a year as unused. */
    private static List<ListedPeak> keepLargest(List<ListedPeak> year) {
        List<ListedPeak> peaks = new ArrayList<>(year);
        peaks.sort(BEST_FIRST);
        for (int i = 1; i < peaks.size() && peaks.get(i).used(); i++) {
            peaks.set(i, peaks.get(i).asUnused(Message.of("larger-peak")));
        }
        return peaks;
    }
}
