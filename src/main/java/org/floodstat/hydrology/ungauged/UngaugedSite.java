package org.floodstat.hydrology.ungauged;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What is known of a site. Numbers and texts go by the names of their columns.
 *
 * @param position a point in space in km
 * @param zones the numbers of each part of the catchment
 * @param neighbours the numbers of each gauge to transfer a flood from
 */
public record UngaugedSite(
        String name,
        Map<String, Double> numbers,
        Map<String, String> texts,
        Optional<double[]> position,
        List<Map<String, Double>> zones,
        List<Map<String, Double>> neighbours,
        Map<Method, Weight> weights) {

    /** An analyst's weight on a method; 0 drops it. */
    public record Weight(double value, String reason) {}

    static final String AREA = "area_km2";

    public double area() {
        return numbers.getOrDefault(AREA, Double.NaN);
    }

    String region() {
        return texts.getOrDefault("region", "");
    }

    double weight(Method method) {
        return weights.getOrDefault(method, new Weight(1, "")).value();
    }

    UngaugedSite with(Map<String, Double> others) {
        return new UngaugedSite(name, others, texts, position, zones, neighbours, weights);
    }
}
