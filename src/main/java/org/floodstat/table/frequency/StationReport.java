package org.floodstat.table.frequency;

import static org.floodstat.table.ColumnType.DISCHARGE;
import static org.floodstat.table.ColumnType.INTEGER;
import static org.floodstat.table.ColumnType.RETURN_PERIOD;
import static org.floodstat.table.ColumnType.TEXT;
import static org.floodstat.table.ColumnType.WORD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.hydrology.fit.FitStatus;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.screening.Outcome;
import org.floodstat.hydrology.screening.Screening;
import org.floodstat.hydrology.screening.Verdict;
import org.floodstat.hydrology.station.Design;
import org.floodstat.hydrology.station.FitResult;
import org.floodstat.hydrology.station.SampleSummary;
import org.floodstat.hydrology.station.StationStatus;
import org.floodstat.hydrology.study.Study;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.station.ListedPeak;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Decimals;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Messages;
import org.floodstat.table.ProblemRow;
import org.floodstat.table.Table;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;
import org.floodstat.table.page.StationSheet;
import org.jspecify.annotations.Nullable;

/**
 * What a station's workbook and page say. Nothing in it depends on the network as a whole, so that it is rewritten only
 * when the station or its neighbours change.
 */
public final class StationReport {
    private static final int LARGEST_FLOODS = 5;
    private static final int MOST_REMARKS = 5;

    private final StationOutcome station;
    private final ReportContext context;

    /** The workbook and the page share the summary, so it is made only once. */
    private @Nullable StationSheet sheet;

    private record Flood(@Nullable Integer year, String date, double discharge) {}

    public StationReport(StationOutcome station, ReportContext context) {
        this.station = station;
        this.context = context;
    }

    public StationOutcome station() {
        return station;
    }

    public String title() {
        String place = station.record().metadata().place();
        return place.isEmpty() || place.equals(station.station())
                ? context.text("column.station") + " " + station.station()
                : place + " (" + station.station() + ")";
    }

    /** The summary of the station, which fits on one A4 page. */
    public List<Block> summary() {
        return sheet().blocks();
    }

    /** The same by its parts. */
    public synchronized StationSheet sheet() {
        if (sheet == null) {
            sheet = newSheet();
        }
        return sheet;
    }

    private StationSheet newSheet() {
        StationCharts charts = new StationCharts(station, context);
        Block.Grid largest = largestFloods();
        List<Block.Fact> problems = problems();
        return new StationSheet(
                title(),
                metadata(),
                Stream.concat(charts.peaks().stream(), charts.returnLevels().stream())
                        .toList(),
                station.design().map(this::design).orElse(List.of()),
                largest.rows().isEmpty() ? List.of() : List.of(context.section("text.largest"), largest),
                station.result().tests().isEmpty() ? List.of() : List.of(context.section("sheet.tests"), verdicts()),
                problems.isEmpty() ? List.of() : List.of(context.section("text.remarks"), new Block.Facts(problems)));
    }

    private Block verdicts() {
        return new Block.Facts(List.of(
                verdict("trend", station.trendVerdict()),
                verdict("break", station.breakVerdict()),
                verdict("dependence", station.verdict(Screening.WALD_WOLFOWITZ))));
    }

    private List<Block.Fact> metadata() {
        SampleSummary sample = station.result().sample();
        double area = station.record().metadata().number(StationMetadata.AREA);
        String span = sample.firstYear() == null ? "" : " (" + sample.firstYear() + "–" + sample.lastYear() + ")";
        String status = station.result().status() == StationStatus.OK
                ? ""
                : ", " + context.words().words(station.result().status());
        return Stream.of(
                        context.fact("region", station.network().region()),
                        context.fact(
                                "area_km2",
                                Double.isNaN(area) ? "" : context.words().number(area, ColumnType.NUMBER)),
                        context.fact("n", sample.size() + span + status),
                        context.fact(
                                "median",
                                Double.isNaN(sample.median())
                                        ? ""
                                        : context.words().number(sample.median(), DISCHARGE) + " "
                                                + Messages.symbol(context.unit())),
                        context.fact("gravity", context.words().words(Concern.gravity(station.concerns()))))
                .filter(fact -> !fact.text().isEmpty())
                .toList();
    }

