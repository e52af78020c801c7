package org.floodstat.report.pdf;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * A piece of a page as wide as its column, which is never parted: a line of text, a row of a table or a chart.
 *
 * @param keptWithNext whether a page must not end after it
 * @param heading what to repeat above it if it begins a page
 */
record Strip(double height, boolean keptWithNext, Optional<Strip> heading, Drawing drawing) {
    private static final Drawing NOTHING = (canvas, x, y) -> {};

    /** Draws a strip with its top left corner at a point. */
    interface Drawing {
        void at(Canvas canvas, double x, double y) throws IOException;
    }

    static Strip of(double height, Drawing drawing) {
        return new Strip(height, false, Optional.empty(), drawing);
    }

    static Strip kept(double height, Drawing drawing) {
        return new Strip(height, true, Optional.empty(), drawing);
    }

    static Strip space(double height) {
        return of(height, NOTHING);
    }

    boolean isSpace() {
        return drawing.equals(NOTHING);
    }

    /** The strips as one, below each other. */
    static Strip stack(List<Strip> strips) {
        return of(strips.stream().mapToDouble(Strip::height).sum(), (canvas, x, y) -> {
            double top = y;
            for (Strip strip : strips) {
                strip.drawing.at(canvas, x, top);
                top += strip.height;
            }
        });
    }

    /** This strip with another beside it, which begins so far to the right. */
    Strip beside(Strip other, double offset) {
        return of(Math.max(height, other.height), (canvas, x, y) -> {
            drawing.at(canvas, x, y);
            other.drawing.at(canvas, x + offset, y);
        });
    }
}
