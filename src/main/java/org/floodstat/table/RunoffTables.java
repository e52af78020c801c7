package org.floodstat.table;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.floodstat.hydrology.rain.RainCheck;
import org.floodstat.hydrology.rain.RainGenerator;
import org.floodstat.hydrology.runoff.Consecru;
import org.floodstat.hydrology.runoff.FloodEvent;
import org.floodstat.hydrology.runoff.FloodSpread;
import org.floodstat.hydrology.runoff.Hydrograph;
import org.floodstat.hydrology.runoff.Values;
import org.floodstat.hydrology.runoff.Watershed;
import org.floodstat.input.Unit;

/** The tables of a runoff job. */
public record RunoffTables(Watershed shed, Unit unit) {
    private static final List<String> PERCENTS = List.of("5", "10", "50", "90", "95");

    public Table<Values> parameters() {
        return Table.<Values, Map.Entry<String, Double>>of(
                        "parameters", values -> List.copyOf(values.byName().entrySet()))
                .add("parameter", Measure.TEXT, (v, p) -> p.getKey())
                .add("value", Measure.NUMBER, (v, p) -> p.getValue())
                .add("calibrated", Measure.WORD, (v, p) -> v.calibrated().contains(p.getKey()))
                .build();
    }

    public Table<FloodEvent.Fit> events() {
        return Table.<FloodEvent.Fit>of("events")
                .add("start", Measure.TEXT, (f, same) -> f.event().name())
                .add("period", Measure.WORD, (f, same) -> new Word(f.calibration() ? "calibration" : "validation"))
                .add("rain_mm", Measure.NUMBER, (f, same) -> f.simulated().depth())
                .add(
                        "runoff_coefficient",
                        Measure.RATIO,
                        (f, same) -> f.event().storm().runoffCoefficient())
                .add(
                        "observed",
                        Measure.DISCHARGE,
                        (f, same) ->
                                unit.fromStandard(f.event().hydrograph(shed).peak()))
                .add(
                        "simulated",
                        Measure.DISCHARGE,
                        (f, same) -> unit.fromStandard(f.simulated().peak()))
                .add("nse", Measure.RATIO, (f, same) -> f.nash())
                .add("peak_error", Measure.PERCENT, (f, same) -> f.peakErrorPercent())
                .add("timing_error_h", Measure.HOURS, (f, same) -> f.timingErrorHours())
                .add("volume_error", Measure.PERCENT, (f, same) -> f.volumeErrorPercent())
                .build();
    }

    public Table<FloodEvent.Fit> eventHydrographs() {
        return ordinates("event-hydrographs", FloodEvent.Fit::simulated)
                .add(
                        "observed",
                        Measure.DISCHARGE,
                        (f, t) -> unit.fromStandard(f.event().observed()[t]))
                .build();
    }

    public Table<Hydrograph> hydrographs() {
        return this.<Hydrograph>ordinates("hydrographs", flood -> flood).build();
    }

    private <S> Table.Builder<S, Integer> ordinates(String name, Function<S, Hydrograph> flood) {
        return Table.<S, Integer>of(
                        name,
                        source -> IntStream.range(0, flood.apply(source).flow().length)
                                .boxed()
                                .toList())
                .add("flood", Measure.TEXT, (s, t) -> flood.apply(s).name())
                .add("hour", Measure.HOURS, (s, t) -> (t + 1) * flood.apply(s).stepHours())
                .add("rain_mm", Measure.NUMBER, (s, t) -> flood.apply(s).rain()[t])
                .add(
                        "discharge",
                        Measure.DISCHARGE,
                        (s, t) -> unit.fromStandard(flood.apply(s).flow()[t]));
    }

    public Table<Hydrograph> floods() {
        return Table.<Hydrograph>of("floods")
                .add("flood", Measure.TEXT, (h, same) -> h.name())
                .add("rain_mm", Measure.NUMBER, (h, same) -> h.depth())
                .add("peak", Measure.DISCHARGE, (h, same) -> unit.fromStandard(h.peak()))
                .add("peak_time_h", Measure.HOURS, (h, same) -> h.peakHours())
                .add("volume_million_m3", Measure.NUMBER, (h, same) -> h.volumeAbove(0))
                .build();
    }

    /** The thresholds are in m3/s. */
    public Table<Hydrograph> volumes(List<Double> thresholds) {
        return Table.<Hydrograph, Double>of("volumes", flood -> thresholds)
                .add("flood", Measure.TEXT, (h, threshold) -> h.name())
                .add("threshold", Measure.DISCHARGE, (h, threshold) -> unit.fromStandard(threshold))
                .add("volume_million_m3", Measure.NUMBER, Hydrograph::volumeAbove)
                .build();
    }

    public Table<FloodSpread> spread() {
        Table.Builder<FloodSpread, FloodSpread> table =
                Table.<FloodSpread>of("spread").add("return_period", Measure.RETURN_PERIOD, (s, same) -> s.years());
        IntStream.range(0, PERCENTS.size())
                .forEach(i -> table.add(
                        new Column("p" + PERCENTS.get(i), "percentile", PERCENTS.get(i), Measure.DISCHARGE),
                        (s, same) -> unit.fromStandard(s.percentiles()[i])));
        return table.add("pooled", Measure.DISCHARGE, (s, same) -> unit.fromStandard(s.pooled()))
                .add("observed", Measure.DISCHARGE, (s, same) -> unit.fromStandard(s.observed()))
                .build();
    }

    /** In the form that a frequency job reads, with years counted from 1001. */
    public Table<Consecru.Series> maxima() {
        return Table.<Consecru.Series, Integer>of(
                        "simulated-maxima",
                        series -> IntStream.range(0, series.peaks().length)
                                .boxed()
                                .toList())
                .add("station", Measure.TEXT, (s, year) -> "simulated-" + s.number())
                .add("year", Measure.INTEGER, (s, year) -> 1001 + year)
                .add("peak", Measure.DISCHARGE, (s, year) -> unit.fromStandard(s.peaks()[year]))
                .add("volume_million_m3", Measure.NUMBER, (s, year) -> s.volumes()[year])
                .build();
    }

    public static Table<RainCheck> rain(RainCheck record) {
        return Table.<RainCheck, String>of(
                        "rain-check",
                        generated -> List.copyOf(generated.figures().keySet()))
                .add("quantity", Measure.TEXT, (g, name) -> name)
                .add("observed", Measure.NUMBER, (g, name) -> record.figure(name))
                .add("simulated", Measure.NUMBER, RainCheck::figure)
                .build();
    }

    public static Table<RainGenerator> generator() {
        return Table.<RainGenerator, Integer>of(
                        "rain-generator",
                        generator -> IntStream.range(0, generator.starts().size())
                                .boxed()
                                .toList())
                .add("first_month", Measure.INTEGER, (g, i) -> g.starts().get(i))
                .add(
                        "storm_interval_h",
                        Measure.NUMBER,
                        (g, i) -> g.seasons().get(i).hoursBetween())
                .add("cells", Measure.NUMBER, (g, i) -> g.seasons().get(i).cells())
                .add(
                        "cell_delay_h",
                        Measure.NUMBER,
                        (g, i) -> g.seasons().get(i).delayHours())
                .add(
                        "cell_duration_h",
                        Measure.NUMBER,
                        (g, i) -> g.seasons().get(i).cellHours())
                .add(
                        "cell_intensity_mm_h",
                        Measure.NUMBER,
                        (g, i) -> g.seasons().get(i).intensity())
                .build();
    }
}
