package org.floodstat.report.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.commons.io.function.IOSupplier;

/** Fills one page after another with strips. */
final class PageFlow implements Closeable {
    private final IOSupplier<Canvas> newPage;
    private Canvas canvas;
    private double top = Pages.BODY.top();

    PageFlow(IOSupplier<Canvas> newPage) throws IOException {
        this.newPage = newPage;
        canvas = newPage.get();
    }

    /** Begins a new page unless so much height is left, or little of this one is used. It returns whether it did. */
    boolean makeRoom(double height) throws IOException {
        if (top + height <= Pages.BODY.bottom() || top < Pages.BODY.top() + Pages.BODY.height() / 5) {
            return false;
        }
        canvas.close();
        canvas = newPage.get();
        top = Pages.BODY.top();
        return true;
    }

    void add(List<Strip> strips) throws IOException {
        for (int i = 0; i < strips.size(); i++) {
            if (strips.get(i).isSpace()) {
                top += strips.get(i).height();
                continue;
            }
            double height = strips.get(i).height();
            for (int next = i; strips.get(next).keptWithNext() && next + 1 < strips.size(); next++) {
                height += strips.get(next + 1).height();
            }
            if (makeRoom(height) && strips.get(i).heading().isPresent()) {
                draw(strips.get(i).heading().get());
            }
            draw(strips.get(i));
        }
    }

    private void draw(Strip strip) throws IOException {
        strip.drawing().at(canvas, Pages.BODY.left(), top);
        top += strip.height();
    }

    @Override
    public void close() throws IOException {
        canvas.close();
    }
}
