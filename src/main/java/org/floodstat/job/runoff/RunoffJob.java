package org.floodstat.job.runoff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.runoff.Cruex;
import org.floodstat.hydrology.runoff.FloodEvent;
import org.floodstat.hydrology.runoff.Values;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Unit;
import org.floodstat.job.batch.Partitioned;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.file.InputKeys;
import org.floodstat.job.file.Section;
import org.floodstat.job.publish.TableWriters;
import org.floodstat.job.run.JobDefinition;
import org.floodstat.job.run.Run;
import org.floodstat.job.run.SingleReportPublisher;
import org.floodstat.job.workspace.RunData;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.runoff.RunoffReport;
import org.floodstat.table.runoff.RunoffTables;
import org.springframework.batch.core.step.Step;
import org.springframework.util.function.SingletonSupplier;

/**
 * The runoff job. It calibrates a rainfall-runoff model on observed floods, scores it on later ones, and applies it to
 * design storms or to generated rain.
 */
public final class RunoffJob implements JobDefinition {
    private final Section job;
    private final CommonSettings common;
    private final List<InputFile> inputs;
    private final RunoffKeys keys;
    private final RunoffAssembly assembly;
    private final Optional<Double> initialFlow;
    private final Optional<ConsecruSteps> consecru;

    /**
     * What the job computes.
     *
     * @param fits the simulations of the observed floods
     * @param findings the warnings and notes about the model
     */
    private record Results(Values values, SimulatedFloods floods, List<FloodEvent.Fit> fits, List<Finding> findings) {}

    public RunoffJob(Section job) {
        this.job = job;
        common = CommonSettings.of(job, "Floods from rain");
        keys = new RunoffKeys(job);
        consecru = keys.kind() == RunoffKeys.Kind.CONSECRU
                ? Optional.of(new ConsecruSteps(job, common, keys.initialSoil() == RunoffKeys.InitialSoil.CARRIED))
                : Optional.empty();
        inputs = InputKeys.files(
                job,
                consecru.isPresent()
                        ? List.of(InputRole.SERIES, InputRole.ZONES, InputRole.STATES, InputRole.PEAKS)
                        : List.of(InputRole.SERIES, InputRole.ZONES, InputRole.STORMS, InputRole.RESPONSES));
        assembly = new RunoffAssembly(job, keys, inputs);
        initialFlow = consecru.isPresent()
                ? Optional.empty()
                : job.number("initial-flow", 0, 1e9)
                        .map(flow -> common.unit().convert(flow, Unit.CUBIC_METRES_PER_SECOND));
        job.refuseUnknownKeys();
        if (consecru.isPresent() && job.has("pmp")) {
            throw job.refuse(
                    "pmp", "is not for consecru, which makes its own storms; remove it, or take model: socont");
        }
    }

    @Override
    public CommonSettings common() {
        return common;
    }

    @Override
    public List<InputFile> inputs() {
        return inputs;
    }

    @Override
    public List<Step> steps(Run run) {
        // The first step that needs the setup assembles it. In a resumed run, that may be the last step.
        Supplier<RunoffSetup> setup = SingletonSupplier.of(() -> assembly.assemble(run.data()));
        List<Step> steps = new ArrayList<>(List.of(run.ingestStep(), run.guardInputStep()));
        consecru.ifPresent(simulation -> steps.addAll(simulation.steps(run, setup)));
        steps.add(SingleReportPublisher.step(
                run, common, "runoff", publisher -> publish(setup.get(), compute(run.data(), setup.get()), publisher)));
        return steps;
    }

    @Override
    public List<Partitioned<?, ?>> partitioned(RunData data) {
        return consecru.<List<Partitioned<?, ?>>>map(steps -> List.of(steps.simulate(data)))
                .orElse(List.of());
    }

    private Results compute(RunData run, RunoffSetup setup) {
        return consecru.isPresent() ? computeConsecru(consecru.get().results(run, setup), setup) : computeStorms(setup);
    }

    /** The model was calibrated in an earlier step. If it still lacks parameters, only rain has been generated. */
    private static Results computeConsecru(ConsecruResults simulated, RunoffSetup setup) {
        Values values = simulated.simulation().values();
        Calibration calibration = new Calibration(setup, setup.model(), values);
        String missing = calibration.missing();
        return missing.isEmpty()
                ? new Results(values, simulated, calibration.fits(), calibration.findings())
                : new Results(values, simulated, List.of(), List.of(Finding.warning("rain-only", missing)));
    }

    private Results computeStorms(RunoffSetup setup) {
        Calibration calibration = Calibration.of(setup, keys.initialSoil());
        Values values = calibration.values();
        if (keys.initialSoil() == RunoffKeys.InitialSoil.CARRIED
                && setup.events().isEmpty()) {
            throw job.refuse(
                    "initial-soil",
                    "is carried, which needs observed floods; add series of rain and discharge, or take fitted");
        }
        String missing = calibration.missing();
        if (!missing.isEmpty()) {
            throw job.refuse(
                    "parameters",
                    "lack " + missing
                            + ", and there is no flood to calibrate on; give them, or rain and discharge before calibrate-until");
        }
        DesignFloods floods = DesignFloods.simulate(calibration, keys, initialFlow);
        List<FloodEvent.Fit> fits = calibration.fits();
        if (floods.floods().isEmpty() && fits.isEmpty()) {
            throw job.refuse(
                    "input", "holds no flood and no storm; add input.storms, pmp, or series of rain and discharge");
        }
        List<Finding> findings = new ArrayList<>(calibration.findings());
        if (setup.model() instanceof Cruex cruex) {
            findings.addAll(cruex.objections(keys.meanAltitude()));
        }
        return new Results(values, floods, fits, findings);
    }

    /** Writes the tables and the report, and returns the line that sums them up. */
    private String publish(RunoffSetup setup, Results results, SingleReportPublisher publisher) throws IOException {
        setup.problems().forEach(publisher::problem);
        Stream.concat(
                        setup.observations().stream().flatMap(observed -> observed.doubts(setup.watershed()).stream()),
                        results.findings.stream())
                .forEach(finding -> publisher.remark(ProblemRow.of("", finding)));
        RunoffTables tables = new RunoffTables(setup.watershed(), common.unit());
        RunoffReport report = new RunoffReport(tables, SingleReportPublisher.context(common));
        String floodSummary = results.floods.publish(report, publisher);
        TableWriters writers = publisher.tableWriters();
        writers.both(tables.parameters()).accept(results.values);
        results.fits.forEach(writers.ifAny(tables.events()).andThen(writers.ifAny(tables.eventHydrographs())));
        publisher.show(report.events(results.fits));
        return keys.kind().key() + ", " + results.fits.size() + " observed floods, " + floodSummary;
    }
}
