package org.floodstat.report.site;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.floodstat.hydrology.screening.Verdict;
import org.floodstat.table.frequency.Gravity;
import org.floodstat.table.page.ReportContext;

/**
 * A way to colour the stations on the map. No reader needs to tell red from green: the classes of a quantity differ in
 * lightness, and the others in shape as well.
 *
 * @param name the word on its button
 * @param column the name of the column of the list that holds its values
 * @param classes the entries of its legend
 * @param classOf gives a station's place in the legend
 */
record MapTheme(String name, String column, List<Symbol> classes, ToIntFunction<ListedStation> classOf) {
    private static final List<String> LIGHT_TO_DARK = List.of("#fbf3b0", "#9bd5b0", "#3fa9c0", "#2a62a8", "#1b1f5e");
    private static final String NEUTRAL = "#d5d9de";

    /** The limits between the classes of change, in percent. They are round numbers of the project's choice. */
    private static final double[] CHANGE_LIMITS = {-10, -2, 2, 10};

    /**
     * An entry of the legend.
     *
     * @param shape a name from symbols.js
     * @param layer symbols of a higher layer are drawn on top
     */
    record Symbol(String label, String colour, String shape, int layer) {}

    /** Up to five classes with about as many stations each, between limits of two significant figures. */
    static MapTheme specificFlood(String name, List<ListedStation> stations, ReportContext context) {
        double[] values = stations.stream()
                .mapToDouble(ListedStation::specificFlood)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int most = LIGHT_TO_DARK.size();
        double[] limits = IntStream.range(1, values.length == 0 ? 0 : most)
                .mapToDouble(i -> BigDecimal.valueOf(values[i * values.length / most])
                        .round(new MathContext(2))
                        .doubleValue())
                .filter(limit -> limit > values[0] && limit <= values[values.length - 1])
                .distinct()
                .toArray();
        List<Symbol> classes = IntStream.rangeClosed(0, limits.length)
                .mapToObj(i -> new Symbol(
                        range(limits, i, context),
                        LIGHT_TO_DARK.get(limits.length == 0 ? most / 2 : i * (most - 1) / limits.length),
                        "circle",
                        1))
                .toList();
        return quantity(name, "specific_flood", classes, limits, ListedStation::specificFlood, context);
    }

    static MapTheme change(ReportContext context) {
        List<Symbol> classes = fallingToRising(IntStream.rangeClosed(0, CHANGE_LIMITS.length)
                .mapToObj(i -> range(CHANGE_LIMITS, i, context))
                .toList());
        return quantity(
                context.text("column.change_percent"),
                "change_percent",
                classes,
                CHANGE_LIMITS,
                ListedStation::changePercent,
                context);
    }

    /** The classes follow the verdict of the tests, so that a slope that chance explains is not shown as a trend. */
    static MapTheme trend(ReportContext context) {
        List<Symbol> classes = new ArrayList<>(
                fallingToRising(List.of("falling", "maybe-falling", "none", "maybe-rising", "rising").stream()
                        .map(key -> context.text("site.trend." + key))
                        .toList()));
        classes.add(unknown(context.text("site.trend.untested")));
        return new MapTheme(context.text("verdict.trend"), "trend_percent", classes, station -> {
            int strength =
                    List.of(Verdict.PASSED, Verdict.DOUBTFUL, Verdict.FLAGGED).indexOf(station.trend());
            return strength < 0 ? classes.size() - 1 : 2 + (station.rising() ? strength : -strength);
        });
    }

    static MapTheme caveats(ReportContext context) {
        List<Symbol> classes = Arrays.stream(Gravity.values())
                .map(gravity -> {
                    String label = context.words().words(gravity);
                    return switch (gravity) {
                        case SOUND -> new Symbol(label, "#0b5394", "circle", 0);
                        case LIMITED -> new Symbol(label, "#a9d3f0", "square", 1);
                        case TO_EXAMINE -> new Symbol(label, "#f5b942", "diamond", 2);
                        case TO_CHECK_FIRST -> new Symbol(label, "#b33c00", "up", 3);
                    };
                })
                .toList();
        return new MapTheme(
                context.text("column.caveats"),
                "gravity",
                classes,
                station -> List.of(Gravity.values()).indexOf(station.gravity()));
    }

    private static List<Symbol> fallingToRising(List<String> labels) {
        return List.of(
                new Symbol(labels.get(0), "#0b4a86", "down", 3),
                new Symbol(labels.get(1), "#8ec4ea", "down", 2),
                new Symbol(labels.get(2), NEUTRAL, "circle", 1),
                new Symbol(labels.get(3), "#f8c471", "up", 2),
                new Symbol(labels.get(4), "#b33c00", "up", 3));
    }

    private static Symbol unknown(String label) {
        return new Symbol(label, "#ffffff", "dot", 0);
    }

    /** A theme whose classes lie between limits, with a last class for the stations that have no value. */
    private static MapTheme quantity(
            String name,
            String column,
            List<Symbol> classes,
            double[] limits,
            ToDoubleFunction<ListedStation> quantity,
            ReportContext context) {
        List<Symbol> all = new ArrayList<>(classes);
        all.add(unknown(context.text("site.no-value")));
        return new MapTheme(name, column, all, station -> {
            double value = quantity.applyAsDouble(station);
            return Double.isFinite(value)
                    ? (int) Arrays.stream(limits)
                            .filter(limit -> value >= limit)
                            .count()
                    : classes.size();
        });
    }

    private static String range(double[] limits, int index, ReportContext context) {
        if (limits.length == 0) {
            return context.text("site.with-value");
        }
        String from = context.words().exact(limits[Math.max(0, index - 1)]);
        if (index == 0 || index == limits.length) {
            return (index == 0 ? "< " : "≥ ") + from;
        }
        return context.text("site.range", from, context.words().exact(limits[index]));
    }
}
