package org.floodstat.hydrology.region;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.floodstat.hydrology.series.AnnualMaxima;

/**
 * Finds the stations that have the same record under different ids, so that it counts only once in a network.
 *
 * <p>Two records are the same if most of their peaks are equal in the years that they share, and chance cannot explain
 * that. If one has no years, its peaks are looked for anywhere in the other. Dry years are no evidence. Sites of which
 * only the L-moments are known are not compared.
 *
 * <p>An inverted index from peaks to records gives each record a bounded number of candidates, so the time grows about
 * linearly with the network.
 */
public final class DuplicateRecords {
    /** The share of the compared peaks that must be equal. The closest real neighbours that we know reach 45%. */
    private static final double LEAST_AGREEMENT = 0.8;

    /** The share of the shorter record that must be in the longer one, since only the longer one will count. */
    private static final double LEAST_OVERLAP = 0.5;

    /** The largest probability of the agreement by chance. It is small because a network has very many pairs. */
    private static final double LARGEST_CHANCE = 1e-8;

    /** Records are compared in full only if the index shows this many equal peaks. */
    private static final int FEWEST_HITS = 4;

    /** Of the records with the same peak, a record meets this many on either side of its own place in the order. */
    private static final int NEIGHBOURS_IN_INDEX = 40;

    /** An entry of an index is a hash of a peak, with the place of its record in these lowest bits. */
    private static final int PLACE_BITS = 24;

    private static final long PLACE_MASK = (1L << PLACE_BITS) - 1;

    /** The order of preference. It also puts copies of one record next to each other. */
    private static final Comparator<Peaks> LONGEST_FIRST = Comparator.comparingInt((Peaks one) -> -one.length)
            .thenComparing(one -> !one.isDated())
            .thenComparingDouble(one -> one.mean)
            .thenComparing(one -> one.station);

    private final List<Peaks> records;

    /** For each record, the place of the first in the order that is known to be the same. */
    private final int[] originals;

    private DuplicateRecords(List<Peaks> records) {
        this.records = records;
        this.originals = IntStream.range(0, records.size()).toArray();
    }

    /**
     * Maps the id of each duplicate to the id that stands for it, which has the longest record of their set and is no
     * duplicate itself. The result does not depend on the order of the sites. Each site is read once and is not kept,
     * so the list may load them as they are asked for.
     */
    public static Map<String, String> among(List<Site> sites) {
        List<Peaks> records = sites.stream()
                .flatMap(site -> site.record().map(record -> new Peaks(site, record)).stream())
                .sorted(LONGEST_FIRST)
                .toList();
        DuplicateRecords search = new DuplicateRecords(records);
        search.link(Peaks::datedKeys, true);
        if (!records.stream().allMatch(Peaks::isDated)) {
            search.link(Peaks::undatedKeys, false);
        }
        Map<String, String> duplicates = new TreeMap<>();
        int[] originals = search.originals;
        for (int i = 0; i < originals.length; i++) {
            originals[i] = originals[originals[i]];
            if (originals[i] != i) {
                duplicates.put(records.get(i).station, records.get(originals[i]).station);
            }
        }
        return Collections.unmodifiableMap(duplicates);
    }

    /** Indexes all records by their keys, and compares the dated or the undated ones with those that share keys. */
    private void link(Function<Peaks, long[]> keys, boolean dated) {
        long[] index = new long
                [records.stream().mapToInt(record -> keys.apply(record).length).sum()];
        for (int place = 0, filled = 0; place < records.size(); place++) {
            for (long key : keys.apply(records.get(place))) {
                index[filled++] = entry(key, place);
            }
        }
        Arrays.sort(index);
        int[] hits = new int[records.size()];
        for (int place = 0; place < records.size(); place++) {
            if (records.get(place).isDated() == dated) {
                IntStream.Builder met = IntStream.builder();
                for (long key : keys.apply(records.get(place))) {
                    addNeighbours(index, entry(key, place), met);
                }
                int[] candidates = met.build().toArray();
                for (int other : candidates) {
                    if (++hits[other] == FEWEST_HITS) {
                        compare(Math.min(place, other), Math.max(place, other));
                    }
                }
                Arrays.stream(candidates).forEach(other -> hits[other] = 0);
            }
        }
    }

    /** Hashes the key by multiplying it by 2^64 over the golden ratio. A collision costs no more than a comparison. */
    private static long entry(long key, int place) {
        return ((key * 0x9E3779B97F4A7C15L) & ~PLACE_MASK) | place;
    }

