package org.floodstat.input.agency.europe;

import java.io.IOException;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.TextFile;

/**
 * A text format whose parser passes its series to a {@link SeriesExport}. The agencies deliver water levels and monthly
 * means together with the discharges, so a file of those is an error only if the user has named it.
 */
interface ExportFormat extends AgencyText {
    @Override
    default void read(TextFile text, ReadContext context) throws IOException {
        try {
            AgencyText.super.read(text, context);
        } catch (SeriesExport.NoFloods e) {
            InputException error = e.asError();
            if (text.source().isNamed()) {
                throw error;
            }
            context.passOver(
                    new SourceLocation(text.source().name(), error.line()), Message.of("file-skipped", error.reason()));
        }
    }
}
