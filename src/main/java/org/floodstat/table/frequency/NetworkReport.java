package org.floodstat.table.frequency;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.hydrology.pooling.IndexSummary;
import org.floodstat.hydrology.region.Homogeneity;
import org.floodstat.hydrology.region.RegionResult;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.input.entry.Problem;
import org.floodstat.table.Messages;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.Chart;
import org.floodstat.table.page.ReportContext;

/** What the yearbook and the site say of the whole network. It is told of each station and problem in turn. */
public final class NetworkReport {
    private static final int LISTED = 12;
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
    private final Map<String, List<String>> attention = new LinkedHashMap<>();

    private final Map<Caveat, List<String>> caveats = new EnumMap<>(Caveat.class);
    private final List<Block.Fact> errors = new ArrayList<>();

    private int stations;
    private int designs;
    private long peaks;

    /** Starts an empty report. Its headline flood is that of the return period nearest to 100 years. */
    public NetworkReport(ReportContext context, List<ReturnPeriod> periods) {
        this.context = context;
        this.headlineYears = Collections.min(
                        periods, Comparator.comparingDouble(period -> Math.abs(Math.log(period.years() / 100))))
                .years();
        Stream.of("errors", "stale", "flagged", "warnings", "no-design", "heterogeneous")
                .forEach(topic -> attention.put(topic, new ArrayList<>()));
    }

    public double headlineYears() {
        return headlineYears;
    }

    private boolean list(String topic, String name, boolean applies) {
        return applies && Objects.requireNonNull(attention.get(topic)).add(name);
    }

    /** Counts a station, and returns whether it needs attention. */
    public boolean add(StationOutcome station) {
        stations++;
        Caveat.of(station)
                .forEach(caveat -> caveats.computeIfAbsent(caveat, key -> new ArrayList<>())
                        .add(station.station()));
        peaks += station.result().sample().size();
        designs += station.design().isPresent() ? 1 : 0;
        return Stream.of(
                        list("stale", station.station(), station.stale()),
                        list("flagged", station.station(), !station.flaggedBy().isEmpty()),
                        list(
                                "warnings",
                                station.station(),
                                station.problems().stream()
                                        .anyMatch(problem -> problem.severity() != Problem.Severity.NOTE)),
                        list("no-design", station.station(), station.design().isEmpty()))
                .toList()
                .contains(true);
    }

    public void add(RegionResult region) {
        list("heterogeneous", region.name(), region.verdict() == Homogeneity.HETEROGENEOUS);
    }

    public void add(ProblemRow problem) {
        if (list("errors", problem.place().toString(), problem.severity() == Problem.Severity.ERROR)
                && errors.size() < 3) {
            errors.add(new Block.Fact(
                    context.words().words(problem.severity()),
                    problem.place() + ": " + context.words().words(problem.message())));
        }
    }

    public List<Block> head(String title, Instant time) {
        return List.of(
                new Block.Heading(1, title),
                new Block.Paragraph(context.text(
                        "text.network", stations, designs, peaks, LocalDate.ofInstant(time, ZoneId.systemDefault()))));
    }

    /** The sections on what needs attention and on the caveats of the design floods. */
    public List<Block> attention() {
        List<Block.Fact> facts = new ArrayList<>();
        attention.forEach((topic, names) -> {
            if (!names.isEmpty()) {
                facts.add(new Block.Fact(context.text("attention." + topic), counted(names)));
            }
        });
        facts.addAll(errors);
        List<Block> blocks = new ArrayList<>(List.of(
                context.section("text.attention"),
                facts.isEmpty() ? new Block.Paragraph(context.text("text.nothing")) : new Block.Facts(facts)));
        if (!caveats.isEmpty()) {
            blocks.addAll(List.of(context.section("text.caveats"), new Block.Facts(caveatCounts())));
        }
        return blocks;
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

    private List<Block.Fact> caveatCounts() {
        return caveats.entrySet().stream()
                .map(caveat -> new Block.Fact(
                        StringUtils.capitalize(context.words().words(caveat.getKey())), counted(caveat.getValue())))
                .toList();
    }

    /** How many names there are, and the first of them. */
    private static String counted(List<String> names) {
        return names.size() + ": " + String.join(", ", names.subList(0, Math.min(LISTED, names.size())))
                + (names.size() > LISTED ? ", …" : "");
    }

    public List<Block> method() {
        return List.of(
                context.section("text.method"),
                new Block.Facts(METHOD_TOPICS.stream()
                        .map(topic -> new Block.Fact(context.text("topic." + topic), context.text("method." + topic)))
                        .toList()));
    }
}
