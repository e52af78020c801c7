package org.floodstat.table.frequency;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.hydrology.pooling.IndexSummary;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.table.Messages;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.Chart;
import org.floodstat.table.page.ReportContext;

/** What the yearbook and the site say of the whole network. It is told of each station and problem in turn. */
public final class NetworkReport {

    private static final int MOST_POINTS = 2000;
    private static final List<String> METHOD_TOPICS = List.of(
            "design",
            "predictive",
            "intervals",
            "extrapolation",
            "years",
            "tests",
            "shape",
            "fits",
            "zeros",
            "regions",
            "growth");

    private final ReportContext context;
    private final double headlineYears;
    private final AttentionReport attention;

    private final NewestYear newestYear = new NewestYear();
    private int stations;
    private int designs;
    private long peaks;

    /** Starts an empty report. Its headline flood is that of the return period nearest to 100 years. */
    public NetworkReport(ReportContext context, List<ReturnPeriod> periods) {
        this.context = context;
        this.headlineYears = Collections.min(
                        periods, Comparator.comparingDouble(period -> Math.abs(Math.log(period.years() / 100))))
                .years();
        attention = new AttentionReport(context, headlineYears);
    }

    public double headlineYears() {
        return headlineYears;
    }

    /** Counts a station, and returns what lists and maps show of it. */
    public StationListing add(StationOutcome station, double changePercent) {
        stations++;
        newestYear.add(station);
        peaks += station.result().sample().size();
        designs += station.design().isPresent() ? 1 : 0;
        StationListing listing = StationListing.of(station, headlineYears, changePercent);
        attention.add(listing);
        return listing;
    }

    public void add(RegionResult region) {
        attention.add(region);
    }

    public void add(ProblemRow problem) {
        attention.add(problem);
    }

    public List<Block> head(String title, Instant time) {
        return List.of(
                new Block.Heading(1, title),
                new Block.Paragraph(context.text(
                        "text.network", stations, designs, peaks, LocalDate.ofInstant(time, ZoneId.systemDefault()))));
    }

    /** The numbers of stations, design floods, peaks and stations that need a look. */
    public List<Block.Fact> keyFigures() {
        return List.of(
                context.fact("stations", Integer.toString(stations)),
                new Block.Fact(context.text("text.with-design"), Integer.toString(designs)),
                new Block.Fact(context.text("sheet.peaks"), Long.toString(peaks)),
                new Block.Fact(
                        context.text("sheet.attention"),
                        Integer.toString(attention.stations().size())));
    }

    /** The section on the rarest floods of the newest year. The function makes the first cell from a station's id. */
    public List<Block> newestYear(Function<String, Object> firstCell) {
        return newestYear.blocks(context, firstCell);
    }

    public AttentionReport attention() {
        return attention;
    }

    /**
     * The section on the index-flood model: its equation, its scores, and a chart of observed against predicted floods.
     */
    public List<Block> indexModel(NetworkOutcome network) {
        IndexSummary index = network.index();
        if (index == null) {
            return List.of();
        }
        List<IndexSummary.Check> checks = IntStream.range(0, index.checks().size())
                .filter(i -> i % (1 + index.checks().size() / MOST_POINTS) == 0)
                .mapToObj(index.checks()::get)
                .toList();
        Function<String, Chart.Axis> axis = column -> Chart.Axis.logarithmic(
                context.text("column." + column) + " (" + Messages.symbol(context.unit()) + ")",
                checks.stream().flatMapToDouble(check -> DoubleStream.of(check.observed(), check.predicted())));
        double[] ends = {axis.apply("observed").min(), axis.apply("observed").max()};
        return List.of(
                context.section("sheet.index-model"),
                new Block.Paragraph(context.text("method.index")),
                Block.Grid.of(NetworkTables.indexModel(), List.of(network)),
                Block.Grid.of(NetworkTables.indexScores(), List.of(network)),
                new Chart(
                        context.text("chart.index"),
                        axis.apply("predicted"),
                        axis.apply("observed"),
                        List.of(
                                new Chart.Series(
                                        "",
                                        Chart.Mark.POINTS,
                                        0,
                                        checks.stream()
                                                .mapToDouble(IndexSummary.Check::predicted)
                                                .toArray(),
                                        checks.stream()
                                                .mapToDouble(IndexSummary.Check::observed)
                                                .toArray()),
                                new Chart.Series("", Chart.Mark.DASHED, 3, ends, ends)),
                        List.of()));
    }

    public List<Block> method() {
        return List.of(context.section("text.method"), terms());
    }

    /** What the terms of the reports mean. */
    public Block terms() {
        return new Block.Facts(METHOD_TOPICS.stream()
                .map(topic -> new Block.Fact(context.text("topic." + topic), context.text("method." + topic)))
                .toList());
    }
}
