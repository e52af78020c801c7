package org.floodstat.table.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.river.RatingCurve;
import org.floodstat.hydrology.river.RiverPosition;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.hydrology.station.Design;
import org.floodstat.hydrology.study.ClimateAllowance;
import org.floodstat.hydrology.study.DesignHydrograph;
import org.floodstat.hydrology.study.Study;
import org.floodstat.hydrology.study.TrendCourse;
import org.floodstat.input.station.ListedPeak;
import org.floodstat.table.Decimals;
import org.floodstat.table.Messages;
import org.floodstat.table.Word;
import org.floodstat.table.frequency.StationOutcome;
import org.floodstat.table.frequency.StudyTables;
import org.floodstat.table.page.Chart;
import org.floodstat.table.page.ReportContext;

/** The charts of a {@link ProjectReport}. */
record ProjectCharts(StationOutcome station, ReportContext context, double headlineYears) {
    /** The place in the palette of observations, and of what marks this station or its choice. */
    private static final int OBSERVED = 3;

    private static final int MARK = 5;
    private static final int MOST_YEARS = 400;

    static Estimate flood(RiverPosition.Point point, double years) {
        return point.floods().stream()
                .filter(flood -> flood.years() == years)
                .findFirst()
                .orElse(new Estimate(years, Double.NaN, new double[0]));
    }

    private String name(double years) {
        return context.text("column.hq", Decimals.of(years));
    }

    /** The colour of the curve of an index, which is never that of the observations. */
    private static int colour(int index) {
        return index < OBSERVED ? index : index + 1;
    }

    private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** The widest bounds of some estimates, as two dashed lines. */
    private List<Chart.Series> bounds(double[] x, List<Estimate> estimates) {
        int last = 2 * context.levels().levels().size() - 1;
        String name = context.text(
                "text.interval",
                Decimals.of(100 * Collections.max(context.levels().levels())));
        return estimates.stream().allMatch(estimate -> estimate.bounds().length == 0)
                ? List.of()
                : dashed(
                        name,
                        x,
                        values(estimates, one -> one.bound(last - 1)),
                        values(estimates, one -> one.bound(last)));
    }

    private static List<Chart.Series> dashed(String name, double[] x, double[] lower, double[] upper) {
        return List.of(
                new Chart.Series(name, Chart.Mark.DASHED, 2, x, lower),
                new Chart.Series("", Chart.Mark.DASHED, 2, x, upper));
    }

    /** The floods against the area, or against the order of the stations where an area is missing. */
    Chart profile(List<RiverPosition.Point> points) {
        boolean byArea = points.stream().allMatch(point -> point.areaKm2() > 0);
        double[] x = byArea
                ? values(points, RiverPosition.Point::areaKm2)
                : IntStream.rangeClosed(1, points.size()).asDoubleStream().toArray();
        List<Estimate> floods =
                points.stream().map(point -> flood(point, headlineYears)).toList();
        double[] y = values(floods, Estimate::value);
        List<Chart.Series> series =
                new ArrayList<>(List.of(new Chart.Series(name(headlineYears), Chart.Mark.LINE, 0, x, y)));
        series.addAll(bounds(x, floods));
        double shortest = points.stream()
                .flatMap(point -> point.floods().stream())
                .mapToDouble(Estimate::years)
                .min()
                .orElse(headlineYears);
        if (shortest < headlineYears) {
            series.add(new Chart.Series(
                    name(shortest),
                    Chart.Mark.LINE,
                    1,
                    x,
                    values(points, point -> flood(point, shortest).value())));
        }
        int own = points.stream().map(RiverPosition.Point::station).toList().indexOf(station.station());
        series.add(new Chart.Series("", Chart.Mark.POINTS, 0, x, y));
        series.add(new Chart.Series(
                context.text("project.this-station"), Chart.Mark.POINTS, OBSERVED, new double[] {x[own]}, new double[] {
                    y[own]
                }));
        return Chart.lines(
                context.text("project.profile"),
                context.text(byArea ? "column.area_km2" : "project.order"),
                context.dischargeAxis(),
                series);
    }

    /** The observed years, and in another colour those that were added. */
    Chart extension(Study best) {
        NavigableMap<Integer, Double> observed = new TreeMap<>();
        gauged().forEach(peak -> observed.put(peak.year(), peak.discharge()));
        Map<Integer, Double> added =
                best.points().stream().collect(Collectors.toMap(Study.Point::year, Study.Point::value));
        IntSummaryStatistics span = Stream.concat(observed.keySet().stream(), added.keySet().stream())
                .mapToInt(year -> year)
                .summaryStatistics();
        List<Integer> years = IntStream.rangeClosed(
                        Math.max(span.getMax() - MOST_YEARS, span.getMin() - span.getMin() % 5), span.getMax())
                .boxed()
                .toList();
        return Chart.bars(
                context.text("sheet.peaks"),
                context.text("column.year"),
                context.dischargeAxis(),
                years.stream().map(String::valueOf).toList(),
                List.of(
                        new Chart.Series(
                                context.text("column.observed"),
                                Chart.Mark.BARS,
                                0,
                                new double[0],
                                values(years, year -> observed.getOrDefault(year, Double.NaN))),
                        new Chart.Series(
                                context.text("project.added", best.variant()),
                                Chart.Mark.BARS,
                                MARK,
                                new double[0],
                                values(years, year -> added.getOrDefault(year, Double.NaN)))));
    }

    private List<ListedPeak> gauged() {
        return station.record().peaks().stream()
                .filter(peak -> peak.isGauged() && peak.year() != null)
                .toList();
    }

