package org.floodstat.report.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.floodstat.report.Palette;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.ReportContext;
import org.floodstat.table.page.StationSheet;

/**
 * Writes a book of A4 pages. Its chapters may be filled in any order, and any page may refer to any other by its
 * anchor.
 */
public final class PdfBook implements Closeable {
    private static final double TEXT_SIZE = 8.5;
    private static final double SHEET_TEXT_SIZE = 8;
    private static final double PROSE_SIZE = 9.5;
    private static final double LEAST_CHART_HEIGHT = 135;
    private static final double MOST_CHART_HEIGHT = 210;

    private final Pages pages;
    private final ReportContext context;

    /**
     * A chapter of the book.
     *
     * @param order its place among the chapters, from 1
     */
    public record Chapter(int order, String anchor, String title) {}

    /**
     * A part of a chapter that has a bookmark of its own.
     *
     * @param anchor empty for a part without a bookmark
     * @param figures facts that stand side by side below the first block
     */
    public record Part(String anchor, String title, List<Block.Fact> figures, List<Block> blocks) {
        public static Part of(List<Block> blocks) {
            return new Part("", "", List.of(), blocks);
        }
    }

    public PdfBook(ReportContext context, Optional<Path> fallbackFont) throws IOException {
        this.pages = new Pages(fallbackFont);
        this.context = context;
    }

    private Typesetter setter(double width, double size) {
        return new Typesetter(pages.fonts(), context, width, size);
    }

    private Canvas page(Chapter chapter) throws IOException {
        Canvas canvas = pages.add(chapter.order);
        pages.markFirst(chapter.order, chapter.anchor, chapter.title);
        return canvas;
    }

    /** Adds the title page, on which the organisation and the logo may be missing. */
    public void titlePage(String title, String subtitle, String organisation, Optional<Path> logo, List<String> imprint)
            throws IOException {
        Canvas.Box body = Pages.BODY;
        Typesetter setter = setter(body.width(), PROSE_SIZE);
        try (Canvas canvas = pages.add(0)) {
            if (logo.isPresent()) {
                PDImageXObject image = image(logo.get());
                double scale = Math.min(220.0 / image.getWidth(), 80.0 / image.getHeight());
                canvas.image(
                        image,
                        new Canvas.Box(body.left(), body.top(), scale * image.getWidth(), scale * image.getHeight()));
            }
            canvas.lines(
                    setter.limited(organisation, TextStyle.heading(14), body.width(), 4),
                    body.left(),
                    logo.isPresent() ? 140 : body.top(),
                    TextStyle.heading(14),
                    Canvas.Align.LEFT);
            TextStyle large = new TextStyle(TextStyle.Face.BOLD, 28, "FFFFFF");
            List<String> lines = setter.limited(title, large, body.width(), 7);
            double height = lines.size() * large.lineHeight();
            canvas.fill(Palette.INK, () -> canvas.path(new Canvas.Box(0, 270, Canvas.WIDTH, height + 110)));
            canvas.lines(lines, body.left(), 306, large, Canvas.Align.LEFT);
            canvas.text(
                    subtitle,
                    body.left(),
                    338 + height,
                    new TextStyle(TextStyle.Face.REGULAR, 15, "DEE8F2"),
                    Canvas.Align.LEFT);
            Strip small = Strip.stack(imprint.stream()
                    .flatMap(line -> setter.paragraph(line, TextStyle.faint(PROSE_SIZE)).stream())
                    .toList());
            small.drawing().at(canvas, body.left(), body.bottom() - small.height());
        }
        PDDocumentInformation information = pages.document().getDocumentInformation();
        information.setTitle(Fonts.printable(title));
        information.setAuthor(Fonts.printable(organisation));
        information.setCreator("floodstat");
        pages.document().getDocumentCatalog().setLanguage(context.words().language());
    }

    private PDImageXObject image(Path file) throws IOException {
        try {
            return PDImageXObject.createFromByteArray(pages.document(), Files.readAllBytes(file), "logo");
        } catch (IOException | RuntimeException e) {
            throw new IOException(
                    file + ": the logo is damaged (" + e.getMessage() + "); save it again as PNG or JPEG", e);
        }
    }

