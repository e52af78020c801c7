package org.floodstat.job.ungauged;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.floodstat.hydrology.ungauged.Method;
import org.floodstat.hydrology.ungauged.UngaugedSite;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.table.Decimals;

/**
 * Builds an ungauged site from its rows in the tables of sites, zones, neighbours and weights. An impossible value is
 * reported as an error and left out.
 */
record SiteAssembly(String name, List<InputEntry> entries, Consumer<Problem> problems) {
    /** The range of the columns whose names match a regular expression. */
    private record Limit(String names, double least, double most) {}

    /** Two columns of which the first cannot exceed the second. */
    private record OrderedPair(String smaller, String larger) {}

    /** The methods that an analyst may weight, which are all but the results of the synthesis. */
    private static final Set<Method> WEIGHTED_METHODS = EnumSet.complementOf(EnumSet.of(Method.SYNTHESIS, Method.EHQ));

    private static final double AREA_TOLERANCE = 0.05;

    private static final List<OrderedPair> ORDERED_PAIRS = List.of(
            new OrderedPair("rain_1h_2_33_mm", "rain_1h_100_mm"),
            new OrderedPair("rain_24h_2_33_mm", "rain_24h_100_mm"),
            new OrderedPair("rain_1h_2_33_mm", "rain_24h_2_33_mm"),
            new OrderedPair("rain_1h_100_mm", "rain_24h_100_mm"),
            new OrderedPair("drop_m", "flow_path_m"),
            new OrderedPair("sealed_area_km2", StationMetadata.AREA),
            new OrderedPair("glacier_area_km2", StationMetadata.AREA),
            new OrderedPair("lower_altitude_m", "upper_altitude_m"));

    /** The first limit that matches a column applies. The limits are wide, and only catch errors of sign and unit. */
    private static final List<Limit> LIMITS = List.of(
            new Limit("runoff_coefficient|areal_reduction|transfer_exponent|giub_\\w+_b", 0.01, 1),
            new Limit("montana_e2.*", -1, -0.01),
            new Limit("mean_slope", 0.0001, 1.5),
            new Limit("rain_law", 1, 2),
            new Limit("ehq_factor", 1, 5),
            new Limit("flow_path_m|main_channel_m", 20, 1e7),
            new Limit("(concentration|travel)_time_min|storage_mm|wetting_volume_mm", 1, 1500),
            new Limit("(sealed|glacier)_area_km2|snowmelt_mm_h|koella_loss.*", 0, 1e5),
            new Limit(
                    "(rain|taubmann|kuersteiner|zeller|montana|growth|giub|hydr|koella|urbana|flood)_?[^.]*_(mm|m3s|h|\\d+|[cz]|alpha|beta|max)"
                            + "|(mean|sd)_\\w+_m3s|drop_m|area_km2|channel_\\w+|perimeter_km|contributing.*",
                    1e-6,
                    1e7));

    /** The site, or empty if the table of sites has no row of this name. */
    Optional<UngaugedSite> site() {
        List<InputEntry.Figures> rows = InputEntry.Figures.in(entries, InputRole.SITES);
        if (rows.isEmpty()) {
            entries.stream()
                    .filter(InputEntry.Figures.class::isInstance)
                    .findFirst()
                    .ifPresent(row -> reportError(row, Message.of("unknown-site")));
            return Optional.empty();
        }
        InputEntry.Figures row = rows.get(0);
        rows.stream().skip(1).forEach(duplicate -> reportError(duplicate, Message.of("site-twice", row.place())));
        Map<String, Double> numbers = validNumbers(row);
        List<Map<String, Double>> zones = InputEntry.Figures.in(entries, InputRole.ZONES).stream()
                .map(this::validNumbers)
                .toList();
        double zonesArea = zones.stream()
                .mapToDouble(zone -> zone.getOrDefault(StationMetadata.AREA, Double.NaN))
                .sum();
        double area = numbers.getOrDefault(StationMetadata.AREA, zonesArea);
        if (!zones.isEmpty() && !(Math.abs(zonesArea / area - 1) <= AREA_TOLERANCE)) {
            reportError(row, Message.of("zones-unused"));
            zones = List.of();
        }
        return Optional.of(new UngaugedSite(
                name,
                numbers,
                row.texts(),
                new StationMetadata(row.texts(), numbers).position(),
                zones,
                InputEntry.Figures.in(entries, InputRole.NEIGHBOURS).stream()
                        .map(this::validNumbers)
                        .toList(),
                weights()));
    }

    /** The numbers of a row, without those that fail a check. */
    private Map<String, Double> validNumbers(InputEntry.Figures row) {
        Map<String, Double> numbers = new TreeMap<>();
        row.numbers()
                .forEach((key, value) -> limit(key)
                        .filter(limit -> value < limit.least || value > limit.most)
                        .ifPresentOrElse(
                                limit -> reportError(
                                        row,
                                        Message.of(
                                                "value-out-of-range",
                                                key,
                                                Decimals.of(value),
                                                Decimals.of(limit.least),
                                                Decimals.of(limit.most))),
                                () -> numbers.put(key, value)));
        row.texts()
                .forEach((key, text) ->
                        limit(key).ifPresent(limit -> reportError(row, Message.of("number-expected", key))));
        for (OrderedPair pair : ORDERED_PAIRS) {
            if (numbers.getOrDefault(pair.smaller, Double.NaN) > numbers.getOrDefault(pair.larger, Double.NaN)) {
                reportError(row, Message.of("values-contradict", pair.smaller, pair.larger));
                numbers.remove(pair.smaller);
                numbers.remove(pair.larger);
            }
        }
        return numbers;
    }

    private static Optional<Limit> limit(String key) {
        String column = key.replaceFirst("_(low|high)$", "");
        return LIMITS.stream().filter(limit -> column.matches(limit.names)).findFirst();
    }

    private Map<Method, UngaugedSite.Weight> weights() {
        Map<Method, UngaugedSite.Weight> weights = new EnumMap<>(Method.class);
        for (InputEntry.Figures row : InputEntry.Figures.in(entries, InputRole.WEIGHTS)) {

            Optional<Method> method = WEIGHTED_METHODS.stream()
                    .filter(candidate ->
                            candidate.key().equalsIgnoreCase(row.texts().get("method")))
                    .findFirst();
            String reason = row.texts().getOrDefault("reason", "");
            if (method.isEmpty()) {
                reportError(
                        row,
                        Message.of(
                                "unknown-method",
                                WEIGHTED_METHODS.stream().map(Method::key).collect(Collectors.joining(", "))));
            } else if (!(row.number("weight") >= 0) || reason.isEmpty()) {
                reportError(row, Message.of("bad-weight"));
            } else if (weights.putIfAbsent(method.get(), new UngaugedSite.Weight(row.number("weight"), reason))
                    != null) {
                reportError(row, Message.of("weight-twice"));
            }
        }
        return weights;
    }

    private void reportError(InputEntry row, Message message) {
        problems.accept(Problem.error(row.place(), name, message));
    }
}
