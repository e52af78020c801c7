package org.floodstat.input;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floodstat.input.agency.AgencyText;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Source;
import org.floodstat.input.file.TextFile;
import org.floodstat.input.grid.DelimitedGrid;
import org.jspecify.annotations.Nullable;

/**
 * Reads one input file. It recognises the file's format from its content, and hands it to the reader of that format.
 */
public final class InputReader {
    /** The format key of any table that is not in an agency's format. */
    static final String TABLE = "table";

    /** Runs of characters that suggest that text was decoded with the wrong encoding. */
    private static final Pattern GARBLED = Pattern.compile("\\P{ASCII}{3}|[ÃÂ]\\P{ASCII}|\uFFFD");

    private InputReader() {}

    /** The values that the job file's {@code format} key may have. */
    public static List<String> formatKeys() {
        return Stream.concat(Stream.of(TABLE), AgencyFormats.keys().stream()).toList();
    }

    /**
     * Reads a file and passes its entries to the sink. Bad content throws no exception: it becomes a problem.
     *
     * @param role what the file holds, or null to guess it from the content
     * @return the problems, and whether the file was refused as a whole
     */
    public static ReadContext read(
            Source source, @Nullable InputRole role, ReadOptions options, Consumer<InputEntry> sink) {
        ReadContext context = new ReadContext(source.name(), role, options, sink);

        context.readFile(() -> {
            if (!Files.isRegularFile(source.file())) {
                throw new InputException(
                        Files.isDirectory(source.file()) ? Message.of("empty-folder") : Message.of("no-such-file"));
            }
            readContent(source, context, false);
        });
        return context;
    }

    private static void readContent(Source source, ReadContext context, boolean inArchive) throws IOException {
        long size = Files.size(source.file());
        if (size > Limits.FILE_BYTES) {
            throw new InputException(Message.of("file-too-large", Limits.FILE_BYTES >> 30));
        }
        Archive.refuseOtherKinds(source);
        if (Documents.read(source, context)) {
            return;
        }
        if (size == 0) {
            throw new InputException(Message.of("empty-file"));
        }
        if (Workbooks.read(source, context)) {
            return;
        }
        if (!Archive.isZip(source)) {
            readText(TextFile.of(source, context.options().encoding()), context);
        } else if (inArchive) {
            throw new InputException(Message.of("nested-archive"));
        } else {
            context.addFact("format", "zip");
            Archive.forEach(source, context, member -> readContent(member, context, true));
        }
    }

    private static void readText(TextFile text, ReadContext context) throws IOException {
        Optional<AgencyText> agency = AgencyFormats.find(text, context.options().format());

        context.addFact("encoding", text.encoding());
        if (agency.isPresent()) {
            context.addFact("format", agency.get().key());
            agency.get().read(text, context);
            return;
        }
        if (context.options().encoding() == null && text.charset().name().startsWith("windows")) {
            reportAssumedEncoding(text, context);
        }
        DelimitedGrid grid = DelimitedGrid.of(text, context.options());
        context.addFact("delimiter", grid.delimiter().key());
        GridReader.read(grid, context);
    }

    private static void reportAssumedEncoding(TextFile text, ReadContext context) {
        boolean garbled = text.head().stream().anyMatch(GARBLED.asPredicate());
        context.report(new Problem(
                garbled ? Problem.Severity.WARNING : Problem.Severity.NOTE,
                new SourceLocation(text.source().name(), 0),
                "",
                Message.of("assumed-encoding")));
    }
}