    /** Adds parts on as many pages as they need. A part begins a new page unless it fits on the present one. */
    public void flow(Chapter chapter, List<Part> parts) throws IOException {
        Typesetter setter = setter(Pages.BODY.width(), TEXT_SIZE);
        try (PageFlow flow = new PageFlow(() -> page(chapter))) {
            for (Part part : parts) {
                List<Strip> strips = new ArrayList<>(setter.strips(part.blocks));
                if (!part.figures.isEmpty()) {
                    strips.add(1, setter.keyFigures(part.figures, 15));
                }
                if (!part.anchor.isEmpty()) {
                    flow.makeRoom(Strip.stack(strips).height());
                    pages.mark(chapter.order, part.anchor, part.title);
                }
                flow.add(strips);
            }
        }
    }

    /** Adds one page of prose, which is set smaller if it would not fit. */
    public void onePage(Chapter chapter, List<Block> blocks) throws IOException {
        fitted(chapter, (width, height) -> Strip.stack(setter(width, PROSE_SIZE).strips(blocks)));
    }

    /** Adds the page of a station. Its charts take the room that the text leaves. */
    public void stationPage(Chapter chapter, String anchor, StationSheet sheet) throws IOException {
        fitted(chapter, (width, height) -> {
            Typesetter setter = setter(width, SHEET_TEXT_SIZE);
            Strip above = Strip.stack(List.of(
                    Strip.stack(setter.strips(List.of(new Block.Heading(1, sheet.title())))),
                    setter.keyFigures(sheet.facts(), 9)));
            Strip below = Strip.stack(List.of(
                    Strip.stack(setter.strips(sheet.design())),
                    setter.columns(sheet.largest(), sheet.tests(), 0.58),
                    Strip.stack(setter.strips(sheet.remarks()))));
            double each = (height - above.height() - below.height())
                    / Math.max(1, sheet.charts().size());
            double chartHeight = Math.max(LEAST_CHART_HEIGHT, Math.min(MOST_CHART_HEIGHT, each));
            List<Strip> strips = new ArrayList<>(List.of(above));
            // Bars need less height than curves.
            sheet.charts()
                    .forEach(chart -> strips.add(setter.chart(chart, (chart.isBars() ? 0.76 : 1.23) * chartHeight)));
            strips.add(below);
            return Strip.stack(strips);
        });
        pages.mark(chapter.order, anchor, sheet.title());
    }

    /** Has the content laid out for a width and height, and again for larger ones until it fits when scaled down. */
    private void fitted(Chapter chapter, BiFunction<Double, Double, Strip> layout) throws IOException {
        double scale = 1;
        Strip content = layout.apply(Pages.BODY.width(), Pages.BODY.height());
        while (scale * content.height() > Pages.BODY.height() + 0.5) {
            scale *= 0.96;
            content = layout.apply(Pages.BODY.width() / scale, Pages.BODY.height() / scale);
        }
        Strip.Drawing drawing = content.drawing();
        try (Canvas canvas = page(chapter)) {
            canvas.scaled(Pages.BODY.left(), Pages.BODY.top(), scale, () -> drawing.at(canvas, 0, 0));
        }
    }

    /** Adds a page with a map of at least one station below some blocks. */
    public void mapPage(Chapter chapter, List<Block> blocks, PrintedMap map) throws IOException {
        Canvas.Box body = Pages.BODY;
        Strip above = Strip.stack(setter(body.width(), TEXT_SIZE).strips(blocks));
        try (Canvas canvas = page(chapter)) {
            above.drawing().at(canvas, body.left(), body.top());
            Canvas.Box box = new Canvas.Box(
                    body.left(), body.top() + above.height() + 4, body.width(), body.height() - above.height() - 4);
            new MapDrawing(map, context.words(), canvas, box).draw();
        }
    }

    /** The letters that no font has, and that were set as question marks. */
    public String missingLetters() {
        return pages.fonts().missingLetters();
    }

    /** Saves the book, which must have its title page. */
    public void save(Path file, String footer) throws IOException {
        pages.save(file, footer, TEXT_SIZE);
    }

    @Override
    public void close() throws IOException {
        pages.close();
    }
}
