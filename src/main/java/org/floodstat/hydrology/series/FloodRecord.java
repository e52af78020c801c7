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
 * A flood record with censored data: the gauged annual maxima, together with historical floods, floods known only as a
 * range, and perception thresholds.
 *
 * @param gauged the gauged peaks at face value, for the methods that cannot use censored data
 * @param observations every year about which something is known or which is declared unknown, gauged years included
 * @param lowOutlierThreshold the discharge below which peaks were censored as low outliers, or 0 if none were
 * @param regionalSkew the skew that the expected moments algorithm weights with the station's own
 * @param errors the errors of the discharges, which only the Bayesian estimator and the design flood use
 */
public record FloodRecord(
        AnnualMaxima gauged,
        List<Observation> observations,
        double lowOutlierThreshold,
        Optional<RegionalSkew> regionalSkew,
        MeasurementErrors errors) {
    public FloodRecord {
        observations = List.copyOf(observations);
    }

    /** A record whose discharges have no known errors. */
    public FloodRecord(
            AnnualMaxima gauged,
            List<Observation> observations,
            double lowOutlierThreshold,
            Optional<RegionalSkew> regionalSkew) {
        this(gauged, observations, lowOutlierThreshold, regionalSkew, MeasurementErrors.NONE);
    }

    public static FloodRecord of(AnnualMaxima gauged) {
        return of(gauged, List.of(), List.of());
    }

    /**
     * Joins gauged peaks, listed floods and perception thresholds. A listed flood replaces the gauged peak of its year.
     * A listed flood below the threshold of its period counts only as "below the threshold", because floods of its size
     * went unrecorded in other years.
     *
     * @param floods the listed floods, each of one year
     * @param periods the perception thresholds, made by {@link Observation#below}; a later one overrules an earlier one
     */
    public static FloodRecord of(AnnualMaxima gauged, List<Observation> floods, List<Observation> periods) {
        NavigableMap<Integer, Observation> known = new TreeMap<>();
        double[] peaks = gauged.peaks();
        int[] years = gauged.years();
        for (int i = 0; i < peaks.length; i++) {
            // Undated peaks get placeholder years, which lie outside every period.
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
        return new FloodRecord(gauged, mergeCensoredRuns(known.values()), 0, Optional.empty());
    }

    /** Merges consecutive years that stayed below the same threshold into one observation. */
    private static List<Observation> mergeCensoredRuns(Collection<Observation> byYear) {
        List<Observation> runs = new ArrayList<>();
        for (Observation next : byYear) {
            Observation last = runs.isEmpty() ? next : runs.getLast();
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

    /** The record with its low outliers censored: of a flood below the threshold, only that fact is kept. */
    public FloodRecord censoredBelow(double threshold) {
        return new FloodRecord(
                gauged,
                observations.stream()
                        .map(observation -> observation.censoredBelow(threshold))
                        .toList(),
                threshold,
                regionalSkew,
                errors);
    }

    /**
     * The record censored below a threshold that an analyst fixed. It counts as a perception threshold, because unlike
     * that of a test for low outliers it does not depend on the peaks. PeakFQ makes the same distinction.
     */
    public FloodRecord withFixedThreshold(double threshold) {
        return new FloodRecord(
                gauged, censoredBelow(threshold).observations, lowOutlierThreshold, regionalSkew, errors);
    }

    public FloodRecord with(RegionalSkew skew) {
        return new FloodRecord(
                gauged,
                observations,
                lowOutlierThreshold,
                skew.equals(RegionalSkew.NONE) ? Optional.empty() : Optional.of(skew),
                errors);
    }

    public FloodRecord withErrors(MeasurementErrors known) {
        return new FloodRecord(gauged, observations, lowOutlierThreshold, regionalSkew, known);
    }

    /**
     * The gauged peaks whose rank is known. A peak marked "less than" is among them only if it is no larger than the
     * smallest measured peak.
     */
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

    /** Whether the record consists of exact gauged peaks alone, without historical or censored floods. */
    public boolean isPlain() {
        for (Observation observation : observations) {
            if (!observation.isExact() && !observation.isUnknown()) {
                return false;
            }
        }
        return years() == gauged.size();
    }

    /** The number of years about which something is known. */
    public int years() {
        int years = 0;
        for (Observation observation : observations) {
            years += observation.isUnknown() ? 0 : observation.years();
        }
        return years;
    }

    /** The share of the gauged years that had flow. It is 1 once the dry years are censored as low outliers. */
    public double flowShare() {
        return observations.stream().anyMatch(observation -> observation.upper() == 0)
                ? 1 - (double) gauged.zeros() / gauged.size()
                : 1;
    }

    /**
     * A parametric bootstrap replicate: a record with the same years and perception thresholds, whose floods come from
     * the supplier.
     */
    public FloodRecord redrawn(DoubleSupplier flood) {
        List<Observation> drawn = new ArrayList<>();
        DoubleStream.Builder recorded = DoubleStream.builder();
        for (Observation observation : observations) {
            int below = 0;
            for (int i = 0; i < observation.years() && !observation.isUnknown(); i++) {
                double value = flood.getAsDouble();
                if (value < observation.perception()) {
                    below++;
                } else {
                    drawn.add(new Observation(0, 0, value, value, observation.perception()));
                    recorded.add(value);
                }
            }
            if (observation.isUnknown() || below > 0) {
                drawn.add(
                        observation.isUnknown() ? observation : Observation.below(1, below, observation.perception()));
            }
        }
        return new FloodRecord(
                AnnualMaxima.undated(recorded.build().toArray()), drawn, lowOutlierThreshold, regionalSkew);
    }
}
