package org.floodstat.job.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.forecast.Lake;
import org.floodstat.hydrology.forecast.Reach;
import org.floodstat.hydrology.forecast.Weather;
import org.floodstat.hydrology.numeric.Polyline;
import org.floodstat.hydrology.series.TimeSeries;
import org.floodstat.hydrology.series.Timeline;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.series.Curves;
import org.floodstat.input.series.RawSeries;
import org.floodstat.input.series.Resampling;
import org.floodstat.input.series.SeriesSet;
import org.floodstat.table.ProblemRow;

/** Builds the tree of gauges upstream of the target from the series, rating curves and tables of lakes. */
final class RiverAssembly {
    private static final String STAGE = "stage_m";
    private static final String DISCHARGE = "discharge_m3s";
    private static final String STORAGE = "storage_m3";

    private final Map<String, List<InputEntry>> entries;
    private final SeriesSet series;
    private final Consumer<ProblemRow> remarks;
    private final Map<String, Optional<Polyline>> ratings = new HashMap<>();
    private final Map<String, Optional<RawSeries>> flows = new HashMap<>();

    /**
     * The settings that all gauges share.
     *
     * @param calibrated the number of steps in the calibration period
     * @param gapSteps the number of missing steps for which the last reading may stand in
     * @param upstream the gauges directly upstream of each gauge
     */
    record Settings(
            Timeline timeline,
            int calibrated,
            int gapSteps,
            Map<String, List<String>> upstream,
            Function<String, Optional<Weather>> weather) {}

    RiverAssembly(Map<String, List<InputEntry>> entries, SeriesSet series, Consumer<ProblemRow> remarks) {
        this.entries = entries;
        this.series = series;
        this.remarks = remarks;
    }

    /** The same curves with other series. */
    RiverAssembly withSeries(SeriesSet other) {
        return new RiverAssembly(entries, other, remarks);
    }

    private void problem(Problem problem) {
        remarks.accept(ProblemRow.of(problem));
    }

    private List<InputEntry.Figures> rows(String station, InputRole role) {
        return InputEntry.Figures.in(entries.getOrDefault(station, List.of()), role);
    }

    private Optional<Polyline> rating(String station) {
        return ratings.computeIfAbsent(
                station, _ -> Curves.rising(rows(station, InputRole.RATINGS), STAGE, DISCHARGE, true, this::problem));
    }

    /** The station's discharges. If it has none, its stages are converted through its rating curve. */
    Optional<RawSeries> flow(String station) {
        return flows.computeIfAbsent(
                station,
                _ -> Optional.ofNullable(series.of(Variable.DISCHARGE).get(station))
                        .or(() -> rating(station).flatMap(curve -> fromStage(station, curve))));
    }

    /** Converts a station's stages through a curve, and warns if the curve had to be extrapolated. */
    private Optional<RawSeries> fromStage(String station, Polyline curve) {
        return Optional.ofNullable(series.of(Variable.STAGE).get(station)).map(stages -> {
            long beyond = Arrays.stream(stages.values())
                    .filter(stage -> stage < curve.first() || stage > curve.last())
                    .count();
            if (beyond > 0) {
                remarks.accept(ProblemRow.of(station, Finding.warning("beyond-curve", beyond)));
            }
            double[] values = Arrays.stream(stages.values())
                    .map(stage -> Math.max(0, curve.extended(stage)))
                    .toArray();
            return new RawSeries(stages.location(), stages.seconds(), values, stages.offsetSeconds(), false);
        });
    }

    /** The gauge with all those upstream of it. */
    Reach reach(String station, Settings settings) {
        Timeline timeline = settings.timeline;
        RawSeries readings = flow(station).orElseThrow();
        double[] observed = new Resampling(timeline).latest(readings);
        double[] flow = Resampling.held(observed, settings.gapSteps);
        long between = Arrays.stream(readings.seconds())
                .filter(second -> (second - timeline.start()) % timeline.stepSeconds() != 0)
                .count();
        if (between > 0) {
            remarks.accept(ProblemRow.of(station, Finding.note("between-steps", between, timeline.stepHours())));
        }
        return new Reach(
                station,
                observed,
                flow,
                settings.upstream.getOrDefault(station, List.of()).stream()
                        .map(gauge -> reach(gauge, settings))
                        .toList(),
                settings.calibrated,
                timeline.stepHours(),
                rating(station),
                settings.weather.apply(station),
                lake(station, settings));
    }

    /**
     * The storage of the lake whose outlet the gauge is: its own series, or its stages through the table of the lake.
     */
    Optional<RawSeries> storage(String station) {
        return Optional.ofNullable(series.of(Variable.STORAGE).get(station))
                .or(() -> Curves.rising(lakeRows(station, STAGE), STAGE, STORAGE, true, this::problem)
                        .flatMap(curve -> fromStage(station, curve)));
    }

    private List<InputEntry.Figures> lakeRows(String station, String column) {
        return rows(station, InputRole.LAKES).stream()
                .filter(row -> row.numbers().containsKey(column))
                .toList();
    }

    private Optional<Lake> lake(String station, Settings settings) {
        return storage(station)
                .map(storage -> new Lake(
                        new Resampling(settings.timeline).latest(storage),
                        Curves.rising(lakeRows(station, DISCHARGE), STORAGE, DISCHARGE, false, this::problem),
                        settings.timeline.stepSeconds() >= TimeSeries.DAY,
                        (double) settings.timeline.stepSeconds()));
    }
}
