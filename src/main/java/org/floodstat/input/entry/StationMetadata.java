package org.floodstat.input.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The metadata of a station: its name, river, region, coordinates and catchment descriptors. The keys are the standard
 * names of the station table's columns.
 */
public record StationMetadata(Map<String, String> texts, Map<String, Double> numbers) {
    public static final String AREA = "area_km2";
    public static final String X = "x_m";
    public static final String Y = "y_m";
    public static final String LATITUDE = "latitude";
    public static final String LONGITUDE = "longitude";
    public static final double KM2_PER_SQUARE_MILE = 2.589988110336;

    private static final double EARTH_RADIUS_KM = 6371;

    /**
     * Merges the descriptions of a station. The station table takes precedence over the headers of agencies' files, and
     * an earlier row over a later one. Rows of the station table that contradict each other are reported.
     */
    public static StationMetadata of(List<InputEntry.Description> rows, Consumer<Problem> problems) {
        StationMetadata merged = new StationMetadata(new TreeMap<>(), new TreeMap<>());
        List<InputEntry.Description> ordered =
                rows.stream().sorted(Comparator.comparing(row -> !row.listed())).toList();
        for (InputEntry.Description row : ordered) {
            List<String> conflicts = new ArrayList<>();
            merge(row.texts(), merged.texts, conflicts);
            merge(row.numbers(), merged.numbers, conflicts);
            if (!conflicts.isEmpty() && row.listed()) {
                problems.accept(Problem.warning(
                        row.place(),
                        row.station(),
                        Message.of("station-described-twice", ordered.get(0).place(), String.join(", ", conflicts))));
            }
        }
        return merged;
    }

    /** Merges the descriptions among a station's entries in the same way, without reporting contradictions. */
    public static StationMetadata of(List<InputEntry> entries) {
        return of(InputEntry.ofType(InputEntry.Description.class, entries), conflict -> {});
    }

    /** The river and the station's name, as far as they are known. */
    public String place() {
        return Stream.of(river(), name()).filter(text -> !text.isEmpty()).collect(Collectors.joining(" – "));
    }

    private static <V> void merge(Map<String, V> from, Map<String, V> into, List<String> conflicts) {
        from.forEach((key, value) -> {
            V earlier = into.putIfAbsent(key, value);
            if (earlier != null && !earlier.equals(value)) {
                conflicts.add(key);
            }
        });
    }

    /**
     * The station's position as Cartesian coordinates in km, for measuring distances between stations. Map coordinates
     * are preferred to latitude and longitude. Their plane is put far above the globe, so that a station of one kind is
     * never close to one of the other.
     */
    public Optional<double[]> position() {
        if (!Double.isNaN(number(X) + number(Y))) {
            return Optional.of(new double[] {number(X) / 1000, number(Y) / 1000, 10 * EARTH_RADIUS_KM});
        }
        double latitude = Math.toRadians(number(LATITUDE));
        double longitude = Math.toRadians(number(LONGITUDE));
        double parallelRadius = EARTH_RADIUS_KM * Math.cos(latitude);
        return Double.isNaN(latitude + longitude)
                ? Optional.empty()
                : Optional.of(new double[] {
                    parallelRadius * Math.cos(longitude),
                    parallelRadius * Math.sin(longitude),
                    EARTH_RADIUS_KM * Math.sin(latitude)
                });
    }

    public String name() {
        return texts.getOrDefault("name", "");
    }

    public String river() {
        return texts.getOrDefault("river", "");
    }

    public String region() {
        return texts.getOrDefault("region", "");
    }

    /** The catchment descriptors, which are all the numbers except the coordinates. */
    public Map<String, Double> descriptors() {
        Map<String, Double> descriptors = new TreeMap<>(numbers);
        descriptors.keySet().removeAll(Set.of(X, Y, LATITUDE, LONGITUDE));
        return descriptors;
    }

    /** The number of this name, or NaN if it is not known. */
    public double number(String name) {
        return numbers.getOrDefault(name, Double.NaN);
    }
}
