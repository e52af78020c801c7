package org.floodstat.input.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.series.Moments;

/**
 * Finds the peaks that differ from the rest of their record as a wrong unit or decimal mark would make them: single
 * peaks beyond a gap in the ordered record, and runs of years on another level. It works on the logarithms.
 *
 * <p>A drought can bring a peak as near to zero as any slip can, so low peaks need more evidence than high ones. The
 * limits were set just beyond the real floods and droughts of 3,082 stations in Australia, Britain, Switzerland and the
 * USA; docs/records.md gives the rates at which they find slips.
 */
final class Outliers {
    private static final int FEWEST_PEAKS = 8;

    /** A shorter record may not have seen a drought before. */
    private static final int FEWEST_PEAKS_FOR_LOW_SLIPS = 15;

    private static final int SHORTEST_RUN = 3;

    /** Single outliers are set apart from the next peak by at least a factor of 3. */
    private static final double GAP = Math.log(3);

    /** All outliers differ from the usual peak by more than a factor of 6, since a slip is one of 10 or more. */
    private static final double SMALLEST_SHIFT = Math.log(6);

    /** Single low peaks must differ by a factor of 100, since droughts on steady British rivers reach 69. */
    private static final double SMALLEST_SINGLE_DROP = Math.log(100);

    /** A peak this many standard deviations above the others is worth a look, although real floods get there. */
    private static final double DOUBTFUL_SCORE = 5;

    /** The least score of a slip: standard deviations for single peaks, and Student's t for a run. */
    private static final double HIGH_SLIP_SCORE = 6.6;

    private static final double LOW_SLIP_SCORE = 10;

    /** A run lies this many standard deviations from the other years, which the effect of a dam hardly ever does. */
    private static final double RUN_DEVIATIONS = 3;

    /**
     * The standard deviation of the logarithms on a usual river. Every estimate is drawn toward it with the weight of
     * two peaks, because a short record can be steady by chance. A river that varies more can all but dry up.
     */
    private static final double USUAL_DEVIATION = 0.7;

    private static final int USUAL_DEVIATION_WEIGHT = 2;

    /**
     * Peaks that stand out together.
     *
     * @param factor the ratio of their geometric mean to that of the other peaks
     * @param slip whether they are too far out to be taken for real
     */
    record Group(List<ListedPeak> peaks, double factor, boolean slip) {}

    private final List<ListedPeak> withFlow;
    private final boolean hasDryYears;

    private Outliers(List<ListedPeak> gauged) {
        withFlow = gauged.stream().filter(peak -> peak.discharge() > 0).toList();
        hasDryYears = withFlow.size() < gauged.size();
    }

    /** The outliers among the gauged peaks, which must be in order of year. */
    static List<Group> among(List<ListedPeak> gauged) {
        Outliers search = new Outliers(gauged);
        if (search.withFlow.size() < FEWEST_PEAKS) {
            return List.of();
        }
        List<Group> groups = new ArrayList<>(search.beyondGaps());
        List<ListedPeak> rest = new ArrayList<>(search.withFlow);
        groups.stream().filter(Group::slip).forEach(group -> rest.removeAll(group.peaks()));
        search.shiftedRun(rest).ifPresent(run -> {
            groups.removeIf(group -> !group.slip() && run.peaks().containsAll(group.peaks()));
            groups.add(run);
        });
        return groups;
    }

    /**
     * Cuts the ordered peaks at their gaps, and tests the parts from the middle one outward. Each is compared with the
     * middle part and those in between, so that an outlier on one side cannot hide one on the other.
     */
    private List<Group> beyondGaps() {
        List<ListedPeak> ascending = withFlow.stream()
                .sorted(Comparator.comparingDouble(ListedPeak::discharge))
                .toList();
        double[] logs = logarithms(ascending);
        int n = logs.length;
        int[] gaps =
                IntStream.range(1, n).filter(i -> logs[i] - logs[i - 1] >= GAP).toArray();
        int[] above = Arrays.stream(gaps).filter(i -> 2 * i >= n).toArray();
        int[] below = Arrays.stream(gaps).filter(i -> 2 * i < n).toArray();
        int start = below.length == 0 ? 0 : below[below.length - 1];
        int end = above.length == 0 ? n : above[0];
        if (2 * (end - start) < n) {
            return List.of(); // The record is too scattered to have a usual peak.
        }
        List<Group> high = Arrays.stream(above)
                .boxed()
                .flatMap(gap ->
                        compare(ascending.subList(gap, n), logs[gap], Arrays.copyOfRange(logs, start, gap)).stream())
                .toList();
        Stream<Group> low = IntStream.range(0, below.length)
                .mapToObj(i -> below[below.length - 1 - i])
                .flatMap(gap ->
                        compare(ascending.subList(0, gap), logs[gap - 1], Arrays.copyOfRange(logs, gap, end)).stream());
        return Stream.concat(
                        high.stream()
                                .filter(Group::slip)
                                .findFirst()
                                .or(() -> high.stream().findFirst())
                                .stream(),
                        low.limit(1))
                .toList();
    }

