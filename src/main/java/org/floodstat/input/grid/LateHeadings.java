package org.floodstat.input.grid;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.file.ReadOptions;

/** Finds headings that lie too far down to be used, so that the user is told that and not what follows from it. */
public final class LateHeadings {
    private static final int ROWS_SEARCHED = 100 * Limits.HEAD_ROWS;
    private static final Pattern DELIMITER = Pattern.compile("[,;|\\t]");

    private LateHeadings() {}

    /** Refuses a table whose header has hardly a known heading, if a row below the limit has several. */
    public static void refuse(Grid grid, HeaderRow header, ReadOptions options) throws IOException {
        long known = header.headings().stream()
                .map(ColumnHeading::kind)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        if (known > 1 || options.headerRow() != null) {
            return;
        }
        AtomicInteger rows = new AtomicInteger();
        grid.scan(row -> {
            if (rows.incrementAndGet() > Limits.HEAD_ROWS && !row.hasNumberOrDate() && isHeader(row, options)) {
                throw new InputException(row.line(), Message.of("late-headings", Limits.HEAD_ROWS));
            }
            return rows.get() < ROWS_SEARCHED;
        });
    }

    /** The rows above may have suggested the wrong delimiter, so the cells are split again. */
    private static boolean isHeader(Row row, ReadOptions options) {
        Row split = Row.of(
                row.line(),
                row.cells().stream()
                        .flatMap(cell -> DELIMITER.splitAsStream(cell.text()))
                        .map(Cell::of)
                        .toList());
        return !split.hasNumberOrDate()
                && HeaderScore.recognisedKinds(split, options).size() > 1;
    }
}
