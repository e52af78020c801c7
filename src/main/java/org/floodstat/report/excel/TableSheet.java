package org.floodstat.report.excel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Link;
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
        Sheet sheet = sheets.isEmpty()
                ? workbook.sheet(title)
                : workbook.sheetAfter(last(), title + " " + (sheets.size() + 1));
        sheets.add(sheet);
        for (int i = 0; i < columns.size(); i++) {
            sheet.cells().text(i, workbook.heading(columns.get(i)), Styles.Look.headingOf(columns.get(i)));
        }
        // Two lines of heading, and room for the filter's button below them.
        sheet.cells().endRow(48);
    }

    private Sheet last() {
        return sheets.getLast();
    }

    public void add(List<@Nullable Object> cells) {
        if (last().cells().rows() == rowLimit) {
            begin();
        }
        Sheet sheet = last();
        float points = 0;
        for (int i = 0; i < cells.size(); i++) {
            Object value = cells.get(i);
            if (value instanceof Number || value instanceof Extrapolated) {
                sheet.cells().number(i, value, columns.get(i).type());
                widths[i] = Math.max(widths[i], TextSize.widthOfNumber(value));
            } else if (value != null) {
                String text = value instanceof Link link
                        ? link.text()
                        : workbook.context().words().words(value);
                sheet.write(i, value instanceof Link ? value : text, ColumnType.TEXT, Styles.Look.WRAPPED);
                int width = 1 + (int) TextSize.width(text, Styles.Look.WRAPPED);
                widths[i] = Math.max(widths[i], Math.min(WIDEST, width));
                if (width > WIDEST || text.indexOf('\n') >= 0) {
                    points = Math.max(points, TextSize.height(text, Styles.Look.WRAPPED, WIDEST));
                }
            }
        }
        sheet.cells().endRow(Math.min(TextSize.HIGHEST_ROW, points));
        if (linesOfFirstRows.size() < LINES_UPRIGHT) {
            linesOfFirstRows.add(Math.max(1, (int) (points / TextSize.LINE_POINTS)));
        }
    }

    void finish() {
        boolean landscape = Arrays.stream(widths).sum() > WIDEST_UPRIGHT;
        int onePage = rowsWithin(landscape ? LINES_ACROSS : LINES_UPRIGHT);
        for (Sheet sheet : sheets) {
            sheet.layOut(Sheet.Kind.TABLE, widths);
            if (landscape) {
                sheet.printInLandscape();
            }
            int all = sheet.cells().rows() - 1;
            int printed = printedWhole ? all : Math.min(all, onePage);
            sheet.print(1 + printed, columns.size());
            if (printed <= onePage) {
                sheet.printOnOnePage();
            }
            if (printed < all) {
                sheet.footer(workbook.context().text("workbook.first-rows", printed, all));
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
