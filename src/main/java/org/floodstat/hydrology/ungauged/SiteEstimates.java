package org.floodstat.hydrology.ungauged;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every method's result at a site, then the synthesis.
 *
 * @param site as it was given
 * @param indices what follows from its numbers and zones
 */
public record SiteEstimates(UngaugedSite site, Map<String, Double> indices, List<MethodResult> results) {
    private static final int MOST_VARIED = 12;

    public static SiteEstimates of(UngaugedSite given, List<Double> periods, @Nullable GaugedNetwork network) {
        Map<String, Double> indices = CatchmentIndices.completed(given.numbers(), given.zones());
        UngaugedSite site = given.with(new LinkedHashMap<>(indices));
        indices.keySet().removeAll(given.numbers().keySet());
        List<MethodResult> envelopes = all(site, Double.NaN, network);
        List<MethodResult> results = new ArrayList<>(envelopes);
        for (double years : periods) {
            List<MethodResult> floods = all(site, years, network);
            MethodResult synthesis = Synthesis.of(
                    new Worksheet(site, years, null),
                    Stream.concat(envelopes.stream(), floods.stream()).toList());
            results.addAll(floods);
            results.add(synthesis);
            if (years == 100 && synthesis.used()) {
                results.add(Synthesis.extreme(new Worksheet(site, Double.NaN, null), synthesis.discharge()));
            }
        }
        return new SiteEstimates(given, indices, results);
    }

    private static List<MethodResult> all(UngaugedSite site, double years, @Nullable GaugedNetwork network) {
        List<MethodResult> results = new ArrayList<>();
        for (Method method : Method.values()) {
            method.formula(years).ifPresent(formula -> {
                Worksheet sheet = new Worksheet(site, years, network);
                double discharge = formula.apply(sheet);
                MethodResult result = sheet.result(method, discharge);
                List<String> varied = result.workings().stream()
                        .map(MethodResult.Line::quantity)
                        .filter(name -> sheet.has(name) && (sheet.has(name + "_low") || sheet.has(name + "_high")))
                        .limit(MOST_VARIED)
                        .toList();
                if (!varied.isEmpty() && Double.isNaN(result.lower())) {
                    varied.stream()
                            .flatMap(name -> Stream.of(name + "_low", name + "_high"))
                            .filter(sheet::has)
                            .forEach(sheet::input);
                    DoubleSummaryStatistics spread = DoubleStream.concat(
                                    DoubleStream.of(discharge),
                                    IntStream.range(0, 1 << varied.size())
                                            .mapToDouble(corner -> formula.apply(
                                                    new Worksheet(corner(site, varied, corner), years, network))))
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    sheet.range(Math.max(0, spread.getMin()), spread.getMax());
                }
                results.add(sheet.result(method, discharge));
            });
        }
        return results;
    }

    /** Each bit puts one input at its low or high value. */
    private static UngaugedSite corner(UngaugedSite site, List<String> varied, int bits) {
        Map<String, Double> numbers = new HashMap<>(site.numbers());
        for (int i = 0; i < varied.size(); i++) {
            Double extreme = numbers.get(varied.get(i) + ((bits >> i & 1) == 0 ? "_low" : "_high"));
            if (extreme != null) {
                numbers.put(varied.get(i), extreme);
            }
        }
        return site.with(numbers);
    }
}
