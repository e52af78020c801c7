package org.floodstat.job.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.pooling.Basin;
import org.floodstat.hydrology.region.Envelope;
import org.floodstat.hydrology.region.Site;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Suitability;

/**
 * The summary of a station that the network keeps in memory. It holds no annual maxima.
 *
 * @param metadata its numbers, and of its texts only those that the network reads
 * @param dated whether it has annual maxima, and their years are known
 * @param median its median flood without slips of unit, or NaN where that is not known
 * @param largest its largest known flood, historical ones included
 * @param neighbour its partner for the double-mass curve, where an analyst decided on one
 * @param site present where the station may take part in regions, pooling groups and the index-flood model
 * @param member the same as a member of pooling groups, where dry years make that differ
 * @param suitability which of these it suits
 * @param duplicateOf the id that stands for the same record, or an empty text
 * @param slip the warning that its floods are unlike its neighbours', which keeps it out of the index-flood model
 */
public record NetworkStation(
        String station,
        StationMetadata metadata,
        boolean dated,
        double median,
        double largest,
        String neighbour,
        Optional<Site> site,
        Optional<Site> member,
        Suitability suitability,
        String duplicateOf,
        Optional<Finding> slip) {
    /** The texts of a station that the network reads. */
    public static final Set<String> TEXTS = Set.of("region", "river", "suitability");

    /**
     * The same station as the checks of the network see it. A copy of another's record must count only once, and the
     * size of floods with a likely slip of unit must count for no other station. The result is also made small: all
     * stations share the names in their metadata.
     */
    NetworkStation checked(NetworkChecks checks) {
        String original = checks.duplicates().getOrDefault(station, "");
        Optional<Finding> doubt = Optional.ofNullable(checks.slips().get(station));
        return new NetworkStation(
                station,
                new StationMetadata(withSharedKeys(metadata.texts()), withSharedKeys(metadata.numbers())),
                dated,
                median,
                original.isEmpty() && doubt.isEmpty() ? largest : Double.NaN,
                neighbour.intern(),
                site.filter(_ -> original.isEmpty()),
                member,
                suitability,
                original,
                doubt);
    }

    private static <V> Map<String, V> withSharedKeys(Map<String, V> values) {
        Map<String, V> shared = new HashMap<>();
        values.forEach((key, value) -> shared.put(key.intern(), value));
        return Map.copyOf(shared);
    }

    /** Whether the station takes part in regions and pooling groups. */
    public boolean isPooled() {
        return site.isPresent() && suitability.pooling();
    }

    /** What the station's own reports should say of its part in the network. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        if (!duplicateOf.isEmpty()) {
            findings.add(Finding.warning("duplicate-record", duplicateOf));
        }
        slip.ifPresent(findings::add);
        if (site.isPresent() && !suitability.equals(Suitability.BOTH)) {
            findings.add(
                    suitability.pooling()
                            ? Finding.note("unsuitable-for-index")
                            : suitability.indexFlood()
                                    ? Finding.note("unsuitable-for-pooling")
                                    : Finding.note("unsuitable-for-either"));
        }
        return findings;
    }

    /** The station's point under an envelope curve. */
    Envelope.Largest largestFlood() {
        return new Envelope.Largest(station, metadata.number(StationMetadata.AREA), largest);
    }

    /** The station as pooling sees it, with the wanted descriptors. */
    Basin basin(Predicate<String> wanted) {
        Map<String, Double> descriptors = new HashMap<>(metadata.descriptors());
        descriptors.keySet().removeIf(wanted.negate());
        return new Basin(station, metadata.region(), Map.copyOf(descriptors), metadata.position(), site, median);
    }
}
