package org.floodstat.job.changes;

import java.util.Arrays;
import org.floodstat.hydrology.Keyword;

/** Reads the cells of a result table back. A cell that no table could hold is an {@link IllegalArgumentException}. */
final class PublishedCells {
    private PublishedCells() {}

    /** A text, without the apostrophe that keeps a spreadsheet from running it as a formula. */
    static String text(String cell) {
        return cell.replaceFirst("^'(?=[-=+@\\t\\r])", "");
    }

    /** A number, which is NaN for an empty cell. */
    static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    static <K extends Keyword> K keyword(K[] keywords, String cell) {
        return Arrays.stream(keywords)
                .filter(keyword -> keyword.key().equals(cell))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no such keyword: " + cell));
    }
}
