package org.floodstat.job.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.readings.Doubt;
import org.floodstat.hydrology.readings.FlowScreening;
import org.floodstat.hydrology.readings.RainScreening;
import org.floodstat.hydrology.readings.Readings;
import org.floodstat.hydrology.readings.Surroundings;
import org.floodstat.hydrology.series.Timeline;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.series.RawSeries;
import org.floodstat.input.series.SeriesSet;
import org.floodstat.table.Decimals;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.forecast.DoubtfulReadings;

/**
 * Screens the series of a forecast job as they were known at the time of issue, and gives them without the doubtful
 * readings. Each is screened at its own step. A stage is judged by the discharge or the storage that it stands for.
 */
final class ScreenedSeries {
    /** A lake changes slowly, so its last good reading stands in for up to this many doubtful ones. */
    private static final int LAKE_READINGS_HELD = 3;

    private final SeriesSet series;
    private final Settings settings;
    private final List<Sensor> sensors = new ArrayList<>();

    /**
     * What is to be screened.
     *
     * @param gauges the river gauges that the forecast uses
     * @param unscreened the stations whose readings are all taken as true
     * @param timeline the steps up to the time of issue
     * @param usesRain whether a model reads the rain
     */
    record Settings(
            Set<String> gauges, List<String> unscreened, Timeline timeline, boolean keepZeros, boolean usesRain) {}

    /** One series with its doubts, of which it has at least one. */
    private record Sensor(String station, Variable variable, boolean lake, RawSeries readings, List<Doubt> doubts) {
        int indexOf(long second) {
            return Arrays.binarySearch(readings.seconds(), second);
        }

        /** The series with other values in the place of some doubtful ones. */
        RawSeries without(Predicate<Doubt> passedOver) {
            double[] values = readings.values().clone();
            doubts.stream().filter(passedOver).forEach(doubt -> {
                int first = indexOf(doubt.first());
                double before = first == 0 ? Double.NaN : values[first - 1];
                Arrays.fill(values, first, indexOf(doubt.last()) + 1, substitute(doubt, before));
            });
            return new RawSeries(
                    readings.location(), readings.seconds(), values, readings.offsetSeconds(), readings.means());
        }

        /**
         * A doubtful flow becomes a gap, which is estimated later. No model can estimate rain and a gap would stop it,
         * so a spike, or a reading that is still in doubt, counts as no rain.
         */
        private double substitute(Doubt doubt, double before) {
            if (variable == Variable.RAIN) {
                return doubt.fault() == Doubt.Fault.SPIKE || !doubt.settled() ? 0 : Double.NaN;
            }
            return lake && doubt.count() <= LAKE_READINGS_HELD ? before : Double.NaN;
        }
    }

    ScreenedSeries(SeriesSet series, RiverAssembly river, Settings settings) {
        this.series = series;
        this.settings = settings;
        long issued = settings.timeline.second(settings.timeline.size() - 1);
        Map<String, Readings> flows = new LinkedHashMap<>();
        settings.gauges.forEach(
                gauge -> flows.put(gauge, upTo(issued, river.flow(gauge).orElseThrow())));
        Map<String, Readings> rains = new LinkedHashMap<>();
        series.of(Variable.RAIN).forEach((station, rain) -> rains.put(station, upTo(Long.MAX_VALUE - 1, rain)));
        flows.forEach((gauge, flow) -> {
            Variable ofFlow = measured(gauge, Variable.DISCHARGE);
            Variable ofStorage = measured(gauge, Variable.STORAGE);
            Surroundings around = new Surroundings(others(flows, gauge), List.copyOf(rains.values()));
            screen(gauge, ofFlow, false, () -> FlowScreening.ofFlow(flow, around, settings.keepZeros));
            if (ofStorage != ofFlow) {
                river.storage(gauge)
                        .ifPresent(storage ->
                                screen(gauge, ofStorage, true, () -> FlowScreening.ofStorage(upTo(issued, storage))));
            }
        });
        if (settings.usesRain) {
            List<Readings> trusted = trustedFlows(river, issued);
            rains.forEach((station, rain) -> screen(
                    station,
                    Variable.RAIN,
                    false,
                    () -> RainScreening.of(rain, new Surroundings(trusted, others(rains, station)), issued)));
        }
    }

