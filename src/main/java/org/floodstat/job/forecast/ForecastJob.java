package org.floodstat.job.forecast;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.floodstat.hydrology.forecast.FilledReach;
import org.floodstat.hydrology.forecast.ForecastSettings;
import org.floodstat.hydrology.forecast.Model;
import org.floodstat.hydrology.forecast.Outlook;
import org.floodstat.hydrology.forecast.Reach;
import org.floodstat.hydrology.series.Timeline;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.series.RawSeries;
import org.floodstat.input.series.SeriesSet;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.file.InputKeys;
import org.floodstat.job.file.Section;
import org.floodstat.job.file.SeriesKeys;
import org.floodstat.job.publish.TableWriters;
import org.floodstat.job.run.JobDefinition;
import org.floodstat.job.run.Run;
import org.floodstat.job.run.SingleReportPublisher;
import org.floodstat.job.workspace.RunData;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.forecast.DoubtfulReadings;
import org.floodstat.table.forecast.ForecastReport;
import org.floodstat.table.forecast.ForecastTables;
import org.springframework.batch.core.step.Step;

/**
 * The forecast job. It screens the readings, calibrates the models on past series, scores them on a later period, and
 * issues a forecast from the newest reading of any gauge.
 */
public final class ForecastJob implements JobDefinition {
    private final Section job;
    private final CommonSettings common;
    private final List<InputFile> inputs;
    private final SeriesKeys seriesKeys;
    private final Optional<String> target;
    private final List<String> upstreamOfTarget;
    private final Map<String, List<String>> upstreamOfBasins = new LinkedHashMap<>();
    private final ForecastKeys modelKeys;
    private final Optional<ToIntFunction<Timeline>> calibrateUntil;
    private final Optional<ToIntFunction<Timeline>> issued;
    private final double alert;
    private final double gapHours;
    private final double staleHours;
    private final List<Model> hindcasts;
    private final List<String> unscreened;

    /**
     * What the models run on, apart from the series.
     *
     * @param upstream the gauges directly upstream of each gauge
     * @param gauges the target, and then all gauges upstream of it
     * @param timeline the steps up to the time of issue
     * @param calibrated the number of those in the calibration period
     * @param replay whether the job file asks for the forecast of an earlier time, which cannot be stale
     */
    private record Setup(
            Map<String, List<InputEntry>> entries,
            String station,
            Map<String, List<String>> upstream,
            Set<String> gauges,
            ForecastSettings settings,
            Timeline timeline,
            int calibrated,
            boolean replay) {}

    public ForecastJob(Section job) {
        this.job = job;
        common = CommonSettings.of(job, "Flood forecast");
        inputs = InputKeys.files(
                job,
                List.of(
                        InputRole.FLOWS,
                        InputRole.SERIES,
                        InputRole.STATIONS,
                        InputRole.RATINGS,
                        InputRole.LAKES,
                        InputRole.ZONES,
                        InputRole.HYPSOMETRY));
        seriesKeys = SeriesKeys.of(job);
        target = job.text("target");
        upstreamOfTarget = job.texts("upstream");
        for (Section basin : job.sections("basins", "station")) {
            upstreamOfBasins.put(
                    basin.text("station").orElseThrow(() -> basin.refuse("station", "is missing; name the gauge")),
                    basin.texts("upstream"));
        }
        modelKeys = new ForecastKeys(job, upstreamOfTarget, common.unit());
        calibrateUntil = seriesKeys.time("calibrate-until");
        issued = seriesKeys.time("issued");
        alert = common.unit().convert(job.number("alert", 1e-6, 1e9).orElse(Double.NaN), Unit.CUBIC_METRES_PER_SECOND);
        gapHours = job.duration("bridge-gaps", 3);
        staleHours = job.duration("stale-after", modelKeys.longestLeadHours());
        hindcasts = job.choices("hindcast", List.of(reportedModel()), modelKeys.models());
        unscreened = job.texts("unscreened");
        job.refuseUnknownKeys();
    }

    /** The model that the report shows: {@code best} if the job has it, and otherwise the last. */
    private Model reportedModel() {
        List<Model> models = modelKeys.models();
        return models.contains(Model.BEST) ? Model.BEST : models.getLast();
    }

    @Override
    public CommonSettings common() {
        return common;
    }

    @Override
    public List<InputFile> inputs() {
        return inputs;
    }

    /**
     * The current minute. It makes the job run again on unchanged input, because the readings may have become stale.
     */
    @Override
    public String circumstances() {
        return issued.isPresent()
                ? ""
                : Instant.now().truncatedTo(ChronoUnit.MINUTES).toString();
    }

