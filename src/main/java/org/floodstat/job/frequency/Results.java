package org.floodstat.job.frequency;

import java.util.List;
import java.util.stream.Collectors;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.station.StationResult;
import org.floodstat.input.Role;
import org.floodstat.input.StationRecord;
import org.floodstat.job.run.Summary;
import org.floodstat.store.Database;
import org.floodstat.store.Inputs;
import org.floodstat.store.Shelf;
import org.floodstat.table.NetworkOutcome;
import org.floodstat.table.NetworkView;
import org.floodstat.table.StationOutcome;
import org.jspecify.annotations.Nullable;

/** Where the steps of a frequency job leave their results for each other. */
final class Results {
    /** The name of a document that has its shelf to itself. */
    static final String ONLY = "";

    private final Database database;
    private final boolean hasTable;
    private @Nullable Roster roster;

    /** One station's record with its analysis. */
    record Analysed(StationRecord record, StationResult result) {}

    Results(Database database, FrequencySettings settings) {
        this.hasTable = settings.inputs().stream().anyMatch(input -> input.role() == Role.STATIONS);
        this.database = database;
    }

    /** Call it only once the input is in. */
    synchronized Roster roster() {
        if (roster == null) {
            roster = Roster.of(inputs(), hasTable);
        }
        return roster;
    }

    Inputs inputs() {
        return database.inputs();
    }

    Shelf<Analysed> stations() {
        return database.shelf("station", Analysed.class);
    }

    Shelf<NetworkView> views() {
        return database.shelf("view", NetworkView.class);
    }

    Shelf<RegionResult> regions() {
        return database.shelf("region", RegionResult.class);
    }

    Shelf<NetworkOutcome> network() {
        return database.shelf("network", NetworkOutcome.class);
    }

    Shelf<Summary> summary() {
        return database.shelf("summary", Summary.class);
    }

    void store(List<Analysed> chunk) {
        stations()
                .put(chunk.stream()
                        .collect(Collectors.toMap(station -> station.record().station(), station -> station)));
    }

    StationOutcome outcome(String station) {
        Analysed analysed = stations().get(station);
        return new StationOutcome(analysed.record(), analysed.result(), views().get(station));
    }
}
