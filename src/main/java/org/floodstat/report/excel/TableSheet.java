package org.floodstat.report.excel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.floodstat.report.CellEncoder;
import org.floodstat.report.FileSegment;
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

    /** Rows are compressed whenever they take so many bytes. */
    private static final int MOST_PLAIN_BYTES = 1 << 20;

    private final WorkbookWriter workbook;
    private final String title;
    private final List<Column> columns;
    private final int rowLimit;
    private final List<Sheet> sheets = new ArrayList<>();
    private final int[] widths;
    private final List<Integer> linesOfFirstRows = new ArrayList<>();
    private final Map<Sheet, Map<String, Segment>> segments = new HashMap<>();
    private final CellEncoder<Text> texts;
    private boolean printedWhole;

    /** A cell that is no number, with the width that it needs, and the height in points if it wraps. */
    private record Text(byte[] encoded, int width, float points) {}

    /**
     * Consecutive rows that were compressed by themselves, so that a later workbook can take them over as they are.
     *
     * @param widths those that its cells need
     */
    public record Segment(int firstRow, int rows, int[] widths, FileSegment bytes, long plainSize, int plainCrc) {
        private Segment movedBy(long distance) {
            return new Segment(firstRow, rows, widths, bytes.movedBy(distance), plainSize, plainCrc);
        }
    }

    TableSheet(WorkbookWriter workbook, String title, List<Column> columns, int rowLimit) {
        this.workbook = workbook;
        this.title = title;
        this.columns = columns;
        this.rowLimit = rowLimit;
        this.widths = columns.stream().mapToInt(this::headingWidth).toArray();
        texts = new CellEncoder<>(columns.size(), this::encode);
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
        write(cells, widths);
        if (last().cells().finished().size() > MOST_PLAIN_BYTES) {
            deflateLooseRows();
        }
    }

    /** Adds rows as a segment under a key. Rows that run on into another sheet or that have links make none. */
    public void addSegment(String key, List<List<@Nullable Object>> rows) {
        Sheet sheet = last();
        int first = sheet.cells().rows();
        if (first + rows.size() > rowLimit) {
            rows.forEach(this::add);
            return;
        }
        deflateLooseRows();
        int[] needed = new int[columns.size()];
        rows.forEach(cells -> write(cells, needed));
        DeflatedText text = sheet.deflateRows();
        append(
                key,
                new Segment(
                        first,
                        rows.size(),
                        needed,
                        FileSegment.of(0, text.bytes()),
                        text.digest().size(),
                        text.digest().crc()),
                text.bytes());
    }

    /**
     * Adds a segment by copying it from an earlier workbook, and returns whether that was possible. It must begin in
     * the same row, because its cells hold their addresses. The first rows are not copied, as they set the print area.
     */
    public boolean copySegment(String key, Segment earlier, Path file) {
        if (earlier.firstRow != last().cells().rows() || linesOfFirstRows.size() < LINES_UPRIGHT) {
            return false;
        }
        Optional<byte[]> bytes = earlier.bytes.readFrom(file);
        if (bytes.isPresent()) {
            deflateLooseRows();
            last().cells().skipRows(earlier.rows);
            append(key, earlier.movedBy(-earlier.bytes.offset()), bytes.get());
        }
        return bytes.isPresent();
    }

    /** The segment's own offset must be 0. */
    private void append(String key, Segment segment, byte[] bytes) {
        Sheet sheet = last();
        long offset = sheet.add(new DeflatedText(bytes, new DeflatedText.Digest(segment.plainSize, segment.plainCrc)));
        Arrays.setAll(widths, i -> Math.max(widths[i], segment.widths[i]));
        if (sheet.linkTargets().isEmpty()) {
            segments.computeIfAbsent(sheet, _ -> new HashMap<>()).put(key, segment.movedBy(offset));
        }
    }

    /** The segments by their keys, with their places in the file. Call it once the workbook is written. */
    public Map<String, Segment> segments() {
        Map<String, Segment> all = new HashMap<>();
        segments.forEach((sheet, some) -> some.forEach((key, one) -> all.put(key, one.movedBy(sheet.offsetInFile()))));
        return all;
    }

    private void deflateLooseRows() {
        if (last().cells().finished().size() > 0) {
            last().add(last().deflateRows());
        }
    }

    /** Writes a row, and raises the widths to those that it needs. */
    private void write(List<@Nullable Object> cells, int[] needed) {
        Sheet sheet = last();
        float points = 0;
        for (int i = 0; i < cells.size(); i++) {
            Object value = cells.get(i);
            if (value instanceof Number || value instanceof Extrapolated) {
                sheet.cells().number(i, value, columns.get(i).type());
                needed[i] = Math.max(needed[i], TextSize.widthOfNumber(value));
            } else if (value != null) {
                Text text = texts.encode(value, i);
                if (value instanceof Link) {
                    sheet.write(i, value, ColumnType.TEXT, Styles.Look.WRAPPED);
                } else {
                    sheet.cells().text(i, text.encoded);
                }
                needed[i] = Math.max(needed[i], text.width);
                points = text.points > points ? text.points : points;
            }
        }
        sheet.cells().endRow(points);
        if (linesOfFirstRows.size() < LINES_UPRIGHT) {
            linesOfFirstRows.add(Math.max(1, (int) (points / TextSize.LINE_POINTS)));
        }
    }

    private Text encode(Object value) {
        Styles.Look look = Styles.Look.WRAPPED;
        String text = value instanceof Link link
                ? link.text()
                : workbook.context().words().words(value);
        int width = 1 + (int) TextSize.width(text, look);
        boolean wraps = width > WIDEST || text.indexOf('\n') >= 0;
        return new Text(
                Cells.encode(text, look),
                Math.min(WIDEST, width),
                wraps ? Math.min(TextSize.HIGHEST_ROW, TextSize.height(text, look, WIDEST)) : 0);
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
