package org.floodstat.report.site;

import com.samskivert.mustache.Template;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floodstat.report.Palette;
import org.floodstat.report.Templates;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Decimals;
import org.floodstat.table.page.Chart;
import org.floodstat.table.page.ReportContext;

/**
 * Renders a chart as inline SVG with its legend. The plot stretches to the width of the page, while its labels keep
 * their size. Each path carries its values as text, which charts.js shows.
 */
record SvgChart(Chart chart, ReportContext context) {
    private static final Template TEMPLATE = Templates.named("site/chart.html");

    /** The width and the height of the plot in the coordinates of its paths. */
    private static final int SIZE = 10_000;

    private static final Pattern YEAR = Pattern.compile("-?\\d{1,4}");
    private static final int PIXELS_PER_LYING_BAR = 42;

    private record Label(String percent, String label, boolean minor) {}

    /**
     * A series as a path.
     *
     * @param subject what its values are called, also where it is not in the legend
     * @param xs the text of each drawn point's x value, parted by bars, like ys
     */
    private record Drawn(
            String name,
            String subject,
            String mark,
            String colour,
            String shape,
            String sample,
            String xs,
            String ys) {}

    String markup() {
        boolean lying = hasLyingBars();
        List<AxisTicks.Tick> across = lying
                ? AxisTicks.across(chart.y(), context.words())
                : chart.isBars() ? AxisTicks.years(chart.categories()) : AxisTicks.across(chart.x(), context.words());
        List<AxisTicks.Tick> upright = lying ? names() : AxisTicks.upright(chart.y(), context.words());
        return TEMPLATE.execute(Map.of(
                "say", Website.catalogue(context),
                "chart", chart,
                "lying", lying,
                "years", chart.isBars() && !lying,
                "legend", chart.hasLegend(),
                "height", PIXELS_PER_LYING_BAR * chart.categories().size(),
                "across", across.stream().map(tick -> label(tick.share(), tick)).toList(),
                "upright",
                        upright.stream()
                                .map(tick -> label(1 - tick.share(), tick))
                                .toList(),
                "paths",
                        chart.series().stream()
                                .map(series -> drawn(series, lying))
                                .toList()));
    }

    /** Bars with names lie on their side, as the names would not fit under them. */
    private boolean hasLyingBars() {
        return !chart.categories().stream().allMatch(YEAR.asMatchPredicate());
    }

    private List<AxisTicks.Tick> names() {
        int count = chart.categories().size();
        return IntStream.range(0, count)
                .mapToObj(i -> new AxisTicks.Tick(
                        1 - (i + 0.4) / count, chart.categories().get(i), false))
                .toList();
    }

    private static Label label(double share, AxisTicks.Tick tick) {
        return new Label(Decimals.of(Math.rint(SIZE * share) * 100 / SIZE), tick.label(), tick.minor());
    }

    private Drawn drawn(Chart.Series series, boolean lying) {
        boolean bars = series.mark() == Chart.Mark.BARS;
        boolean points = series.mark() == Chart.Mark.POINTS;
        StringBuilder shape = new StringBuilder();
        StringJoiner xs = new StringJoiner("|");
        StringJoiner ys = new StringJoiner("|");
        boolean joined = false;
        for (int i = 0; i < series.y().length; i++) {
            double x = bars ? i + 0.5 : series.x()[i];
            double y = series.y()[i];
            boolean known = Double.isFinite(AxisTicks.share(chart.x(), x) + AxisTicks.share(chart.y(), y));
            if (known) {
                shape.append(joined ? 'L' : 'M')
                        .append(lying ? lyingBar(i, y) : bars ? bar(i, y) : across(x) + " " + down(y))
                        .append(points ? "h1" : "");
                xs.add(bars ? chart.categories().get(i).replace('|', '/') : abscissa(x));
                ys.add(context.words().number(y, ColumnType.NUMBER));
            }
            joined = known && !bars && !points;
        }
        return new Drawn(
                series.name(),
                subject(series),
                series.mark().name().toLowerCase(Locale.ROOT),
                Palette.series(series.colour()),
                shape.toString(),
                points ? "M13 5h0" : bars ? "M8 0h10v10H8z" : "M0 5h26",
                xs.toString(),
                ys.toString());
    }

    /** A series without a name, such as an upper bound, belongs to the one before it that is drawn alike. */
    private String subject(Chart.Series series) {
        return chart.series().subList(0, chart.series().indexOf(series) + 1).stream()
                .filter(other -> other.mark() == series.mark() && other.colour() == series.colour())
                .map(Chart.Series::name)
                .reduce("", (earlier, name) -> name.isEmpty() ? earlier : name);
    }

    private String abscissa(double x) {
        return context.words().number(x, x == Math.rint(x) ? ColumnType.INTEGER : ColumnType.NUMBER);
    }

    /** The outline of a bar starts in the middle of its end, which is where its value is shown. */
    private String bar(int place, double value) {
        long top = down(value);
        return across(place + 0.5) + " " + top + "H" + across(place + 0.88) + "V" + SIZE + "H" + across(place + 0.12)
                + "V" + top + "z";
    }

    private String lyingBar(int place, double value) {
        long end = SIZE - down(value);
        return end + " " + across(place + 0.7) + "V" + across(place + 0.9) + "H0V" + across(place + 0.5) + "H" + end
                + "z";
    }

    private long across(double x) {
        return Math.round(SIZE * AxisTicks.share(chart.x(), x));
    }

    private long down(double y) {
        return Math.round(SIZE * (1 - Math.max(-100, Math.min(100, AxisTicks.share(chart.y(), y)))));
    }
}
