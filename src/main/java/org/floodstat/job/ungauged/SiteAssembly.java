package org.floodstat.job.ungauged;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.floodstat.hydrology.ungauged.Method;
import org.floodstat.hydrology.ungauged.UngaugedSite;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.table.ProblemRow;

/**
 * Builds an ungauged site from its rows in the tables of sites, zones, neighbours and weights. Each row goes through
 * the {@link InputCheck}.
 */
record SiteAssembly(String name, List<InputEntry> entries, Consumer<ProblemRow> problems) {
    /** The methods that an analyst may weight, which are all but the results of the synthesis. */
    private static final Set<Method> WEIGHTED_METHODS = EnumSet.complementOf(EnumSet.of(Method.SYNTHESIS, Method.EHQ));

    private static final double AREA_TOLERANCE = 0.05;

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
        List<Map<String, Double>> zones = InputEntry.Figures.in(entries, InputRole.ZONES).stream()
                .map(this::validNumbers)
                .toList();
        double zonesArea = column(zones, StationMetadata.AREA).sum();
        double area = row.numbers().getOrDefault(StationMetadata.AREA, zonesArea);
        if (!zones.isEmpty() && !(Math.abs(zonesArea / area - 1) <= AREA_TOLERANCE)) {
            reportError(row, Message.of("zones-unused"));
            zones = List.of();
        }
        Map<String, Double> numbers = new TreeMap<>(row.numbers());
        for (String column : rejected(row, summary(zones))) {
            if (InputCheck.isEnd(column) || InputCheck.range(column).isEmpty()) {
                numbers.remove(column);
            } else {
                // A rejected input stays as NaN, so that no default silently takes its place.
                numbers.put(column, Double.NaN);
            }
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

    /** What the site's own numbers must fit: the area of its zones, and their extremes of time and altitude. */
    private static Map<String, Double> summary(List<Map<String, Double>> zones) {
        Map<String, Double> summary = new HashMap<>();
        if (!zones.isEmpty()) {
            summary.put(
                    StationMetadata.AREA, column(zones, StationMetadata.AREA).sum());
            summary.put(
                    InputRanges.ZONES_TRAVEL_TIME,
                    column(zones, "travel_time_min").max().orElseThrow());
            summary.put(
                    InputRanges.ZONES_BOTTOM,
                    column(zones, "lower_altitude_m").min().orElseThrow());
            summary.put(
                    InputRanges.ZONES_TOP,
                    column(zones, "upper_altitude_m").max().orElseThrow());
        }
        return summary;
    }

    private static DoubleStream column(List<Map<String, Double>> rows, String column) {
        return rows.stream().mapToDouble(row -> row.getOrDefault(column, Double.NaN));
    }

    /** The numbers of a row, without those that fail a check. */
    private Map<String, Double> validNumbers(InputEntry.Figures row) {
        Map<String, Double> numbers = new TreeMap<>(row.numbers());
        numbers.keySet().removeAll(rejected(row, Map.of()));
        return numbers;
    }

    /** Reports the faults of a row, and returns the columns that must not be used. */
    private Set<String> rejected(InputEntry.Figures row, Map<String, Double> context) {
        Set<String> rejected = new HashSet<>(InputCheck.rejected(row.numbers(), context, row.place(), name, problems));
        for (String column : row.texts().keySet()) {
            if (InputCheck.range(column).isPresent()) {
                reportError(row, Message.of("number-expected", column));
                rejected.add(column);
            }
        }
        return rejected;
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
        problems.accept(ProblemRow.of(Problem.error(row.place(), name, message)));
    }
}
