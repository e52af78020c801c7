package org.floodstat.table.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.series.EmpiricalCurve;
import org.floodstat.hydrology.series.MeasurementErrors;
import org.floodstat.hydrology.series.Observation;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.hydrology.station.FitResult;
import org.floodstat.hydrology.study.Study;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.station.ListedPeak;
import org.floodstat.table.Messages;
import org.floodstat.table.page.Chart;
import org.floodstat.table.page.ReportContext;

/** The charts of a station. */
record StationCharts(StationOutcome station, ReportContext context) {
    private static final int MOST_BARS = 400;
    private static final double HIGHEST_MARK = 1.6;

    Optional<Chart> peaks() {
        Map<Integer, ListedPeak> byYear = new HashMap<>();
        station.record().peaks().stream()
                .filter(peak -> peak.year() != null
                        && peak.discharge() >= 0
                        && !peak.qualifiers().contains(Qualifier.HISTORIC))
                .forEach(peak -> byYear.putIfAbsent(peak.year(), peak));
        if (byYear.isEmpty()) {
            return Optional.empty();
        }
        int last = Collections.max(byYear.keySet());
        int first = Math.max(Collections.min(byYear.keySet()), last - MOST_BARS);
        int[] years = IntStream.rangeClosed(last - first > 12 ? first - first % 5 : first, last)
                .toArray();
        List<Chart.Series> series = Stream.of(true, false)
                .map(used -> new Chart.Series(
                        context.text(used ? "column.used" : "text.not-used"),
                        Chart.Mark.BARS,
                        used ? 0 : 2,
                        new double[0],
                        Arrays.stream(years)
                                .mapToDouble(year -> byYear.containsKey(year)
                                                && byYear.get(year).used() == used
                                        ? byYear.get(year).discharge()
                                        : Double.NaN)
                                .toArray()))
                .filter(one -> Arrays.stream(one.y()).anyMatch(Double::isFinite))
                .toList();
        return Optional.of(Chart.bars(
                context.text("sheet.peaks"),
                context.text("column.year"),
                context.dischargeAxis(),
                Arrays.stream(years).mapToObj(Integer::toString).toList(),
                series));
    }

    /** The floods at their plotting positions, with the historical ones apart. */
    private List<Chart.Series> observed() {
        EmpiricalCurve curve = station.result().empirical();
        double[] discharges = curve.discharges();
        double[] exceedances = curve.exceedances();
        Set<Double> historical = station.result().history().stream()
                .filter(flood -> flood.lower() > 0)
                .map(Observation::middle)
                .collect(Collectors.toCollection(HashSet::new));
        station.record().peaks().stream()
                .filter(ListedPeak::isGauged)
                .forEach(peak -> historical.remove(peak.discharge()));
        List<Chart.Series> series = new ArrayList<>();
        for (boolean isHistorical : List.of(false, true)) {
            int[] floods = IntStream.range(0, discharges.length)
                    .filter(i -> historical.contains(discharges[i]) == isHistorical)
                    .toArray();
            if (floods.length > 0) {
                series.add(new Chart.Series(
                        context.text(isHistorical ? "sheet.historical" : "column.observed"),
                        Chart.Mark.POINTS,
                        isHistorical ? 7 : 3,
                        Arrays.stream(floods)
                                .mapToDouble(i -> 1 / exceedances[i])
                                .toArray(),
                        Arrays.stream(floods).mapToDouble(i -> discharges[i]).toArray()));
            }
        }
        return series;
    }

