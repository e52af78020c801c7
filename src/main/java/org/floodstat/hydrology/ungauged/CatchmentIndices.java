package org.floodstat.hydrology.ungauged;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Polyline;

/** Shape and relief of a catchment (Nebbache, 2011, chapter 3), and the means of its zones. */
public final class CatchmentIndices {
    private static final List<String> ZONE_MEANS = List.of("runoff_coefficient", "wetting_volume_mm", "storage_mm");

    private CatchmentIndices() {}

    /** The numbers, and whatever follows from them and the zones. A given value stays. */
    public static Map<String, Double> completed(Map<String, Double> given, List<Map<String, Double>> zones) {
        Map<String, Double> all = new LinkedHashMap<>(given);
        BiConsumer<String, Double> put = (name, value) -> {
            if (Double.isFinite(value)) {
                all.putIfAbsent(name, value);
            }
        };
        double total = zones.isEmpty()
                ? Double.NaN
                : zones.stream()
                        .mapToDouble(zone -> of(zone, UngaugedSite.AREA))
                        .sum();
        put.accept(UngaugedSite.AREA, total);
        for (String name : ZONE_MEANS) {
            for (String key : List.of(name, name + "_low", name + "_high")) {
                if (!given.containsKey(name) && zones.stream().anyMatch(zone -> zone.containsKey(key))) {
                    put.accept(
                            key,
                            zones.stream()
                                            .mapToDouble(zone -> of(zone, UngaugedSite.AREA)
                                                    * zone.getOrDefault(key, of(zone, name)))
                                            .sum()
                                    / total);
                }
            }
        }
        double area = of(all, UngaugedSite.AREA);
        double perimeter = of(all, "perimeter_km");
        double length = perimeter / 4 + Math.sqrt(perimeter * perimeter / 16 - area);
        put.accept("compactness", perimeter / (2 * Math.sqrt(Math.PI * area)));
        put.accept("rectangle_length_km", length);
        put.accept("rectangle_width_km", area / length);
        put.accept("channel_length_km", of(all, "drainage_density") * area);
        put.accept("drainage_density", of(all, "channel_length_km") / area);
        hypsometry(zones).ifPresent(curve -> {
            double relief = curve.at(0.95) - curve.at(0.05);
            put.accept("mean_altitude_m", curve.mean());
            put.accept("median_altitude_m", curve.at(0.5));
            put.accept("relief_m", relief);
            put.accept("global_slope_index", relief / (1000 * length));
            put.accept("channel_slope", relief / of(all, "main_channel_m"));
            put.accept(
                    "roche_slope_index",
                    zones.stream()
                                    .mapToDouble(zone ->
                                            Math.sqrt(of(zone, UngaugedSite.AREA) / total * (top(zone) - bottom(zone))))
                                    .sum()
                            / Math.sqrt(1000 * length));
        });
        return all;
    }

    /** The altitude over the share of the area below it, where all zones have a band of altitude. They may overlap. */
    public static Optional<Polyline> hypsometry(List<Map<String, Double>> zones) {
        if (zones.isEmpty()
                || !zones.stream().allMatch(zone -> top(zone) > bottom(zone) && of(zone, UngaugedSite.AREA) > 0)) {
            return Optional.empty();
        }
        double[] levels = zones.stream()
                .flatMapToDouble(zone -> DoubleStream.of(bottom(zone), top(zone)))
                .distinct()
                .sorted()
                .toArray();
        double[] below = Arrays.stream(levels)
                .map(level -> zones.stream()
                        .mapToDouble(zone -> of(zone, UngaugedSite.AREA)
                                * Math.max(0, Math.min(1, (level - bottom(zone)) / (top(zone) - bottom(zone)))))
                        .sum())
                .toArray();
        // A gap between bands would give two altitudes one share.
        double[] shares = IntStream.range(0, levels.length)
                .mapToDouble(i -> below[i] / below[levels.length - 1] + 1e-12 * i)
                .toArray();
        return Optional.of(new Polyline(shares, levels));
    }

    private static double bottom(Map<String, Double> zone) {
        return of(zone, "lower_altitude_m");
    }

    private static double top(Map<String, Double> zone) {
        return of(zone, "upper_altitude_m");
    }

    private static double of(Map<String, Double> numbers, String name) {
        return numbers.getOrDefault(name, Double.NaN);
    }
}
