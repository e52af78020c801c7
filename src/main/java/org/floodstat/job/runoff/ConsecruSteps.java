package org.floodstat.job.runoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.rain.Evaporation;
import org.floodstat.hydrology.rain.RainCheck;
import org.floodstat.hydrology.rain.RainGenerator;
import org.floodstat.hydrology.rain.UnbrokenRain;
import org.floodstat.hydrology.rain.WetSpell;
import org.floodstat.hydrology.runoff.Consecru;
import org.floodstat.hydrology.runoff.ContinuousSocont;
import org.floodstat.hydrology.runoff.FloodSpread;
import org.floodstat.hydrology.runoff.Hydrograph;
import org.floodstat.hydrology.runoff.Socont;
import org.floodstat.hydrology.runoff.Values;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.station.RecordSettings;
import org.floodstat.input.station.StationAssembly;
import org.floodstat.job.batch.Partitioned;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InputKeys;
import org.floodstat.job.file.Section;
import org.floodstat.job.run.Run;
import org.floodstat.job.workspace.RunData;
import org.floodstat.store.ResultStore;
import org.floodstat.table.runoff.RecordFit;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * The keys and steps that CONSECRU adds to a runoff job. One step calibrates the rain generator and the model, and the
 * next simulates the series in partitions. Both store their results, so that an interrupted run can resume.
 */
final class ConsecruSteps {
    private static final int MOST_IN_CATALOGUE = 100;

    /**
     * The catalogue holds the floods above a multiple of the flood of this return period (Spreafico and others, 2003,
     * section 4.3.2).
     */
    private static final double REFERENCE_YEARS = 100;

    private static final List<Double> DEFAULT_PERIODS = List.of(2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 300.0, 1000.0);

    private final Section job;
    private final int seriesCount;
    private final Consecru.Settings settings;
    private final List<Integer> seasonStarts;
    private final List<Double> periods;
    private final Family family;
    private final double extraordinaryFactor;
    private final RecordSettings records;

    ConsecruSteps(Section job, CommonSettings common, boolean continuous) {
        this.job = job;
        seriesCount = job.integer("series", 100, 1, 10_000);
        settings = new Consecru.Settings(
                job.integer("years", 120, 10, 1000),
                job.integer("storms-per-year", 10, 1, 200),
                (int) Math.ceil(job.duration("dry-spell", 12)),
                common.unit().convert(job.number("threshold", 0, 1e9).orElse(Double.NaN), Unit.CUBIC_METRES_PER_SECOND),
                common.seed(),
                continuous);
        if (continuous && job.has("storms-per-year")) {
            throw job.refuse(
                    "storms-per-year", "is not for a continuous simulation, which takes every storm; remove it");
        }
        if (continuous && job.section("input").has("states")) {
            throw job.section("input")
                    .refuse(
                            "states",
                            "is not for a continuous simulation, which follows the soil itself and knows no snow or ice; remove it, or take simulation: events");
        }
        seasonStarts = job.integers("seasons", List.of(3, 6, 9, 12), 1, 12).stream()
                .sorted()
                .toList();
        if (seasonStarts.isEmpty()) {
            throw job.refuse("seasons", "needs the first month of each season; [1] makes the year one");
        }
        periods = Stream.concat(
                        job.numbers("return-periods", DEFAULT_PERIODS, 1.01, 1e6).stream(), Stream.of(REFERENCE_YEARS))
                .distinct()
                .sorted()
                .toList();
        family = job.choice(
                "distribution",
                Family.GEV,
                Family.atSite().stream().filter(Estimator.L_MOMENTS::serves).toList());
        extraordinaryFactor = job.number("extraordinary", 1.25, 0.1, 10);
        records = InputKeys.records(job, Unit.CUBIC_METRES_PER_SECOND);
    }

    private static ResultStore<Consecru> simulationStore(RunData run) {
        return run.database().results("consecru", Consecru.class);
    }

    private static ResultStore<Consecru.Series> seriesStore(RunData run) {
        return run.database().results("series", Consecru.Series.class);
    }

    private List<Integer> seriesNumbers() {
        return IntStream.rangeClosed(1, seriesCount).boxed().toList();
    }

    List<Step> steps(Run run, Supplier<RunoffSetup> setup) {
        return List.of(
                run.steps().tasklet("calibrate", (contribution, context) -> {
                    Consecru simulation = calibrate(setup.get());
                    seriesStore(run.data()).remove(seriesStore(run.data()).names());
                    simulationStore(run.data()).put(ResultStore.ONLY, simulation);
                    return RepeatStatus.FINISHED;
                }),
                run.steps().partitioned(simulate(run.data())));
    }

    /** The partitioned work of simulating the series, which a worker on another machine can also do. */
    Partitioned<Integer, Consecru.Series> simulate(RunData run) {
        return new Partitioned<>(
                "simulate",
                this::seriesNumbers,
                1,
                () -> simulationStore(run).get(ResultStore.ONLY)::simulate,
                chunk -> chunk.forEach(series -> seriesStore(run).put(Integer.toString(series.number()), series)));
    }

    private Consecru calibrate(RunoffSetup setup) {
        Observations observed = hourlyObservations(setup);
        RainGenerator generator = RainGenerator.fit(
                        rainFromMidnight(observed), observed.timeline().time(0).toLocalDate(), seasonStarts)
                .orElseThrow(() -> job.refuse(
                        "seasons",
                        "each need " + RainGenerator.FEWEST_DAYS
                                + " whole days of the record, and some rain; take fewer seasons or a longer record"));
        Values values = Calibration.of(setup).values();
        return setup.model() instanceof Socont model
                ? new Consecru(generator, model, values, states(setup, generator, values), settings)
                : new Consecru(generator, new Socont(setup.watershed(), false), values, List.of(), settings);
    }

