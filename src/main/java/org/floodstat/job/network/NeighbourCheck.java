package org.floodstat.job.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.numeric.NearestPoints;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.input.entry.StationMetadata;

/**
 * Finds slips of unit that a record cannot show by itself: those of a whole record, and of one peak in a short record.
 * It compares a station's floods with those of its neighbours, after dividing each by a power of its area.
 *
 * <p>Chalk, lakes and droughts make real floods small, so low floods need more evidence than high ones. The limits were
 * set on 2,791 stations in Australia, Britain, Switzerland and the USA; docs/records.md gives the rates that they
 * reach.
 */
final class NeighbourCheck {

    private static final int NEIGHBOURS = 10;
    private static final int FEWEST_NEIGHBOURS = 3;

    /** Floods grow with about this power of the area. */
    private static final double AREA_EXPONENT = 0.75;

    /** The variance of the logarithms among usual neighbours. Every estimate is drawn toward it as by four stations. */
    private static final double USUAL_VARIANCE = 0.36;

    private static final int USUAL_VARIANCE_WEIGHT = 4;

    /** The median absolute deviation of a normal distribution times this is its standard deviation. */
    private static final double MAD_TO_DEVIATION = 1.4826;

    private static final double HIGH_FACTOR = 6;
    private static final double HIGH_SCORE = 3.5;
    private static final double LOW_FACTOR = 25;
    private static final double LOW_SCORE = 5;

    /** A longer record shows its own outliers. */
    private static final int LONGEST_SHORT_RECORD = 7;

    /** A single peak must lie this far beyond the next one of its record, and beyond the neighbours' extremes. */
    private static final double GAP_FACTOR = 3;

    private static final double SINGLE_DROP = 100;

    private final List<Floods> stations;
    private final int[] located;
    private final NearestPoints byPosition;
    private final NearestPoints byArea;

    /**
     * What is compared of a station's floods, each divided by its area to the power {@link #AREA_EXPONENT}.
     *
     * @param withFlow those above zero
     * @param variation the coefficient of variation, with the dry years
     * @param drop the median flood over the smallest, which is infinite if there is a dry year
     */
    record Floods(
            String station,
            Optional<double[]> position,
            double area,
            WithFlow withFlow,
            double mean,
            double variation,
            double drop) {
        /** The result is empty unless the station has an area and a flood. */
        static Optional<Floods> of(String station, StationSummary summary) {
            StationMetadata metadata = summary.station().metadata();
            double area = metadata.number(StationMetadata.AREA);
            double[] all = MathArrays.scale(
                    Math.pow(area, -AREA_EXPONENT), summary.maxima().ascending());
            double[] positive = Arrays.stream(all).filter(peak -> peak > 0).toArray();
            if (!(area > 0) || positive.length == 0) {
                return Optional.empty();
            }
            double mean = StatUtils.mean(all);
            return Optional.of(new Floods(
                    station,
                    metadata.position(),
                    area,
                    new WithFlow(
                            positive.length,
                            StatUtils.mean(positive),
                            Percentiles.median(positive),
                            positive[positive.length - 1],
                            positive.length > LONGEST_SHORT_RECORD ? ArrayUtils.EMPTY_DOUBLE_ARRAY : positive),
                    mean,
                    Math.sqrt(StatUtils.populationVariance(all, mean)) / mean,
                    all[0] > 0 ? Percentiles.median(all) / all[0] : Double.POSITIVE_INFINITY));
        }

        double[] logArea() {
            return new double[] {Math.log(area)};
        }
    }

    /** The floods above zero. Those of a short record are listed too, in ascending order. */
    private record WithFlow(int count, double mean, double median, double largest, double[] ascending) {}

    private NeighbourCheck(List<Floods> stations) {
        this.stations = stations;
        located = IntStream.range(0, stations.size())
                .filter(i -> stations.get(i).position.isPresent())
                .toArray();
        byPosition = new NearestPoints(Arrays.stream(located)
                .mapToObj(i -> stations.get(i).position.orElseThrow())
                .toArray(double[][]::new));
        byArea = new NearestPoints(stations.stream().map(Floods::logArea).toArray(double[][]::new));
    }

