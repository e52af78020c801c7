package org.floodstat.job.network;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.hydrology.numeric.NearestPoints;
import org.floodstat.input.entry.NaturalOrder;

/** Finds the stations with dated peaks that a station may be compared with. */
public final class Neighbours {
    private static final int CANDIDATES = 30;

    private final List<NetworkStation> stations;
    private final Map<String, NetworkStation> byId = new HashMap<>();
    private final List<NetworkStation> located;
    private final NearestPoints nearby;
    private final Map<String, List<NetworkStation>> byRegion;

    Neighbours(List<NetworkStation> all) {
        stations = all.stream().filter(NetworkStation::dated).toList();
        stations.forEach(target -> byId.put(target.station(), target));
        located = stations.stream()
                .filter(target -> target.metadata().position().isPresent())
                .toList();
        nearby = new NearestPoints(located.stream()
                .map(target -> target.metadata().position().orElseThrow())
                .toArray(double[][]::new));
        byRegion = stations.stream()
                .collect(Collectors.groupingBy(target -> target.metadata().region()));
    }

    /** The neighbour that an analyst decided on, or else those nearby. The station itself must have dated peaks. */
    public Stream<NetworkStation> of(NetworkStation target) {
        return candidates(target).filter(other -> !other.station().equals(target.station()));
    }

    /**
     * The stations to choose a neighbour from. Without coordinates, they are those of the region with the nearest ids.
     */
    private Stream<NetworkStation> candidates(NetworkStation target) {
        if (!target.neighbour().isEmpty()) {
            return Stream.ofNullable(byId.get(target.neighbour()));
        }
        Optional<double[]> position = target.metadata().position();
        if (position.isPresent() && located.size() > 1) {
            return Arrays.stream(nearby.nearest(position.get(), CANDIDATES + 1, -1))
                    .mapToObj(located::get);
        }
        List<NetworkStation> region = byRegion.getOrDefault(target.metadata().region(), stations);
        int place = Collections.binarySearch(
                region, target, Comparator.comparing(NetworkStation::station, NaturalOrder::compare));
        return region
                .subList(Math.max(0, place - CANDIDATES), Math.min(region.size(), place + CANDIDATES + 1))
                .stream();
    }
}
