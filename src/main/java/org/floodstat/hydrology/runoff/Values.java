package org.floodstat.hydrology.runoff;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The values of a model's parameters by name, and those of them that were not given but calibrated. */
public record Values(Map<String, Double> byName, List<String> calibrated) {
    double of(Parameter parameter) {
        return byName.getOrDefault(parameter.name(), parameter.optional() ? parameter.start() : Double.NaN);
    }

    /** The names of the parameters that still need a value. */
    public List<String> missing(RunoffModel model) {
        return model.parameters().stream()
                .filter(parameter -> Double.isNaN(of(parameter)))
                .map(Parameter::name)
                .toList();
    }

    /** The names of those whose calibration ended on a bound of the search. */
    public List<String> onBound(RunoffModel model) {
        return model.parameters().stream()
                .filter(one -> calibrated.contains(one.name())
                        && DoubleStream.of(one.low(), one.high())
                                .anyMatch(bound -> Math.abs(one.searched(bound) - one.searched(of(one))) < 1e-3))
                .map(Parameter::name)
                .toList();
    }
}
