package org.floodstat.job.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.region.DuplicateRecords;
import org.floodstat.hydrology.screening.FalseDiscovery;
import org.floodstat.hydrology.screening.Screening;

/**
 * What comparing all records with each other has found.
 *
 * @param duplicates for each copy of another's record, the id that stands for it
 * @param slips the warning for each station whose floods are unlike its neighbours'
 * @param adjustments for each screening test, how its p-values are adjusted for the false discovery rate
 */
public record NetworkChecks(
        Map<String, String> duplicates, Map<String, Finding> slips, Map<Screening, Adjustment> adjustments) {
    private static final int STATIONS_AT_ONCE = 1000;

    /**
     * The adjusted p-value as a function of the plain one, which rises in steps.
     *
     * @param limits the largest plain value of each step, in ascending order
     */
    record Adjustment(double[] limits, double[] adjusted) {
        static Adjustment of(double[] pValues) {
            double[] plain = Arrays.stream(pValues)
                    .filter(p -> !Double.isNaN(p))
                    .sorted()
                    .toArray();
            double[] adjusted = FalseDiscovery.adjust(plain);
            int[] ends = IntStream.range(0, plain.length)
                    .filter(i -> i == plain.length - 1 || adjusted[i] != adjusted[i + 1])
                    .toArray();
            return new Adjustment(
                    Arrays.stream(ends).mapToDouble(i -> plain[i]).toArray(),
                    Arrays.stream(ends).mapToDouble(i -> adjusted[i]).toArray());
        }

        double apply(double pValue) {
            int found = Arrays.binarySearch(limits, pValue);
            return Double.isNaN(pValue) ? pValue : adjusted[found >= 0 ? found : -found - 1];
        }
    }

    /** Checks the stations, whose summaries are loaded as they are needed and are not kept. */
    public static NetworkChecks of(List<String> ids, Function<String, StationSummary> summaries) {
        List<NeighbourCheck.Floods> floods = new ArrayList<>();
        List<String> withSite = new ArrayList<>();
        Map<Screening, DoubleStream.Builder> pValues = new EnumMap<>(Screening.class);
        for (List<String> chunk : ListUtils.partition(ids, STATIONS_AT_ONCE)) {
            for (StationSummary summary : chunk.parallelStream().map(summaries).toList()) {
                String id = summary.station().station();
                NeighbourCheck.Floods.of(id, summary).ifPresent(floods::add);
                summary.station().site().ifPresent(_ -> withSite.add(id));
                summary.pValues()
                        .forEach((test, value) -> pValues.computeIfAbsent(test, _ -> DoubleStream.builder())
                                .add(value));
            }
        }
        Map<Screening, Adjustment> adjustments = new EnumMap<>(Screening.class);
        pValues.forEach((test, values) ->
                adjustments.put(test, Adjustment.of(values.build().toArray())));
        pValues.clear();
        Map<String, String> duplicates = DuplicateRecords.among(
                Network.loading(withSite, id -> summaries.apply(id).site()));
        floods.removeIf(station -> duplicates.containsKey(station.station()));
        return new NetworkChecks(duplicates, NeighbourCheck.among(floods), adjustments);
    }

    /** The adjusted p-value of a test that a station of the network has been given. */
    public double adjusted(Screening test, double pValue) {
        return Objects.requireNonNull(adjustments.get(test)).apply(pValue);
    }
}
