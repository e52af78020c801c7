package org.floodstat.table.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.hydrology.forecast.Band;
import org.floodstat.hydrology.forecast.Outlook;
import org.floodstat.hydrology.forecast.Reach;
import org.floodstat.hydrology.forecast.Score;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Messages;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.Chart;
import org.floodstat.table.page.ReportContext;

/** The report of a forecast job: the current forecast, the scores, and the hindcasts of the largest floods. */
public record ForecastReport(ForecastTables tables, ReportContext context) {
    private static final int FLOODS_SHOWN = 3;
    private static final int MOST_LINES = 5;

    /**
     * The whole report, with an alert at its top if the forecast reaches the threshold.
     *
     * @param shown the model that the report is about
     * @param ifTrue its forecast if the readings that are still in doubt are true
     * @param all every model, for the comparison of their errors
     */
    public List<Block> blocks(Outlook shown, Optional<Outlook> ifTrue, List<Outlook> all) {
        Reach reach = tables.reach();
        String model = context.words().words(shown.model());
        List<Block> blocks = new ArrayList<>();
        alert("text.alert", shown)
                .or(() -> ifTrue.flatMap(outlook -> alert("text.alert-if-true", outlook)))
                .ifPresent(blocks::add);
        blocks.add(context.section(
                "text.forecast", reach.station(), tables.timeline().text(reach.size() - 1), model));
        blocks.add(forecastGrid(shown));
        ifTrue.ifPresent(outlook -> blocks.addAll(List.of(
                context.section("text.if-true"),
                new Block.Paragraph(context.text("text.if-true-explained")),
                forecastGrid(outlook))));
        blocks.add(currentChart(shown));
        if (shown.scores().stream().anyMatch(score -> score.count() > 0)) {
            blocks.add(context.section("text.scores", model, tables.timeline().text(reach.calibrated())));
            blocks.add(new Block.Paragraph(context.text("text.scores-explained")));
            if (!tables.withoutWeather().isEmpty()) {
                blocks.add(new Block.Paragraph(context.text("text.scores-weather")));
            }
            blocks.add(Block.Grid.of(tables.scores().without("model"), List.of(shown)));
            blocks.add(errorChart(all));
            int span = 4 * Math.max(6, longestLead(shown));
            largestPeaks(2 * span).forEach(peak -> blocks.add(floodChart(shown, peak, span)));
        }
        return blocks;
    }

    private Block forecastGrid(Outlook outlook) {
        return Block.Grid.of(tables.forecast().without("issued", "model"), List.of(outlook));
    }

    /** The heading that gives the threshold and the first time at which a forecast reaches it, if it does. */
    private Optional<Block> alert(String key, Outlook outlook) {
        return tables.firstAlert(outlook)
                .map(band -> context.section(
                        key,
                        context.words().number(context.unit().fromStandard(tables.alert()), ColumnType.DISCHARGE) + " "
                                + Messages.symbol(context.unit()),
                        tables.timeline().text(tables.reach().size() - 1 + band.lead())));
    }

    private static int longestLead(Outlook outlook) {
        return outlook.bands().getLast().lead();
    }

    /** The steps of the largest peaks after the calibration period that lie more than the given steps apart. */
    private List<Integer> largestPeaks(int separation) {
        Reach reach = tables.reach();
        List<Integer> peaks = new ArrayList<>();
        for (int i = 0; i < FLOODS_SHOWN; i++) {
            IntStream.range(reach.calibrated(), reach.size())
                    .filter(t ->
                            reach.observedAt(t) > 0 && peaks.stream().allMatch(peak -> Math.abs(peak - t) > separation))
                    .boxed()
                    .max(Comparator.comparingDouble(reach::observedAt))
                    .ifPresent(peaks::add);
        }
        return peaks;
    }

    /** A line of the discharge from one step to another, with the time counted in hours from the step of the origin. */
    private Chart.Series line(
            String name, Chart.Mark mark, int colour, int origin, int from, int to, IntToDoubleFunction flow) {
        return Chart.Series.over(
                name,
                mark,
                colour,
                tables.hours(from - origin),
                tables.hours(1),
                context.unit()
                        .fromStandard(IntStream.rangeClosed(from, to)
                                .mapToDouble(flow)
                                .toArray()));
    }

