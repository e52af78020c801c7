package org.floodstat.job.network;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.study.DoubleMass;
import org.floodstat.hydrology.study.Study;

/**
 * Draws each station's double-mass curve against a neighbour: the one that an analyst decided on, or the best
 * correlated of those nearby.
 */
public record DoubleMassComparison(Network network) {
    public Optional<Study> of(NetworkStation target, Consumer<Finding> findings) {
        if (!target.dated()) {
            return Optional.empty();
        }
        AnnualMaxima own = network.maxima(target);
        Optional<Study> study = network.neighbours()
                .of(target)
                .map(other -> Map.entry(other.station(), new DoubleMass(own, network.maxima(other))))
                .filter(pair -> !Double.isNaN(pair.getValue().merit()))
                .max(Comparator.comparingDouble(pair -> pair.getValue().merit()))
                .map(pair -> pair.getValue().study(pair.getKey()));
        if (study.isEmpty()) {
            findings.accept(
                    target.neighbour().isEmpty()
                            ? Finding.note("study-skipped", Study.Topic.DOUBLE_MASS)
                            : Finding.warning("no-neighbour", target.neighbour()));
        }
        return study;
    }
}
