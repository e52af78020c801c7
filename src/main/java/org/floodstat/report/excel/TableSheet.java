package org.floodstat.report.excel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.floodstat.table.Column;
import org.floodstat.table.Extrapolated;
import org.jspecify.annotations.Nullable;

/**
 * A table on a sheet of its own, with frozen headings and filters. Past Excel's row limit it goes on in another sheet.
 * Most tables are for looking things up on the screen, so only their first page is printed, and its footer says so.
 */
public final class TableSheet {
    private static final int WIDEST = 70;

    /** A table that is wider, in digits, is printed in landscape. */
    private static final int WIDEST_UPRIGHT = 165;

    /** The lines on a page in portrait and in landscape, at a size that can still be read. */
    private static final int LINES_UPRIGHT = 75;

    private static final int LINES_ACROSS = 45;

    private final WorkbookWriter workbook;
    private final String title;
    private final List<Column> columns;
    private final int rowLimit;
    private final List<Sheet> sheets = new ArrayList<>();
    private final int[] widths;
    private final List<Integer> linesOfFirstRows = new ArrayList<>();
    private int rows;
    private boolean printedWhole;

    TableSheet(WorkbookWriter workbook, String title, List<Column> columns, int rowLimit) {
        this.workbook = workbook;
        this.title = title;
        this.columns = columns;
        this.rowLimit = rowLimit;
        this.widths = columns.stream().mapToInt(this::headingWidth).toArray();
        begin();
    }

    private int headingWidth(Column column) {
        String heading = workbook.heading(column);
        Styles.Look look = Styles.Look.HEADING;
        return (int) Math.max(
                10, 1 + Math.max(TextSize.longestWord(heading, look), TextSize.width(heading, look) * 0.6));
    }

    /** Makes all rows print, for a table that is meant to be read on paper. */
    public TableSheet printedWhole() {
        printedWhole = true;
        return this;
    }

    private void begin() {
        Sheet sheet = workbook.sheet(sheets.isEmpty() ? title : title + " " + (sheets.size() + 1));
        if (!sheets.isEmpty()) {
            sheet.getWorkbook()
                    .setSheetOrder(
                            sheet.getSheetName(), sheet.getWorkbook().getSheetIndex(sheets.get(sheets.size() - 1)) + 1);
        }
        sheets.add(sheet);
        Row row = sheet.createRow(0);
        // Two lines of heading, and room for the filter's button below them.
        row.setHeightInPoints(48);
        for (int i = 0; i < columns.size(); i++) {
            workbook.styles()
                    .text(row.createCell(i), workbook.heading(columns.get(i)), Styles.Look.headingOf(columns.get(i)));
        }
        rows = 1;
    }

    public void add(List<@Nullable Object> cells) {
        if (rows == rowLimit) {
            begin();
        }
        Row row = sheets.get(sheets.size() - 1).createRow(rows++);
        float points = TextSize.LINE_POINTS;
        for (int i = 0; i < cells.size(); i++) {
            Object value = cells.get(i);
            if (value != null) {
                workbook.styles().write(row.createCell(i), value, columns.get(i).type());
                if (value instanceof Number || value instanceof Extrapolated) {
                    widths[i] = Math.max(widths[i], TextSize.widthOfNumber(value));
                } else {
                    String text = row.getCell(i).getStringCellValue();
                    int width = 1 + (int) TextSize.width(text, Styles.Look.WRAPPED);
                    widths[i] = Math.max(widths[i], Math.min(WIDEST, width));
                    if (width > WIDEST || text.indexOf('\n') >= 0) {
                        points = Math.max(points, TextSize.height(text, Styles.Look.WRAPPED, WIDEST));
                        row.setHeightInPoints(Math.min(TextSize.HIGHEST_ROW, points));
                    }
                }
            }
        }
        if (linesOfFirstRows.size() < LINES_UPRIGHT) {
            linesOfFirstRows.add((int) (points / TextSize.LINE_POINTS));
        }
    }

    void finish() {
        boolean landscape = Arrays.stream(widths).sum() > WIDEST_UPRIGHT;
        int onePage = rowsWithin(landscape ? LINES_ACROSS : LINES_UPRIGHT);
        for (Sheet sheet : sheets) {
            for (int i = 0; i < widths.length; i++) {
                sheet.setColumnWidth(i, 256 * widths[i]);
            }
            sheet.createFreezePane(1, 1);
            sheet.setAutoFilter(new CellRangeAddress(0, sheet.getLastRowNum(), 0, columns.size() - 1));
            sheet.setRepeatingRows(new CellRangeAddress(0, 0, -1, -1));
            sheet.getPrintSetup().setLandscape(landscape);
            int all = sheet.getLastRowNum();
            int printed = printedWhole ? all : Math.min(all, onePage);
            workbook.printRows(sheet, 1 + printed, columns.size());
            if (printed <= onePage) {
                sheet.getPrintSetup().setFitHeight((short) 1);
            }
            if (printed < all) {
                workbook.footer(sheet, workbook.context().text("workbook.first-rows", printed, all));
            }
        }
    }

    /** How many of the first rows take no more than so many lines. It is at least one. */
    private int rowsWithin(int lines) {
        int count = 0;
        int left = lines;
        for (int taken : linesOfFirstRows) {
            left -= taken;
            count += left >= 0 ? 1 : 0;
        }
        return Math.max(1, count);
    }
}
