package org.floodstat.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Link;
import org.floodstat.table.Messages;
import org.floodstat.table.page.Block;
import org.jspecify.annotations.Nullable;

/**
 * Sets a table across its column. Numbers never wrap, and the columns of text share the room that they leave. A cell
 * with a {@link Link} leads to the page of that anchor, and shows that page's number if it has no text.
 */
final class TableLayout {
    static final int MOST_LINES = 8;
    private static final double PADDING = 4;
    private static final String HEADING_FILL = "DEE8F2";

    private final Typesetter setter;
    private final Block.Grid grid;
    private final TextStyle plain;
    private final TextStyle heading;
    private final List<String> headings;
    private final double[] widths;

    TableLayout(Typesetter setter, Block.Grid grid) {
        this.setter = setter;
        this.grid = grid;
        plain = TextStyle.plain(setter.size());
        heading = TextStyle.heading(setter.size() - 0.5);
        headings = grid.columns().stream()
                .map(column -> setter.context()
                        .words()
                        .heading(column, setter.context().unit()))
                .toList();
        widths = share(
                IntStream.range(0, headings.size())
                        .mapToDouble(this::wantedWidth)
                        .toArray(),
                setter.width());
    }

    /** A heading may take two lines. */
    private double wantedWidth(int column) {
        Fonts fonts = setter.fonts();
        double longestWord = Arrays.stream(headings.get(column).split(" ", -1))
                .mapToDouble(word -> fonts.width(word, heading))
                .max()
                .orElse(0);
        double widest = grid.rows().stream()
                .mapToDouble(row -> fonts.width(text(row.get(column), column), plain))
                .max()
                .orElse(0);
        return 2 * PADDING
                + indent(column)
                + Math.max(widest, Math.max(longestWord, 0.6 * fonts.width(headings.get(column), heading)));
    }

    /**
     * Shares out a width. Spare room goes to all alike, and where there is too little, the widest are cut to one width.
     */
    static double[] share(double[] wanted, double width) {
        double spare = width - Arrays.stream(wanted).sum();
        if (spare >= 0) {
            return Arrays.stream(wanted).map(one -> one + spare / wanted.length).toArray();
        }
        double[] sorted = Arrays.stream(wanted).sorted().toArray();
        double left = width;
        int narrow = 0;
        while (narrow < sorted.length - 1 && sorted[narrow] <= left / (sorted.length - narrow)) {
            left -= sorted[narrow++];
        }
        double widest = left / (sorted.length - narrow);
        return Arrays.stream(wanted).map(one -> Math.min(one, widest)).toArray();
    }

    private String text(@Nullable Object cell, int column) {
        Messages words = setter.context().words();
        ColumnType type = grid.columns().get(column).type();
        if (cell instanceof Extrapolated marked) {
            return words.number(marked.value(), type);
        }
        if (cell instanceof Number number) {
            return words.number(number.doubleValue(), type);
        }
        return cell == null ? "" : Fonts.printable(words.words(cell));
    }

    List<Strip> strips() {
        List<List<String>> headingLines = IntStream.range(0, widths.length)
                .mapToObj(i -> setter.fonts().wrap(headings.get(i), heading, room(i)))
                .toList();
        double height = height(headingLines) + 2;
        Strip head = Strip.kept(height, (canvas, x, y) -> {
            canvas.fill(HEADING_FILL, () -> canvas.path(new Canvas.Box(x, y, setter.width(), height)));
            draw(canvas, x, y + 1, headingLines, column -> heading);
        });
        List<Strip> strips = new ArrayList<>(List.of(head));
        grid.rows().forEach(cells -> strips.add(row(cells, head)));
        strips.add(Strip.space(0.5 * setter.size()));
        return strips;
    }

    private double height(List<List<String>> cells) {
        return cells.stream().mapToInt(List::size).max().orElse(1) * plain.lineHeight() + 1;
    }

    private Strip row(List<@Nullable Object> cells, Strip head) {
        IntFunction<TextStyle> style = column -> cells.get(column) instanceof Extrapolated
                ? new TextStyle(TextStyle.Face.ITALIC, plain.size(), TextStyle.GREY)
                : plain;
        List<List<String>> lines = IntStream.range(0, widths.length)
                .mapToObj(i -> cells.get(i) instanceof Number || cells.get(i) instanceof Extrapolated
                        ? List.of(text(cells.get(i), i))
                        : setter.limited(text(cells.get(i), i), plain, room(i), MOST_LINES))
                .toList();
        double height = height(lines);
        return new Strip(height, false, Optional.of(head), (canvas, x, y) -> {
            draw(canvas, x, y, lines, style);
            canvas.pen("D9D9D9", 0.3, false);
            canvas.line(x, y + height, x + setter.width(), y + height);
            for (int i = 0; i < cells.size(); i++) {
                if (cells.get(i) instanceof Link link) {
                    Canvas.Box box = new Canvas.Box(x + left(i), y, widths[i] - PADDING, height);
                    canvas.references()
                            .add(new Canvas.Reference(
                                    box, link.target(), link.text().isEmpty()));
                }
            }
        });
    }

    /** Keeps a text clear of a number in the column before. */
    private double indent(int column) {
        return column > 0
                        && grid.columns().get(column).type().isText()
                        && !grid.columns().get(column - 1).type().isText()
                ? 2 * PADDING
                : 0;
    }

    private double room(int column) {
        return widths[column] - 2 * PADDING - indent(column);
    }

    private double left(int column) {
        return Arrays.stream(widths, 0, column).sum();
    }

    private void draw(Canvas canvas, double x, double y, List<List<String>> cells, IntFunction<TextStyle> style)
            throws IOException {
        for (int i = 0; i < widths.length; i++) {
            boolean isText = grid.columns().get(i).type().isText();
            canvas.lines(
                    cells.get(i),
                    x + left(i) + (isText ? PADDING + indent(i) : widths[i] - PADDING),
                    y + 0.6,
                    style.apply(i),
                    isText ? Canvas.Align.LEFT : Canvas.Align.RIGHT);
        }
    }
}