    /** The initial states of each season, for a simulation by events. */
    private List<Consecru.States> states(RunoffSetup setup, RainGenerator generator, Values values) {
        Observations observed = hourlyObservations(setup);
        List<WetSpell> spells = WetSpell.in(observed.meanRain(), settings.dryHours());
        List<Consecru.States> states = new ArrayList<>();
        for (int start : seasonStarts) {
            int season = states.size();
            IntPredicate months = month -> generator.season(month) == season;
            double[] flows = setup.tables().states("initial_flow_m3s", 1e6, months);
            if (flows.length == 0) {
                flows = flowsBefore(spells, observed, months);
            }
            if (flows.length == 0 && values.missing(setup.model()).isEmpty()) {
                throw job.refuse(
                        "input",
                        "has no flow for the season from month " + start + "; add initial_flow_m3s in input.states");
            }
            states.add(new Consecru.States(
                    flows,
                    setup.tables().states("snow_line_m", 9000, months),
                    setup.tables().states("glacier_melt_m3s_km2", 10, months)));
        }
        return states;
    }

    /** The observed discharges at the start of the recorded storms of some months. */
    private static double[] flowsBefore(List<WetSpell> spells, Observations observed, IntPredicate months) {
        return spells.stream()
                .filter(spell ->
                        months.test(observed.timeline().time(spell.from()).getMonthValue()))
                .mapToDouble(spell -> observed.flow()[spell.from()])
                .filter(Double::isFinite)
                .toArray();
    }

    private Observations hourlyObservations(RunoffSetup setup) {
        return setup.observations()
                .filter(observed -> observed.timeline().stepSeconds() == 3600)
                .orElseThrow(() -> job.refuse(
                        "input", "has no hourly rain, which consecru needs; add it, or set step: 1h for finer rain"));
    }

    /** The mean rain, with a gap put before it so that it starts at midnight, as the generator's days do. */
    private static double[] rainFromMidnight(Observations observed) {
        int missingHours = observed.timeline().time(0).getHour();
        return DoubleStream.concat(
                        DoubleStream.generate(() -> Double.NaN).limit(missingHours), Arrays.stream(observed.meanRain()))
                .toArray();
    }

    /** Reads what the two steps have stored, and derives the flood quantiles and the catalogue from it. */
    ConsecruResults results(RunData run, RunoffSetup setup) {
        List<Consecru.Series> series = seriesNumbers().stream()
                .map(number -> seriesStore(run).get(number.toString()))
                .toList();
        AnnualMaxima observedMaxima = observedMaxima(setup);
        List<FloodSpread> spread = FloodSpread.of(series, family, periods, observedMaxima);
        double referenceFlood = spread.stream()
                .filter(quantile -> quantile.years() == REFERENCE_YEARS)
                .mapToDouble(FloodSpread::median)
                .findFirst()
                .orElse(Double.NaN);
        List<Hydrograph> catalogue = series.stream()
                .flatMap(one -> one.largest().stream())
                .filter(flood -> flood.peak() > extraordinaryFactor * referenceFlood)
                .sorted(Comparator.comparingDouble(Hydrograph::peak).reversed())
                .limit(MOST_IN_CATALOGUE)
                .toList();
        Consecru simulation = simulationStore(run).get(ResultStore.ONLY);
        return new ConsecruResults(
                simulation,
                series,
                observedMaxima,
                spread,
                catalogue,
                RainCheck.of(rainFromMidnight(hourlyObservations(setup))),
                recordFits(setup, simulation.values()));
    }

    /**
     * Compares a continuous simulation of the whole record with its discharge, before and after the calibration's end.
     */
    private List<RecordFit> recordFits(RunoffSetup setup, Values values) {
        if (!(setup.model() instanceof ContinuousSocont model)
                || !values.missing(model).isEmpty()) {
            return List.of();
        }
        Observations observed = hourlyObservations(setup);
        double[] simulated = model.flow(
                values,
                new UnbrokenRain(observed.rain(), 1),
                Evaporation.dayOfYear(observed.timeline().time(0)));
        // The rain of a gap is assumed, so its hours are not scored.
        double[] flow = observed.flow().clone();
        double[] rain = observed.meanRain();
        Arrays.setAll(flow, t -> Double.isNaN(rain[t]) ? Double.NaN : flow[t]);
        return Stream.of(
                        RecordFit.of(true, flow, simulated, 0, setup.calibrationSteps()),
                        RecordFit.of(false, flow, simulated, setup.calibrationSteps(), flow.length))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The annual maxima of the one station in {@code input.peaks}, or else those of the series of discharge. */
    private AnnualMaxima observedMaxima(RunoffSetup setup) {
        Map<String, List<InputEntry>> entries = setup.entries();
        Optional<String> gauge = setup.observations().flatMap(Observations::station);
        List<String> withPeaks = entries.keySet().stream()
                .filter(name ->
                        entries.getOrDefault(name, List.of()).stream().anyMatch(InputEntry.Peak.class::isInstance))
                .toList();
        return (withPeaks.size() == 1 ? Optional.of(withPeaks.get(0)) : gauge)
                .map(name -> StationAssembly.of(name, entries.getOrDefault(name, List.of()), records)
                        .record()
                        .maxima())
                .orElse(AnnualMaxima.undated());
    }
}