    /** The flows without their doubtful readings, so that a spike of the river cannot bear out one of the rain. */
    private List<Readings> trustedFlows(RiverAssembly river, long issued) {
        RiverAssembly screened = river.withSeries(withoutDoubtful());
        return settings.gauges.stream()
                .map(gauge -> upTo(issued, screened.flow(gauge).orElseThrow()))
                .toList();
    }

    private static Readings upTo(long second, RawSeries whole) {
        RawSeries known = whole.between(Long.MIN_VALUE, second + 1);
        return new Readings(known.seconds(), known.values(), whole.usualStep());
    }

    private static List<Readings> others(Map<String, Readings> all, String station) {
        return all.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(station))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** A variable itself if the station has a series of it, and otherwise the stage from which it is derived. */
    private Variable measured(String station, Variable variable) {
        return series.of(variable).containsKey(station) ? variable : Variable.STAGE;
    }

    private void screen(String station, Variable variable, boolean lake, Supplier<List<Doubt>> screening) {
        List<Doubt> doubts = settings.unscreened.contains(station) ? List.of() : screening.get();
        RawSeries readings = series.of(variable).get(station);
        if (readings != null && !doubts.isEmpty()) {
            sensors.add(new Sensor(station, variable, lake, readings, doubts));
        }
    }

    /** The series from which the forecast is made. */
    SeriesSet withoutDoubtful() {
        return without(doubt -> true);
    }

    /**
     * The series with the readings that are still in doubt taken as true. It is empty if there are no such readings.
     */
    Optional<SeriesSet> withUnsettled() {
        return doubts().stream().allMatch(row -> row.doubt().settled())
                ? Optional.empty()
                : Optional.of(without(Doubt::settled));
    }

    private SeriesSet without(Predicate<Doubt> passedOver) {
        SeriesSet screened = series;
        for (Sensor sensor : sensors) {
            screened = screened.with(sensor.variable, sensor.station, sensor.without(passedOver));
        }
        return screened;
    }

    List<DoubtfulReadings> doubts() {
        return sensors.stream().flatMap(this::rows).toList();
    }

    private Stream<DoubtfulReadings> rows(Sensor sensor) {
        return sensor.doubts.stream()
                .map(doubt -> new DoubtfulReadings(
                        sensor.station,
                        sensor.variable,
                        doubt,
                        text(doubt.first()),
                        text(doubt.last()),
                        sensor.readings.values()[sensor.indexOf(doubt.first())]));
    }

    private String text(long second) {
        return new Timeline(second, 1, 1, settings.timeline.zone()).text(0);
    }

    /** A warning for each doubt that is not settled, and then one for all the faults of each series. */
    List<ProblemRow> warnings() {
        List<ProblemRow> warnings = new ArrayList<>();
        for (DoubtfulReadings row : doubts()) {
            if (!row.doubt().settled()) {
                warnings.add(ProblemRow.of(
                        row.station(),
                        Finding.warning(
                                "reading-in-doubt", arguments(row, row.doubt().count()))));
            }
        }
        for (Sensor sensor : sensors) {
            List<DoubtfulReadings> faults =
                    rows(sensor).filter(row -> row.doubt().settled()).toList();
            if (!faults.isEmpty()) {
                int count = faults.stream().mapToInt(row -> row.doubt().count()).sum();
                warnings.add(ProblemRow.of(
                        sensor.station, Finding.warning("readings-passed-over", arguments(faults.getLast(), count))));
            }
        }
        return warnings;
    }

    private static Object[] arguments(DoubtfulReadings row, int count) {
        String unit = switch (row.variable()) {
            case DISCHARGE -> " m³/s";
            case STORAGE -> " m³";
            case RAIN -> " mm";
            default -> " m";
        };
        return new Object[] {
            row.variable(),
            Decimals.of(row.value()) + unit,
            row.first(),
            row.doubt().fault(),
            count
        };
    }
}
