package org.floodstat.report.excel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Messages;
import org.floodstat.table.page.Block;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a {@link ReportSheet}, which all its grids share. Each is wide enough for its numbers, its short
 * texts and the words of its heading. What is left of the page goes to the columns of messages, and then to all alike.
 */
final class ColumnWidths {
    /** The width of a page in digits. A sheet that needs more is printed smaller. */
    static final int PAGE = 108;

    private static final int FEWEST_COLUMNS = 6;
    private static final int NARROWEST = 10;

    /** A text gets at least this much, or its own width if that is less, even if the sheet then outgrows the page. */
    private static final int READABLE = 28;

    private static final int WIDEST_MESSAGE = 70;

    private final double[] least;
    private final double[] wanted;
    private final int[] widths;

    ColumnWidths(List<Block.Grid> grids, Function<Column, String> heading, Messages words) {
        int count = grids.stream().mapToInt(grid -> grid.columns().size()).reduce(FEWEST_COLUMNS, Math::max);
        least = new double[count];
        Arrays.fill(least, NARROWEST);
        wanted = least.clone();
        for (Block.Grid grid : grids) {
            for (int i = 0; i < grid.columns().size(); i++) {
                Column column = grid.columns().get(i);
                double word = TextSize.longestWord(heading.apply(column), Styles.Look.HEADING);
                require(i, end(grid, i), word, word);
                for (List<@Nullable Object> row : grid.rows()) {
                    Object cell = row.get(i);
                    if (cell != null) {
                        double whole = column.type().isText()
                                ? TextSize.width(words.words(cell), Styles.Look.WRAPPED)
                                : TextSize.widthOfNumber(cell);
                        double widest = column.type() == ColumnType.MESSAGE ? WIDEST_MESSAGE : READABLE;
                        require(i, end(grid, i), Math.min(READABLE, whole), Math.min(widest, whole));
                    }
                }
            }
        }
        double spare = Math.max(0, PAGE - Arrays.stream(least).sum());
        double lacking = Arrays.stream(wanted).sum() - Arrays.stream(least).sum();
        double share = lacking > spare ? spare / lacking : 1;
        widths = IntStream.range(0, count)
                .map(i -> (int)
                        Math.ceil(least[i] + share * (wanted[i] - least[i]) + Math.max(0, spare - lacking) / count))
                .toArray();
    }

    private void require(int from, int to, double atLeast, double ideally) {
        for (int i = from; i < to; i++) {
            least[i] = Math.max(least[i], atLeast / (to - from));
            wanted[i] = Math.max(wanted[i], Math.max(atLeast, ideally) / (to - from));
        }
    }

    /** The column of the sheet before which a grid's column ends. A last column of text takes all that are left. */
    int end(Block.Grid grid, int column) {
        return column == grid.columns().size() - 1
                        && grid.columns().get(column).type().isText()
                ? count()
                : column + 1;
    }

    int count() {
        return least.length;
    }

    /** The width of the columns from one up to, but without, another. */
    int width(int from, int to) {
        return Arrays.stream(widths, from, to).sum();
    }

    /** The number of columns that the labels of facts take: about a quarter of the page. */
    int labelColumns() {
        int columns = 1;
        while (columns < count() - 1 && width(0, columns) < width(0, count()) * 0.22) {
            columns++;
        }
        return columns;
    }
}
