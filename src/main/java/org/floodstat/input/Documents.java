package org.floodstat.input;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyTable;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.Encoding;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.Source;
import org.floodstat.input.file.TextFile;
import org.floodstat.input.grid.JsonGrid;
import org.floodstat.input.tabular.InputTable;

/**
 * Reads JSON, XML and HTML. Such a document is read only if it is in an agency's format, and never as a table of the
 * user's own. Any other is refused if the user has named it. If it merely lies among the data, as the metadata of a
 * package or the outline of a catchment may, it is passed over with a warning.
 */
final class Documents {
    private static final int START_BYTES = 4096;

    /** An array must start with a value, since a section of a WINFAP file starts with a bracket too. */
    private static final Pattern JSON = Pattern.compile("\\s*+(\\{\\s*+[\"}]|\\[\\s*+([\\[\\]{\"]|-?[\\d.]++\\s*+,))");

    private static final Pattern MARKUP = Pattern.compile("(?s)\\s*+<([?!]|\\p{Alpha}.*?(</|/>|=[\"']))");
    private static final Pattern DOCUMENT_NAME = Pattern.compile("(?is).*\\.(json|geojson|xml)");

    private Documents() {}

    /** Reads the file if it is a document, and returns whether it is one. */
    static boolean read(Source source, ReadContext context) throws IOException {
        String start = Encoding.decode(source.start(START_BYTES));
        boolean json = JSON.matcher(start).lookingAt();
        boolean markup = MARKUP.matcher(start).lookingAt();
        if (!json
                && !markup
                && (source.isNamed() || !DOCUMENT_NAME.matcher(source.name()).matches())) {
            return false;
        }
        if ((json && readJson(source, context)) || (markup && readMarkup(source, context))) {
            return true;
        }
        if (source.isNamed()) {
            throw new InputException(Message.of("unknown-document", json ? "JSON" : Message.of("xml-or-html")));
        }
        context.passOver(new SourceLocation(source.name(), 0), Message.of("document-skipped"));
        return true;
    }

    private static boolean readJson(Source source, ReadContext context) throws IOException {
        JsonGrid grid;
        InputTable table;
        try {
            grid = new JsonGrid(source, context.options());
            table = new InputTable(grid, context);
        } catch (InputException e) {
            // No agency's records come near the limits of a table.
            return false;
        }
        Optional<AgencyTable> format = AgencyFormats.recognise(table);
        if (format.isPresent()) {
            context.addFact("format", format.get().key());
            format.get().read(table);
            if (grid.hasNextPage()) {
                context.report(
                        Problem.warning(new SourceLocation(source.name(), 0), "", Message.of("one-page-of-several")));
            }
        }
        return format.isPresent();
    }

    private static boolean readMarkup(Source source, ReadContext context) throws IOException {
        TextFile text;
        try {
            text = TextFile.of(source, context.options().encoding());
        } catch (InputException e) {
            // No agency's XML has a line that is longer than the limit.
            return false;
        }
        Optional<AgencyText> format = AgencyFormats.recognise(text);
        if (format.isPresent()) {
            context.addFact("format", format.get().key());
            format.get().read(text, context);
        }
        return format.isPresent();
    }
}
