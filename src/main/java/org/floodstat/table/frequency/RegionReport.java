package org.floodstat.table.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.hydrology.distribution.PopulationMoments;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.region.Homogeneity;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.region.RegionalLaw;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Messages;
import org.floodstat.table.Table;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.Chart;
import org.floodstat.table.page.ReportContext;

/** What the yearbook and the site say of a region. */
public record RegionReport(RegionResult region, ReportContext context) {
    private static final int MOST_STATIONS = 150;

    /** The axes end at round numbers, so a few curves serve all regions. */
    private static final Map<RatioCurve, double[]> KURTOSES = new ConcurrentHashMap<>();

    /** The region's section, under a heading of the given level. */
    public List<Block> blocks(int level) {
        Messages words = context.words();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading(level, context.text("column.region") + " " + region.name()),
                new Block.Paragraph(context.text(
                        "text.region",
                        region.members().size(),
                        words.words(region.verdict()),
                        words.number(region.h()[0], ColumnType.RATIO)))));
        if (region.verdict() == Homogeneity.HETEROGENEOUS) {
            blocks.add(new Block.Paragraph(context.text("text.heterogeneous")));
        }
        region.findings().stream()
                .filter(finding -> !finding.code().equals("region-heterogeneous"))
                .forEach(
                        finding -> blocks.add(new Block.Paragraph(StringUtils.capitalize(words.words(finding)) + ".")));
        region.curve(region.chosen()).map(this::growth).ifPresent(blocks::add);
        blocks.add(ratioDiagram());
        return blocks;
    }

    /** The curve of a distribution in the L-moment ratio diagram, between two values of t3. */
    private record RatioCurve(RegionalLaw distribution, double from, double to) {
        double[] t3() {
            return IntStream.rangeClosed(0, 12)
                    .mapToDouble(i -> from + (to - from) * i / 12)
                    .toArray();
        }

        double[] t4() {
            return Arrays.stream(t3())
                    .map(skew -> distribution
                            .matching(LMoments.of(0, 1, skew))
                            .map(curve -> PopulationMoments.of(curve).t4())
                            .orElse(Double.NaN))
                    .toArray();
        }
    }

    /** The table of the chosen growth curve, if there is one. */
    public Optional<Block> growthTable() {
        return region.curve(region.chosen())
                .map(curve -> Block.Grid.of(
                        Table.<Estimate>of("growth")
                                .column("return_period", ColumnType.RETURN_PERIOD, Estimate::years)
                                .column("factor", ColumnType.RATIO, Estimate::value)
                                .bounds(context.levels(), ColumnType.RATIO, estimate -> estimate)
                                .build(),
                        curve.factors()));
    }

    private List<LMoments> members() {
        return region.members().stream()
                .limit(MOST_STATIONS)
                .map(RegionResult.Member::moments)
                .toList();
    }

    /** The chart of the regional growth curve. Each station's own curve of the same distribution is drawn behind it. */
    private Chart growth(RegionResult.Curve curve) {
        double[] years = DoubleStream.concat(
                        curve.factors().stream().mapToDouble(Estimate::years), DoubleStream.of(Double.NaN))
                .toArray();
        List<DoubleUnaryOperator> own = members().stream()
                .flatMap(m -> curve.law().matching(new LMoments(1, m.t(), m.t3(), m.t4(), m.t5())).stream())
                .toList();
        List<Chart.Series> series = new ArrayList<>();
        if (!own.isEmpty()) {
            series.add(new Chart.Series(
                    context.text("column.stations"),
                    Chart.Mark.THIN,
                    Chart.PALE,
                    own.stream()
                            .flatMapToDouble(distribution -> Arrays.stream(years))
                            .toArray(),
                    own.stream()
                            .flatMapToDouble(distribution -> Arrays.stream(years)
                                    .map(period ->
                                            Double.isNaN(period) ? period : distribution.applyAsDouble(1 - 1 / period)))
                            .toArray()));
        }
        series.addAll(context.curveWithBounds(context.words().words(curve.law()), curve.factors()));
        return context.overReturnPeriod(context.text("chart.growth"), context.text("axis.factor"), series);
    }

    /** The L-moment ratio diagram: L-kurtosis over L-skewness, of the stations and of the candidate distributions. */
    private Chart ratioDiagram() {
        Chart.Axis x = Chart.Axis.linear(
                context.text("column.t3"),
                DoubleStream.concat(DoubleStream.of(0, 0.4), members().stream().mapToDouble(LMoments::t3)));
        List<Chart.Series> series = new ArrayList<>();
        for (RegionalLaw distribution : RegionalLaw.tested()) {
            RatioCurve curve = new RatioCurve(distribution, Math.max(-0.5, x.min()), Math.min(0.55, x.max()));
            series.add(new Chart.Series(
                    context.words().words(distribution),
                    Chart.Mark.DASHED,
                    4 + series.size(),
                    curve.t3(),
                    KURTOSES.computeIfAbsent(curve, RatioCurve::t4)));
        }
        series.add(new Chart.Series(
                context.text("column.stations"),
                Chart.Mark.POINTS,
                1,
                members().stream().mapToDouble(LMoments::t3).toArray(),
                members().stream().mapToDouble(LMoments::t4).toArray()));
        series.add(new Chart.Series(
                context.text("column.mean"),
                Chart.Mark.POINTS,
                3,
                new double[] {region.average().t3()},
                new double[] {region.average().t4()}));
        return new Chart(
                context.text("chart.ratios"),
                x,
                Chart.Axis.linear(context.text("column.t4"), Chart.ys(series)),
                series,
                List.of());
    }
}
