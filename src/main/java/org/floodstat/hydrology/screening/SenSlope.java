package org.floodstat.hydrology.screening;

import org.floodstat.hydrology.numeric.Percentiles;

/**
 * The slope estimator of Sen (1968), as given in the R package trend ({@code sens.slope}): the median of the slopes
 * between all pairs of peaks. It is in units of discharge per calendar year, so gaps in the record count as time.
 *
 * <p>The slopes of a long record are not stored. Their median is found by radix selection, which computes them again in
 * each of five passes and gives exactly the same number.
 */
final class SenSlope {
    /** The slopes of a record of this length take 1 MB. */
    private static final int LONGEST_STORED = 500;

    private static final int DIGIT_BITS = 16;

    private SenSlope() {}

    static Outcome estimate(Ranks record) {
        return Outcome.of(record.size() <= LONGEST_STORED ? storedMedian(record) : selectedMedian(record), Double.NaN);
    }

    private static double slope(Ranks record, int i, int j) {
        return (record.peaks()[j] - record.peaks()[i]) / (record.years()[j] - record.years()[i]);
    }

    private static double storedMedian(Ranks record) {
        int n = record.size();
        double[] slopes = new double[n * (n - 1) / 2];
        int count = 0;
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                slopes[count++] = slope(record, i, j);
            }
        }
        return Percentiles.of(slopes, count, 0.5)[0];
    }

    /** Each pass counts the slopes by the next digit of their keys, and so fixes that digit of the lower median. */
    private static double selectedMedian(Ranks record) {
        long pairs = record.size() * (record.size() - 1L) / 2;
        long rank = (pairs - 1) / 2;
        long known = 0;
        long mask = 0;
        long equal = 0;
        for (int shift = Long.SIZE - DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
            long[] counts = new long[1 << DIGIT_BITS];
            for (int i = 0; i < record.size(); i++) {
                countDigits(record, i, known, mask, shift, counts);
            }
            int digit = 0;
            while (rank >= counts[digit]) {
                rank -= counts[digit++];
            }
            known |= (long) digit << shift;
            mask = -1L << shift;
            equal = counts[digit];
        }
        double lower = Double.longBitsToDouble(known < 0 ? known ^ Long.MIN_VALUE : ~known);
        if (pairs % 2 == 1 || rank + 1 < equal) {
            return lower;
        }
        double upper = Double.POSITIVE_INFINITY;
        for (int i = 0; i < record.size(); i++) {
            upper = smallestAbove(record, i, lower, upper);
        }
        return lower + 0.5 * (upper - lower);
    }

    /** Counts the slopes from peak i to the later ones whose keys begin with the known digits. */
    private static void countDigits(Ranks record, int i, long known, long mask, int shift, long[] counts) {
        for (int j = i + 1; j < record.size(); j++) {
            // As unsigned numbers, these keys have the order of the slopes.
            long bits = Double.doubleToRawLongBits(slope(record, i, j));
            long key = bits ^ ((bits >> (Long.SIZE - 1)) | Long.MIN_VALUE);
            if ((key & mask) == known) {
                counts[(int) (key >>> shift) & (counts.length - 1)]++;
            }
        }
    }

    private static double smallestAbove(Ranks record, int i, double bound, double smallestSoFar) {
        double smallest = smallestSoFar;
        for (int j = i + 1; j < record.size(); j++) {
            double slope = slope(record, i, j);
            if (slope > bound && slope < smallest) {
                smallest = slope;
            }
        }
        return smallest;
    }
}
