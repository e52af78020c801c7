package org.floodstat.report.site;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.table.Messages;
import org.floodstat.table.page.Chart;

/** Chooses the labels of a chart's axis, so that they do not crowd each other on a desk's screen or on a phone. */
final class AxisTicks {
    private static final int MOST_TICKS = 30;

    // The widths are those of charts.css, in pixels: of the plot on a phone and on a desk, of a digit, and of a gap.
    private static final double NARROW_PLOT = 250;
    private static final double WIDE_PLOT = 420;
    private static final double DIGIT = 8;
    private static final double GAP = 16;

    /**
     * A label.
     *
     * @param share its place on the axis, from 0 to 1
     * @param minor whether a narrow chart leaves it out
     */
    record Tick(double share, String label, boolean minor) {}

    private AxisTicks() {}

    static double share(Chart.Axis axis, double value) {
        return axis.logarithmic()
                ? Math.log(value / axis.min()) / Math.log(axis.max() / axis.min())
                : (value - axis.min()) / (axis.max() - axis.min());
    }

    /** A label at each step of the axis. */
    static List<Tick> upright(Chart.Axis axis, Messages words) {
        return DoubleStream.iterate(
                        axis.min(),
                        value -> share(axis, value) < 1.001,
                        value -> axis.logarithmic() ? 10 * value : value + axis.step())
                .limit(MOST_TICKS)
                .mapToObj(value -> new Tick(
                        share(axis, value),
                        words.exact(axis.logarithmic() ? value : axis.step() * Math.rint(value / axis.step())),
                        false))
                .toList();
    }

    /** The labels of an axis that runs across, where they stand side by side. */
    static List<Tick> across(Chart.Axis axis, Messages words) {
        List<Tick> all = upright(axis, words);
        int digits = all.stream().mapToInt(tick -> tick.label.length()).max().orElse(1);
        int wide = step(all.size() - 1, digits, WIDE_PLOT, 1);
        int narrow = step(all.size() - 1, digits, NARROW_PLOT, wide);
        int zero = Math.max(0, all.stream().map(Tick::label).toList().indexOf("0"));
        return IntStream.range(0, all.size())
                .filter(i -> (i - zero) % wide == 0)
                .mapToObj(i -> new Tick(all.get(i).share, all.get(i).label, (i - zero) % narrow != 0))
                .toList();
    }

    /** The labels of bars for consecutive years. The round years get one. */
    static List<Tick> years(List<String> years) {
        int wide = step(years.size(), 4, WIDE_PLOT, 1);
        int narrow = step(years.size(), 4, NARROW_PLOT, wide);
        int first = Integer.parseInt(years.get(0));
        return IntStream.range(0, years.size())
                .filter(i -> (first + i) % wide == 0)
                .mapToObj(i -> new Tick((i + 0.5) / years.size(), years.get(i), (first + i) % narrow != 0))
                .toList();
    }

    /** The smallest round number of places between labels that leaves them room, and is a multiple of another. */
    private static int step(int places, int digits, double width, int multipleOf) {
        return IntStream.of(multipleOf, 2 * multipleOf, 5, 10, 20, 50, 100, 200, 500, 1000)
                .sorted()
                .filter(step -> step % multipleOf == 0)
                .filter(step -> step * width >= places * (digits * DIGIT + GAP))
                .findFirst()
                .orElse(1000);
    }
}
