package org.floodstat.input.station;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.floodstat.hydrology.river.RatingCurve;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.SeriesYear;
import org.floodstat.hydrology.series.TimeSeries;
import org.floodstat.hydrology.station.StationData;
import org.floodstat.hydrology.study.Catchment;
import org.floodstat.hydrology.study.Causes;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.entry.YearRanges;
import org.floodstat.input.series.Curves;
import org.floodstat.input.series.RawSeries;
import org.jspecify.annotations.Nullable;

/**
 * The result of reconciling all entries of one station.
 *
 * @param record the peaks, metadata and problems, which are published
 * @param data the floods, choices and catchment, which are analysed
 */
public record StationAssembly(StationRecord record, StationData data) {
    /**
     * Reconciles a station's entries, which must be in the order of their files and lines. The annual maxima are taken
     * from the station's discharge series or monthly maxima only if it has no peaks.
     */
    public static StationAssembly of(String station, List<InputEntry> entries, RecordSettings settings) {
        List<Problem> problems = new ArrayList<>();
        StationMetadata metadata =
                StationMetadata.of(InputEntry.ofType(InputEntry.Description.class, entries), problems::add);
        List<InputEntry.Decision> decisionEntries = InputEntry.ofType(InputEntry.Decision.class, entries);
        Decisions decisions = new Decisions(decisionEntries, settings.unit(), problems::add);
        Optional<Catchment.Flow> flow = RawSeries.of(entries, Variable.DISCHARGE, settings.unit(), problems::add)
                .flatMap(raw -> usableFlow(station, raw, decisions, settings, problems));
        SeriesMaxima fromSeries = new SeriesMaxima(station, entries, settings);
        List<ListedPeak> peaks = new PeakReconciliation(station, settings, problems)
                .reconcile(InputEntry.ofType(InputEntry.Peak.class, entries));
        if (peaks.isEmpty()) {
            peaks = fromSeries.peaks();
        } else if (!fromSeries.peaks().isEmpty()) {
            problems.add(unusedSeries(station, peaks, fromSeries.peaks()));
        }
        problems.addAll(fromSeries.problems());
        List<ListedPeak> decided = peaks.stream().map(decisions::applyTo).toList();
        StationRecord record = new StationRecord(
                station,
                metadata,
                decided,
                List.of(),
                false,
                InputEntry.ofType(InputEntry.Summary.class, entries).stream()
                        .findFirst()
                        .map(summary -> summary.in(settings.unit()))
                        .orElse(null),
                decisionEntries,
                List.of(),
                new ErrorReconciliation(station, decided, settings, problems)
                        .reconcile(InputEntry.ofType(InputEntry.Gauging.class, entries), decisions),
                rating(entries, settings, problems));
        StationRecord checked = new Plausibility(record, settings, problems).check();
        FloodRecord floods = new HistoryReconciliation(record, decisions, settings, problems)
                .reconcile(
                        InputEntry.ofType(InputEntry.Flood.class, entries),
                        InputEntry.ofType(InputEntry.Threshold.class, entries));
        Catchment catchment = new Catchment(
                peakDates(record),
                metadata.number(StationMetadata.AREA),
                metadata.number("rain_gradex_mm"),
                Unit.CUBIC_METRES_PER_SECOND.convert(1, settings.unit()),
                settings.yearStart(),
                flow.orElse(null),
                RawSeries.of(entries, Variable.RAIN, settings.unit(), problems::add)
                        .map(rain -> rain.withEqualSteps(true))
                        .orElse(null),
                new Causes(decisions.stepYear(), covariates(station, entries, problems)));
        return new StationAssembly(
                checked.withProblems(problems),
                new StationData(floods.withErrors(record.errors()), decisions.choices(), catchment));
    }

    private static @Nullable RatingCurve rating(
            List<InputEntry> entries, RecordSettings settings, List<Problem> problems) {
        return Curves.rising(
                        InputEntry.Figures.in(entries, InputRole.RATINGS),
                        "stage_m",
                        "discharge_m3s",
                        true,
                        problems::add)
                .map(curve -> new RatingCurve(
                        Arrays.stream(curve.inverse().nodes())
                                .map(settings.unit()::fromStandard)
                                .boxed()
                                .toList(),
                        Arrays.stream(curve.nodes()).boxed().toList()))
                .orElse(null);
    }

