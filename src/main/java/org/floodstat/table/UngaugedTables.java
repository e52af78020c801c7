package org.floodstat.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.floodstat.hydrology.ungauged.Method;
import org.floodstat.hydrology.ungauged.MethodResult;
import org.floodstat.hydrology.ungauged.MethodScore;
import org.floodstat.hydrology.ungauged.SiteEstimates;
import org.floodstat.input.Unit;
import org.jspecify.annotations.Nullable;

/** The tables of an ungauged job. */
public final class UngaugedTables {
    private UngaugedTables() {}

    private record Working(@Nullable Method method, double years, MethodResult.Line line) {}

    private record Ordinate(double years, int minute, double discharge) {}

    public static Table<SiteEstimates> estimates(Unit unit) {
        return Table.of("estimates", SiteEstimates::results)
                .add("site", Measure.TEXT, (s, r) -> s.site().name())
                .add("method", Measure.WORD, (s, r) -> r.method())
                .add("return_period", Measure.RETURN_PERIOD, (s, r) -> r.years())
                .add("discharge", Measure.DISCHARGE, (s, r) -> unit.fromStandard(r.discharge()))
                .add(new Column("lower", "range_lower", "", Measure.DISCHARGE), (s, r) -> unit.fromStandard(r.lower()))
                .add(new Column("upper", "range_upper", "", Measure.DISCHARGE), (s, r) -> unit.fromStandard(r.upper()))
                .add("used", Measure.WORD, (s, r) -> r.used())
                .add("note", Measure.MESSAGE, (s, r) -> r.notes().isEmpty() ? null : r.notes())
                .build();
    }

    public static Table<SiteEstimates> workings() {
        return Table.of("workings", UngaugedTables::lines)
                .add("site", Measure.TEXT, (s, w) -> s.site().name())
                .add("method", Measure.WORD, (s, w) -> w.method)
                .add("return_period", Measure.RETURN_PERIOD, (s, w) -> w.years)
                .add("quantity", Measure.TEXT, (s, w) -> w.line.quantity())
                .add("value", Measure.NUMBER, (s, w) -> w.line.value())
                .add("origin", Measure.WORD, (s, w) -> w.line.origin())
                .build();
    }

    private static List<Working> lines(SiteEstimates site) {
        List<Working> lines = new ArrayList<>();
        BiConsumer<String, Map<String, Double>> given = (prefix, numbers) -> new TreeMap<>(numbers)
                .forEach((name, value) -> lines.add(new Working(
                        null, Double.NaN, new MethodResult.Line(prefix + name, value, MethodResult.Origin.GIVEN))));
        given.accept("", site.site().numbers());
        IntStream.range(0, site.site().zones().size())
                .forEach(i -> given.accept(
                        "zone_" + (i + 1) + "_", site.site().zones().get(i)));
        site.indices()
                .forEach((name, value) -> lines.add(new Working(
                        null, Double.NaN, new MethodResult.Line(name, value, MethodResult.Origin.DERIVED))));
        site.results()
                .forEach(result -> result.workings()
                        .forEach(line -> lines.add(new Working(result.method(), result.years(), line))));
        return lines;
    }

    public static Table<SiteEstimates> hydrographs(Unit unit) {
        return Table.<SiteEstimates, Ordinate>of(
                        "hydrographs",
                        site -> site.results().stream()
                                .flatMap(result -> IntStream.range(0, result.hydrograph().length)
                                        .mapToObj(i -> new Ordinate(result.years(), i + 1, result.hydrograph()[i])))
                                .toList())
                .add("site", Measure.TEXT, (s, o) -> s.site().name())
                .add("return_period", Measure.RETURN_PERIOD, (s, o) -> o.years)
                .add("minute", Measure.INTEGER, (s, o) -> o.minute)
                .add("discharge", Measure.DISCHARGE, (s, o) -> unit.fromStandard(o.discharge))
                .build();
    }

    public static Table<MethodScore> scores() {
        return Table.<MethodScore>of("method-scores")
                .add("method", Measure.WORD, (s, same) -> s.method())
                .add("return_period", Measure.RETURN_PERIOD, (s, same) -> s.years())
                .add("stations", Measure.INTEGER, (s, same) -> s.gauges())
                .add("within", Measure.PERCENT, (s, same) -> s.percentWithin())
                .add("above", Measure.PERCENT, (s, same) -> s.percentAbove())
                .add("fse", Measure.RATIO, (s, same) -> s.fse())
                .build();
    }
}
