package org.floodstat.hydrology.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * All that is known of a station's annual maxima: the gauged record, and what historical floods, bounds and thresholds
 * add to it or take from it.
 *
 * @param gauged at face value, for the methods that know of nothing else
 * @param observations every year about which something is known or declared unknown, gauged ones included
 * @param lowOutlierThreshold 0 where no peaks were censored as low outliers
 */
public record FloodRecord(
        AnnualMaxima gauged,
        List<Observation> observations,
        double lowOutlierThreshold,
        Optional<RegionalSkew> regionalSkew) {
    public FloodRecord {
        observations = List.copyOf(observations);
    }

    public static FloodRecord of(AnnualMaxima gauged) {
        return of(gauged, List.of(), List.of());
    }

    /**
     * A listed flood replaces the gauged peak of its year. One that stays below the threshold of its period counts only
     * as that: its like went unrecorded in other years.
     *
     * @param floods each of one year
     * @param periods made by {@link Observation#below}; a later one overrules an earlier one
     */
    public static FloodRecord of(AnnualMaxima gauged, List<Observation> floods, List<Observation> periods) {
        NavigableMap<Integer, Observation> known = new TreeMap<>();
        double[] peaks = gauged.peaks();
        int[] years = gauged.years();
        for (int i = 0; i < peaks.length; i++) {
            // Undated peaks get years that no period can hold.
            int year = gauged.isDated() ? years[i] : Integer.MIN_VALUE + i;
            known.put(year, new Observation(year, year, peaks[i], peaks[i], 0));
        }
        Set<Integer> gaugedYears = Set.copyOf(known.keySet());
        floods.forEach(flood -> known.put(flood.fromYear(), flood));
        Map<Integer, Double> thresholds = new HashMap<>();
        periods.forEach(period -> IntStream.rangeClosed(period.fromYear(), period.toYear())
                .forEach(year -> thresholds.put(year, period.perception())));
        thresholds.forEach((year, threshold) -> known.compute(year, (key, flood) -> {
            if (flood == null) {
                return Observation.below(year, year, threshold);
            }
            return Double.isInfinite(threshold) || (gaugedYears.contains(year) && flood.upper() < threshold)
                    ? flood
                    : flood.censoredBelow(threshold);
        }));
        return new FloodRecord(gauged, joined(known.values()), 0, Optional.empty());
    }

    private static List<Observation> joined(Collection<Observation> byYear) {
        List<Observation> runs = new ArrayList<>();
        for (Observation next : byYear) {
            Observation last = runs.isEmpty() ? next : runs.get(runs.size() - 1);
            if (next.lower() == 0
                    && !next.isExact()
                    && last.toYear() + 1 == next.fromYear()
                    && last.lower() == 0
                    && last.upper() == next.upper()
                    && last.perception() == next.perception()) {
                runs.set(
                        runs.size() - 1,
                        new Observation(last.fromYear(), next.toYear(), 0, next.upper(), next.perception()));
            } else {
                runs.add(next);
            }
        }
        return runs;
    }

    /** Low outliers: of a smaller flood, only the fact that it was smaller is kept. */
    public FloodRecord censoredBelow(double threshold) {
        return new FloodRecord(
                gauged,
                observations.stream()
                        .map(observation -> observation.censoredBelow(threshold))
                        .toList(),
                threshold,
                regionalSkew);
    }

    public FloodRecord with(RegionalSkew skew) {
        return new FloodRecord(gauged, observations, lowOutlierThreshold, Optional.of(skew));
    }

    /** The gauged peaks whose rank is known: a "less than" counts only if it lies below all measured ones. */
    public AnnualMaxima rankable() {
        Set<Integer> bounded = observations.stream()
                .filter(year -> year.lower() == 0 && !year.isExact())
                .flatMap(year ->
                        IntStream.rangeClosed(year.fromYear(), year.toYear()).boxed())
                .collect(Collectors.toSet());
        int[] years = gauged.years();
        double[] peaks = gauged.peaks();
        IntPredicate measured = i -> !gauged.isDated() || !bounded.contains(years[i]);
        double smallest = IntStream.range(0, peaks.length)
                .filter(measured)
                .mapToDouble(i -> peaks[i])
                .min()
                .orElse(0);
        return AnnualMaxima.undated(IntStream.range(0, peaks.length)
                .filter(measured.or(i -> peaks[i] <= smallest))
                .mapToDouble(i -> peaks[i])
                .toArray());
    }

    /** Whether the gauged peaks are all there is to know. */
    public boolean isPlain() {
        return years() == gauged.size()
                && observations.stream().allMatch(observation -> observation.isExact() || observation.isUnknown());
    }

    /** The number of years about which something is known. */
    public int years() {
        return observations.stream()
                .filter(observation -> !observation.isUnknown())
                .mapToInt(Observation::years)
                .sum();
    }

    /** 1 once the dry years are censored with the other low ones. */
    public double flowShare() {
        return observations.stream().anyMatch(observation -> observation.upper() == 0)
                ? 1 - (double) gauged.zeros() / gauged.size()
                : 1;
    }

    /** A record as this one might have been, with the same thresholds, had its floods come from a law. */
    public FloodRecord redrawn(DoubleSupplier flood) {
        List<Observation> drawn = new ArrayList<>();
        DoubleStream.Builder seen = DoubleStream.builder();
        for (Observation observation : observations) {
            int below = 0;
            for (int i = 0; i < observation.years() && !observation.isUnknown(); i++) {
                double value = flood.getAsDouble();
                if (value < observation.perception()) {
                    below++;
                } else {
                    drawn.add(new Observation(0, 0, value, value, observation.perception()));
                    seen.add(value);
                }
            }
            if (observation.isUnknown() || below > 0) {
                drawn.add(
                        observation.isUnknown() ? observation : Observation.below(1, below, observation.perception()));
            }
        }
        return new FloodRecord(AnnualMaxima.undated(seen.build().toArray()), drawn, lowOutlierThreshold, regionalSkew);
    }
}
