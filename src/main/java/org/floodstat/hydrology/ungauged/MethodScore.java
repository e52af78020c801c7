package org.floodstat.hydrology.ungauged;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floodstat.hydrology.pooling.Basin;

/**
 * How a method does at gauges that are left out in turn, against the GEV of their own record.
 *
 * @param years NaN for an envelope, which is held against the 100-year flood
 * @param percentWithin Naef's criterion: from 0.7 to 1.5 times the reference
 * @param fse exp of the root mean square of the log ratio
 */
public record MethodScore(
        Method method, double years, int gauges, double percentWithin, double percentAbove, double fse) {
    private static final int FEWEST_YEARS = 20;
    private static final int MOST_GAUGES = 1000;

    public static List<MethodScore> of(GaugedNetwork network, List<Double> periods) {
        List<GaugedNetwork.Gauge> gauges = network.gauges().stream()
                .filter(gauge -> gauge.site().length() >= FEWEST_YEARS)
                .toList();
        int stride = 1 + (gauges.size() - 1) / MOST_GAUGES;
        return IntStream.range(0, gauges.size())
                .filter(i -> i % stride == 0)
                .parallel()
                .mapToObj(i -> ratios(gauges.get(i), periods, network))
                .toList()
                .stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(
                        ratio -> Map.entry(ratio.method, ratio.years), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(MethodScore::of)
                .sorted(Comparator.comparing(MethodScore::years).thenComparing(MethodScore::method))
                .toList();
    }

    private record Ratio(Method method, double years, double value) {}

    private static List<Ratio> ratios(GaugedNetwork.Gauge gauge, List<Double> periods, GaugedNetwork network) {
        Basin basin = gauge.basin();
        UngaugedSite site = new UngaugedSite(
                basin.station(),
                basin.descriptors(),
                Map.of("region", basin.region()),
                basin.position(),
                List.of(),
                List.of(),
                Map.of());
        return SiteEstimates.of(site, periods, network).results().stream()
                .filter(result -> result.used() && result.method() != Method.EHQ)
                .map(result -> new Ratio(
                        result.method(),
                        result.years(),
                        result.discharge() / gauge.flood(result.isEnvelope() ? 100 : result.years())))
                .toList();
    }

    private static MethodScore of(List<Ratio> ratios) {
        double[] values = ratios.stream().mapToDouble(Ratio::value).toArray();
        return new MethodScore(
                ratios.get(0).method,
                ratios.get(0).years,
                values.length,
                100.0
                        * Arrays.stream(values)
                                .filter(ratio -> ratio >= 0.7 && ratio <= 1.5)
                                .count()
                        / values.length,
                100.0 * Arrays.stream(values).filter(ratio -> ratio > 1).count() / values.length,
                Math.exp(Math.sqrt(Arrays.stream(values)
                                .map(ratio -> Math.pow(Math.log(ratio), 2))
                                .sum()
                        / values.length)));
    }
}
