package org.floodstat.job.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.job.network.Allowances;
import org.floodstat.job.network.Network;
import org.floodstat.job.network.NetworkChecks;
import org.floodstat.job.network.NetworkKeys;
import org.floodstat.job.network.RiverLinks;
import org.springframework.util.function.SingletonSupplier;

/**
 * The network of a run with its tables of rivers and of climate allowances. Threads may share it.
 *
 * @param problems what is wrong with those tables
 */
record NetworkModel(
        Network network, NetworkChecks checks, RiverLinks links, Allowances allowances, List<Problem> problems) {
    static NetworkModel of(Results results, NetworkChecks checks, NetworkKeys keys) {
        Network network = new Network(results.stationList().stations(), results.summaries()::get, checks, keys);
        List<Problem> problems = new ArrayList<>();
        SingletonSupplier<Function<String, Optional<String>>> resolver =
                SingletonSupplier.of(results.stationList()::resolver);
        RiverLinks links = new RiverLinks(
                results.networkRows(InputRole.RIVERS), id -> resolver.obtain().apply(id), problems::add);
        Allowances allowances = new Allowances(
                results.networkRows(InputRole.ALLOWANCES),
                id -> resolver.obtain().apply(id),
                network.regionNames(),
                problems::add);
        if (links.stations().stream()
                .anyMatch(id -> Double.isNaN(network.station(id).metadata().number(StationMetadata.AREA)))) {
            problems.add(Problem.note(SourceLocation.NOWHERE, "", Message.of("links-without-area")));
        }
        return new NetworkModel(network, checks, links, allowances, problems);
    }
}
