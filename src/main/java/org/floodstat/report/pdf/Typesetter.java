package org.floodstat.report.pdf;

import java.util.ArrayList;
import java.util.List;
import org.floodstat.report.Palette;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.Chart;
import org.floodstat.table.page.ReportContext;

/**
 * Sets blocks in a column.
 *
 * @param size that of running text
 */
record Typesetter(Fonts fonts, ReportContext context, double width, double size) {
    private static final double GUTTER = 16;
    private static final int MOST_TITLE_LINES = 4;
    private static final double CHART_HEIGHT = 172;

    Typesetter withWidth(double other) {
        return new Typesetter(fonts, context, other, size);
    }

    /** Two charts that follow each other stand side by side. Links have no place on paper. */
    List<Strip> strips(List<Block> blocks) {
        List<Strip> strips = new ArrayList<>();
        int next = 0;
        while (next < blocks.size()) {
            Block block = blocks.get(next++);
            if (block instanceof Chart && next < blocks.size() && blocks.get(next) instanceof Chart second) {
                strips.add(columns(List.of(block), List.of(second), 0.5));
                next++;
            } else {
                strips.addAll(strips(block));
            }
        }
        return strips;
    }

    private List<Strip> strips(Block block) {
        return switch (block) {
            case Block.Heading heading -> List.of(heading(heading));
            case Block.Paragraph paragraph -> paragraph(paragraph.text(), TextStyle.plain(size));
            case Block.Facts facts -> facts(facts.items());
            case Block.Grid grid -> new TableLayout(this, grid).strips();
            case Chart chart -> List.of(chart(chart, CHART_HEIGHT));
            case Block.Links _ -> List.of();
        };
    }

    Strip chart(Chart chart, double height) {
        return Strip.of(
                height,
                (canvas, x, y) ->
                        new ChartDrawing(chart, context.words(), canvas, new Canvas.Box(x, y, width, height)).draw());
    }

    /** Two columns, of which the first has this share of the width. */
    Strip columns(List<Block> left, List<Block> right, double share) {
        double leftWidth = share * (width - GUTTER);
        return Strip.stack(withWidth(leftWidth).strips(left))
                .beside(Strip.stack(withWidth(width - GUTTER - leftWidth).strips(right)), leftWidth + GUTTER);
    }

    private Strip heading(Block.Heading heading) {
        boolean title = heading.level() == 1;
        boolean isLong = fonts.width(Fonts.printable(heading.text()), TextStyle.heading(16)) > width;
        TextStyle style = TextStyle.heading(title ? (isLong ? 12 : 16) : size + 1.5);
        List<String> lines = limited(heading.text(), style, width, MOST_TITLE_LINES);
        double above = title ? 0 : 0.8 * size;
        double height = above + lines.size() * style.lineHeight() + (title ? 9 : 2);
        return Strip.kept(height, (canvas, x, y) -> {
            canvas.lines(lines, x, y + above, style, Canvas.Align.LEFT);
            if (title) {
                canvas.pen(Palette.INK, 1, false);
                canvas.line(x, y + height - 6, x + width, y + height - 6);
            }
        });
    }

    /** Wraps a text, and shortens the last line if there would be more than so many. */
    List<String> limited(String text, TextStyle style, double room, int mostLines) {
        List<String> lines = fonts.wrap(text, style, room);
        if (lines.size() <= mostLines) {
            return lines;
        }
        List<String> kept = new ArrayList<>(lines.subList(0, mostLines - 1));
        kept.add(fonts.shorten(String.join(" ", lines.subList(mostLines - 1, lines.size())), style, room));
        return kept;
    }

    List<Strip> paragraph(String text, TextStyle style) {
        List<Strip> strips = new ArrayList<>();
        for (String line : fonts.wrap(text, style, width)) {
            strips.add(Strip.of(
                    style.lineHeight(), (canvas, x, y) -> canvas.lines(List.of(line), x, y, style, Canvas.Align.LEFT)));
        }
        strips.add(Strip.space(0.45 * size));
        return strips;
    }

    private List<Strip> facts(List<Block.Fact> facts) {
        TextStyle label = new TextStyle(TextStyle.Face.BOLD, size, TextStyle.BLACK);
        TextStyle text = TextStyle.plain(size);
        double labels = Math.min(
                (width < 300 ? 0.42 : 0.26) * width,
                facts.stream()
                        .mapToDouble(fact -> fonts.width(Fonts.printable(fact.label()), label))
                        .max()
                        .orElse(0));
        List<Strip> strips = new ArrayList<>();
        for (Block.Fact fact : facts) {
            List<String> left = limited(fact.label(), label, labels, TableLayout.MOST_LINES);
            List<String> right = limited(fact.text(), text, width - labels - size, 2 * TableLayout.MOST_LINES);
            strips.add(
                    Strip.of(Math.max(left.size(), right.size()) * text.lineHeight() + 0.25 * size, (canvas, x, y) -> {
                        canvas.lines(left, x, y, label, Canvas.Align.LEFT);
                        canvas.lines(right, x + labels + size, y, text, Canvas.Align.LEFT);
                    }));
        }
        strips.add(Strip.space(0.2 * size));
        return strips;
    }

    /** Facts side by side, each with its label above it. */
    Strip keyFigures(List<Block.Fact> facts, double figureSize) {
        TextStyle label = TextStyle.faint(size - 1);
        TextStyle figure = new TextStyle(TextStyle.Face.BOLD, figureSize, TextStyle.BLACK);
        double[] widths = TableLayout.share(
                facts.stream()
                        .mapToDouble(fact -> GUTTER
                                + Math.max(
                                        fonts.width(fact.label(), label),
                                        fonts.width(Fonts.printable(fact.text()), figure)))
                        .toArray(),
                width);
        Strip all = Strip.space(0);
        double offset = 0;
        for (int i = 0; i < facts.size(); i++) {
            List<String> above = fonts.wrap(facts.get(i).label(), label, widths[i] - size);
            List<String> below = limited(facts.get(i).text(), figure, widths[i] - size, 3);
            double split = above.size() * label.lineHeight();
            Strip one = Strip.of(split + below.size() * figure.lineHeight() + 0.6 * size, (canvas, x, y) -> {
                canvas.lines(above, x, y, label, Canvas.Align.LEFT);
                canvas.lines(below, x, y + split, figure, Canvas.Align.LEFT);
            });
            all = all.beside(one, offset);
            offset += widths[i];
        }
        return all;
    }
}
