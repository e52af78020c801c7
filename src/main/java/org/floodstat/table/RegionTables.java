package org.floodstat.table;

import static org.floodstat.table.Measure.DISCHARGE;
import static org.floodstat.table.Measure.INTEGER;
import static org.floodstat.table.Measure.RATIO;
import static org.floodstat.table.Measure.RETURN_PERIOD;
import static org.floodstat.table.Measure.TEXT;
import static org.floodstat.table.Measure.WORD;

import java.util.List;
import java.util.function.Function;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.region.RegionalLaw;
import org.floodstat.hydrology.series.LMoments;

/** The tables whose rows come from one region after another. */
public final class RegionTables {
    private RegionTables() {}

    private record Factor(RegionalLaw law, Estimate estimate) {}

    private static <R> Table.Builder<RegionResult, R> table(String name, Function<RegionResult, List<R>> items) {
        return Table.of(name, items).add("region", TEXT, (r, item) -> r.name());
    }

    public static Table<RegionResult> regions() {
        Table.Builder<RegionResult, LMoments> table = table("regions", r -> List.of(r.average()))
                .add("stations", INTEGER, (r, m) -> r.members().size())
                .add("t", RATIO, (r, m) -> m.t())
                .add("t3", RATIO, (r, m) -> m.t3())
                .add("t4", RATIO, (r, m) -> m.t4());
        for (int i = 0; i < 3; i++) {
            int index = i;
            table.add(new Column("h" + (i + 1), "h", Integer.toString(i + 1), RATIO), (r, m) -> r.h()[index]);
        }
        for (RegionalLaw law : RegionalLaw.tested()) {
            table.add(
                    new Column("z_" + law.key(), "z", law.key(), RATIO),
                    (r, m) -> r.curve(law).map(RegionResult.Curve::z).orElse(null));
        }
        return table.add("distribution", WORD, (r, m) -> r.chosen())
                .add("verdict", WORD, (r, m) -> r.verdict())
                .add("correlation", RATIO, (r, m) -> r.correlation())
                .build();
    }

    public static Table<RegionResult> members() {
        return table("members", RegionResult::members)
                .add("station", TEXT, (r, m) -> m.station())
                .add("n", INTEGER, (r, m) -> m.length())
                .add("t", RATIO, (r, m) -> m.moments().t())
                .add("t3", RATIO, (r, m) -> m.moments().t3())
                .add("t4", RATIO, (r, m) -> m.moments().t4())
                .add("discordancy", RATIO, (r, m) -> m.discordancy())
                .add("discordant", WORD, (r, m) -> Double.isNaN(m.discordancy()) ? null : m.discordant())
                .add("index_flood", DISCHARGE, (r, m) -> m.moments().l1())
                .build();
    }

    public static Table<RegionResult> growth(Levels levels) {
        return table(
                        "growth",
                        r -> r.curves().stream()
                                .flatMap(curve ->
                                        curve.factors().stream().map(factor -> new Factor(curve.law(), factor)))
                                .toList())
                .add("distribution", WORD, (r, f) -> f.law)
                .add("return_period", RETURN_PERIOD, (r, f) -> f.estimate.years())
                .add("factor", RATIO, (r, f) -> f.estimate.value())
                .bounds(levels, RATIO, Factor::estimate)
                .add("chosen", WORD, (r, f) -> f.law == r.chosen())
                .build();
    }
}