    @Override
    public List<Step> steps(Run run) {
        return List.of(
                run.ingestStep(),
                run.guardInputStep(),
                SingleReportPublisher.step(run, common, "forecast", publisher -> forecast(run.data(), publisher)));
    }

    /** Screens, forecasts and publishes, and returns the line that sums it up. */
    private String forecast(RunData run, SingleReportPublisher publisher) throws IOException {
        Map<String, List<InputEntry>> entries = run.entries();
        SeriesSet series = new SeriesSet(
                entries, seriesKeys.zone(), seriesKeys.keepZeros(), Optional.of(Instant.now()), publisher::problem);
        // A faulty curve is reported at once. Stages beyond a curve count only once the doubtful ones are gone.
        Set<ProblemRow> reported = new HashSet<>();
        Consumer<ProblemRow> once = remark -> {
            if (reported.add(remark)) {
                publisher.remark(remark);
            }
        };
        RiverAssembly asRead = new RiverAssembly(entries, series, remark -> {
            if (remark.severity() == Problem.Severity.ERROR) {
                once.accept(remark);
            }
        });
        Setup setup = setup(run, entries, series, asRead);
        ScreenedSeries screened = new ScreenedSeries(
                series,
                asRead,
                new ScreenedSeries.Settings(
                        setup.gauges,
                        unscreened,
                        setup.timeline,
                        seriesKeys.keepZeros(),
                        setup.settings.models().contains(Model.VAW)));
        screened.warnings().forEach(publisher::remark);
        FilledReach filled = assemble(setup, screened.withoutDoubtful(), once);
        new GapWarnings(filled, setup.timeline, gapSteps(setup)).find().forEach(publisher::remark);
        Reach reach = filled.reach();
        List<Outlook> outlooks = Outlook.of(filled, setup.settings, alert);
        ForecastWarnings warnings = new ForecastWarnings(reach, setup.settings, setup.timeline);
        warnings.find(outlooks, setup.replay ? Double.POSITIVE_INFINITY : staleHours)
                .forEach(finding -> publisher.remark(ProblemRow.of(reach.station(), finding)));
        List<Outlook> ifTrue = screened.withUnsettled()
                .map(trusted -> Outlook.of(assemble(setup, trusted, remark -> {}), setup.settings, alert))
                .orElse(List.of());
        List<Outlook> withoutWeather = warnings.scoresUseWeatherThatCame()
                ? Outlook.of(filled, setup.settings.withoutWeatherForecast(), alert)
                : List.of();
        ForecastTables tables = new ForecastTables(reach, setup.timeline, common.unit(), alert, withoutWeather);
        screened.doubts().forEach(publisher.tableWriters().ifAny(DoubtfulReadings.TABLE));
        return publish(tables, outlooks, ifTrue, publisher);
    }

    /** Finds the gauges, the time of issue and the calibration period. */
    private Setup setup(RunData run, Map<String, List<InputEntry>> entries, SeriesSet series, RiverAssembly river) {
        List<String> withFlow = entries.keySet().stream()
                .filter(name -> river.flow(name).isPresent())
                .toList();
        if (withFlow.isEmpty()) {
            throw run.noUsableInput("there is no series of discharge, nor one of stage with a rating curve");
        }
        if (target.isEmpty() && withFlow.size() > 1) {
            throw job.refuse("target", "is missing; name one of " + String.join(", ", withFlow));
        }
        String station = target.orElse(withFlow.get(0));
        Map<String, List<String>> upstream = new LinkedHashMap<>(upstreamOfBasins);
        upstream.put(station, upstreamOfTarget);
        Set<String> gauges = new LinkedHashSet<>();
        collectGauges(station, "target", upstream, withFlow, gauges);
        for (String name : unscreened) {
            if (!entries.containsKey(name)) {
                throw job.refuse(
                        "unscreened",
                        "names \"" + name + "\", which is no station; there are "
                                + String.join(", ", entries.keySet()));
            }
        }
        Timeline ofTarget = seriesKeys.timeline(series, river.flow(station).orElseThrow());
        int stepsWithReadings = gauges.stream()
                .mapToInt(gauge -> stepsToNewest(ofTarget, river.flow(gauge).orElseThrow()))
                .max()
                .orElseThrow();
        int stepsToIssue = issued.map(time -> time.applyAsInt(ofTarget)).orElse(stepsWithReadings);
        Timeline timeline = ofTarget.resized(Math.min(stepsWithReadings, stepsToIssue));
        return new Setup(
                entries,
                station,
                upstream,
                gauges,
                modelKeys.settings(timeline),
                timeline,
                calibrationSteps(ofTarget.resized(Math.min(ofTarget.size(), timeline.size()))),
                issued.isPresent() && stepsToIssue <= stepsWithReadings);
    }

