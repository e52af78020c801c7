package org.floodstat.hydrology.runoff;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.NearestPoints;
import org.floodstat.hydrology.numeric.Objective;
import org.floodstat.hydrology.series.Agreement;

/** Finds the parameters that are not given, from observed floods. */
public final class EventCalibration {
    /** Keeps a parameter that no flood says anything about at its start. */
    private static final double PULL = 1e-4;

    private EventCalibration() {}

    /** By least squares over all their steps, so that the large floods count most. */
    public static Values of(RunoffModel model, Map<String, Double> given, List<FloodEvent> events) {
        Map<String, Double> known = new LinkedHashMap<>(model.derived(events));
        known.putAll(given);
        List<Parameter> free = model.parameters().stream()
                .filter(parameter -> !known.containsKey(parameter.name()))
                .toList();
        if (free.isEmpty() || events.isEmpty()) {
            return new Values(known, List.of());
        }
        Function<double[], Values> at = point -> {
            Map<String, Double> values = new LinkedHashMap<>(known);
            IntStream.range(0, point.length)
                    .forEach(i -> values.put(free.get(i).name(), free.get(i).valueAt(point[i])));
            return new Values(values, free.stream().map(Parameter::name).toList());
        };
        double[] start = coordinates(free, Parameter::start);
        Objective closeness = new Objective(
                point -> {
                    Values values = at.apply(point);
                    return -Math.log(1e-12
                                    + events.stream()
                                            .mapToDouble(event ->
                                                    squares(event.observed(), model.flow(values, event.storm())))
                                            .sum())
                            - PULL * NearestPoints.squaredDistance(point, start);
                },
                coordinates(free, Parameter::low),
                coordinates(free, Parameter::high));
        return at.apply(DoubleStream.of(0, -1, 1)
                .parallel()
                .mapToObj(shift -> closeness.maximise(
                        List.of(Arrays.stream(start).map(value -> value + shift).toArray()), 1e-4))
                .max(Comparator.comparingDouble(Objective.Peak::value))
                .orElseThrow()
                .point());
    }

    private static double[] coordinates(List<Parameter> parameters, ToDoubleFunction<Parameter> value) {
        return parameters.stream()
                .mapToDouble(parameter -> parameter.searched(value.applyAsDouble(parameter)))
                .toArray();
    }

    private static double squares(double[] observed, double[] simulated) {
        return observed.length * Math.pow(Agreement.of(observed, simulated).rmse(), 2);
    }
}
