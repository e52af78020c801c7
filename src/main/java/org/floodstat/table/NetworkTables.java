package org.floodstat.table;

import static org.floodstat.table.Measure.DISCHARGE;
import static org.floodstat.table.Measure.INTEGER;
import static org.floodstat.table.Measure.NUMBER;
import static org.floodstat.table.Measure.PERCENT;
import static org.floodstat.table.Measure.RATIO;
import static org.floodstat.table.Measure.TEXT;

import java.util.List;
import java.util.stream.Stream;
import org.floodstat.hydrology.pooling.IndexSummary;
import org.floodstat.hydrology.pooling.Pool;

/** The tables of pooling groups, the index-flood model and envelope curves. */
public final class NetworkTables {
    private NetworkTables() {}

    public static Table<StationOutcome> pools() {
        return StationTables.table(
                        "pools", s -> Stream.ofNullable(s.network().pool()).toList())
                .add("stations", INTEGER, (s, p) -> p.members().size())
                .add("n", INTEGER, (s, p) -> p.years())
                .add("t", RATIO, (s, p) -> p.t())
                .add("t3", RATIO, (s, p) -> p.t3())
                .add(new Column("h1", "h", "1", RATIO), (s, p) -> p.h1())
                .add("own_weight", RATIO, (s, p) -> s.network().design() == null ? 1 : p.ownWeight())
                .build();
    }

    public static Table<StationOutcome> poolMembers() {
        return StationTables.table(
                        "pool-members",
                        s -> s.network().pool() == null
                                ? List.<Pool.Member>of()
                                : s.network().pool().members())
                .add("member", TEXT, (s, m) -> m.station())
                .add("n", INTEGER, (s, m) -> m.length())
                .add("distance", RATIO, (s, m) -> m.distance())
                .add("weight", RATIO, (s, m) -> m.weight())
                .build();
    }

    public static Table<NetworkOutcome> indexModel() {
        return Table.<NetworkOutcome, IndexSummary.Coefficient>of(
                        "index-model",
                        n -> n.index() == null ? List.of() : n.index().coefficients())
                .add("term", TEXT, (n, c) -> c.term())
                .add("coefficient", NUMBER, (n, c) -> c.value())
                .add("standard_error", NUMBER, (n, c) -> c.standardError())
                .build();
    }

    public static Table<NetworkOutcome> indexValidation() {
        return Table.<NetworkOutcome, IndexSummary.Check>of(
                        "index-validation",
                        n -> n.index() == null ? List.of() : n.index().checks())
                .add("station", TEXT, (n, c) -> c.station())
                .add("observed", DISCHARGE, (n, c) -> c.observed())
                .add("predicted", DISCHARGE, (n, c) -> c.predicted())
                .add(new Column("lower_95", "lower", "95", DISCHARGE), (n, c) -> c.lower())
                .add(new Column("upper_95", "upper", "95", DISCHARGE), (n, c) -> c.upper())
                .build();
    }

    public static Table<NetworkOutcome> indexScores() {
        return Table.<NetworkOutcome, IndexSummary>of(
                        "index-scores", n -> Stream.ofNullable(n.index()).toList())
                .add("stations", INTEGER, (n, i) -> i.checks().size())
                .add("fse", RATIO, (n, i) -> i.fse())
                .add("within", PERCENT, (n, i) -> i.percentWithin())
                .add("held_95", PERCENT, (n, i) -> i.percentHeld())
                .add("kriging_range_km", NUMBER, (n, i) -> i.krigingRangeKm())
                .build();
    }

    public static Table<NetworkOutcome> envelopes() {
        return Table.of("envelope", NetworkOutcome::envelopes)
                .add("region", TEXT, (n, e) -> e.region())
                .add("stations", INTEGER, (n, e) -> e.stations())
                .add("coefficient", NUMBER, (n, e) -> e.coefficient())
                .add("exponent", RATIO, (n, e) -> e.exponent())
                .add("station", TEXT, (n, e) -> e.station())
                .build();
    }
}
