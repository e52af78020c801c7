package org.floodstat.input.agency;

import java.io.IOException;
import java.util.List;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.Lines;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.TextFile;

/** An agency's format that is a text with a structure of its own, and is read line by line. */
public non-sealed interface AgencyText extends AgencyFormat {
    /** Whether the first lines of a file are in this format. */
    boolean recognises(List<String> head);

    /** Creates the parser for one file. */
    Parser parser(ReadContext context);

    /** Reads a file in this format. A line that the parser rejects is reported, and the reading goes on. */
    default void read(TextFile text, ReadContext context) throws IOException {
        Parser parser = parser(context);
        try (Lines lines = text.lines()) {
            for (String next = lines.next(); next != null; next = lines.next()) {
                String line = next;
                SourceLocation location = new SourceLocation(text.source().name(), lines.number());
                if (!line.isBlank()) {
                    context.tryRead(location, parser::station, () -> parser.parseLine(line, location));
                }
            }
        }
        parser.finish();
    }

    /** Parses one file line by line, and passes its entries to the context. */
    interface Parser {
        /** Parses the next line that is not blank. */
        void parseLine(String line, SourceLocation location);

        /** The current station, which is named in error messages. It is empty if none is known yet. */
        String station();

        /** Passes on what has been held back until the end of the file. */
        default void finish() {}
    }
}
