package org.floodstat.input.workbook;

import java.io.Closeable;
import java.io.IOException;

/** Parses the sheets of one kind of workbook, in their order. */
interface SheetParser extends Closeable {
    /** Whether another sheet follows. The current one cannot be parsed after this call. */
    boolean hasNextSheet() throws IOException;

    /** Moves to the next sheet, which must exist, and returns its title. */
    String nextSheet();

    /** Passes the cells and the merged ranges of the current sheet to the buffer. */
    void parseSheet(SheetBuffer buffer) throws IOException;
}