    /** The warning for each station that is in doubt. */
    static Map<String, Finding> among(List<Floods> stations) {
        if (stations.size() <= FEWEST_NEIGHBOURS) {
            return Map.of();
        }
        NeighbourCheck check = new NeighbourCheck(stations);
        return IntStream.range(0, stations.size())
                .parallel()
                .boxed()
                .flatMap(i -> check.judge(i).map(finding -> Map.entry(stations.get(i).station, finding)).stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The nearest stations or, without coordinates, those of the most similar area. */
    private List<Floods> neighbours(int index) {
        int place = Arrays.binarySearch(located, index);
        IntStream nearest = place >= 0 && located.length > FEWEST_NEIGHBOURS
                ? Arrays.stream(byPosition.nearest(stations.get(index).position.orElseThrow(), NEIGHBOURS, place))
                        .map(i -> located[i])
                : Arrays.stream(byArea.nearest(stations.get(index).logArea(), NEIGHBOURS, index));
        return nearest.mapToObj(stations::get).toList();
    }

    private Optional<Finding> judge(int index) {
        Floods own = stations.get(index);
        List<Floods> neighbours = neighbours(index);
        return judgeRecord(own, neighbours).or(() -> judgeSinglePeaks(own, neighbours));
    }

    /**
     * Compares the level of the record with the neighbours' median. The record's median must be too high, or its mean
     * too low, so that neither one great flood nor a drought counts.
     */
    private static Optional<Finding> judgeRecord(Floods own, List<Floods> neighbours) {
        double level = median(neighbours, other -> Math.log(other.mean));
        double spread = MAD_TO_DEVIATION * median(neighbours, other -> Math.abs(Math.log(other.mean) - level));
        double variation = median(neighbours, Floods::variation);
        // The second term allows twice for the sampling error of the station's own level, whose distribution is skewed.
        double deviation = Math.sqrt((neighbours.size() * spread * spread + USUAL_VARIANCE_WEIGHT * USUAL_VARIANCE)
                        / (neighbours.size() + USUAL_VARIANCE_WEIGHT)
                + 2 * variation * variation / own.withFlow.count);
        double excess = Math.log(own.withFlow.median) - level;
        double shortfall = level - Math.log(own.withFlow.mean);
        if (excess > Math.max(Math.log(HIGH_FACTOR), HIGH_SCORE * deviation)) {
            return Optional.of(Finding.warning("unlike-neighbours-high", Math.round(Math.exp(excess))));
        }
        return shortfall > Math.max(Math.log(LOW_FACTOR), LOW_SCORE * deviation)
                ? Optional.of(Finding.warning("unlike-neighbours-low", Math.round(Math.exp(shortfall))))
                : Optional.empty();
    }

    /** Compares the extremes of a short record with the neighbours' second most extreme, as one may have a slip too. */
    private static Optional<Finding> judgeSinglePeaks(Floods own, List<Floods> neighbours) {
        double[] peaks = own.withFlow.ascending;
        int last = peaks.length - 1;
        if (last < 1) {
            return Optional.empty();
        }
        double rise = peaks[last] / Percentiles.median(Arrays.copyOf(peaks, last));
        if (rise > HIGH_FACTOR
                && peaks[last]
                        > GAP_FACTOR
                                * Math.max(
                                        peaks[last - 1], secondLargest(neighbours, other -> other.withFlow.largest))) {
            return Optional.of(Finding.warning("peak-unlike-neighbours-high", Math.round(rise)));
        }
        double drop = Percentiles.median(Arrays.copyOfRange(peaks, 1, peaks.length)) / peaks[0];
        double neighboursDrop = secondLargest(neighbours, Floods::drop);
        return drop > Math.max(SINGLE_DROP, GAP_FACTOR * neighboursDrop)
                ? Optional.of(Finding.warning("peak-unlike-neighbours-low", Math.round(drop)))
                : Optional.empty();
    }

    private static double median(List<Floods> stations, ToDoubleFunction<Floods> value) {
        return Percentiles.median(stations.stream().mapToDouble(value).toArray());
    }

    private static double secondLargest(List<Floods> stations, ToDoubleFunction<Floods> value) {
        return stations.stream().mapToDouble(value).sorted().toArray()[stations.size() - 2];
    }
}
