package org.floodstat.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.lang3.ArrayUtils;
import org.floodstat.report.Palette;
import org.floodstat.table.Messages;
import org.floodstat.table.page.Chart;

/** Draws a chart in a box, with its title and legend above the plot. */
final class ChartDrawing {
    private static final TextStyle TITLE = TextStyle.heading(9.5);
    private static final TextStyle LABEL = TextStyle.faint(7);
    private static final double SAMPLE_WIDTH = 14;
    private static final double LABEL_GAP = 12;
    private static final int MOST_TICKS = 60;

    private final Chart chart;
    private final Messages words;
    private final Canvas canvas;
    private final Canvas.Box box;
    private final List<Entry> legend = new ArrayList<>();
    private final Canvas.Box plot;

    /** A series in the legend, with the start of its sample and the baseline of its name. */
    private record Entry(Chart.Series series, double x, double y) {}

    ChartDrawing(Chart chart, Messages words, Canvas canvas, Canvas.Box box) {
        this.chart = chart;
        this.words = words;
        this.canvas = canvas;
        this.box = box;
        double left = box.left()
                + 16
                + Arrays.stream(ticks(chart.y()))
                        .map(tick -> width(words.exact(tick)))
                        .max()
                        .orElse(0);
        double top = placeLegend() + 8;
        plot = new Canvas.Box(left, top, box.right() - left - 8, box.bottom() - top - 24);
    }

    private double width(String label) {
        return canvas.fonts().width(label, LABEL);
    }

    private double entryWidth(Chart.Series series) {
        return SAMPLE_WIDTH + 3 + width(Fonts.printable(series.name()));
    }

    /** The legend stands beside the title if it fits there, and otherwise below it. This returns the last baseline. */
    private double placeLegend() {
        double x = box.left() + canvas.fonts().width(chart.title(), TITLE) + 2 * LABEL_GAP;
        if (x
                        + chart.series().stream()
                                .filter(series -> !series.name().isEmpty())
                                .mapToDouble(series -> entryWidth(series) + LABEL_GAP)
                                .sum()
                > box.right()) {
            x = box.right();
        }
        double y = box.top() + TITLE.lineHeight();
        for (Chart.Series series : chart.hasLegend() ? chart.series() : List.<Chart.Series>of()) {
            if (!series.name().isEmpty()) {
                double width = entryWidth(series);
                if (x + width > box.right()) {
                    x = box.left();
                    y += LABEL.lineHeight();
                }
                legend.add(new Entry(series, x, y));
                x += width + LABEL_GAP;
            }
        }
        return y;
    }

    /** A logarithmic axis of few decades has ticks at 1, 2 and 5 times each power of ten. */
    private static double[] ticks(Chart.Axis axis) {
        DoubleStream ticks = axis.logarithmic()
                ? DoubleStream.iterate(axis.min(), power -> 10 * power)
                        .limit(MOST_TICKS)
                        .flatMap(power -> axis.max() <= 10_000 * axis.min()
                                ? DoubleStream.of(power, 2 * power, 5 * power)
                                : DoubleStream.of(power))
                : DoubleStream.iterate(Math.rint(axis.min() / axis.step()), count -> count + 1)
                        .limit(MOST_TICKS)
                        .map(count -> count * axis.step());
        return ticks.filter(tick -> share(axis, tick) < 1.001).toArray();
    }

    private static double share(Chart.Axis axis, double value) {
        double share = axis.logarithmic()
                ? Math.log(value / axis.min()) / Math.log(axis.max() / axis.min())
                : (value - axis.min()) / (axis.max() - axis.min());
        return Math.max(-20, Math.min(20, share));
    }

    private double x(double value) {
        return plot.left() + plot.width() * share(chart.x(), value);
    }

    private double y(double value) {
        return plot.bottom() - plot.height() * share(chart.y(), value);
    }

    void draw() throws IOException {
        canvas.text(
                canvas.fonts().shorten(chart.title(), TITLE, box.width()),
                box.left(),
                box.top() + TITLE.lineHeight(),
                TITLE,
                Canvas.Align.LEFT);
        for (Entry entry : legend) {
            drawEntry(entry);
        }
        canvas.clipped(plot, this::drawBands);
        drawAxes();
        // A point on an axis is shown whole.
        canvas.clipped(
                new Canvas.Box(plot.left() - 3, plot.top(), plot.width() + 6, plot.height() + 3),
                () -> IOConsumer.forEach(chart.series(), this::drawSeries));
    }

