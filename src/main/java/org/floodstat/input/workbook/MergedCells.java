package org.floodstat.input.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellRangeAddress;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.Row;

/**
 * Resolves the merged cells of a sheet during one scan. A merged cell stands in the first column of its range, and
 * whatever the other cells of the range hold is hidden and dropped. It is repeated in the further rows of the range if
 * it labels them, as a station or a year does.
 */
final class MergedCells {
    private final List<CellRangeAddress> ranges;
    private final Repetition repetition;
    /** The ranges that reach into the current row, by their first column. */
    private final Map<Integer, Span> open = new TreeMap<>();

    private int next;

    /** Decides whether a merged cell is repeated in a further row of its range. */
    interface Repetition {
        boolean isRepeated(Cell cell, int column, int line);
    }

    private record Span(CellRangeAddress range, Cell cell) {}

    /** Starts a scan. The ranges must be in the order of their first rows. */
    MergedCells(List<CellRangeAddress> ranges, Repetition repetition) {
        this.ranges = ranges;
        this.repetition = repetition;
    }

    /** The next row as it is displayed. It has no cells if it holds nothing of its own. */
    Row resolve(Row row) {
        int index = row.line() - 1;
        open.values().removeIf(span -> span.range.getLastRow() < index);
        for (; next < ranges.size() && ranges.get(next).getFirstRow() <= index; next++) {
            CellRangeAddress range = ranges.get(next);
            if (range.getLastRow() >= index) {
                open.put(
                        range.getFirstColumn(),
                        new Span(range, range.getFirstRow() == index ? row.cell(range.getFirstColumn()) : Cell.EMPTY));
            }
        }
        if (open.isEmpty()) {
            return row;
        }
        List<Cell> cells = visibleCells(row);
        if (!cells.isEmpty()) {
            open.forEach((column, span) -> {
                if (span.range.getFirstRow() < index
                        && !span.cell.isEmpty()
                        && repetition.isRepeated(span.cell, column, row.line())) {
                    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.EMPTY));
                    cells.set(column, span.cell);
                }
            });
        }
        return new Row(row.line(), cells, false);
    }

    private List<Cell> visibleCells(Row row) {
        List<Cell> cells = new ArrayList<>(row.cells());
        int column = 0;
        for (Span span : open.values()) {
            CellRangeAddress range = span.range;
            column = Math.max(column, range.getFirstColumn() + (range.getFirstRow() == row.line() - 1 ? 1 : 0));
            for (; column <= range.getLastColumn() && column < cells.size(); column++) {
                cells.set(column, Cell.EMPTY);
            }
        }
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