    private static void addNeighbours(long[] index, long entry, IntStream.Builder places) {
        int own = Arrays.binarySearch(index, entry);
        int first = own;
        while (first > Math.max(0, own - NEIGHBOURS_IN_INDEX) && (index[first - 1] ^ entry) >>> PLACE_BITS == 0) {
            first--;
        }
        int end = Math.min(index.length, own + NEIGHBOURS_IN_INDEX + 1);
        for (int i = first; i < end && (index[i] ^ entry) >>> PLACE_BITS == 0; i++) {
            if (index[i] != entry) {
                places.add((int) (index[i] & PLACE_MASK));
            }
        }
    }

    private void compare(int first, int second) {
        if (first < originals[second] && records.get(first).repeats(records.get(second))) {
            originals[second] = first;
        }
    }

    /**
     * The peaks of a record's years with flow. They are held as the bits of a float, whose seven digits hide the
     * rounding errors of a change of unit. For positive numbers these bits are in the order of the numbers.
     */
    private static final class Peaks {
        private final String station;
        private final int length;
        private final double mean;
        private final int[] years;
        private final int[] inOrderOfYear;

        Peaks(Site site, AnnualMaxima record) {
            station = site.station();
            length = site.length();
            mean = site.moments().l1();
            double[] peaks = record.peaks();
            int[] allYears = record.years();
            int withFlow = peaks.length - record.zeros();
            years = new int[record.isDated() ? withFlow : 0];
            inOrderOfYear = new int[withFlow];
            for (int i = 0, kept = 0; i < peaks.length; i++) {
                if (peaks[i] > 0) {
                    if (record.isDated()) {
                        years[kept] = allYears[i];
                    }
                    inOrderOfYear[kept++] = Float.floatToIntBits((float) peaks[i]);
                }
            }
        }

        int[] ascending() {
            int[] sorted = inOrderOfYear.clone();
            Arrays.sort(sorted);
            return sorted;
        }

        boolean isDated() {
            return years.length > 0;
        }

        long[] datedKeys() {
            long[] keys = new long[years.length];
            Arrays.setAll(keys, i -> ((long) years[i] << Integer.SIZE) | inOrderOfYear[i]);
            return keys;
        }

        long[] undatedKeys() {
            return Arrays.stream(inOrderOfYear).asLongStream().toArray();
        }

        /** Whether this record repeats a shorter one. The number of peaks that are equal by chance is binomial. */
        boolean repeats(Peaks shorter) {
            boolean dated = isDated() && shorter.isDated();
            int fewer = Math.min(inOrderOfYear.length, shorter.inOrderOfYear.length);
            int compared = dated ? countShared(years, shorter.years) : fewer;
            int equal = dated ? countEqualYears(shorter) : countShared(ascending(), shorter.ascending());
            return equal >= LEAST_AGREEMENT * compared
                    && equal >= LEAST_OVERLAP * fewer
                    && Beta.regularizedBeta(chanceOfEqualPeak(dated), equal, compared - equal + 1) < LARGEST_CHANCE;
        }

        private int countEqualYears(Peaks other) {
            return (int) IntStream.range(0, years.length)
                    .filter(i -> {
                        int j = Arrays.binarySearch(other.years, years[i]);
                        return j >= 0 && other.inOrderOfYear[j] == inOrderOfYear[i];
                    })
                    .count();
        }

        /**
         * The chance that an unrelated peak of a like river is among these, after Good and Turing: the share of these
         * peaks that occur more than once, counting one more such peak. It is near 1 where the peaks are coarsely
         * rounded. Its square stands for the chance of an equal peak in the same year. That is far more than for
         * independent rivers, because neighbours flood together.
         */
        private double chanceOfEqualPeak(boolean inSameYear) {
            int[] ascending = ascending();
            int n = ascending.length;
            long repeated = IntStream.range(0, n)
                    .filter(i -> (i > 0 && ascending[i - 1] == ascending[i])
                            || (i + 1 < n && ascending[i + 1] == ascending[i]))
                    .count();
            double share = (repeated + 1.0) / (n + 1);
            return inSameYear ? share * share : share;
        }

        /** The number of values that two ascending arrays share, each value being paired at most once. */
        private static int countShared(int[] first, int[] second) {
            int count = 0;
            int j = 0;
            for (int value : first) {
                while (j < second.length && second[j] < value) {
                    j++;
                }
                if (j < second.length && second[j] == value) {
                    count++;
                    j++;
                }
            }
            return count;
        }
    }
}
