package org.floodstat.report.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.io.function.IORunnable;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;

/** Draws on one page. Its y runs downwards, and the y of a text is its baseline. */
final class Canvas implements Closeable {
    static final double WIDTH = PDRectangle.A4.getWidth();
    static final double HEIGHT = PDRectangle.A4.getHeight();

    /** The distance of a Bézier curve's control points that gives a quarter of a unit circle. */
    private static final double QUARTER_CIRCLE = 0.5523;

    private final PDPageContentStream out;
    private final Fonts fonts;
    private final List<Reference> references = new ArrayList<>();

    enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    /** A rectangle on a page. */
    record Box(double left, double top, double width, double height) {
        double right() {
            return left + width;
        }

        double bottom() {
            return top + height;
        }
    }

    /**
     * A link to a page that may not exist yet.
     *
     * @param numbered whether that page's number is to be set at the right end of the box
     */
    record Reference(Box box, String anchor, boolean numbered) {}

    Canvas(PDDocument document, PDPage page, Fonts fonts) throws IOException {
        this.out = new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true);
        this.fonts = fonts;
        out.saveGraphicsState();
        out.transform(new Matrix(1, 0, 0, -1, 0, (float) HEIGHT));
        out.setLineJoinStyle(1);
    }

    Fonts fonts() {
        return fonts;
    }

    List<Reference> references() {
        return references;
    }

    /** Hundredths of a point are finer than any printer, and keep the file small. */
    private static float round(double length) {
        return Math.round(100 * length) / 100f;
    }

    private static float part(String colour, int index) {
        return round(HexFormat.fromHexDigits(colour, 2 * index, 2 * index + 2) / 255.0);
    }

    private void fillWith(String colour) throws IOException {
        out.setNonStrokingColor(part(colour, 0), part(colour, 1), part(colour, 2));
    }

    void text(String text, double x, double y, TextStyle style, Align align) throws IOException {
        double width = align == Align.LEFT ? 0 : fonts.width(text, style);
        show(text, style, new Matrix(1, 0, 0, -1, round(x - (align == Align.CENTRE ? width / 2 : width)), round(y)));
    }

    /** Sets a text that reads upwards, with its middle at the given height. */
    void textUpwards(String text, double x, double y, TextStyle style) throws IOException {
        show(text, style, new Matrix(0, -1, -1, 0, round(x), round(y + fonts.width(text, style) / 2)));
    }

    private void show(String text, TextStyle style, Matrix place) throws IOException {
        if (!text.isEmpty()) {
            fillWith(style.colour());
            out.beginText();
            out.setTextMatrix(place);
            for (Fonts.Run run : fonts.runs(text, style)) {
                out.setFont(run.font(), (float) style.size());
                out.showText(run.text());
            }
            out.endText();
        }
    }

    /** Sets lines below each other, the first with its top at y. */
    void lines(List<String> lines, double x, double y, TextStyle style, Align align) throws IOException {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), x, y + style.size() + i * style.lineHeight(), style, align);
        }
    }

    /** Adds a line through points to the path, and returns whether it has any. A NaN leaves a gap. */
    boolean path(double[] x, double[] y) throws IOException {
        boolean any = false;
        boolean joined = false;
        for (int i = 0; i < x.length; i++) {
            boolean known = Double.isFinite(x[i] + y[i]);
            if (known && joined) {
                out.lineTo(round(x[i]), round(y[i]));
            } else if (known) {
                out.moveTo(round(x[i]), round(y[i]));
            }
            joined = known;
            any |= known;
        }
        return any;
    }

    void path(Box box) throws IOException {
        out.addRect(round(box.left), round(box.top), round(box.width), round(box.height));
    }

    void circle(double x, double y, double radius) throws IOException {
        out.moveTo(round(x + radius), round(y));
        int[] cosines = {1, 0, -1, 0, 1};
        int[] sines = {0, 1, 0, -1, 0};
        for (int i = 0; i < 4; i++) {
            out.curveTo(
                    round(x + radius * (cosines[i] + QUARTER_CIRCLE * cosines[i + 1])),
                    round(y + radius * (sines[i] + QUARTER_CIRCLE * sines[i + 1])),
                    round(x + radius * (cosines[i + 1] + QUARTER_CIRCLE * cosines[i])),
                    round(y + radius * (sines[i + 1] + QUARTER_CIRCLE * sines[i])),
                    round(x + radius * cosines[i + 1]),
                    round(y + radius * sines[i + 1]));
        }
    }

    /** Chooses the pen for the paths to come. It must be called before they are begun. */
    void pen(String colour, double width, boolean dashed) throws IOException {
        out.setStrokingColor(part(colour, 0), part(colour, 1), part(colour, 2));
        out.setLineWidth((float) width);
        out.setLineDashPattern(dashed ? new float[] {3, 2} : new float[0], 0);
    }

    /** Fills a shape. Where its parts overlap, they leave a hole. */
    void fill(String colour, IORunnable shape) throws IOException {
        fillWith(colour);
        shape.run();
        out.fillEvenOdd();
    }

    /** Fills a shape, and draws its outline with the pen. */
    void fillAndStroke(String colour, IORunnable shape) throws IOException {
        fillWith(colour);
        shape.run();
        out.fillAndStrokeEvenOdd();
    }

    void stroke(double[] x, double[] y) throws IOException {
        if (path(x, y)) {
            out.stroke();
        }
    }

    void line(double fromX, double fromY, double toX, double toY) throws IOException {
        stroke(new double[] {fromX, toX}, new double[] {fromY, toY});
    }

    void frame(Box box) throws IOException {
        path(box);
        out.stroke();
    }

    void clipped(Box box, IORunnable drawing) throws IOException {
        out.saveGraphicsState();
        path(box);
        out.clip();
        drawing.run();
        out.restoreGraphicsState();
    }

    /** Draws at a smaller scale, with the origin at the given point. */
    void scaled(double x, double y, double scale, IORunnable drawing) throws IOException {
        out.saveGraphicsState();
        out.transform(new Matrix((float) scale, 0, 0, (float) scale, round(x), round(y)));
        drawing.run();
        out.restoreGraphicsState();
    }

    void image(PDImageXObject image, Box box) throws IOException {
        out.drawImage(
                image, new Matrix(round(box.width), 0, 0, round(-box.height), round(box.left), round(box.bottom())));
    }

    @Override
    public void close() throws IOException {
        out.restoreGraphicsState();
        out.close();
    }
}
