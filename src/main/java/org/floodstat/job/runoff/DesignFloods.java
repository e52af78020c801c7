package org.floodstat.job.runoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.numeric.Percentiles;
import org.floodstat.hydrology.rain.RainLimits;
import org.floodstat.hydrology.runoff.ContinuousSocont;
import org.floodstat.hydrology.runoff.FloodEvent;
import org.floodstat.hydrology.runoff.Hydrograph;
import org.floodstat.hydrology.runoff.Storm;
import org.floodstat.hydrology.runoff.Values;
import org.floodstat.job.publish.TableWriters;
import org.floodstat.job.run.SingleReportPublisher;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.runoff.RunoffReport;

/**
 * The floods of a runoff job's design storms.
 *
 * @param floods highest first
 * @param findings the notes on the initial flow that was assumed, and the warnings about it and the storms
 */
record DesignFloods(List<Hydrograph> floods, List<Finding> findings) implements SimulatedFloods {
    /**
     * An initial flow above this, in m3/s per km2, is itself a flood on most rivers. The value is the project's own
     * choice.
     */
    private static final double MOST_INITIAL_FLOW = 0.5;

    /**
     * Simulates the storms of the input and those of the probable maximum precipitation. Without a given initial flow,
     * they start from the median of the calibration floods' initial flows; CRUEX has a base flow of its own, and a
     * carried soil starts from the median of the observed floods' states.
     */
    static DesignFloods simulate(Calibration calibration, RunoffKeys keys, Optional<Double> givenFlow) {
        RunoffSetup setup = calibration.setup();
        Values values = calibration.values();
        boolean ownBaseFlow = keys.kind() == RunoffKeys.Kind.CRUEX;
        double initialFlow = givenFlow.orElse(ownBaseFlow ? Double.NaN : medianInitialFlow(setup.calibrationEvents()));
        Map<String, Storm> storms = new LinkedHashMap<>(setup.tables().storms(setup.watershed(), initialFlow));
        Map<String, Storm> maximumStorms = keys.maximumStorms(initialFlow);
        List<Finding> findings = new ArrayList<>();
        tooHeavy(storms, RainLimits.DOUBTFUL_SHARE).forEach(findings::add);
        tooHeavy(maximumStorms, 1).limit(1).forEach(findings::add);
        storms.putAll(maximumStorms);
        double specificFlow = givenFlow.orElse(0.0) / setup.watershed().area();
        if (specificFlow > MOST_INITIAL_FLOW) {
            findings.add(Finding.warning("initial-flow-high", specificFlow));
        }
        if (!storms.isEmpty() && calibration.model() instanceof ContinuousSocont model) {
            FloodEvent median = model.medianState(values, setup.events());
            storms.replaceAll((name, storm) -> storm.after(median.storm()));
            findings.add(Finding.note("initial-state", median.name()));
        } else if (!storms.isEmpty() && !ownBaseFlow) {
            findings.add(
                    Double.isNaN(initialFlow)
                            ? Finding.warning("dry-start")
                            : Finding.note("initial-flow", initialFlow));
        }
        List<Hydrograph> floods = storms.entrySet().stream()
                .map(storm ->
                        Hydrograph.of(storm.getKey(), setup.watershed(), calibration.model(), values, storm.getValue()))
                .sorted(Comparator.comparingDouble(Hydrograph::peak).reversed())
                .toList();
        return new DesignFloods(floods, findings);
    }

    /** A warning for each storm that holds, at any gauge, more than a share of the world's greatest rain. */
    private static Stream<Finding> tooHeavy(Map<String, Storm> storms, double share) {
        return storms.entrySet().stream()
                .flatMap(storm -> storm.getValue().rain().values().stream()
                        .flatMap(rain ->
                                RainLimits.burst(
                                        storm.getKey(), rain, storm.getValue().stepHours(), share)
                                        .stream())
                        .limit(1));
    }

    private static double medianInitialFlow(List<FloodEvent> events) {
        return Percentiles.median(events.stream()
                .mapToDouble(event -> event.storm().initialFlow())
                .toArray());
    }

    @Override
    public String publish(RunoffReport report, SingleReportPublisher publisher) {
        findings.forEach(finding -> publisher.remark(ProblemRow.of("", finding)));
        TableWriters writers = publisher.tableWriters();
        floods.forEach(writers.ifAny(report.tables().floods())
                .andThen(writers.ifAny(report.tables().hydrographs())));
        publisher.show(report.floods("text.storms", floods));
        return floods.size() + " storms";
    }
}
