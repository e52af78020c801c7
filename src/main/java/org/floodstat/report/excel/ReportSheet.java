package org.floodstat.report.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.Chart;
import org.jspecify.annotations.Nullable;

/** A sheet that is read from top to bottom, as wide as an A4 page. Every text wraps, and its row is made to fit it. */
public final class ReportSheet {
    /** The height of a printed page, if the sheet is as wide as {@link ColumnWidths#PAGE}. */
    private static final float PAGE_POINTS = 880;

    private final WorkbookWriter workbook;
    private final Sheet sheet;

    private ColumnWidths columns;

    private float used;
    private boolean onePage;

    /** What stands in the columns from one up to, but without, another. */
    private record Entry(int from, int to, Object value, ColumnType type, Styles.Look look) {
        static Entry text(int from, int to, String text, Styles.Look look) {
            return new Entry(from, to, text, ColumnType.TEXT, look);
        }
    }

    ReportSheet(WorkbookWriter workbook, Sheet sheet) {
        this.workbook = workbook;
        this.sheet = sheet;
        this.columns = columnsFor(workbook, List.of());
    }

    private static ColumnWidths columnsFor(WorkbookWriter workbook, List<Block> blocks) {
        return new ColumnWidths(
                blocks.stream()
                        .filter(Block.Grid.class::isInstance)
                        .map(Block.Grid.class::cast)
                        .toList(),
                workbook::heading,
                workbook.context().words());
    }

    /** Makes the sheet print on one page, however long it is. */
    public ReportSheet onOnePage() {
        onePage = true;
        sheet.printOnOnePage();
        return this;
    }

    /** Writes the blocks from top to bottom. Call it only once. */
    public void fill(List<Block> blocks) {
        columns = columnsFor(workbook, blocks);
        int all = columns.count();
        sheet.layOut(
                Sheet.Kind.PAGE,
                IntStream.range(0, all).map(i -> columns.width(i, i + 1)).toArray());
        for (Block block : blocks) {
            switch (block) {
                case Block.Heading heading -> {
                    // A title starts a page; a section needs room for more than its heading.
                    boolean title = heading.level() == 1;
                    keepTogether(title ? Float.POSITIVE_INFINITY : 120);
                    line(List.of(Entry.text(0, all, heading.text(), title ? Styles.Look.TITLE : Styles.Look.SECTION)));
                }
                case Block.Paragraph paragraph ->
                    line(List.of(Entry.text(0, all, paragraph.text(), Styles.Look.WRAPPED)));
                case Block.Facts facts -> {
                    int split = columns.labelColumns();
                    facts.items()
                            .forEach(fact -> line(List.of(
                                    Entry.text(0, split, fact.label(), Styles.Look.WRAPPED),
                                    Entry.text(split, all, fact.text(), Styles.Look.WRAPPED))));
                }
                case Block.Grid grid -> grid(grid);
                case Chart chart -> {
                    // Bars of years need little height; names are set aslant and need more.
                    float points =
                            Math.min(TextSize.HIGHEST_ROW, (ExcelCharts.hasYears(chart) ? 180 : 250) * enlargement());
                    keepTogether(points);
                    int row = sheet.cells().rows();
                    sheet.charts().add(new ExcelCharts.Placed(chart, row, row + 1, all));
                    endRow(points);
                }
                case Block.Links _ -> {}
            }
        }
        sheet.print(Math.max(1, sheet.cells().rows()), all);
    }

    /** How much wider the sheet is than a page. It is printed so much smaller. */
    private float enlargement() {
        return (float) columns.width(0, columns.count()) / ColumnWidths.PAGE;
    }

    /** Starts a new printed page unless so many points of height are left on this one. */
    private void keepTogether(float points) {
        if (!onePage && used > 0 && used + points > PAGE_POINTS * enlargement()) {
            sheet.breakPage();
            used = 0;
        }
    }

    private void endRow(float points) {
        sheet.cells().endRow(points);
        used += points;
    }

    /** Writes entries side by side. They take several rows if one cannot be high enough. */
    private void line(List<Entry> entries) {
        float points = TextSize.LINE_POINTS;
        for (Entry entry : entries) {
            if (entry.type.isText()) {
                String text = workbook.context().words().words(entry.value);
                points = Math.max(points, TextSize.height(text, entry.look, columns.width(entry.from, entry.to)));
            }
        }
        keepTogether(points);
        int rows = (int) Math.ceil(points / TextSize.HIGHEST_ROW);
        for (Entry entry : entries) {
            sheet.write(entry.from, entry.value, entry.type, entry.look);
            if (rows > 1 || entry.to - entry.from > 1) {
                sheet.merge(rows, entry.from, entry.to);
            }
        }
        for (int i = 0; i < rows; i++) {
            endRow(points / rows);
        }
    }

    private void grid(Block.Grid grid) {
        List<Column> headings = grid.columns();
        keepTogether(80);
        line(IntStream.range(0, headings.size())
                .mapToObj(i -> Entry.text(
                        i,
                        columns.end(grid, i),
                        workbook.heading(headings.get(i)),
                        Styles.Look.headingOf(headings.get(i))))
                .toList());
        for (List<@Nullable Object> cells : grid.rows()) {
            List<Entry> entries = new ArrayList<>();
            for (int i = 0; i < cells.size(); i++) {
                Object value = cells.get(i);
                if (value != null) {
                    entries.add(new Entry(
                            i, columns.end(grid, i), value, headings.get(i).type(), Styles.Look.WRAPPED));
                }
            }
            line(entries);
        }
        endRow(4);
    }
}