    private void drawEntry(Entry entry) throws IOException {
        double middle = entry.y - 2.5;
        String colour = Palette.series(entry.series.colour());
        switch (entry.series.mark()) {
            case BARS -> canvas.fill(colour, () -> canvas.path(new Canvas.Box(entry.x + 7, middle - 3, 6, 6)));
            case POINTS -> canvas.fill(colour, () -> canvas.circle(entry.x + 10, middle, 1.7));
            default -> {
                pen(entry.series);
                canvas.line(entry.x, middle, entry.x + SAMPLE_WIDTH, middle);
            }
        }
        canvas.text(
                Fonts.printable(entry.series.name()), entry.x + SAMPLE_WIDTH + 3, entry.y, LABEL, Canvas.Align.LEFT);
    }

    private void pen(Chart.Series series) throws IOException {
        canvas.pen(
                Palette.series(series.colour()),
                series.mark() == Chart.Mark.LINE ? 1.5 : series.mark() == Chart.Mark.THIN ? 0.3 : 0.7,
                series.mark() == Chart.Mark.DASHED);
    }

    /**
     * Shades the room between two bounds, which are dashed lines of one colour. The widest come last, and lie behind.
     */
    private void drawBands() throws IOException {
        List<Chart.Series> all = chart.series();
        String shade = "EEF3F9";
        for (int i = all.size() - 1; i > 0; i--) {
            Chart.Series lower = all.get(i - 1);
            Chart.Series upper = all.get(i);
            if (lower.mark() == Chart.Mark.DASHED
                    && upper.mark() == Chart.Mark.DASHED
                    && lower.colour() == upper.colour()) {
                double[] x = ArrayUtils.addAll(xs(lower), reversed(xs(upper)));
                double[] y = ArrayUtils.addAll(ys(lower), reversed(ys(upper)));
                if (Arrays.stream(y).allMatch(Double::isFinite)) {
                    canvas.fill(shade, () -> canvas.path(x, y));
                    shade = "D9E6F3";
                }
            }
        }
    }

    private static double[] reversed(double[] values) {
        ArrayUtils.reverse(values);
        return values;
    }

    private double[] xs(Chart.Series series) {
        return Arrays.stream(series.x()).map(this::x).toArray();
    }

    private double[] ys(Chart.Series series) {
        return Arrays.stream(series.y()).map(this::y).toArray();
    }

    private void drawAxes() throws IOException {
        canvas.pen("CFCFCF", 0.3, false);
        for (double tick : ticks(chart.y())) {
            canvas.line(plot.left(), y(tick), plot.right(), y(tick));
            canvas.text(words.exact(tick), plot.left() - 4, y(tick) + 2.5, LABEL, Canvas.Align.RIGHT);
        }
        double free = Double.NEGATIVE_INFINITY;
        for (double tick : ticks(chart.x())) {
            if (!chart.isBars() || tick < chart.categories().size()) {
                String label =
                        chart.isBars() ? Fonts.printable(chart.categories().get((int) tick)) : words.exact(tick);
                double at = x(chart.isBars() ? tick + 0.5 : tick);
                canvas.line(at, chart.isBars() ? plot.bottom() : plot.top(), at, plot.bottom() + 2);
                if (at - width(label) / 2 >= free) {
                    canvas.text(label, at, plot.bottom() + 10, LABEL, Canvas.Align.CENTRE);
                    free = at + width(label) / 2 + 2;
                }
            }
        }
        canvas.pen(TextStyle.GREY, 0.5, false);
        canvas.line(plot.left(), plot.bottom(), plot.right(), plot.bottom());
        canvas.text(
                Fonts.printable(chart.x().title()),
                plot.left() + plot.width() / 2,
                plot.bottom() + 20,
                LABEL,
                Canvas.Align.CENTRE);
        canvas.textUpwards(Fonts.printable(chart.y().title()), box.left() + 6, plot.top() + plot.height() / 2, LABEL);
    }

    private void drawSeries(Chart.Series series) throws IOException {
        String colour = Palette.series(series.colour());
        double[] x = xs(series);
        double[] y = ys(series);
        if (series.mark() != Chart.Mark.BARS && series.mark() != Chart.Mark.POINTS) {
            pen(series);
            canvas.stroke(x, y);
            return;
        }
        for (int i = 0; i < y.length; i++) {
            int index = i;
            if (series.mark() == Chart.Mark.BARS && Double.isFinite(y[i])) {
                // A year without flow gets a sliver, which tells it from a missing one.
                double height = Math.max(0.8, plot.bottom() - y[i]);
                Canvas.Box bar = new Canvas.Box(x(i + 0.15), plot.bottom() - height, x(0.7) - x(0), height);
                canvas.fill(colour, () -> canvas.path(bar));
            } else if (series.mark() == Chart.Mark.POINTS && Double.isFinite(x[i] + y[i])) {
                canvas.fill(colour, () -> canvas.circle(x[index], y[index], 1.7));
            }
        }
    }
}