    /**
     * The return-level plot. Its curve is drawn through more return periods than the tables have, beginning with the
     * most frequent floods.
     */
    Optional<Chart> returnLevels() {
        return station.design().map(design -> {
            List<Chart.Series> series = context.curveWithBounds(context.text("topic.design"), design.floods());
            double longest = design.floods().getLast().years();
            double[] years = DoubleStream.concat(
                            DoubleStream.of(
                                            1.02, 1.05, 1.1, 1.2, 1.35, 1.6, 2, 3, 5, 10, 20, 50, 100, 300, 1000,
                                            10_000)
                                    .filter(period -> period < longest),
                            design.floods().stream().mapToDouble(Estimate::years))
                    .sorted()
                    .distinct()
                    .toArray();
            FloodCurve curve = design.curve();
            series.set(
                    0,
                    new Chart.Series(
                            series.get(0).name(),
                            Chart.Mark.LINE,
                            0,
                            years,
                            Arrays.stream(years)
                                    .map(period -> curve.discharge(ReturnPeriod.years(period)))
                                    .toArray()));
            series.addAll(observed());
            // A gauging above the whole curve would only flatten the chart.
            station.rating()
                    .map(MeasurementErrors.Rating::highestGauging)
                    .filter(gauging -> gauging <= HIGHEST_MARK * curve.discharge(ReturnPeriod.years(longest)))
                    .ifPresent(gauging -> series.add(new Chart.Series(
                            context.text("column.highest_gauging"),
                            Chart.Mark.LINE,
                            5,
                            new double[] {1, longest},
                            new double[] {gauging, gauging})));
            return context.overReturnPeriod(context.text("chart.levels"), context.dischargeAxis(), series);
        });
    }

    /** The fitted curves, in one chart for each estimator. */
    List<Chart> fits() {
        return station.result().fits().stream()
                .filter(fit -> !fit.floods().estimates().isEmpty())
                .collect(Collectors.groupingBy(FitResult::estimator, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(fits -> curves(
                        context.text("sheet.fits") + ": " + context.words().words(fits.getKey()),
                        fits.getValue(),
                        fit -> context.words().words(fit.family()),
                        fit -> fit.floods().estimates(),
                        true))
                .toList();
    }

    private <T> Chart curves(
            String title,
            List<T> items,
            Function<T, String> name,
            Function<T, List<Estimate>> floods,
            boolean withObserved) {
        List<Chart.Series> series = new ArrayList<>();
        for (T item : items) {
            List<Estimate> estimates = floods.apply(item);
            // The observations have the fourth colour.
            series.add(Chart.Series.curve(
                    name.apply(item),
                    estimates.size() > 1 ? Chart.Mark.LINE : Chart.Mark.POINTS,
                    series.size() < 3 ? series.size() : series.size() + 1,
                    estimates,
                    Estimate::value));
        }
        series.addAll(withObserved ? observed() : List.of());
        return context.overReturnPeriod(title, context.dischargeAxis(), series);
    }

    Optional<Chart> study(Study.Topic topic) {
        List<Study> studies = station.studies(topic);
        String title = context.text("sheet." + topic.key());
        if (topic == Study.Topic.DOUBLE_MASS) {
            return studies.stream().findFirst().map(study -> {
                double[] x = study.points().stream()
                        .mapToDouble(Study.Point::against)
                        .toArray();
                double[] y =
                        study.points().stream().mapToDouble(Study.Point::value).toArray();
                List<Chart.Series> series = List.of(
                        new Chart.Series("", Chart.Mark.DASHED, 2, new double[] {0, x[x.length - 1]}, new double[] {
                            0, y[y.length - 1]
                        }),
                        new Chart.Series("", Chart.Mark.POINTS, 0, x, y));
                Function<String, String> sum = id -> "Σ " + id + " (" + Messages.symbol(context.unit()) + ")";
                return new Chart(
                        title,
                        Chart.Axis.fromZero(sum.apply(study.variant()), Chart.xs(series)),
                        Chart.Axis.fromZero(sum.apply(station.station()), Chart.ys(series)),
                        series,
                        List.of());
            });
        }
        List<Study> drawn =
                studies.stream().filter(study -> !study.floods().isEmpty()).toList();
        return drawn.isEmpty()
                ? Optional.empty()
                : Optional.of(curves(title, drawn, study -> StudyTables.name(study, context), Study::floods, true));
    }
}
