package org.floodstat.input.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.usermodel.DateUtil;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Source;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.Grid;
import org.floodstat.input.grid.Row;
import org.jspecify.annotations.Nullable;

/** A sheet of an Excel workbook as a grid. */
record WorkbookSheet(Source source, String title, boolean isOnlySheet, Scanner scanner) implements Grid {
    /** Scans the rows of the sheet, as {@link Grid#scan} does. */
    interface Scanner {
        void scan(Predicate<Row> visitor) throws IOException;
    }

    @Override
    public String name() {
        return source.name() + "[" + title + "]";
    }

    /** The sheet's title, or the stem of the file's name if the sheet is the only one or has a default title. */
    @Override
    public String shortName() {
        return isOnlySheet || title.matches("(?i)(sheet|feuil|feuille|tabelle|foglio) ?1") ? source.stem() : title;
    }

    @Override
    public ReadOptions.@Nullable Delimiter delimiter() {
        return null;
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        scanner.scan(visitor);
    }

    /** The row of these cells, without the empty ones at its end. */
    static Row row(int line, List<Cell> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return new Row(line, cells.subList(0, width), false);
    }

    /**
     * Converts a numeric cell to text. A date becomes an ISO date or time. Any other number keeps Excel's 15 digits
     * however few it displays, and keeps the leading zeros of a format such as 00000, which station ids need.
     */
    static Cell cell(double value, int formatIndex, String format, boolean from1904) {
        if (value >= 0 && value < 3e6 && DateUtil.isADateFormat(formatIndex, format)) {
            LocalDateTime time = DateUtil.getLocalDateTime(value, from1904, true);
            if (value < 1) {
                return new Cell(time.toLocalTime().toString(), true);
            }
            return new Cell(value == Math.rint(value) ? time.toLocalDate().toString() : time.toString(), true);
        }
        String text =
                new BigDecimal(value, new MathContext(15)).stripTrailingZeros().toPlainString();
        return new Cell(
                format.matches("00+") && text.matches("\\d+")
                        ? "0".repeat(Math.max(0, format.length() - text.length())) + text
                        : text,
                true);
    }
}
