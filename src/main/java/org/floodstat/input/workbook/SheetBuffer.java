package org.floodstat.input.workbook;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.Row;

/**
 * The rows of one sheet, kept in memory if they are few and otherwise in a temporary file.
 *
 * <p>A few bytes of a workbook can stand for millions of cells, as a cell may be repeated, merged or far to the right.
 * The cells and characters of all sheets together are therefore limited by the size of the file.
 */
final class SheetBuffer {
    private static final int BYTES_IN_MEMORY = 4 << 20;
    private static final int MOST_MERGED_RANGES = 500_000;
    private static final int MOST_ROWS = 1 << 24;
    /** The number of cells and characters that even the smallest file may hold. */
    private static final long LEAST_ALLOWANCE = 1 << 20;
    /** A longer text is cut. It is still too long to be used, and it fits the buffer's form of a text. */
    private static final int LONGEST_TEXT = 5 * Limits.TEXT_CHARACTERS;

    private final List<Cell> row = new ArrayList<>();
    private final List<CellRangeAddress> mergedRanges = new ArrayList<>();
    private DeferredFileOutputStream store = newStore();
    private DataOutputStream out = new DataOutputStream(new BufferedOutputStream(store));
    private double allowance;
    private int line;
    private int lastFilledLine;
    private long rowCharacters;
    private boolean hasUncalculatedFormula;

    SheetBuffer(long fileBytes) {
        allowance = LEAST_ALLOWANCE + (double) Limits.ARCHIVE_RATIO * fileBytes;
    }

    private static DeferredFileOutputStream newStore() {
        return DeferredFileOutputStream.builder()
                .setThreshold(BYTES_IN_MEMORY)
                .setPrefix("floodstat")
                .setSuffix(".sheet")
                .get();
    }

    /** Drops the sheet, and deletes its temporary file. */
    void clear() throws IOException {
        store.close();
        if (!store.isInMemory()) {
            Files.deleteIfExists(store.getPath());
        }
        store = newStore();
        out = new DataOutputStream(new BufferedOutputStream(store));
        mergedRanges.clear();
        lastFilledLine = 0;
        hasUncalculatedFormula = false;
    }

    /** Starts the row with this number, counted from 1. */
    void startRow(long number) {
        line = (int) Math.min(number, MOST_ROWS + 1L);
        row.clear();
        rowCharacters = 0;
    }

    /** Puts a cell in the current row, in so many columns from the given one on. Columns are counted from 0. */
    void put(long column, int count, Cell cell) {
        if (cell.isEmpty()) {
            return;
        }
        Cell kept = cell.text().length() > LONGEST_TEXT ? Cell.of(cell.text().substring(0, LONGEST_TEXT)) : cell;
        rowCharacters += (long) count * kept.text().length();
        if (column + count > Limits.COLUMNS || rowCharacters > Limits.LINE_CHARACTERS) {
            throw new InputException(line, Message.of("sheet-row-too-long", Limits.COLUMNS, Limits.LINE_CHARACTERS));
        }
        while (row.size() < column + count) {
            row.add(Cell.EMPTY);
        }
        Collections.fill(row.subList((int) column, (int) column + count), kept);
        hasUncalculatedFormula |= cell.equals(CellValues.UNCALCULATED);
    }

    /** Ends the current row, which stands in the sheet so many times. */
    void endRow(int count) throws IOException {
        if (row.isEmpty()) {
            return;
        }
        if (line < 1 || (long) line + count - 1 > MOST_ROWS) {
            throw new InputException(Message.of("sheet-too-long", MOST_ROWS));
        }
        spend((double) count * (row.size() + rowCharacters));
        lastFilledLine = Math.max(lastFilledLine, line + count - 1);
        out.writeInt(count);
        out.writeInt(line);
        out.writeShort(row.size());
        for (Cell cell : row) {
            out.writeUTF(cell.text());
            out.writeBoolean(cell.typed());
        }
    }

    /** Adds a range of merged cells. Its rows and columns are counted from 0. */
    void merge(CellRangeAddress range) {
        if (mergedRanges.size() == MOST_MERGED_RANGES) {
            throw new InputException(Message.of("too-many-merged-cells", MOST_MERGED_RANGES));
        }
        if (range.getFirstRow() >= 0 && range.getFirstColumn() >= 0 && range.getFirstColumn() < Limits.COLUMNS) {
            mergedRanges.add(range);
        }
    }

    /** Ends the sheet, so that it can be scanned. */
    void finish() throws IOException {
        out.writeInt(0);
        out.close();
        mergedRanges.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
        for (CellRangeAddress range : mergedRanges) {
            int rows = Math.min(range.getLastRow(), lastFilledLine) - range.getFirstRow() + 1;
            spend(Math.max(0, rows) * (range.getFirstColumn() + 1.0));
        }
    }

    private void spend(double cellsAndCharacters) {
        if (cellsAndCharacters > allowance) {
            throw new InputException(line, Message.of("cells-too-large", Limits.ARCHIVE_RATIO));
        }
        allowance -= cellsAndCharacters;
    }

    /** The ranges of merged cells, in the order of their first rows. */
    List<CellRangeAddress> mergedRanges() {
        return mergedRanges;
    }

    boolean hasUncalculatedFormula() {
        return hasUncalculatedFormula;
    }

    /** Passes the rows to the visitor as they were stored, until it returns false. */
    void scan(Predicate<Row> visitor) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(store.toInputStream()))) {
            for (int count = in.readInt(); count > 0; count = in.readInt()) {
                int first = in.readInt();
                Cell[] cells = new Cell[in.readShort()];
                for (int column = 0; column < cells.length; column++) {
                    cells[column] = new Cell(in.readUTF(), in.readBoolean());
                }
                for (int i = 0; i < count; i++) {
                    if (!visitor.test(new Row(first + i, Arrays.asList(cells), false))) {
                        return;
                    }
                }
            }
        }
    }
}
