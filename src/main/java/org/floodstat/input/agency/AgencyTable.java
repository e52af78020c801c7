package org.floodstat.input.agency;

import java.io.IOException;
import org.floodstat.input.tabular.InputTable;

/**
 * An agency's format that is a plain table with headings of its own. It is recognised and read with any delimiter, and
 * in a workbook too, so it survives being saved by a spreadsheet.
 */
public non-sealed interface AgencyTable extends AgencyFormat {
    /** Whether the table's headings are those of this format. */
    boolean recognises(InputTable table);

    /** Passes the table's entries to its context. */
    void read(InputTable table) throws IOException;
}
