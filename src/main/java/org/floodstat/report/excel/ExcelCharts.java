package org.floodstat.report.excel;

import com.samskivert.mustache.Template;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.floodstat.report.Palette;
import org.floodstat.report.Templates;
import org.floodstat.report.TextBuffer;
import org.floodstat.table.ColumnType;
import org.floodstat.table.page.Chart;

/**
 * A workbook's native charts, bound to cells on a sheet of their own. Their XML comes from templates.
 */
final class ExcelCharts {
    private static final Template CHART = Templates.named("excel/chart.xml");
    private static final Template DRAWING = Templates.named("excel/drawing.xml");
    private static final int EMU_PER_POINT = 12_700;

    private final Sheet data;
    private final List<String> headings = new ArrayList<>();
    private final List<List<?>> columns = new ArrayList<>();

    /** A chart with the rows and the number of columns that it covers. */
    record Placed(Chart chart, int fromRow, int toRow, int columns) {}

    private record Range(String cells, String cache) {}

    private record Drawn(
            int index,
            String name,
            String nameCell,
            String colour,
            int width,
            boolean points,
            boolean dashed,
            Range x,
            Range y) {}

    private record Scale(
            int id, int crossed, String side, boolean category, int skip, boolean level, Chart.Axis axis) {}

    private record Model(
            String title, boolean bars, boolean legend, List<Integer> unnamed, List<Drawn> series, List<Scale> axes) {}

    /** The sheet takes the values of the charts. */
    ExcelCharts(Sheet data) {
        this.data = data;
        data.layOut(Sheet.Kind.HIDDEN);
    }

    /** The XML that places a sheet's charts. */
    static String drawing(Sheet host) {
        return DRAWING.execute(host.charts());
    }

    /** Writes the values of the sheets' charts, and returns the XML of each chart. Call it only once. */
    Map<Sheet, List<String>> draw(List<Sheet> hosts) {
        Map<Sheet, List<String>> charts = new HashMap<>();
        hosts.forEach(host -> charts.put(
                host,
                host.charts().stream()
                        .map(placed -> CHART.execute(model(placed.chart)))
                        .toList()));
        for (int column = 0; column < headings.size(); column++) {
            data.cells().text(column, headings.get(column), Styles.Look.HEADING);
        }
        data.cells().endRow();
        int rows = columns.stream().mapToInt(List::size).max().orElse(0);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns.size(); column++) {
                List<?> values = columns.get(column);
                if (row < values.size() && isKnown(values.get(row))) {
                    data.write(column, values.get(row), ColumnType.NUMBER, Styles.Look.WRAPPED);
                }
            }
            data.cells().endRow();
        }
        return charts;
    }

    private static boolean isKnown(Object value) {
        return !(value instanceof Double number) || Double.isFinite(number);
    }

    /** Whether a chart has bars with labels as short as years. */
    static boolean hasYears(Chart chart) {
        return chart.isBars() && chart.categories().stream().allMatch(label -> label.length() <= 4);
    }

    /** The labels of the bars. LibreOffice shows every label that it is given, so the years between ticks have none. */
    private static List<String> labels(Chart chart) {
        int step = hasYears(chart) ? (int) chart.x().step() : 1;
        return IntStream.range(0, chart.categories().size())
                .mapToObj(i -> i % step == 0 ? chart.categories().get(i) : "")
                .toList();
    }

    private Model model(Chart chart) {
        List<Drawn> series = new ArrayList<>();
        Map<List<?>, Range> written = new HashMap<>();
        for (Chart.Series one : chart.series()) {
            Range x = written.computeIfAbsent(
                    chart.isBars()
                            ? labels(chart)
                            : Arrays.stream(one.x()).boxed().toList(),
                    values -> add(chart.x().title(), values));
            Range y = add(one.name(), Arrays.stream(one.y()).boxed().toList());
            double points = one.mark() == Chart.Mark.LINE ? 1.75 : one.mark() == Chart.Mark.THIN ? 0.5 : 1.25;
            series.add(new Drawn(
                    series.size(),
                    one.name(),
                    data.range(0, columns.size() - 1, 0, columns.size() - 1),
                    Palette.series(one.colour()),
                    (int) (points * EMU_PER_POINT),
                    one.mark() == Chart.Mark.POINTS,
                    one.mark() == Chart.Mark.DASHED,
                    x,
                    y));
        }
        return new Model(
                chart.title(),
                chart.isBars(),
                chart.hasLegend(),
                series.stream()
                        .filter(one -> one.name.isEmpty())
                        .map(Drawn::index)
                        .toList(),
                series,
                List.of(
                        new Scale(1, 2, "b", chart.isBars(), (int) chart.x().step(), hasYears(chart), chart.x()),
                        new Scale(2, 1, "l", false, 1, false, chart.y())));
    }

    /** Adds a column of chart data. The values are texts or numbers, and a NaN leaves its cell empty. */
    private Range add(String heading, List<?> values) {
        int column = columns.size();
        headings.add(heading);
        columns.add(values);
        TextBuffer cache = new TextBuffer().append("<c:ptCount val=\"" + values.size() + "\"/>");
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            if (isKnown(value)) {
                cache.append("<c:pt idx=\"").appendNumber(i).append("\"><c:v>");
                (value instanceof Double number
                                ? cache.appendNumber(number)
                                : cache.append(Templates.escape(value.toString())))
                        .append("</c:v></c:pt>");
            }
        }
        return new Range(data.range(1, column, values.size(), column), cache.toString());
    }
}
