package org.floodstat.job.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.numeric.NearestPoints;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.input.entry.StationMetadata;

/**
 * Finds slips of unit that a record cannot show by itself: those of a whole record, and of one peak in a short record.
 * It compares a station's floods with those of its neighbours, after dividing each by a power of its area.
 *
 * <p>Chalk, lakes and droughts make real floods small, so low floods need more evidence than high ones. The limits were
 * set on 2,791 stations in Australia, Britain, Switzerland and the USA; docs/records.md gives the rates that they reach.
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
     * A station's floods, each divided by its area to the power {@link #AREA_EXPONENT}.
     *
     * @param withFlow those above zero, in ascending order
     * @param variation the coefficient of variation, with the dry years
     * @param drop the median flood over the smallest, which is infinite if there is a dry year
     */
    private record Floods(NetworkStation station, double[] withFlow, double mean, double variation, double drop) {
        static Floods of(NetworkStation station) {
            double scale = Math.pow(station.metadata().number(StationMetadata.AREA), AREA_EXPONENT);
            double[] all = Arrays.stream(station.maxima().ascending())
                    .map(peak -> peak / scale)
                    .toArray();
            double mean = Arrays.stream(all).average().orElse(0);
            double variance = Arrays.stream(all)
                    .map(peak -> (peak - mean) * (peak - mean))
                    .average()
                    .orElse(0);
            return new Floods(
                    station,
                    Arrays.stream(all).filter(peak -> peak > 0).toArray(),
                    mean,
                    Math.sqrt(variance) / mean,
                    all[0] > 0 ? Percentiles.median(all) / all[0] : Double.POSITIVE_INFINITY);
        }

        double median() {
            return Percentiles.median(withFlow);
        }

        double largest() {
            return withFlow[withFlow.length - 1];
        }

        double[] logArea() {
            return new double[] {Math.log(station.metadata().number(StationMetadata.AREA))};
        }
    }

    private NeighbourCheck(List<Floods> stations) {
        this.stations = stations;
        located = IntStream.range(0, stations.size())
                .filter(i -> stations.get(i).station.metadata().position().isPresent())
                .toArray();
        byPosition = new NearestPoints(Arrays.stream(located)
                .mapToObj(i -> stations.get(i).station.metadata().position().orElseThrow())
                .toArray(double[][]::new));
        byArea = new NearestPoints(stations.stream().map(Floods::logArea).toArray(double[][]::new));
    }

    /** The warning for each station that is in doubt. Only stations with an area and a flood take part. */
    static Map<String, Finding> among(List<NetworkStation> network) {
        List<Floods> stations = network.stream()
                .filter(station -> station.metadata().number(StationMetadata.AREA) > 0
                        && station.maxima().size() > 0
                        && station.duplicateOf().isEmpty())
                .map(Floods::of)
                .filter(floods -> floods.withFlow.length > 0)
                .toList();
        if (stations.size() <= FEWEST_NEIGHBOURS) {
            return Map.of();
        }
        NeighbourCheck check = new NeighbourCheck(stations);
        return IntStream.range(0, stations.size())
                .parallel()
                .boxed()
                .flatMap(i ->
                        check
                                .judge(i)
                                .map(finding ->
                                        Map.entry(stations.get(i).station.station(), finding))
                                .stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The nearest stations or, without coordinates, those of the most similar area. */
    private List<Floods> neighbours(int index) {
        int place = Arrays.binarySearch(located, index);
        IntStream nearest = place >= 0 && located.length > FEWEST_NEIGHBOURS
                ? Arrays.stream(byPosition.nearest(
                                stations.get(index)
                                        .station
                                        .metadata()
                                        .position()
                                        .orElseThrow(),
                                NEIGHBOURS,
                                place))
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
                + 2 * variation * variation / own.withFlow.length);
        double excess = Math.log(own.median()) - level;
        double shortfall =
                level - Math.log(Arrays.stream(own.withFlow).average().orElseThrow());
        if (excess > Math.max(Math.log(HIGH_FACTOR), HIGH_SCORE * deviation)) {
            return Optional.of(Finding.warning("unlike-neighbours-high", Math.round(Math.exp(excess))));
        }
        return shortfall > Math.max(Math.log(LOW_FACTOR), LOW_SCORE * deviation)
                ? Optional.of(Finding.warning("unlike-neighbours-low", Math.round(Math.exp(shortfall))))
                : Optional.empty();
    }

    /** Compares the extremes of a short record with the neighbours' second most extreme, as one may have a slip too. */
    private static Optional<Finding> judgeSinglePeaks(Floods own, List<Floods> neighbours) {
        double[] peaks = own.withFlow;
        int last = peaks.length - 1;
        if (last == 0 || peaks.length > LONGEST_SHORT_RECORD) {
            return Optional.empty();
        }
        double rise = peaks[last] / Percentiles.median(Arrays.copyOf(peaks, last));
        if (rise > HIGH_FACTOR
                && peaks[last] > GAP_FACTOR * Math.max(peaks[last - 1], secondLargest(neighbours, Floods::largest))) {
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
