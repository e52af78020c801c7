package org.floodstat.job.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.forecast.Weather;
import org.floodstat.hydrology.numeric.Polyline;
import org.floodstat.hydrology.rain.RainField;
import org.floodstat.hydrology.series.Timeline;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.series.Curves;
import org.floodstat.input.series.RawSeries;
import org.floodstat.input.series.Resampling;
import org.floodstat.input.series.SeriesSet;

/**
 * Builds the weather of each sub-basin, from the series of its own river gauge if it has them, and otherwise from those
 * of the weather stations.
 *
 * @param gauges the river gauges; every other station counts as a weather station
 * @param timeline the steps up to the longest lead
 */
record WeatherAssembly(
        Map<String, List<InputEntry>> entries,
        SeriesSet series,
        Set<String> gauges,
        Timeline timeline,
        Consumer<Problem> problems) {
    /**
     * The dry spell that separates two storms when their timing is interpolated. The value is the project's own choice,
     * longer than a front takes to cross a sub-basin.
     */
    private static final double DRY_HOURS = 6;

    /** The weather of a gauge's sub-basin, which is empty if there is no series of rain. */
    Optional<Weather> of(String gauge) {
        List<RainField.Gauge> rain = new ArrayList<>();
        Resampling resampling = new Resampling(timeline);
        seriesFor(gauge, Variable.RAIN)
                .forEach((station, readings) -> rain.add(new RainField.Gauge(
                        metadata(station).position(),
                        resampling.amounts(readings),
                        readings.usualStep() <= timeline.stepSeconds())));
        if (rain.isEmpty()) {
            return Optional.empty();
        }
        Optional<Polyline> hypsometry = hypsometry(gauge);
        double meanAltitude = hypsometry.map(Polyline::mean).orElse(0.0);
        return Optional.of(new Weather(
                arealRain(gauge, new RainField(rain, (int) Math.ceil(DRY_HOURS / timeline.stepHours()))),
                seriesByAltitude(gauge, Variable.TEMPERATURE, meanAltitude, resampling::means),
                seriesByAltitude(gauge, Variable.SNOW, meanAltitude, resampling::latest),
                hypsometry));
    }

    /** The series of a variable that apply to a gauge's sub-basin, by station. */
    private Map<String, RawSeries> seriesFor(String gauge, Variable variable) {
        Map<String, RawSeries> all = new LinkedHashMap<>(series.of(variable));
        boolean own = all.containsKey(gauge);
        all.keySet().removeIf(station -> own ? !station.equals(gauge) : gauges.contains(station));
        return all;
    }

    private StationMetadata metadata(String station) {
        return StationMetadata.of(entries.getOrDefault(station, List.of()));
    }

    /**
     * The areal rain of a sub-basin: the area-weighted mean of its zones' rain, each delayed by its travel time
     * (Vischer and Jensen, 1983, section 2.3.1). Without zones, it is the rain at the gauge.
     */
    private double[] arealRain(String gauge, RainField field) {
        List<InputEntry.Figures> zones = new ArrayList<>();
        for (InputEntry.Figures zone : InputEntry.Figures.in(entries.getOrDefault(gauge, List.of()), InputRole.ZONES)) {
            if (zone.number(StationMetadata.AREA) > 0 && !(zone.number("travel_time_min") < 0)) {
                zones.add(zone);
            } else {
                problems.accept(Problem.error(zone.place(), gauge, Message.of("bad-zone")));
            }
        }
        if (zones.isEmpty()) {
            return field.at(metadata(gauge).position());
        }
        double area = zones.stream()
                .mapToDouble(zone -> zone.number(StationMetadata.AREA))
                .sum();
        double[] sum = new double[timeline.size()];
        for (InputEntry.Figures zone : zones) {
            double[] rain = field.at(new StationMetadata(zone.texts(), zone.numbers()).position());
            int lag = (int) Math.round(zone.numbers().getOrDefault("travel_time_min", 0.0) / 60 / timeline.stepHours());
            Arrays.setAll(
                    sum,
                    t -> sum[t] + (t < lag ? Double.NaN : rain[t - lag]) * zone.number(StationMetadata.AREA) / area);
        }
        return sum;
    }

    /** The hypsometric curve of a sub-basin. One that has none of its own takes the table that names no river gauge. */
    private Optional<Polyline> hypsometry(String gauge) {
        List<InputEntry.Figures> rows = Stream.concat(
                        Stream.of(gauge), entries.keySet().stream().filter(name -> !gauges.contains(name)))
                .map(name -> InputEntry.Figures.in(entries.getOrDefault(name, List.of()), InputRole.HYPSOMETRY))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        return Curves.rising(rows, "area_below_percent", "altitude_m", false, problems)
                .map(curve -> new Polyline(
                        IntStream.rangeClosed(0, 100)
                                .mapToDouble(percent -> percent / 100.0)
                                .toArray(),
                        IntStream.rangeClosed(0, 100).mapToDouble(curve::at).toArray()));
    }

    /**
     * The series of a variable in rising order of altitude. The gauge's own series, and any without an altitude, are
     * placed at the sub-basin's mean altitude.
     */
    private List<Weather.Post> seriesByAltitude(
            String gauge, Variable variable, double meanAltitude, Function<RawSeries, double[]> values) {
        return seriesFor(gauge, variable).entrySet().stream()
                .map(post -> new Weather.Post(
                        post.getKey().equals(gauge)
                                ? meanAltitude
                                : metadata(post.getKey()).numbers().getOrDefault("altitude_m", meanAltitude),
                        values.apply(post.getValue())))
                .sorted(Comparator.comparingDouble(Weather.Post::altitude))
                .toList();
    }
}