    /** The design floods, what they rest on, and their caveats. */
    private List<Block> design(Design design) {
        Table.Builder<Estimate, Estimate> table = Table.<Estimate>of("design")
                .column("return_period", RETURN_PERIOD, Estimate::years)
                .column("discharge", DISCHARGE, this::marked)
                .bounds(context.levels(), DISCHARGE, estimate -> estimate);
        String basis = context.text("text.basis", context.words().words(station.basis()));
        if (design.floods().stream().anyMatch(flood -> !Double.isNaN(station.predictive(flood.years())))) {
            table.column("predictive", DISCHARGE, flood -> station.predictive(flood.years()));
            basis += " " + context.text("text.predictive");
        }
        List<Block> blocks = new ArrayList<>(List.of(
                context.section("sheet.overview"),
                Block.Grid.of(table.build(), design.floods()),
                new Block.Paragraph(basis)));
        List<Block.Fact> caveats = station.caveats().stream()
                .map(caveat -> new Block.Fact(
                        StringUtils.capitalize(context.words().words(caveat)), context.text("caveat." + caveat.key())))
                .toList();
        if (!caveats.isEmpty()) {
            blocks.addAll(List.of(context.section("column.caveats"), new Block.Facts(caveats)));
        }
        return blocks;
    }

    private Object marked(Estimate flood) {
        return Extrapolated.when(station.result().isExtrapolated(flood.years()), flood.value());
    }

    private Block.Grid largestFloods() {
        Stream<Flood> gauged = station.record().peaks().stream()
                .filter(ListedPeak::used)
                .map(peak -> new Flood(peak.year(), peak.date(), peak.discharge()));
        Stream<Flood> historic = station.result().history().stream()
                .filter(flood -> flood.lower() > 0)
                .map(flood -> new Flood(flood.fromYear(), "", flood.middle()));
        Set<Integer> years = new HashSet<>();
        List<Flood> floods = Stream.concat(gauged, historic)
                .filter(flood -> flood.year == null || years.add(flood.year))
                .sorted(Comparator.comparingDouble(flood -> -flood.discharge))
                .limit(LARGEST_FLOODS)
                .toList();
        return Block.Grid.of(
                Table.<Flood>of("largest")
                        .column("year", INTEGER, Flood::year)
                        .column("date", TEXT, Flood::date)
                        .column("discharge", DISCHARGE, Flood::discharge)
                        .column(
                                "return_period",
                                RETURN_PERIOD,
                                f -> Extrapolated.when(
                                        station.result().isExtrapolated(station.returnPeriod(f.discharge)),
                                        station.returnPeriod(f.discharge)))
                        .column(
                                "empirical_return_period",
                                RETURN_PERIOD,
                                f -> station.result().empirical().returnPeriodYears(f.discharge))
                        .build(),
                floods);
    }

    /** A verdict in words, with the slope of a trend or the year of a break. */
    private Block.Fact verdict(String topic, Verdict verdict) {
        Outcome slope = station.result().tests().get(Screening.SEN_SLOPE);
        Outcome pettitt = station.result().tests().get(Screening.PETTITT);
        String detail = "";
        if (verdict == Verdict.FLAGGED || verdict == Verdict.DOUBTFUL) {
            if (topic.equals("trend") && slope != null) {
                detail = " "
                        + context.text(
                                "verdict.slope",
                                context.words().number(slope.statistic(), DISCHARGE) + " "
                                        + Messages.symbol(context.unit()));
            } else if (topic.equals("break") && pettitt != null) {
                detail = " " + context.text("verdict.year", String.valueOf(pettitt.breakYear()));
            }
        }
        return new Block.Fact(context.text("verdict." + topic), context.text("verdict." + verdict.key()) + detail);
    }

