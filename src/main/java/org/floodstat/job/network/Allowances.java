package org.floodstat.job.network;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.floodstat.hydrology.study.ClimateAllowance;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.NaturalOrder;
import org.floodstat.input.entry.Problem;

/**
 * The table of climate allowances. For a scenario and a horizon, a station's rows overrule its region's, and those the
 * rows for all.
 */
public final class Allowances {
    /** A factor for all return periods is kept under this one. */
    private static final double ANY_PERIOD = 100;

    private final Map<Target, Map<Future, Factors>> byTarget = new HashMap<>();

    /** Whom rows are for. One of the two is empty, or both. */
    private record Target(String station, String region) {}

    private record Future(String scenario, String horizon) {}

    /** By return period, where NaN stands for all. */
    private record Factors(Map<Double, Double> byPeriod) {
        SortedMap<Double, Double> sorted() {
            SortedMap<Double, Double> sorted = new TreeMap<>(byPeriod);
            Double general = sorted.remove(Double.NaN);
            return sorted.isEmpty() && general != null ? new TreeMap<>(Map.of(ANY_PERIOD, general)) : sorted;
        }
    }

    public Allowances(
            List<InputEntry.Figures> rows,
            Function<String, Optional<String>> resolver,
            Set<String> regions,
            Consumer<Problem> problems) {
        for (InputEntry.Figures row : rows) {
            UnaryOperator<String> text = key -> row.texts().getOrDefault(key, "");
            String station = text.apply("station");
            String region = station.isEmpty() ? text.apply("region") : "";
            if (!station.isEmpty() && resolver.apply(station).isEmpty()) {
                problems.accept(
                        Problem.warning(row.place(), "", Message.of("unknown-station", InputException.quote(station))));
            } else if (!region.isEmpty() && !regions.contains(region)) {
                problems.accept(
                        Problem.warning(row.place(), "", Message.of("unknown-region", InputException.quote(region))));
            } else {
                Map<Double, Double> factors = byTarget.computeIfAbsent(
                                new Target(resolver.apply(station).orElse(""), region), key -> new HashMap<>())
                        .computeIfAbsent(
                                new Future(text.apply("scenario"), text.apply("horizon")),
                                key -> new Factors(new HashMap<>()))
                        .byPeriod;
                Double earlier = factors.put(row.number("return_period"), row.number("factor"));
                if ((earlier != null && earlier != row.number("factor"))
                        || (factors.size() > 1 && factors.containsKey(Double.NaN))) {
                    problems.accept(Problem.warning(row.place(), "", Message.of("allowance-repeated")));
                }
            }
        }
    }

    public boolean isEmpty() {
        return byTarget.isEmpty();
    }

    /** A station's allowances, by scenario and then by horizon. */
    public List<ClimateAllowance> of(String station, String region) {
        Map<Future, Factors> found = new TreeMap<>(Comparator.comparing(Future::scenario, NaturalOrder::compare)
                .thenComparing(Future::horizon, NaturalOrder::compare));
        Stream.of(new Target("", ""), new Target("", region), new Target(station, ""))
                .forEach(target -> found.putAll(byTarget.getOrDefault(target, Map.of())));
        return found.entrySet().stream()
                .map(one -> new ClimateAllowance(
                        one.getKey().scenario,
                        one.getKey().horizon,
                        one.getValue().sorted()))
                .toList();
    }
}
