package org.floodstat.report;

import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.floodstat.table.Chart;

/** A sheet that is read from top to bottom: titles, text and charts, on a grid of equal columns. */
public final class Page {
    private static final int COLUMNS = 10;
    private static final int COLUMN_CHARACTERS = 11;
    private static final int LABEL_COLUMNS = 3;
    private static final int CHART_ROWS = 19;
    private static final float LINE_POINTS = 15;

    private final Book book;
    private final XSSFSheet sheet;
    private int next;
    private int dataColumn = COLUMNS + 1;

    Page(Book book, XSSFSheet sheet) {
        this.book = book;
        this.sheet = sheet;
        sheet.setDisplayGridlines(false);
        for (int i = 0; i < COLUMNS; i++) {
            sheet.setColumnWidth(i, 256 * COLUMN_CHARACTERS);
        }
    }

    private XSSFRow row() {
        XSSFRow row = sheet.getRow(next) == null ? sheet.createRow(next) : sheet.getRow(next);
        advance(1);
        return row;
    }

    /** The charts' data stand to the right, off the printed page. */
    private void advance(int rows) {
        next += rows;
        sheet.getWorkbook().setPrintArea(sheet.getWorkbook().getSheetIndex(sheet), 0, COLUMNS - 1, 0, next - 1);
    }

    public void title(String text) {
        XSSFRow row = row();
        row.setHeightInPoints(24);
        book.styles().text(row.createCell(0), text, Styles.Look.TITLE);
    }

    public void section(String text) {
        XSSFRow row = row();
        row.setHeightInPoints(28);
        book.styles().text(row.createCell(0), text, Styles.Look.SECTION);
    }

    public void paragraph(String text) {
        wrap(row(), 0, COLUMNS, text);
    }

    public void fact(String label, String text) {
        XSSFRow row = row();
        wrap(row, 0, LABEL_COLUMNS, label);
        wrap(row, LABEL_COLUMNS, COLUMNS, text);
    }

    /** Spreadsheets do not fit the height of merged cells, so it is estimated. */
    private void wrap(XSSFRow row, int from, int to, String text) {
        book.styles().text(row.createCell(from), text, Styles.Look.WRAPPED);
        sheet.addMergedRegionUnsafe(new CellRangeAddress(row.getRowNum(), row.getRowNum(), from, to - 1));
        int lines = 1 + text.length() / ((to - from) * COLUMN_CHARACTERS - 2);
        row.setHeightInPoints(Math.max(row.getHeightInPoints(), Math.min(400, lines * LINE_POINTS + 1)));
    }

    public void chart(Chart chart) {
        if (next > 2 * CHART_ROWS && sheet.getRowBreaks().length < next / (2 * CHART_ROWS + 2)) {
            sheet.setRowBreak(next - 1);
        }
        dataColumn = new ExcelChart(chart, book.styles())
                .draw(
                        sheet,
                        new XSSFClientAnchor(0, 0, 0, 0, 0, next + 1, COLUMNS, next + 1 + CHART_ROWS),
                        sheet,
                        dataColumn);
        advance(CHART_ROWS + 1);
    }
}
