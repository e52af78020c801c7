package org.floodstat.job.runoff;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.rain.Evaporation;
import org.floodstat.hydrology.rain.RainLimits;
import org.floodstat.hydrology.rain.WaterBalance;
import org.floodstat.hydrology.runoff.Storm;
import org.floodstat.hydrology.runoff.Watershed;
import org.floodstat.hydrology.series.Timeline;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.series.RawSeries;
import org.floodstat.input.series.Resampling;
import org.floodstat.input.series.SeriesSet;
import org.floodstat.job.file.SeriesKeys;

/**
 * The recorded rain and discharge of a catchment at equal steps, with NaN for a gap.
 *
 * @param rain the depths in mm by gauge; the empty name holds the mean of the gauges that report
 * @param flow the discharge in m3/s, which is all NaN if there is no such series
 * @param station the gauge of the discharge
 * @param evaporation the year of the first series of potential evaporation that covers every month
 */
record Observations(
        Timeline timeline,
        Map<String, double[]> rain,
        double[] flow,
        Optional<String> station,
        Optional<Evaporation> evaporation) {
    /** Puts the series on the steps of the longest series of rain. The result is empty if there is no rain. */
    static Optional<Observations> of(SeriesSet series, SeriesKeys keys, Optional<String> target) {
        Map<String, RawSeries> flows = series.of(Variable.DISCHARGE);
        if (target.isPresent() ? !flows.containsKey(target.get()) : flows.size() > 1) {
            throw keys.job()
                    .refuse(
                            "target",
                            "must name the one series of discharge to use; there are: "
                                    + String.join(", ", flows.keySet()));
        }
        Optional<String> station = target.or(() -> flows.keySet().stream().findFirst());
        return series.of(Variable.RAIN).values().stream()
                .max(Comparator.comparingInt(gauge -> gauge.seconds().length))
                .map(longest -> {
                    Timeline timeline = keys.timeline(series, longest);
                    Resampling resampling = new Resampling(timeline);
                    Map<String, double[]> rain = new TreeMap<>();
                    series.of(Variable.RAIN)
                            .forEach((gauge, readings) -> rain.put(gauge, resampling.amounts(readings)));
                    List<double[]> gauges = List.copyOf(rain.values());
                    double[] mean = new double[timeline.size()];
                    Arrays.setAll(
                            mean,
                            t -> gauges.stream()
                                    .mapToDouble(gauge -> gauge[t])
                                    .filter(Double::isFinite)
                                    .average()
                                    .orElse(Double.NaN));
                    rain.put("", mean);
                    return new Observations(
                            timeline,
                            rain,
                            station.map(flows::get)
                                    .map(discharge -> discharge.usualStep() < timeline.stepSeconds()
                                            ? resampling.means(discharge)
                                            : resampling.latest(discharge))
                                    .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
                                            .limit(mean.length)
                                            .toArray()),
                            station,
                            series.of(Variable.EVAPORATION).values().stream()
                                    .flatMap(readings ->
                                            Evaporation.fit(timeline, resampling.amounts(readings)).stream())
                                    .findFirst());
                });
    }

    /**
     * The warnings about rain that cannot have fallen, and about a balance that cannot hold. The yearly rain is doubted
     * only where there is no discharge, which would tell more.
     */
    List<Finding> doubts(Watershed watershed) {
        double step = timeline.stepHours();
        Map<String, double[]> gauges = new TreeMap<>(rain);
        gauges.remove("");
        double[] catchmentRain = watershed.rain(Storm.design(rain, step, Double.NaN));
        return Stream.concat(
                        Stream.of(
                                station.isPresent()
                                        ? new WaterBalance(timeline, watershed.area(), evaporation)
                                                .check(catchmentRain, flow)
                                        : RainLimits.yearly(meanRain(), step),
                                RainLimits.between(gauges)),
                        gauges.entrySet().stream()
                                .map(gauge -> RainLimits.burst(
                                        gauge.getKey(), gauge.getValue(), step, RainLimits.DOUBTFUL_SHARE)))
                .flatMap(Optional::stream)
                .toList();
    }

    boolean hasSeveralRainGauges() {
        return rain.keySet().stream().filter(gauge -> !gauge.isEmpty()).count() > 1;
    }

    double[] meanRain() {
        return Objects.requireNonNull(rain.get(""));
    }
}
