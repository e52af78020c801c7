package org.floodstat.report.pdf;

import org.floodstat.report.Palette;

/**
 * How a text is set.
 *
 * @param colour hexadecimal RGB
 */
record TextStyle(Face face, double size, String colour) {
    static final String BLACK = "1A1A1A";
    static final String GREY = "5F5F5F";

    enum Face {
        REGULAR,
        BOLD,
        ITALIC
    }

    static TextStyle plain(double size) {
        return new TextStyle(Face.REGULAR, size, BLACK);
    }

    static TextStyle faint(double size) {
        return new TextStyle(Face.REGULAR, size, GREY);
    }

    static TextStyle heading(double size) {
        return new TextStyle(Face.BOLD, size, Palette.INK);
    }

    double lineHeight() {
        return 1.33 * size;
    }
}
