package org.floodstat.job.network;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.floodstat.hydrology.region.Envelope;
import org.floodstat.hydrology.screening.RegionalTrend;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.input.entry.NaturalOrder;
import org.springframework.util.function.SingletonSupplier;

/**
 * The stations of a run as small summaries, with the models that are fitted to them all. Every machine builds the same
 * from the stored summaries, and loads annual maxima only when it needs them. Threads may share an instance.
 */
public final class Network {
    private final List<NetworkStation> stations;
    private final Function<String, StationSummary> summaries;
    private final PoolingEstimator pooling;
    private final SingletonSupplier<Neighbours> neighbours;
    private final Map<String, NetworkStation> byId = new HashMap<>();

    /** The ids are in their natural order. */
    public Network(
            List<String> ids, Function<String, StationSummary> summaries, NetworkChecks checks, NetworkKeys keys) {
        this.summaries = summaries;
        stations = ids.parallelStream()
                .map(id -> summaries.apply(id).station().checked(checks))
                .toList();
        stations.forEach(station -> byId.put(station.station(), station));
        pooling = new PoolingEstimator(
                stations, keys, site -> summaries.apply(site.station()).site());
        neighbours = SingletonSupplier.of(() -> new Neighbours(stations));
    }

    /** A view of what belongs to some ids, which is loaded each time that it is asked for. */
    static <T> List<T> loading(List<String> ids, Function<String, T> loader) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return loader.apply(ids.get(index));
            }

            @Override
            public int size() {
                return ids.size();
            }
        };
    }

    public NetworkStation station(String id) {
        return Objects.requireNonNull(byId.get(id));
    }

    /** A station's annual maxima without slips of unit. */
    public AnnualMaxima maxima(NetworkStation station) {
        return summaries.apply(station.station()).maxima();
    }

    public PoolingEstimator pooling() {
        return pooling;
    }

    public Neighbours neighbours() {
        return neighbours.obtain();
    }

    /** The stations of the whole network under an empty name, followed by those of each region in natural order. */
    private Map<String, List<NetworkStation>> groups() {
        Map<String, List<NetworkStation>> groups = new LinkedHashMap<>(Map.of("", stations));
        stations.stream()
                .filter(station -> !pooling.region(station).isEmpty())
                .collect(Collectors.groupingBy(
                        pooling::region, () -> new TreeMap<>(NaturalOrder::compare), Collectors.toList()))
                .forEach(groups::put);
        return groups;
    }

    /** The names of all regions. */
    public Set<String> regionNames() {
        return stations.stream().map(pooling::region).collect(Collectors.toSet());
    }

    /** The regions that have a station which takes part in their analysis, each with the ids of those stations. */
    public Map<String, List<String>> regions() {
        Map<String, List<String>> regions = new LinkedHashMap<>();
        groups().forEach((name, members) -> regions.put(
                name,
                members.stream()
                        .filter(NetworkStation::isPooled)
                        .map(NetworkStation::station)
                        .toList()));
        regions.remove("");
        regions.values().removeIf(List::isEmpty);
        return regions;
    }

    /** The envelope curve of the whole network, which has no name, followed by those of the regions. */
    public List<Envelope> envelopes() {
        List<Envelope> envelopes = new ArrayList<>();
        groups().forEach((name, members) -> Envelope.of(
                        name, members.stream().map(NetworkStation::largestFlood).toList())
                .ifPresent(envelopes::add));
        return envelopes;
    }

    /** The regional test of trend for the whole network, which has no name, and for each region. */
    public Map<String, RegionalTrend> trends() {
        Map<String, RegionalTrend> trends = new LinkedHashMap<>();
        groups().forEach((name, members) -> RegionalTrend.of(loading(
                        members.stream()
                                .filter(station -> station.site().isPresent())
                                .map(NetworkStation::station)
                                .toList(),
                        id -> summaries.apply(id).maxima()))
                .ifPresent(trend -> trends.put(name, trend)));
        return trends;
    }
}
