package org.floodstat.report.pdf;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOConsumer;
import org.floodstat.report.Palette;
import org.floodstat.report.map.Position;
import org.floodstat.table.Messages;
import org.floodstat.table.page.Chart;

/**
 * Draws a map in a box, with a scale bar and a legend. Degrees are drawn in the equirectangular projection that is true
 * to scale at the middle of the map.
 */
final class MapDrawing {
    private static final double METRES_PER_DEGREE = 111_195;
    private static final double SMALLEST_SPAN_METRES = 20_000;
    private static final double LEGEND_HEIGHT = 44;
    private static final int MOST_LABELS = 120;
    private static final int MOST_LINKS = 3000;
    private static final TextStyle LABEL = TextStyle.faint(7);

    /** From light to dark, so that the order survives colour blindness and grey print. */
    private static final List<String> COLOURS = List.of("F3F0B8", "A5D6B0", "4BAFC0", "2B6FAE", "1B2A6B");

    private final PrintedMap map;
    private final Messages words;
    private final Canvas canvas;
    private final Canvas.Box frame;
    private final double[] breaks;
    private final double middleEast;
    private final double middleNorth;
    private final double metresEast;
    private final double metresNorth;
    private final double pointsPerMetre;

    MapDrawing(PrintedMap map, Messages words, Canvas canvas, Canvas.Box box) {
        this.map = map;
        this.words = words;
        this.canvas = canvas;
        breaks = breaks(map.dots().stream()
                .mapToDouble(PrintedMap.Dot::value)
                .filter(Double::isFinite)
                .sorted()
                .toArray());
        double first = map.dots().get(0).east();
        DoubleSummaryStatistics east = map.dots().stream()
                .mapToDouble(dot -> first + eastOf(first, dot.east()))
                .summaryStatistics();
        DoubleSummaryStatistics north =
                map.dots().stream().mapToDouble(PrintedMap.Dot::north).summaryStatistics();
        middleEast = (east.getMin() + east.getMax()) / 2;
        middleNorth = (north.getMin() + north.getMax()) / 2;
        metresNorth = map.inDegrees() ? METRES_PER_DEGREE : 1;
        metresEast = map.inDegrees() ? METRES_PER_DEGREE * Math.max(0.05, Math.cos(Math.toRadians(middleNorth))) : 1;
        double across = 1.15 * Math.max(SMALLEST_SPAN_METRES, metresEast * (east.getMax() - east.getMin()));
        double along = 1.15 * Math.max(SMALLEST_SPAN_METRES, metresNorth * (north.getMax() - north.getMin()));
        double room = box.height() - LEGEND_HEIGHT;
        pointsPerMetre = Math.min(box.width() / across, room / along);
        frame = new Canvas.Box(box.left(), box.top(), box.width(), Math.min(room, along * pointsPerMetre + 80));
    }

    /** How far one place lies east of another. The shorter way counts, also across the 180th meridian. */
    private double eastOf(double origin, double east) {
        return map.inDegrees() ? Math.IEEEremainder(east - origin, 360) : east - origin;
    }

    /** The limits between classes of about equal numbers of stations, rounded to two figures. */
    private static double[] breaks(double[] sorted) {
        return IntStream.range(1, sorted.length == 0 ? 0 : COLOURS.size())
                .mapToDouble(i ->
                        new BigDecimal(sorted[i * sorted.length / COLOURS.size()], new MathContext(2)).doubleValue())
                .distinct()
                .toArray();
    }

    private double x(double east) {
        return frame.left() + frame.width() / 2 + eastOf(middleEast, east) * metresEast * pointsPerMetre;
    }

    private double y(double north) {
        return frame.top() + frame.height() / 2 - (north - middleNorth) * metresNorth * pointsPerMetre;
    }

    void draw() throws IOException {
        canvas.fill("F5F7F9", () -> canvas.path(frame));
        canvas.clipped(frame, () -> {
            drawBackground();
            drawGrid();
            drawDots();
            drawScaleBar();
        });
        canvas.pen(TextStyle.GREY, 0.5, false);
        canvas.frame(frame);
        drawLegend();
    }

    private void drawBackground() throws IOException {
        canvas.pen("9AA5AE", 0.4, false);
        for (List<List<Position>> area : map.background().areas()) {
            canvas.fillAndStroke("E9E7DF", () -> IOConsumer.forEach(area, ring -> canvas.path(xs(ring), ys(ring))));
        }
        canvas.pen("7FA9CC", 0.5, false);
        IOConsumer.forEach(map.background().lines(), line -> canvas.stroke(xs(line), ys(line)));
    }

    /** Each point follows from the one before, so that a line on the far side of the globe does not cross the map. */
    private double[] xs(List<Position> line) {
        double[] x = new double[line.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = i == 0
                    ? x(line.get(0).longitude())
                    : x[i - 1]
                            + eastOf(line.get(i - 1).longitude(), line.get(i).longitude())
                                    * metresEast
                                    * pointsPerMetre;
        }
        return x;
    }

