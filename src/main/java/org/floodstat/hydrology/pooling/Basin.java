package org.floodstat.hydrology.pooling;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.floodstat.hydrology.region.Site;
import org.jspecify.annotations.Nullable;

/**
 * A catchment of the network, gauged or not.
 *
 * @param descriptors its catchment descriptors by name, such as area and mean annual rain
 * @param position three Cartesian coordinates in km, so that distances are straight lines; empty where unknown
 * @param site its record, if that is long enough to take part in pooling groups
 * @param median the median of its annual maxima, or NaN where unknown
 */
public record Basin(
        String station,
        String region,
        Map<String, Double> descriptors,
        Optional<double[]> position,
        Optional<Site> site,
        double median) {
    public Basin {
        // The copy keeps the caller's order. A map that is immutable already is not copied, which saves memory.
        @SuppressWarnings("ReferenceEquality")
        boolean immutable = Map.copyOf(descriptors) == descriptors;
        descriptors = immutable ? descriptors : Collections.unmodifiableMap(new LinkedHashMap<>(descriptors));
        position = position.map(double[]::clone);
    }

    @Override
    public Optional<double[]> position() {
        return position.map(double[]::clone);
    }

    /** The descriptor of this name, or NaN where it is unknown. */
    public double descriptor(String name) {
        return descriptors.getOrDefault(name, Double.NaN);
    }

    boolean hasPosition() {
        return position.isPresent();
    }

    /** The record of a catchment that is known to have one. */
    Site gaugedSite() {
        return site.orElseThrow();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Basin that && Arrays.deepEquals(components(), that.components());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(components());
    }

    private @Nullable Object[] components() {
        return new @Nullable Object[] {station, region, descriptors, position.orElse(null), site, median};
    }
}
