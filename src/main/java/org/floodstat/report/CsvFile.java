package org.floodstat.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.io.function.Uncheck;
import org.floodstat.hydrology.Keyword;
import org.floodstat.table.Column;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Keywords;
import org.floodstat.table.Messages;
import org.floodstat.table.Table;
import org.jspecify.annotations.Nullable;

/** Writes a table as UTF-8 CSV with English headers, the same whatever the language or locale. */
public final class CsvFile implements Closeable {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;
    private static final int BUFFERED_BYTES = 1 << 16;

    private final OutputStream out;
    private final TextBuffer lines = new TextBuffer();
    private final int width;
    private final CellEncoder<byte[]> texts;
    private long written;

    public CsvFile(Path path, List<Column> columns) throws IOException {
        out = Files.newOutputStream(path);
        width = columns.size();
        texts = new CellEncoder<>(width, cell -> text(cell).getBytes(StandardCharsets.UTF_8));
        lines.append(columns.stream().map(Column::name).collect(Collectors.joining(",", "", "\n")));
    }

    /** Writes a file with the rows that a table has for one source. */
    public static <S> void write(Path path, Table<S> table, S source) throws IOException {
        try (CsvFile file = new CsvFile(path, table.columns())) {
            table.rows(source, file::add);
        }
    }

    public void add(List<@Nullable Object> cells) {
        append(cells);
        if (lines.size() > BUFFERED_BYTES) {
            write(takeLines());
        }
    }

    /** Adds rows, and returns where they lie in the file. */
    public FileSegment addSegment(List<List<@Nullable Object>> rows) {
        write(takeLines());
        rows.forEach(this::append);
        return addSegment(takeLines());
    }

    /** The same for rows that were copied from a file of the same table. */
    public FileSegment addSegment(byte[] rows) {
        write(takeLines());
        FileSegment segment = FileSegment.of(written, rows);
        write(rows);
        return segment;
    }

    private byte[] takeLines() {
        byte[] bytes = new byte[lines.size()];
        lines.view().get(bytes);
        lines.clear();
        return bytes;
    }

    private void write(byte[] bytes) {
        try {
            out.write(bytes);
            written += bytes.length;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void append(List<@Nullable Object> cells) {
        for (int column = 0; column < width; column++) {
            Object cell = cells.get(column);
            if (cell instanceof Number number) {
                lines.appendNumber(number.doubleValue());
            } else if (cell instanceof Extrapolated marked) {
                lines.appendNumber(marked.value());
            } else if (cell != null) {
                lines.append(texts.encode(cell, column));
            }
            lines.append(column + 1 < width ? ',' : '\n');
        }
    }

    private static String text(Object cell) {
        return switch (cell) {
            case Keyword keyword -> keyword.key();
            case Keywords keywords -> keywords.keys();
            case Boolean flag -> flag.toString();
            default -> quoted(cell);
        };
    }

    private static String quoted(Object cell) {
        String text = PrintableText.encodable(Messages.ENGLISH.words(cell));
        // A spreadsheet would run text that starts like a formula.
        boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
        StringBuilder quoted = new StringBuilder();
        Uncheck.run(() -> FORMAT.print(formula ? "'" + text : text, quoted, true));
        return quoted.toString();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            out.write(takeLines());
        }
    }
}
