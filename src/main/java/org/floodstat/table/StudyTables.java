package org.floodstat.table;

import static org.floodstat.table.Measure.DISCHARGE;
import static org.floodstat.table.Measure.INTEGER;
import static org.floodstat.table.Measure.MESSAGE;
import static org.floodstat.table.Measure.NUMBER;
import static org.floodstat.table.Measure.PERCENT;
import static org.floodstat.table.Measure.PROBABILITY;
import static org.floodstat.table.Measure.RATIO;
import static org.floodstat.table.Measure.RETURN_PERIOD;
import static org.floodstat.table.Measure.TEXT;
import static org.floodstat.table.Measure.WORD;

import java.util.List;
import java.util.Map;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.study.Study;
import org.floodstat.input.Unit;

/** The tables of what only some jobs or stations have: history, decisions, and the studies beside the main result. */
public final class StudyTables {
    private static final Map<String, Measure> MEASURES = Map.ofEntries(
            Map.entry("n", INTEGER),
            Map.entry("year", INTEGER),
            Map.entry("break_year", INTEGER),
            Map.entry("mean_month", INTEGER),
            Map.entry("mean_day", INTEGER),
            Map.entry("threshold", DISCHARGE),
            Map.entry("mean", DISCHARGE),
            Map.entry("location", DISCHARGE),
            Map.entry("scale", DISCHARGE),
            Map.entry("location_per_year", DISCHARGE),
            Map.entry("scale_per_year", PERCENT),
            Map.entry("p_value", PROBABILITY),
            Map.entry("chosen", WORD),
            Map.entry("converged", WORD),
            Map.entry("pivot", RETURN_PERIOD),
            Map.entry("duration_h", NUMBER),
            Map.entry("rain_gradex_mm", NUMBER));

    private StudyTables() {}

    private record Line(Study study, Estimate flood) {}

    private record Value(Study study, Study.Point point) {}

    private static List<String> figures(Study.Topic topic) {
        return List.of((switch (topic) {
                    case THRESHOLD -> "n threshold floods_per_year dispersion scale shape";
                    case SEASONS -> "n";
                    case DURATIONS -> "duration_h n";
                    case TIMING -> "n mean_month mean_day regularity";
                    case PERIODS -> "n mean";
                    case TREND ->
                        "year location scale shape location_per_year scale_per_year loglik converged p_value chosen";
                    case GRADEX -> "pivot duration_h rain_gradex_mm peak_ratio";
                    case DOUBLE_MASS -> "n correlation break_year p_value slope_before slope_after";
                })
                .split(" ", -1));
    }

    /** A row per study and return period, or per study where it has no floods. */
    public static Table<StationOutcome> of(Study.Topic topic, Levels levels, Unit unit) {
        Estimate none = new Estimate(Double.NaN, Double.NaN, new double[0]);
        Table.Builder<StationOutcome, Line> table = StationTables.table(
                topic.key(),
                s -> s.studies().stream()
                        .filter(study -> study.topic() == topic)
                        .flatMap(study -> (study.floods().isEmpty() ? List.of(none) : study.floods())
                                .stream().map(flood -> new Line(study, flood)))
                        .toList());
        if (topic == Study.Topic.DOUBLE_MASS) {
            table.add("neighbour", TEXT, (s, line) -> line.study.variant());
        } else if (topic != Study.Topic.TIMING) {
            table.add("variant", WORD, (s, line) -> new Word(line.study.variant()));
        }
        for (String name : figures(topic)) {
            Measure measure = MEASURES.getOrDefault(name, RATIO);
            table.add(
                    name,
                    measure,
                    (s, line) -> measure == WORD
                            ? (Object) (line.study.figure(name) == 1)
                            : (Object) line.study.figure(name));
        }
        if (topic != Study.Topic.TIMING && topic != Study.Topic.DOUBLE_MASS) {
            table.flood(topic == Study.Topic.GRADEX ? new Levels(List.of()) : levels, Line::flood);
        }
        if (topic == Study.Topic.DURATIONS) {
            table.add(
                    "volume_million_m3",
                    NUMBER,
                    (s, line) -> unit.convert(line.flood.value(), Unit.CUBIC_METRES_PER_SECOND)
                            * 3600
                            * line.study.figure("duration_h")
                            / 1e6);
        }
        return table.build();
    }

    /** The values behind the studies: floods over the threshold, seasonal maxima, the double-mass curve. */
    public static Table<StationOutcome> values() {
        return StationTables.table(
                        "study-values",
                        s -> s.studies().stream()
                                .flatMap(study -> study.points().stream().map(point -> new Value(study, point)))
                                .toList())
                .add("study", WORD, (s, v) -> v.study.topic())
                .add(
                        "variant",
                        WORD,
                        (s, v) -> v.study.topic() == Study.Topic.THRESHOLD
                                ? null
                                : v.study.topic() == Study.Topic.DOUBLE_MASS
                                        ? v.study.variant()
                                        : new Word(v.study.variant()))
                .add("year", INTEGER, (s, v) -> v.point.year())
                .add("date", TEXT, (s, v) -> v.point.date())
                .add("discharge", DISCHARGE, (s, v) -> v.point.value())
                .add("neighbour_sum", DISCHARGE, (s, v) -> v.point.against())
                .build();
    }

    public static Table<StationOutcome> history() {
        return StationTables.table("historical", s -> s.result().history())
                .add("from_year", INTEGER, (s, o) -> o.fromYear())
                .add("to_year", INTEGER, (s, o) -> o.toYear())
                .add(new Column("lower", "at_least", "", DISCHARGE), (s, o) -> o.lower() == 0 ? null : o.lower())
                .add(new Column("upper", "at_most", "", DISCHARGE), (s, o) -> o.upper())
                .add("threshold", DISCHARGE, (s, o) -> o.perception() == 0 ? null : o.perception())
                .add("return_period", RETURN_PERIOD, (s, o) -> o.lower() == 0 ? null : s.returnPeriod(o.middle()))
                .add(
                        "empirical_return_period",
                        RETURN_PERIOD,
                        (s, o) -> o.lower() == 0 ? null : s.result().empirical().returnPeriodYears(o.middle()))
                .build();
    }

    public static Table<StationOutcome> decisions() {
        return StationTables.table("decisions", s -> s.record().decisions())
                .add("decision", MESSAGE, (s, d) -> d.text())
                .add("reason", MESSAGE, (s, d) -> d.reason())
                .add("author", TEXT, (s, d) -> d.author())
                .build();
    }

    /** The Swiss guide's two rules for the extreme flood EHQ (2.4.3 and 2.4.5). The job must have 100 and 1000 years, and 80%. */
    public static Table<StationOutcome> extreme(double factor, Levels levels) {
        return StationTables.table("extreme", s -> s.design().stream().toList())
                .add(
                        new Column("hq100", "hq", "100", DISCHARGE),
                        (s, d) -> d.flood(100).orElseThrow().value())
                .add(new Column("factor", "ehq_multiple", "", RATIO), (s, d) -> factor)
                .add(
                        "ehq_factor",
                        DISCHARGE,
                        (s, d) -> factor * d.flood(100).orElseThrow().value())
                .add(
                        "ehq_bound",
                        DISCHARGE,
                        (s, d) -> d.flood(1000)
                                .orElseThrow()
                                .bound(2 * levels.levels().indexOf(0.8) + 1))
                .build();
    }
}
