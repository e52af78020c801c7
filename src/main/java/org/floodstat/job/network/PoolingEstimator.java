package org.floodstat.job.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ForkJoinTask;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListUtils;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.design.DesignEstimate;
import org.floodstat.hydrology.design.DesignModel;
import org.floodstat.hydrology.design.SiteEvidence;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.pooling.Basin;
import org.floodstat.hydrology.pooling.IndexModel;
import org.floodstat.hydrology.pooling.IndexPrediction;
import org.floodstat.hydrology.pooling.IndexSummary;
import org.floodstat.hydrology.pooling.LeakingDescriptors;
import org.floodstat.hydrology.pooling.Pool;
import org.floodstat.hydrology.pooling.Pooling;
import org.floodstat.hydrology.pooling.Term;
import org.floodstat.hydrology.region.Site;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Suitability;
import org.floodstat.job.file.InvalidJobException;
import org.springframework.util.function.SingletonSupplier;

/**
 * Estimates each station's design flood by the design model, with its pooling group and the index-flood model as the
 * prior. It also forms the clustered regions.
 */
public final class PoolingEstimator {
    private static final int STATIONS_PER_CLUSTER = 40;

    private final NetworkKeys keys;
    private final Map<String, Basin> basins = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Optional<Pooling> pooling;
    private final Optional<IndexModel> model;

    private final SingletonSupplier<DesignModel> withoutNetwork;
    private final Map<String, String> clusters;

    /**
     * What the network gives a station's design flood to start from.
     *
     * @param basis the other numbers that the estimate takes from the network
     * @param findings those of the prediction of its index flood
     */
    public record Prior(Optional<Pool> pool, double[] basis, Optional<IndexPrediction> index, List<Finding> findings) {}

    PoolingEstimator(List<NetworkStation> network, NetworkKeys keys, UnaryOperator<Site> withRecord) {
        this.keys = keys;
        Set<String> names = network.stream()
                .flatMap(target -> target.metadata().descriptors().keySet().stream())
                .distinct()
                .filter(name -> !Suitability.isRating(name))
                .collect(Collectors.toCollection(TreeSet::new));
        if (network.stream().anyMatch(station -> station.metadata().texts().containsKey("suitability"))) {
            findings.add(Finding.note("unused-suitability"));
        }
        List<Term> terms = terms(names);
        Set<String> used = usedDescriptors(network, names, terms);
        network.forEach(target -> basins.put(target.station(), target.basin(used::contains)));
        List<Basin> gauged = network.stream()
                .filter(NetworkStation::isPooled)
                .map(this::asMember)
                .toList();
        List<Basin> withIndexFlood = network.stream()
                .filter(PoolingEstimator::lendsIndexFlood)
                .map(this::basin)
                .toList();

        // Neither model keeps all cores busy, so they are fitted side by side.
        ForkJoinTask<Optional<IndexModel>> indexModel =
                ForkJoinTask.adapt(() -> IndexModel.of(withIndexFlood, terms)).fork();
        IntervalSettings intervals = keys.regions().intervals();
        pooling = gauged.isEmpty()
                ? Optional.empty()
                : Optional.of(new Pooling(gauged, keys.poolSize(), intervals, withRecord));
        model = indexModel.join();
        withoutNetwork = SingletonSupplier.of(() -> new DesignModel(intervals));
        Integer count = keys.clusters();
        clusters = count == null
                ? Map.of()
                : pooling.map(one -> one.clusters(
                                List.copyOf(basins.values()),
                                count > 0 ? count : Math.max(1, gauged.size() / STATIONS_PER_CLUSTER)))
                        .orElse(Map.of());
    }

    private Basin basin(NetworkStation station) {
        return Objects.requireNonNull(basins.get(station.station()));
    }

    private Basin asMember(NetworkStation station) {
        Basin basin = basin(station);
        return station.member().isEmpty()
                ? basin
                : new Basin(
                        basin.station(),
                        basin.region(),
                        basin.descriptors(),
                        basin.position(),
                        station.member(),
                        basin.median());
    }

    private static boolean lendsIndexFlood(NetworkStation station) {
        return station.site().isPresent()
                && station.suitability().indexFlood()
                && station.slip().isEmpty();
    }

    private List<Term> terms(Set<String> names) {
        return keys.terms().stream()
                .map(text -> Term.parse(text, names)
                        .orElseThrow(() -> new InvalidJobException("index-model.terms: \"" + text
                                + "\" is not understood; write x, ln(x), sqrt(x), 1/x or x^2, where x is one of "
                                + names)))
                .toList();
    }

    /** The descriptors that the job allows, less those that are the flood in disguise unless the job names them. */
    private Set<String> usedDescriptors(List<NetworkStation> network, Set<String> names, List<Term> terms) {
        for (String name : keys.descriptors()) {
            if (!names.contains(name)) {
                throw new InvalidJobException(
                        "descriptors: the station table has no \"" + name + "\"; it has " + names);
            }
        }
        Set<String> used = new HashSet<>(keys.descriptors().isEmpty() ? names : keys.descriptors());
        List<Basin> gauged = network.stream()
                .filter(target -> target.site().isPresent())
                .map(target -> target.basin(name -> used.contains(name) || name.equals(StationMetadata.AREA)))
                .toList();
        for (String name : LeakingDescriptors.among(gauged, StationMetadata.AREA)) {
            if (keys.descriptors().contains(name)
                    || terms.stream().anyMatch(term -> term.descriptor().equals(name))) {
                findings.add(Finding.warning("leaking-descriptor-used", name));
            } else {
                findings.add(Finding.warning("leaking-descriptor", name));
                used.remove(name);
            }
        }
        return used;
    }

    public String region(NetworkStation target) {
        return keys.clusters() == null ? target.metadata().region() : clusters.getOrDefault(target.station(), "");
    }

    public Optional<IndexSummary> index() {
        return model.map(IndexModel::summary);
    }

    /** The warnings and notes on the descriptors and the index-flood model. */
    public List<Finding> findings() {
        return ListUtils.union(
                findings,
                model.map(IndexModel::summary)
                        .map(IndexSummary::findings)
                        .orElse(List.of(Finding.note("no-index-model"))));
    }

    /**
     * The prior of a station. A copy must be given as the station that stands for its record, or it would be pooled
     * with itself.
     */
    public Prior prior(NetworkStation station) {
        Basin basin = basin(station);
        Optional<Pool> pool = pooling.flatMap(one -> one.pool(basin));
        List<Finding> doubts = new ArrayList<>();
        Optional<IndexPrediction> index = model.filter(_ -> pool.isPresent())
                .flatMap(one -> lendsIndexFlood(station) ? one.predictLeftOut(basin) : one.predict(basin, doubts::add));
        return new Prior(
                pool, pool.map(one -> pooling.orElseThrow().basisOf(one)).orElse(new double[0]), index, doubts);
    }

    /** The design model's estimate from a prior that has a pooling group. */
    public Optional<DesignEstimate> estimate(Prior prior, SiteEvidence evidence) {
        return pooling.orElseThrow()
                .estimate(
                        prior.pool.orElseThrow(),
                        prior.index
                                .map(index -> evidence.withIndexFlood(index.median(), index.logVariance()))
                                .orElse(evidence));
    }

    /** The design model's estimate from the weak prior of the literature. */
    public Optional<DesignEstimate> estimateAlone(SiteEvidence evidence) {
        return withoutNetwork.obtain().estimate(evidence);
    }
}