    private Chart currentChart(Outlook shown) {
        Reach reach = tables.reach();
        int now = reach.size() - 1;
        int longest = longestLead(shown);
        int from = Math.max(0, now - 3 * Math.max(4, longest));
        List<Chart.Series> series = new ArrayList<>(List.of(
                line(context.text("series.observed"), Chart.Mark.LINE, 0, now, from, now, reach::observedAt),
                lineAhead(context.text("series.forecast"), Chart.Mark.LINE, shown, band -> band.valueAt(now)),
                lineAhead(context.text("text.interval", 80), Chart.Mark.DASHED, shown, band -> band.lowerAt(now)),
                lineAhead("", Chart.Mark.DASHED, shown, band -> band.upperAt(now))));
        IntPredicate missing = t -> t >= 0 && t <= now && Double.isNaN(reach.observedAt(t));
        if (IntStream.rangeClosed(from, now).anyMatch(missing)) {
            // The line of the estimates joins the readings on either side of a gap.
            series.add(line(
                    context.text("series.estimated"),
                    Chart.Mark.DASHED,
                    0,
                    now,
                    from,
                    now,
                    t -> IntStream.rangeClosed(t - 1, t + 1).anyMatch(missing) ? reach.flowAt(t) : Double.NaN));
        }
        if (tables.alert() > 0) {
            series.add(line(
                    context.text("series.alert"), Chart.Mark.THIN, 2, now, from, now + longest, t -> tables.alert()));
        }
        return Chart.lines(
                context.text("sheet.forecast"), context.text("axis.hours_from_issue"), context.dischargeAxis(), series);
    }

    /** A line from the newest flow through one value for each lead. */
    private Chart.Series lineAhead(String name, Chart.Mark mark, Outlook outlook, ToDoubleFunction<Band> value) {
        Reach reach = tables.reach();
        DoubleStream hours = outlook.bands().stream().mapToDouble(band -> tables.hours(band.lead()));
        DoubleStream flows = outlook.bands().stream().mapToDouble(value);
        return new Chart.Series(
                name,
                mark,
                3,
                DoubleStream.concat(DoubleStream.of(0), hours).toArray(),
                context.unit()
                        .fromStandard(DoubleStream.concat(DoubleStream.of(reach.flowAt(reach.size() - 1)), flows)
                                .toArray()));
    }

    /** The root mean square error at high flows as a function of the lead, for the best few models. */
    private Chart errorChart(List<Outlook> all) {
        Function<Outlook, List<Score>> high =
                outlook -> outlook.scores().stream().filter(Score::high).toList();
        List<Chart.Series> series = new ArrayList<>();
        all.stream()
                .sorted(Comparator.comparingDouble(outlook ->
                        high.apply(outlook).stream().mapToDouble(Score::rmse).sum()))
                .limit(MOST_LINES)
                .forEach(outlook -> series.add(new Chart.Series(
                        context.words().words(outlook.model()),
                        high.apply(outlook).size() > 1 ? Chart.Mark.LINE : Chart.Mark.POINTS,
                        series.size(),
                        high.apply(outlook).stream()
                                .mapToDouble(score -> tables.hours(score.lead()))
                                .toArray(),
                        context.unit()
                                .fromStandard(high.apply(outlook).stream()
                                        .mapToDouble(Score::rmse)
                                        .toArray()))));
        return Chart.lines(
                context.text("chart.errors"), context.text("column.lead_h"), context.dischargeAxis(), series);
    }

    /** An observed flood with its hindcasts at a few leads, which always include the longest. */
    private Chart floodChart(Outlook shown, int peak, int span) {
        Reach reach = tables.reach();
        int from = Math.max(0, peak - span);
        int to = Math.min(reach.size() - 1, peak + span);
        List<Chart.Series> series = new ArrayList<>(
                List.of(line(context.text("series.observed"), Chart.Mark.LINE, 0, peak, from, to, reach::observedAt)));
        int stride = 1 + (shown.bands().size() - 1) / (MOST_LINES - 1);
        for (int i = (shown.bands().size() - 1) % stride; i < shown.bands().size(); i += stride) {
            Band band = shown.bands().get(i);
            series.add(line(
                    context.text("series.ahead", context.words().exact(tables.hours(band.lead()))),
                    Chart.Mark.THIN,
                    series.size(),
                    peak,
                    from,
                    to,
                    t -> t < band.lead() ? Double.NaN : band.valueAt(t - band.lead())));
        }
        return Chart.lines(
                context.text("chart.flood", tables.timeline().text(peak)),
                context.text("axis.hours_from_peak"),
                context.dischargeAxis(),
                series);
    }
}
