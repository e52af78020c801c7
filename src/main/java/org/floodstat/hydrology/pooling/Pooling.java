package org.floodstat.hydrology.pooling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.hydrology.design.DesignEstimate;
import org.floodstat.hydrology.design.DesignModel;
import org.floodstat.hydrology.design.PoolingGroup;
import org.floodstat.hydrology.design.SiteEvidence;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.region.Concurrence;
import org.floodstat.hydrology.region.Site;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.station.Design;

/**
 * Pooled flood frequency analysis. It finds each site's pooling group among the gauged catchments, and has the {@link
 * DesignModel} combine that group with what is known at the site. An instance may be shared between threads.
 */
public final class Pooling {
    // The constants of the network are estimated from an even sample of its stations, to limit the time that it takes.
    private static final int MOST_SITES_FOR_PRIOR = 2000;
    private static final int MOST_GROUPS_FOR_CORRELATION = 200;

    private final List<Basin> gauged;
    private final Map<String, Site> sites = new HashMap<>();

    /** The groups that were found for the constants of the network, by station. They need not be found again. */
    private final Map<String, Group> sampled = new HashMap<>();

    private final Similarity similarity;
    private final PoolFinder finder;
    private final double correlation;
    private final DesignModel model;

    /** A site's design floods, with the pooling group that they are based on. */
    public record Pooled(Pool pool, Design design) {}

    private record Group(Basin basin, PoolFinder.Members found, PoolingGroup summary) {
        Pool pool() {
            return new Pool(found.members(), summary.t(), summary.t3(), PoolingGroup.heterogeneity(found.sites()), 0);
        }
    }

    /**
     * Prepares the pooling of a network.
     *
     * @param gauged the catchments that have a {@link Basin#site() record}; there must be at least one
     * @param poolSize the largest number of stations in a pooling group
     */
    public Pooling(List<Basin> gauged, int poolSize, IntervalSettings settings) {
        this(gauged, poolSize, settings, UnaryOperator.identity());
    }

    /**
     * The same for a network whose annual maxima are not in memory. Its sites are as {@link PoolingGroup#asMember}
     * gives them.
     *
     * @param withRecord gives a site with its annual maxima; it is asked only for a sample of the sites
     */
    public Pooling(List<Basin> gauged, int poolSize, IntervalSettings settings, UnaryOperator<Site> withRecord) {
        this.gauged = gauged.stream()
                .map(Pooling::asMember)
                .sorted(Comparator.comparing(Basin::station))
                .toList();
        this.gauged.forEach(basin -> sites.put(basin.gaugedSite().station(), basin.gaugedSite()));
        similarity = new Similarity(this.gauged, Descriptor.of(this.gauged));
        finder = new PoolFinder(this.gauged, similarity, poolSize);
        List<Map.Entry<Basin, PoolFinder.Members>> sample =
                evenSample(this.gauged, MOST_SITES_FOR_PRIOR).parallelStream()
                        .flatMap(basin -> finder.find(basin).map(members -> Map.entry(basin, members)).stream())
                        .toList();
        correlation = StableRounding.toMultiple(
                Arrays.stream(Concurrence.ofEach(
                                evenSample(sample, MOST_GROUPS_FOR_CORRELATION).stream()
                                        .map(site -> site.getValue().sites())
                                        .toList(),
                                withRecord))
                        .average()
                        .orElse(0),
                0.05);
        List<Group> groups = sample.parallelStream()
                .map(site -> new Group(site.getKey(), site.getValue(), summarise(site.getValue())))
                .toList();
        groups.forEach(group -> sampled.put(group.basin.station(), group));
        model = new DesignModel(
                groups.stream().map(group -> group.basin.gaugedSite()).toList(),
                groups.stream().map(Group::summary).toList(),
                correlation,
                settings);
    }

    private static Basin asMember(Basin basin) {
        Site member = PoolingGroup.asMember(basin.gaugedSite());
        return member.length() == basin.gaugedSite().length()
                ? basin
                : new Basin(
                        basin.station(),
                        basin.region(),
                        basin.descriptors(),
                        basin.position(),
                        Optional.of(member),
                        basin.median());
    }

    private static <T> List<T> evenSample(List<T> all, int most) {
        int stride = 1 + all.size() / most;
        return IntStream.range(0, all.size())
                .filter(i -> i % stride == 0)
                .mapToObj(all::get)
                .toList();
    }

    private PoolingGroup summarise(PoolFinder.Members found) {
        double[] weights =
                found.members().stream().mapToDouble(Pool.Member::weight).toArray();
        return PoolingGroup.of(found.sites(), weights, found.sampleT(), found.sampleT3(), correlation);
    }

    /**
     * The numbers that an {@link #estimate} takes from the network through a pool. While they, the pool and the
     * evidence stay the same, so does the estimate.
     */
    public double[] basisOf(Pool pool) {
        DoubleStream.Builder numbers = DoubleStream.builder().add(correlation);
        Arrays.stream(model.constants()).forEach(numbers);
        for (Pool.Member member : pool.members()) {
            LMoments moments = site(member).moments();
            numbers.add(moments.l1()).add(moments.l2()).add(moments.t3()).add(moments.t4());
        }
        return numbers.build().toArray();
    }

    /** The pooling group of a catchment, or empty where there are too few stations to form one. */
    public Optional<Pool> pool(Basin basin) {
        return Optional.ofNullable(sampled.get(basin.station()))
                .filter(group -> group.basin.equals(basin))
                .or(() -> finder.find(basin).map(found -> new Group(basin, found, summarise(found))))
                .map(Group::pool);
    }

    /**
     * The design floods from everything that is known at a site, with a pool as the prior. The result is empty where
     * the site has neither three peaks nor an index flood.
     *
     * @param pool one whose members are gauged catchments of this network
     */
    public Optional<DesignEstimate> estimate(Pool pool, SiteEvidence evidence) {
        List<Site> members = pool.members().stream().map(this::site).toList();
        PoolingGroup group = summarise(new PoolFinder.Members(pool.members(), members, pool.t(), pool.t3()));
        return model.estimate(evidence, group.withRatios(pool.t(), pool.t3()));
    }

    private Site site(Pool.Member member) {
        Site site = sites.get(member.station());
        if (site == null) {
            throw new IllegalArgumentException("The pool's member " + member.station() + " is not in this network");
        }
        return site;
    }

    /** The {@link #estimate} for a gauged catchment from its annual maxima alone. */
    public Pooled blend(Basin basin, Pool pool) {
        return pooled(pool, SiteEvidence.of(basin.gaugedSite())).orElseThrow();
    }

    /** The {@link #estimate} for a site from a few peaks or none, and from the prediction of its index flood. */
    public Optional<Pooled> borrow(Pool pool, double[] peaks, Optional<IndexPrediction> prediction) {
        SiteEvidence evidence = SiteEvidence.of(AnnualMaxima.undated(peaks));
        return pooled(
                pool,
                prediction
                        .map(index -> evidence.withIndexFlood(index.median(), index.logVariance()))
                        .orElse(evidence));
    }

    private Optional<Pooled> pooled(Pool pool, SiteEvidence evidence) {
        return estimate(pool, evidence).map(found -> new Pooled(pool.withOwnWeight(found.ownWeight()), found.design()));
    }

    /**
     * Up to {@code count} regions of similar catchments, as the name of the region by station. A catchment with neither
     * descriptors nor coordinates gets none.
     */
    public Map<String, String> clusters(List<Basin> all, int count) {
        return Clusters.of(gauged, all, similarity, count);
    }
}