    /** The values of each covariate by year. A station's own overrule the network's, and a later row an earlier one. */
    private static Map<String, Map<Integer, Double>> covariates(
            String station, List<InputEntry> entries, List<Problem> problems) {
        Map<String, Map<Integer, Double>> covariates = new TreeMap<>();
        for (boolean own : List.of(false, true)) {
            Map<String, Map<Integer, Double>> given = new TreeMap<>();
            Map<String, SourceLocation> repeated = new TreeMap<>();
            for (InputEntry.Figures row : InputEntry.Figures.in(entries, InputRole.COVARIATES)) {
                if (row.station().equals(InputEntry.NETWORK) != own) {
                    row.numbers().forEach((name, value) -> {
                        Double earlier = given.computeIfAbsent(name, key -> new TreeMap<>())
                                .put(Integer.valueOf(row.texts().getOrDefault("year", "")), value);
                        if (earlier != null && !earlier.equals(value)) {
                            repeated.putIfAbsent(name, row.place());
                        }
                    });
                }
            }
            repeated.forEach((name, place) -> problems.add(
                    Problem.warning(place, station, Message.of("covariate-repeated", InputException.quote(name)))));
            given.forEach((name, values) ->
                    covariates.computeIfAbsent(name, key -> new TreeMap<>()).putAll(values));
        }
        return covariates;
    }

    /** The dates of those gauged peaks whose day is known. */
    private static List<LocalDate> peakDates(StationRecord record) {
        return record.peaks().stream()
                .filter(peak -> peak.isGauged() && peak.date().length() == "yyyy-mm-dd".length())
                .map(peak -> LocalDate.of(
                        Integer.parseInt(peak.date(), 0, 4, 10),
                        Integer.parseInt(peak.date(), 5, 7, 10),
                        Integer.parseInt(peak.date(), 8, 10, 10)))
                .toList();
    }

    /** Says that a series gives no annual maxima. That is a warning if it has complete years that the peaks lack. */
    private static Problem unusedSeries(String station, List<ListedPeak> peaks, List<ListedPeak> fromSeries) {
        Set<Integer> listed =
                peaks.stream().map(ListedPeak::year).filter(Objects::nonNull).collect(Collectors.toSet());
        List<Integer> lacking = fromSeries.stream()
                .filter(ListedPeak::used)
                .map(ListedPeak::year)
                .filter(Objects::nonNull)
                .filter(year -> !listed.contains(year))
                .toList();
        Message reason = Message.of("series-beside-maxima");
        return lacking.isEmpty()
                ? Problem.note(SourceLocation.NOWHERE, station, reason)
                : Problem.warning(
                        fromSeries.get(0).location(),
                        station,
                        Message.of(
                                "series-years-unused",
                                reason,
                                lacking.size(),
                                fromSeries.size(),
                                YearRanges.text(lacking)));
    }

    /**
     * The discharge series, with those of its years that are complete enough and that the decisions allow. The result
     * is empty, and an error is reported, if the series is coarser than daily.
     */
    private static Optional<Catchment.Flow> usableFlow(
            String station, RawSeries raw, Decisions decisions, RecordSettings settings, List<Problem> problems) {
        if (raw.usualStep() > TimeSeries.DAY) {
            problems.add(Problem.error(raw.location(), station, Message.of("steps-too-long")));
            return Optional.empty();
        }
        TimeSeries series = raw.withEqualSteps(false);
        List<SeriesYear> years = SeriesYear.of(series, settings.yearStart(), SeriesYear.ALL_MONTHS);
        Set<Integer> season = settings.completeness().season(years);
        return Optional.of(new Catchment.Flow(
                series,
                years.stream()
                        .filter(year -> settings.completeness().accepts(year, season))
                        .map(SeriesYear::year)
                        .filter(decisions::allows)
                        .collect(Collectors.toSet())));
    }
}
