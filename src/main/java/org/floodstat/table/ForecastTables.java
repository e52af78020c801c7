package org.floodstat.table;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.forecast.Band;
import org.floodstat.hydrology.forecast.Outlook;
import org.floodstat.hydrology.forecast.Reach;
import org.floodstat.hydrology.numeric.Polyline;
import org.floodstat.hydrology.series.Timeline;
import org.floodstat.input.Unit;

/** The tables of a forecast job. The alert threshold is in m3/s, or NaN. */
public record ForecastTables(Reach reach, Timeline timeline, Unit unit, double alert) {
    private record Issue(Band band, int step) {
        double value() {
            return band.value()[step];
        }
    }

    private record Inflow(String station, int step, double discharge) {}

    public Table<Outlook> forecast() {
        return issues("forecast", reach.size() - 1).build();
    }

    /** The forecasts issued after the calibration period, beside what came. */
    public Table<Outlook> hindcast() {
        return issues("hindcast", reach.calibrated())
                .add(
                        "observed",
                        Measure.DISCHARGE,
                        (o, i) -> i.step + i.band.lead() < reach.size()
                                ? unit.fromStandard(reach.observed()[i.step + i.band.lead()])
                                : null)
                .build();
    }

    private Table.Builder<Outlook, Issue> issues(String name, int first) {
        Table.Builder<Outlook, Issue> table = Table.<Outlook, Issue>of(
                        name,
                        outlook -> IntStream.range(first, reach.size())
                                .boxed()
                                .flatMap(step -> outlook.bands().stream().map(band -> new Issue(band, step)))
                                .toList())
                .add("issued", Measure.TEXT, (o, i) -> timeline.text(i.step))
                .add("valid", Measure.TEXT, (o, i) -> timeline.text(i.step + i.band.lead()))
                .add("model", Measure.WORD, (o, i) -> o.model())
                .add("discharge", Measure.DISCHARGE, (o, i) -> unit.fromStandard(i.value()))
                .add(
                        new Column("lower_80", "lower", "80", Measure.DISCHARGE),
                        (o, i) -> unit.fromStandard(i.band.lower()[i.step]))
                .add(
                        new Column("upper_80", "upper", "80", Measure.DISCHARGE),
                        (o, i) -> unit.fromStandard(i.band.upper()[i.step]))
                .add(
                        "alert",
                        Measure.WORD,
                        (o, i) -> Double.isNaN(alert + i.value()) ? null : (Object) (i.value() >= alert))
                .add("lead_h", Measure.HOURS, (o, i) -> hours(i.band.lead()));
        reach.rating()
                .map(Polyline::inverse)
                .ifPresent(stage -> table.add("stage_m", Measure.RATIO, (o, i) -> stage.extended(i.value())));
        return table;
    }

    double hours(int steps) {
        return steps * timeline.stepHours();
    }

    public Table<Outlook> scores() {
        return Table.of("scores", Outlook::scores)
                .add("model", Measure.WORD, (o, s) -> o.model())
                .add("lead_h", Measure.HOURS, (o, s) -> hours(s.lead()))
                .add("subset", Measure.WORD, (o, s) -> new Word(s.high() ? "high" : "all"))
                .add(new Column("n", "steps", "", Measure.INTEGER), (o, s) -> s.count())
                .add("nse", Measure.RATIO, (o, s) -> s.nash())
                .add("rmse", Measure.DISCHARGE, (o, s) -> unit.fromStandard(s.rmse()))
                .add("skill", Measure.RATIO, (o, s) -> s.skill())
                .add("held_80", Measure.PERCENT, (o, s) -> s.percentHeld())
                .build();
    }

    public Table<Outlook> alerts() {
        return Table.of("alerts", Outlook::alerts)
                .add("model", Measure.WORD, (o, a) -> o.model())
                .add("lead_h", Measure.HOURS, (o, a) -> hours(a.lead()))
                .add("hits", Measure.INTEGER, (o, a) -> a.hits())
                .add("false_alarms", Measure.INTEGER, (o, a) -> a.falseAlarms())
                .add("misses", Measure.INTEGER, (o, a) -> a.misses())
                .add("quiet", Measure.INTEGER, (o, a) -> a.quiet())
                .add("right", Measure.PERCENT, (o, a) -> a.percentRight())
                .add("floods", Measure.INTEGER, (o, a) -> a.floods())
                .add("peak_error", Measure.PERCENT, (o, a) -> a.peakErrorPercent())
                .add("duration_error_h", Measure.NUMBER, (o, a) -> a.durationErrorHours())
                .add("end_error_h", Measure.NUMBER, (o, a) -> a.endErrorHours())
                .build();
    }

    public Table<Outlook> parameters() {
        return Table.<Outlook, Map.Entry<String, Double>>of(
                        "parameters",
                        outlook -> List.copyOf(outlook.parameters().entrySet()))
                .add("model", Measure.WORD, (o, p) -> o.model())
                .add("parameter", Measure.TEXT, (o, p) -> p.getKey())
                .add("value", Measure.NUMBER, (o, p) -> p.getValue())
                .build();
    }

    public Table<Reach> lakeInflow() {
        return Table.<Reach, Inflow>of("lake-inflow", target -> inflows(target).toList())
                .add("station", Measure.TEXT, (r, i) -> i.station)
                .add("time", Measure.TEXT, (r, i) -> timeline.text(i.step))
                .add("discharge", Measure.DISCHARGE, (r, i) -> unit.fromStandard(i.discharge))
                .build();
    }

    private static Stream<Inflow> inflows(Reach gauge) {
        double[] inflow =
                gauge.lake().map(lake -> lake.inflow(gauge.observed())).orElse(new double[0]);
        return Stream.concat(
                IntStream.range(0, inflow.length).mapToObj(t -> new Inflow(gauge.station(), t, inflow[t])),
                gauge.upstream().stream().flatMap(ForecastTables::inflows));
    }
}
