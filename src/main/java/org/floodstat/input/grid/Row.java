package org.floodstat.input.grid;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;

/**
 * A row of a grid, without the empty cells at its end.
 *
 * @param line the line of the file or the row of the sheet, counted from 1
 * @param hasUnpairedQuotes whether its quotation marks do not pair up; the whole line is then one cell
 * @param writtenWidth the number of cells with the empty ones at the end
 */
public record Row(int line, List<Cell> cells, boolean hasUnpairedQuotes, int writtenWidth) {
    /** Creates a row that had no empty cells at its end. */
    public Row(int line, List<Cell> cells, boolean hasUnpairedQuotes) {
        this(line, cells, hasUnpairedQuotes, cells.size());
    }

    public static Row of(int line, List<Cell> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        if (width > Limits.COLUMNS) {
            throw new InputException(line, Message.of("too-many-columns", Limits.COLUMNS));
        }
        return new Row(line, width == cells.size() ? cells : List.copyOf(cells.subList(0, width)), false, cells.size());
    }

    /** The most frequent width among the rows, or the greater of two that are equally frequent. */
    static int usualWidth(List<Row> rows) {
        Map<Integer, Long> counts =
                rows.stream().collect(Collectors.groupingBy(Row::width, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** The cell in a column, counted from 0. It is empty beyond the end of the row and for the absent column -1. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public int width() {
        return cells.size();
    }

    public long filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether any cell looks like a number or a date. */
    public boolean hasNumberOrDate() {
        return cells.stream().anyMatch(Cell::isNumberOrDate);
    }

    /** The texts of the cells, joined by spaces. */
    public String text() {
        return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }
}