    private List<Block.Fact> problems() {
        List<Block.Fact> facts = new ArrayList<>();
        station.record()
                .decisions()
                .forEach(decision -> facts.add(context.fact(
                        "decision",
                        inWords(decision) + " — "
                                + (decision.isFromPeakFq() ? context.text("text.from-peakfq") : decision.reason())
                                + (decision.author().isEmpty() ? "" : " (" + decision.author() + ")"))));
        List<ProblemRow> problems = station.remarks().stream()
                .sorted(Comparator.comparing(ProblemRow::severity).reversed())
                .toList();
        problems.stream()
                .limit(MOST_REMARKS)
                .forEach(problem -> facts.add(new Block.Fact(
                        StringUtils.capitalize(context.words().words(problem.severity())),
                        StringUtils.capitalize(context.words().words(problem.message())))));
        if (problems.size() > MOST_REMARKS) {
            facts.add(new Block.Fact("", context.text("text.more-remarks", problems.size() - MOST_REMARKS)));
        }
        return facts;
    }

    private String inWords(InputEntry.Decision decision) {
        return new TreeMap<>(decision.values())
                .entrySet().stream()
                        .map(choice -> context.text(
                                "decision." + choice.getKey().key(),
                                choice.getValue().replaceFirst("\\.0$", ""),
                                Messages.symbol(decision.unit())))
                        .collect(Collectors.joining("; "));
    }

    /** The sections on the sources of the uncertainty and on the single fits. Each is left out where it has nothing. */
    public List<Block> fits() {
        PosteriorReport posterior = new PosteriorReport(station, context);
        return Stream.of(posterior.uncertainty(), comparison(), posterior.bayesianFits())
                .flatMap(List::stream)
                .toList();
    }

    private List<Block> comparison() {
        List<FitResult> fits = station.result().fits().stream()
                .filter(fit -> !fit.floods().estimates().isEmpty())
                .toList();
        if (fits.isEmpty()) {
            return List.of();
        }
        Table.Builder<FitResult, FitResult> table = Table.<FitResult>of("fits")
                .column("distribution", WORD, FitResult::family)
                .column("estimator", WORD, FitResult::estimator)
                .column("rank", INTEGER, FitResult::rank);
        List<Estimate> periods = fits.get(0).floods().estimates();
        IntStream.range(0, periods.size())
                .forEach(i -> table.add(
                        new Column("", "hq", Decimals.of(periods.get(i).years()), DISCHARGE),
                        (f, same) -> marked(f.floods().estimates().get(i))));
        List<Block> blocks =
                new ArrayList<>(List.of(context.section("sheet.fits"), Block.Grid.of(table.build(), fits)));
        fits.stream()
                .filter(fit -> fit.status() != FitStatus.OK && fit.status() != FitStatus.BOUND_ABOVE_SMALLEST)
                .collect(Collectors.groupingBy(FitResult::status, TreeMap::new, Collectors.toList()))
                .forEach((status, doubtful) -> blocks.add(new Block.Paragraph(doubtful.stream()
                                .map(fit -> context.words().words(fit.family()) + " ("
                                        + context.words().words(fit.estimator()) + ")")
                                .collect(Collectors.joining(", "))
                        + ": " + context.words().words(status))));
        blocks.addAll(new StationCharts(station, context).fits());
        blocks.add(new Block.Paragraph(context.text("method.shape")));
        return blocks;
    }

    /** The charts of the studies; empty where there is none. */
    public List<Block> studies() {
        return EnumSet.range(Study.Topic.THRESHOLD, Study.Topic.DOUBLE_MASS).stream()
                .<Block>flatMap(topic -> new StationCharts(station, context).study(topic).stream())
                .toList();
    }

    /** The table of the record, with a row for each missing year too. */
    public static Table<StationOutcome> data() {
        return StationTables.peaks("peaks", s -> {
            List<ListedPeak> rows = new ArrayList<>();
            Integer previous = null;
            for (ListedPeak peak : s.record().peaks()) {
                if (previous != null && peak.year() != null && peak.year() - previous <= 100) {
                    IntStream.range(previous + 1, peak.year())
                            .forEach(year -> rows.add(new ListedPeak(
                                    year, "", Double.NaN, false, List.of(), "", SourceLocation.NOWHERE)));
                }
                previous = peak.year();
                rows.add(peak);
            }
            return rows;
        });
    }
}