    private static int stepsToNewest(Timeline timeline, RawSeries readings) {
        return IntStream.range(0, readings.values().length)
                .filter(i -> !Double.isNaN(readings.values()[i]))
                .map(i -> timeline.upTo(readings.seconds()[i]))
                .max()
                .orElse(0);
    }

    private int gapSteps(Setup setup) {
        return (int) (gapHours / setup.timeline.stepHours());
    }

    /** Builds the tree of gauges from some series, and fills its gaps. */
    private FilledReach assemble(Setup setup, SeriesSet series, Consumer<ProblemRow> remarks) {
        WeatherAssembly weather = new WeatherAssembly(
                setup.entries,
                series,
                setup.gauges,
                setup.timeline.resized(setup.timeline.size() + setup.settings.longestLead()),
                problem -> remarks.accept(ProblemRow.of(problem)));
        Reach reach = new RiverAssembly(setup.entries, series, remarks)
                .reach(
                        setup.station,
                        new RiverAssembly.Settings(
                                setup.timeline,
                                setup.calibrated,
                                gapSteps(setup),
                                setup.upstream,
                                gauge -> setup.settings.models().contains(Model.VAW)
                                        ? weather.of(gauge)
                                        : Optional.empty()));
        return new FilledReach(reach, setup.settings);
    }

    /**
     * Adds a gauge and all those upstream of it to a set, and checks that they form a tree of gauges with series.
     *
     * @param key the key of the job file that names the gauge, for the message
     */
    private void collectGauges(
            String station, String key, Map<String, List<String>> upstream, List<String> withFlow, Set<String> gauges) {
        if (!withFlow.contains(station)) {
            throw job.refuse(
                    key, "names \"" + station + "\", which has no series; there are " + String.join(", ", withFlow));
        }
        if (!gauges.add(station)) {
            throw job.refuse(key, "names \"" + station + "\" a second time; a gauge lies above one other at most");
        }
        for (String gauge : upstream.getOrDefault(station, List.of())) {
            collectGauges(gauge, key.equals("target") ? "upstream" : "basins", upstream, withFlow, gauges);
        }
    }

    private int calibrationSteps(Timeline timeline) {
        int steps = Math.min(
                timeline.size(),
                calibrateUntil.map(time -> time.applyAsInt(timeline)).orElse(timeline.size() / 2));
        if (steps < 2) {
            throw job.refuse(
                    timeline.size() < 2 ? "issued" : "calibrate-until",
                    "leaves nothing to learn from, as the series begins at " + timeline.text(0) + "; set a later time");
        }
        return steps;
    }

    /**
     * Writes the tables and the report, and returns the line that sums them up.
     *
     * @param ifTrue the forecasts if the readings that are still in doubt are true; empty if there are no such readings
     */
    private String publish(
            ForecastTables tables, List<Outlook> outlooks, List<Outlook> ifTrue, SingleReportPublisher publisher)
            throws IOException {
        Reach reach = tables.reach();
        TableWriters writers = publisher.tableWriters();
        outlooks.forEach(writers.both(tables.forecast())
                .andThen(writers.both(tables.scores()))
                .andThen(writers.ifAny(tables.alerts()))
                .andThen(writers.ifAny(tables.parameters())));
        outlooks.stream()
                .filter(outlook -> hindcasts.contains(outlook.model()))
                .forEach(writers.csv(tables.hindcast()));
        writers.ifAny(tables.lakeInflow()).accept(reach);
        ifTrue.forEach(writers.ifAny(tables.forecast().named("forecast-if-true")));
        int shown = modelKeys.models().indexOf(reportedModel());
        Outlook reported = outlooks.get(shown);
        Optional<Outlook> reportedIfTrue = ifTrue.stream().skip(shown).findFirst();
        publisher.show(new ForecastReport(tables, SingleReportPublisher.context(common))
                .blocks(reported, reportedIfTrue, outlooks));
        String line = reach.station() + ", issued " + tables.timeline().text(reach.size() - 1);
        if (tables.firstAlert(reported).isPresent()) {
            return line + ": ALERT";
        }
        return reportedIfTrue.flatMap(tables::firstAlert).isPresent()
                ? line + ": alert only if the doubtful readings are true"
                : line;
    }
}
