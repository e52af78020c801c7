package org.floodstat.report.pdf;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/**
 * The pages of a document. They may be made in any order, and are numbered, linked and bookmarked when it is saved.
 */
final class Pages implements Closeable {
    static final double MARGIN = 44;
    static final Canvas.Box BODY =
            new Canvas.Box(MARGIN, MARGIN, Canvas.WIDTH - 2 * MARGIN, Canvas.HEIGHT - 2 * MARGIN - 8);

    /** Beyond this, the content of the pages waits in a temporary file. */
    private static final long BYTES_IN_MEMORY = 96L << 20;

    private final PDDocument document = new PDDocument(MemoryUsageSetting.setupMixed(BYTES_IN_MEMORY).streamCache);
    private final Fonts fonts;
    private final Map<Integer, List<Page>> byChapter = new TreeMap<>();
    private final Map<String, Page> anchors = new HashMap<>();
    private final Map<Integer, Map<String, String>> bookmarks = new TreeMap<>();

    private record Page(PDPage page, List<Canvas.Reference> references) {}

    Pages(Optional<Path> fallbackFont) throws IOException {
        fonts = new Fonts(document, fallbackFont);
    }

    Fonts fonts() {
        return fonts;
    }

    PDDocument document() {
        return document;
    }

    /** Begins a page at the end of a chapter. The chapters are printed in the order of their numbers. */
    Canvas add(int chapter) throws IOException {
        PDPage page = new PDPage(PDRectangle.A4);
        Canvas canvas = new Canvas(document, page, fonts);
        byChapter.computeIfAbsent(chapter, key -> new ArrayList<>()).add(new Page(page, canvas.references()));
        return canvas;
    }

    /** Names the last page of a chapter, and bookmarks it. A chapter's first bookmark holds its others. */
    void mark(int chapter, String anchor, String title) {
        List<Page> pages = Objects.requireNonNull(byChapter.get(chapter));
        anchors.put(anchor, pages.getLast());
        bookmarks.computeIfAbsent(chapter, key -> new LinkedHashMap<>()).put(anchor, Fonts.printable(title));
    }

    /** Marks the last page of a chapter unless the chapter has a bookmark. */
    void markFirst(int chapter, String anchor, String title) {
        if (!bookmarks.containsKey(chapter)) {
            mark(chapter, anchor, title);
        }
    }

    /** Saves the document. Every page but the first gets the footer and its number. */
    void save(Path file, String footer, double numberSize) throws IOException {
        List<Page> pages = byChapter.values().stream().flatMap(List::stream).toList();
        Map<PDPage, Integer> numbers = new HashMap<>();
        for (Page page : pages) {
            numbers.put(page.page, numbers.size() + 1);
            document.addPage(page.page);
        }
        for (Page page : pages.subList(1, pages.size())) {
            try (Canvas canvas = new Canvas(document, page.page, fonts)) {
                drawFooter(canvas, footer, String.valueOf(numbers.get(page.page)));
                for (Canvas.Reference reference : page.references) {
                    PDPage target = Objects.requireNonNull(anchors.get(reference.anchor()), reference.anchor()).page;
                    if (reference.numbered()) {
                        canvas.lines(
                                List.of(String.valueOf(numbers.get(target))),
                                reference.box().right(),
                                reference.box().top() + 0.6,
                                TextStyle.plain(numberSize),
                                Canvas.Align.RIGHT);
                    }
                }
            }
            page.page.setAnnotations(
                    page.references.stream().<PDAnnotation>map(this::link).toList());
        }
        document.getDocumentCatalog().setDocumentOutline(outline());
        document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            // The compression of objects follows the chain of bookmarks by recursion, and the pages are compressed
            // anyway.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private void drawFooter(Canvas canvas, String footer, String number) throws IOException {
        TextStyle style = TextStyle.faint(7);
        double y = Canvas.HEIGHT - MARGIN + 12;
        canvas.text(fonts.shorten(footer, style, BODY.width() - 40), BODY.left(), y, style, Canvas.Align.LEFT);
        canvas.text(number, BODY.right(), y, TextStyle.plain(8), Canvas.Align.RIGHT);
    }

    private PDPageFitDestination destination(String anchor) {
        PDPageFitDestination destination = new PDPageFitDestination();
        destination.setPage(Objects.requireNonNull(anchors.get(anchor), anchor).page);
        return destination;
    }

    private PDAnnotationLink link(Canvas.Reference reference) {
        Canvas.Box box = reference.box();
        PDAnnotationLink link = new PDAnnotationLink();
        link.setRectangle(new PDRectangle(
                (float) box.left(), (float) (Canvas.HEIGHT - box.bottom()), (float) box.width(), (float) box.height()));
        PDBorderStyleDictionary border = new PDBorderStyleDictionary();
        border.setWidth(0);
        link.setBorderStyle(border);
        link.setDestination(destination(reference.anchor()));
        return link;
    }

    private PDDocumentOutline outline() {
        PDDocumentOutline outline = new PDDocumentOutline();
        for (Map<String, String> chapter : bookmarks.values()) {
            List<PDOutlineItem> items = new ArrayList<>();
            chapter.forEach((anchor, title) -> {
                PDOutlineItem item = new PDOutlineItem();
                item.setTitle(title);
                item.setDestination(destination(anchor));
                items.add(item);
            });
            items.stream().skip(1).forEach(items.get(0)::addLast);
            outline.addLast(items.get(0));
        }
        return outline;
    }

    @Override
    public void close() throws IOException {
        try (fonts) {
            document.close();
        }
    }
}
