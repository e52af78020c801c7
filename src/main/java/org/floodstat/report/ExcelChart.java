package org.floodstat.report;

import java.util.HexFormat;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.floodstat.table.Chart;
import org.floodstat.table.Measure;

/** Draws a chart as a native Excel chart, bound to cells that it writes. */
record ExcelChart(Chart chart, Styles styles) {
    /** Returns the first free column of the data sheet. */
    int draw(XSSFSheet host, XSSFClientAnchor anchor, XSSFSheet cells, int firstColumn) {
        XSSFChart drawn = host.createDrawingPatriarch().createChart(anchor);
        drawn.setTitleText(chart.title());
        drawn.setTitleOverlay(false);
        drawn.getCTChart()
                .getTitle()
                .getTx()
                .getRich()
                .getPArray(0)
                .getRArray(0)
                .getRPr()
                .setSz(1200);
        drawn.getCTChartSpace().addNewRoundedCorners().setVal(false);
        drawn.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        XDDFValueAxis x = axis(drawn, AxisPosition.BOTTOM, chart.x());
        XDDFValueAxis y = axis(drawn, AxisPosition.LEFT, chart.y());
        XDDFScatterChartData data = (XDDFScatterChartData) drawn.createData(ChartTypes.SCATTER, x, y);
        data.setVaryColors(false);
        int column = firstColumn;
        for (Chart.Series series : chart.series()) {
            XDDFScatterChartData.Series added = (XDDFScatterChartData.Series) data.addSeries(
                    write(cells, column, chart.x().title(), series.x()),
                    write(cells, column + 1, series.name(), series.y()));
            added.setTitle(series.name(), new CellReference(cells.getSheetName(), 0, column + 1, true, true));
            added.setSmooth(false);
            added.setMarkerStyle(MarkerStyle.NONE);
            XDDFLineProperties line =
                    line(Palette.series(series.colour()), series.mark() == Chart.Mark.LINE ? 2 : 1.25);
            if (series.mark() == Chart.Mark.DASHED) {
                line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
            }
            added.setLineProperties(line);
            column += 2;
        }
        drawn.plot(data);
        return column + 1;
    }

    private XDDFNumericalDataSource<Double> write(XSSFSheet cells, int column, String heading, double[] values) {
        styles.text(CellUtil.getRow(0, cells).createCell(column), heading, Styles.Look.INDENTED);
        cells.setColumnWidth(column, 256 * (heading.length() + 3));
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                styles.write(CellUtil.getRow(i + 1, cells).createCell(column), values[i], Measure.NUMBER);
            }
        }
        return XDDFDataSourcesFactory.fromNumericCellRange(
                cells, new CellRangeAddress(1, values.length, column, column));
    }

    private static XDDFValueAxis axis(XSSFChart drawn, AxisPosition position, Chart.Axis axis) {
        XDDFValueAxis created = drawn.createValueAxis(position);
        created.setTitle(axis.title());
        if (axis.logarithmic()) {
            created.setLogBase(10);
        }
        created.setMinimum(axis.min());
        created.setMaximum(axis.max());
        created.setMajorUnit(axis.step());
        created.setNumberFormat("General");
        created.setCrosses(AxisCrosses.MIN);
        created.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
        created.getOrAddMajorGridProperties().setLineProperties(line(Palette.GRID, 0.75));
        return created;
    }

    private static XDDFLineProperties line(String colour, double points) {
        XDDFLineProperties line = new XDDFLineProperties(
                new XDDFSolidFillProperties(XDDFColor.from(HexFormat.of().parseHex(colour))));
        line.setWidth(points);
        return line;
    }
}
