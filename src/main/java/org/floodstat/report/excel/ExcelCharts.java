package org.floodstat.report.excel;

import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.floodstat.report.Palette;
import org.floodstat.report.Templates;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Decimals;
import org.floodstat.table.page.Chart;

/**
 * A workbook's native charts, bound to cells on a sheet of their own. Their XML comes from templates: POI's chart
 * classes are too slow for a thousand workbooks, and cannot cache the values of streamed cells.
 */
final class ExcelCharts {
    private static final Template CHART = Templates.named("excel/chart.xml");
    private static final Template DRAWING = Templates.named("excel/drawing.xml");
    private static final int EMU_PER_POINT = 12_700;

    private final Sheet cells;
    private final Styles styles;
    private int nextColumn;
    private int parts;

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

    ExcelCharts(Sheet cells, Styles styles) {
        this.cells = cells;
        this.styles = styles;
        cells.setDefaultColumnWidth(18);
    }

    void draw(XSSFSheet host, List<Placed> charts) throws IOException {
        PackagePart drawing = part(host, XSSFRelation.DRAWINGS, DRAWING.execute(charts));
        host.getCTWorksheet()
                .addNewDrawing()
                .setId(host.getPackagePart()
                        .addRelationship(
                                drawing.getPartName(), TargetMode.INTERNAL, XSSFRelation.DRAWINGS.getRelation())
                        .getId());
        for (int i = 0; i < charts.size(); i++) {
            PackagePart chart = part(host, XSSFRelation.CHART, CHART.execute(model(charts.get(i).chart)));
            drawing.addRelationship(
                    chart.getPartName(), TargetMode.INTERNAL, XSSFRelation.CHART.getRelation(), "rId" + (i + 1));
        }
    }

    private PackagePart part(XSSFSheet host, XSSFRelation kind, String xml) throws IOException {
        try {
            PackagePart part = host.getWorkbook()
                    .getPackage()
                    .createPart(PackagingURIHelper.createPartName(kind.getFileName(++parts)), kind.getContentType());
            try (OutputStream out = part.getOutputStream()) {
                out.write(xml.getBytes(StandardCharsets.UTF_8));
            }
            return part;
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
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
                    values -> write(chart.x().title(), values));
            Range y = write(one.name(), Arrays.stream(one.y()).boxed().toList());
            double points = one.mark() == Chart.Mark.LINE ? 1.75 : one.mark() == Chart.Mark.THIN ? 0.5 : 1.25;
            series.add(new Drawn(
                    series.size(),
                    one.name(),
                    address(0, 0, nextColumn - 1),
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

    /** Writes a column of chart data. The values are texts or numbers, and a NaN leaves its cell empty. */
    private Range write(String heading, List<?> values) {
        int column = nextColumn++;
        styles.text(CellUtil.getRow(0, cells).createCell(column), heading, Styles.Look.HEADING);
        StringBuilder cache = new StringBuilder("<c:ptCount val=\"" + values.size() + "\"/>");
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            if (!(value instanceof Double number) || Double.isFinite(number)) {
                styles.write(CellUtil.getRow(i + 1, cells).createCell(column), value, ColumnType.NUMBER);
                cache.append("<c:pt idx=\"")
                        .append(i)
                        .append("\"><c:v>")
                        .append(
                                value instanceof Double finite
                                        ? Decimals.of(finite)
                                        : Templates.escape(value.toString()))
                        .append("</c:v></c:pt>");
            }
        }
        return new Range(address(1, values.size(), column), cache.toString());
    }

    private String address(int firstRow, int lastRow, int column) {
        return new CellRangeAddress(firstRow, lastRow, column, column).formatAsString(cells.getSheetName(), true);
    }
}