    /** The peaks as a group, if even the nearest of them is far from the other peaks. */
    private Optional<Group> compare(List<ListedPeak> peaks, double nearest, double[] others) {
        Moments usual = Moments.of(others);
        double deviation = deviation(usual.sd() * usual.sd() * (others.length - 1), others.length - 1);
        double shift = nearest - usual.mean();
        boolean farOut = isSlip(shift / deviation, deviation);
        // One low peak does no more to other stations than a dry year would, so it is reported but still lent.
        boolean slip = farOut && (shift > 0 || peaks.size() > 1);
        return (shift > SMALLEST_SHIFT || -shift > SMALLEST_SINGLE_DROP)
                        && (farOut || shift / deviation > DOUBTFUL_SCORE)
                ? Optional.of(
                        new Group(peaks, Math.exp(Moments.of(logarithms(peaks)).mean() - usual.mean()), slip))
                : Optional.empty();
    }

    /**
     * The run of years that differs most from the other years by Student's t, if it is a slip. Where the run is most of
     * the record, the other years are taken for the slip.
     */
    private Optional<Group> shiftedRun(List<ListedPeak> peaks) {
        int n = peaks.size();
        if (n < FEWEST_PEAKS || peaks.get(0).year() == null) {
            return Optional.empty();
        }
        double[] logs = logarithms(peaks);
        Moments all = Moments.of(logs);
        int from = 0;
        int length = SHORTEST_RUN;
        double explained = 0;
        double shift = 0;
        // The run may wrap around the end of the record, so that the shorter of the two parts is always the run.
        for (int first = 0; first < n; first++) {
            double sum = 0;
            for (int k = 1; 2 * k <= n; k++) {
                sum += logs[(first + k - 1) % n] - all.mean();
                double difference = sum * n / (k * (double) (n - k));
                if (k >= SHORTEST_RUN && sum * difference > explained) {
                    from = first;
                    length = k;
                    explained = sum * difference;
                    shift = difference;
                }
            }
        }
        double deviation = deviation(all.sd() * all.sd() * (n - 1) - explained, n - 2);
        if (Math.abs(shift) <= Math.max(SMALLEST_SHIFT, RUN_DEVIATIONS * deviation)
                || !isSlip(Math.copySign(Math.sqrt(explained), shift) / deviation, deviation)) {
            return Optional.empty();
        }
        List<ListedPeak> run = IntStream.range(from, from + length)
                .map(i -> i % n)
                .sorted()
                .mapToObj(peaks::get)
                .toList();
        return Optional.of(new Group(run, Math.exp(shift), true));
    }

    private boolean isSlip(double score, double deviation) {
        boolean mayDryUp = hasDryYears || deviation > USUAL_DEVIATION || withFlow.size() < FEWEST_PEAKS_FOR_LOW_SLIPS;
        return score > HIGH_SLIP_SCORE || (-score > LOW_SLIP_SCORE && !mayDryUp);
    }

    private static double deviation(double sumOfSquares, int degreesOfFreedom) {
        return Math.sqrt((sumOfSquares + USUAL_DEVIATION_WEIGHT * USUAL_DEVIATION * USUAL_DEVIATION)
                / (degreesOfFreedom + USUAL_DEVIATION_WEIGHT));
    }

    private static double[] logarithms(List<ListedPeak> peaks) {
        return peaks.stream().mapToDouble(peak -> Math.log(peak.discharge())).toArray();
    }
}