    Chart hydrographs(HydrographTables.Variants variants) {
        List<Chart.Series> series = new ArrayList<>();
        for (DesignHydrograph one : variants.hydrographs()) {
            series.add(new Chart.Series(
                    context.words().words(new Word(one.variant())),
                    series.isEmpty() ? Chart.Mark.LINE : Chart.Mark.DASHED,
                    series.size(),
                    values(variants.hours(), hour -> hour),
                    one.discharges()));
        }
        return Chart.lines(name(variants.years()), context.text("column.hour"), context.dischargeAxis(), series);
    }

    /** A stage is measured from any datum, so its axis does not begin at zero. */
    Chart stages(Design design, RatingCurve rating) {
        List<Chart.Series> series = context.curveWithBounds(
                context.text("topic.design"),
                design.floods().stream().map(rating::stage).toList());
        double top = rating.stage(rating.lastDischarge());
        double[] ends = {1, design.floods().getLast().years()};
        series.add(new Chart.Series(
                context.text("project.last-point"), Chart.Mark.LINE, MARK, ends, new double[] {top, top}));
        return new Chart(
                context.text("sheet.stages"),
                Chart.Axis.logarithmic(context.text("axis.return_period"), Chart.xs(series)),
                Chart.Axis.linear(context.text("column.stage_m"), Chart.ys(series)),
                series,
                List.of());
    }

    Chart climate(Design design) {
        List<Chart.Series> series = new ArrayList<>(List.of(Chart.Series.curve(
                context.text("column.today"), Chart.Mark.LINE, 0, design.floods(), Estimate::value)));
        for (ClimateAllowance allowance : station.network().allowances()) {
            series.add(Chart.Series.curve(
                    allowance.scenario() + ", " + allowance.horizon(),
                    Chart.Mark.LINE,
                    series.size(),
                    design.floods(),
                    flood -> allowance.future(flood).value()));
        }
        return context.overReturnPeriod(context.text("sheet.climate"), context.dischargeAxis(), series);
    }

    /** The peaks by year, with the headline flood of each model up to the end of the design life. */
    Chart trend(List<Study> models) {
        List<ListedPeak> peaks = gauged();
        double[] years = values(peaks, peak -> Objects.requireNonNull(peak.year()));
        List<Chart.Series> series = new ArrayList<>();
        for (Study model : models) {
            TrendCourse course = new TrendCourse(model);
            int first = (int) Math.max(years[0], years[years.length - 1] - MOST_YEARS);
            series.add(Chart.Series.over(
                    StudyTables.name(model, context),
                    model.figure("chosen") == 1 ? Chart.Mark.LINE : Chart.Mark.DASHED,
                    colour(series.size()),
                    first,
                    1,
                    IntStream.rangeClosed(first, Math.max(course.lastYearOfLife(), (int) years[years.length - 1]))
                            .mapToDouble(year -> course.discharge(year, ReturnPeriod.years(headlineYears)))
                            .toArray()));
        }
        series.add(new Chart.Series(
                context.text("column.observed"),
                Chart.Mark.POINTS,
                OBSERVED,
                years,
                values(peaks, ListedPeak::discharge)));
        return Chart.lines(name(headlineYears), context.text("column.year"), context.dischargeAxis(), series);
    }

    /** The mean excess, the shape and the 100-year flood, each against the threshold. */
    List<Chart> thresholds(List<Study> choices) {
        double[] x = values(choices, study -> study.figure("threshold"));
        List<Estimate> floods =
                choices.stream().map(study -> study.floods().get(0)).toList();
        Function<String, List<Chart.Series>> band = figure -> dashed(
                context.text("text.interval", 95),
                x,
                values(choices, study -> study.figure(figure + "_low")),
                values(choices, study -> study.figure(figure + "_high")));
        String unit = " (" + Messages.symbol(context.unit()) + ")";
        return List.of(
                overThreshold(
                        choices,
                        context.text("column.mean_excess"),
                        unit,
                        study -> study.figure("mean_excess"),
                        band.apply("mean_excess")),
                overThreshold(
                        choices, context.text("column.shape"), "", study -> study.figure("shape"), band.apply("shape")),
                overThreshold(
                        choices, name(100), unit, study -> study.floods().get(0).value(), bounds(x, floods)));
    }

    /** A bound may leave the top of the chart, because it would otherwise flatten everything else. */
    private Chart overThreshold(
            List<Study> choices, String title, String unit, ToDoubleFunction<Study> value, List<Chart.Series> bounds) {
        List<Study> chosen =
                choices.stream().filter(study -> study.figure("chosen") == 1).toList();
        ToDoubleFunction<Study> threshold = study -> study.figure("threshold");
        List<Chart.Series> series = new ArrayList<>(List.of(
                new Chart.Series(title, Chart.Mark.LINE, 0, values(choices, threshold), values(choices, value))));
        series.addAll(bounds);
        series.add(new Chart.Series(
                context.text("column.chosen"),
                Chart.Mark.POINTS,
                OBSERVED,
                values(chosen, threshold),
                values(chosen, value)));
        double top = unit.isEmpty()
                ? Double.POSITIVE_INFINITY
                : 2.5 * choices.stream().mapToDouble(value).max().orElseThrow();
        return new Chart(
                title,
                Chart.Axis.linear(
                        context.text("column.threshold") + " (" + Messages.symbol(context.unit()) + ")",
                        Chart.xs(series)),
                Chart.Axis.fromZero(title + unit, Chart.ys(series).map(y -> Math.min(y, top))),
                series,
                List.of());
    }
}
