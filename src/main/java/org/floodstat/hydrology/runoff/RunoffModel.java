package org.floodstat.hydrology.runoff;

import java.util.List;
import java.util.Map;

/** Turns a storm into a flood. */
public interface RunoffModel {
    List<Parameter> parameters();

    /** The mean discharge in each of the storm's steps, in m3/s. */
    double[] flow(Values values, Storm storm);

    /** Values that follow from observed floods without a search. */
    default Map<String, Double> derived(List<FloodEvent> events) {
        return Map.of();
    }

    /** Whether it takes an observed flood's volume as known, so that its scores are of the shape alone. */
    default boolean takesVolume() {
        return false;
    }
}