    private double[] ys(List<Position> line) {
        return line.stream().mapToDouble(point -> y(point.latitude())).toArray();
    }

    /** The round values within a distance on the page from the middle. */
    private double[] gridLines(double middle, double points, double metresPerUnit) {
        double half = points / 2 / pointsPerMetre / metresPerUnit;
        double step = Chart.Axis.linear("", DoubleStream.of(middle - half, middle + half))
                .step();
        return DoubleStream.iterate(
                        Math.ceil((middle - half) / step), count -> count * step < middle + half, count -> count + 1)
                .map(count -> count * step)
                .toArray();
    }

    private void drawGrid() throws IOException {
        canvas.pen("D3D9DE", 0.3, false);
        for (double east : gridLines(middleEast, frame.width(), metresEast)) {
            canvas.line(x(east), frame.top(), x(east), frame.bottom());
            canvas.text(gridLabel(eastOf(0, east)), x(east) + 2, frame.top() + 9, LABEL, Canvas.Align.LEFT);
        }
        for (double north : gridLines(middleNorth, frame.height() - 40, metresNorth)) {
            canvas.line(frame.left(), y(north), frame.right(), y(north));
            canvas.text(gridLabel(north), frame.left() + 3, y(north) - 2, LABEL, Canvas.Align.LEFT);
        }
    }

    private String gridLabel(double value) {
        return map.inDegrees() ? words.exact(value) + "°" : words.exact(value / 1000) + " km";
    }

    private String colour(double value) {
        return Double.isFinite(value)
                ? COLOURS.get((int)
                        Arrays.stream(breaks).filter(limit -> value >= limit).count())
                : "FFFFFF";
    }

    private void dot(double x, double y, double radius, String colour, boolean flagged) throws IOException {
        canvas.pen(flagged ? Palette.series(3) : TextStyle.GREY, flagged ? radius / 3 : 0.3, false);
        canvas.fillAndStroke(colour, () -> canvas.circle(x, y, radius));
    }

    private void drawDots() throws IOException {
        double radius = Math.max(0.8, Math.min(4.5, 65 / Math.sqrt(map.dots().size())));
        TextStyle label = TextStyle.plain(5.5);
        for (PrintedMap.Dot dot : map.dots()) {
            double x = x(dot.east());
            double y = y(dot.north());
            dot(x, y, radius, colour(dot.value()), dot.flagged());
            if (map.dots().size() <= MOST_LABELS) {
                canvas.text(
                        canvas.fonts().shorten(dot.label(), label, 50), x, y - radius - 2, label, Canvas.Align.CENTRE);
            }
            if (map.dots().size() <= MOST_LINKS) {
                canvas.references()
                        .add(new Canvas.Reference(
                                new Canvas.Box(x - radius, y - radius, 2 * radius, 2 * radius), dot.anchor(), false));
            }
        }
    }

    private void drawScaleBar() throws IOException {
        double metres = Chart.Axis.fromZero("", DoubleStream.of(frame.width() / pointsPerMetre))
                .step();
        double right = frame.right() - 12;
        double left = right - metres * pointsPerMetre;
        double y = frame.bottom() - 10;
        canvas.pen(TextStyle.BLACK, 0.8, false);
        canvas.stroke(new double[] {left, left, right, right}, new double[] {y - 3, y, y, y - 3});
        canvas.text(
                words.exact(metres / 1000) + " km", (left + right) / 2, y - 4, TextStyle.plain(7), Canvas.Align.CENTRE);
    }

    private void drawLegend() throws IOException {
        canvas.text(map.legend(), frame.left(), frame.bottom() + 15, TextStyle.heading(8.5), Canvas.Align.LEFT);
        double x = frame.left();
        for (int i = 0; i <= breaks.length && breaks.length > 0; i++) {
            String range = i == 0
                    ? "< " + words.exact(breaks[0])
                    : i == breaks.length
                            ? "≥ " + words.exact(breaks[i - 1])
                            : words.exact(breaks[i - 1]) + " – " + words.exact(breaks[i]);
            x = legendEntry(x, range, COLOURS.get(i), false);
        }
        if (map.dots().stream().anyMatch(dot -> !Double.isFinite(dot.value()))) {
            x = legendEntry(x, map.unknownLabel(), "FFFFFF", false);
        }
        legendEntry(x, map.flagLabel(), "FFFFFF", true);
    }

    /** Returns where the next entry begins. */
    private double legendEntry(double x, String label, String colour, boolean flagged) throws IOException {
        TextStyle style = TextStyle.plain(7.5);
        dot(x + 4, frame.bottom() + 26, 3.5, colour, flagged);
        canvas.text(label, x + 11, frame.bottom() + 28.5, style, Canvas.Align.LEFT);
        return x + 21 + canvas.fonts().width(label, style);
    }
}
