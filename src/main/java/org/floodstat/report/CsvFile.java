package org.floodstat.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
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

    private final Map<Object, byte[]> words = new HashMap<>();
    private final OutputStream out;
    private final TextBuffer lines = new TextBuffer();

    /** The cell above in each column of text, with its bytes, since a station's id stands in many rows. */
    private final @Nullable Object[] above;

    private final byte[][] bytesAbove;
    private long written;

    public CsvFile(Path path, List<Column> columns) throws IOException {
        out = Files.newOutputStream(path);
        above = new Object[columns.size()];
        bytesAbove = new byte[columns.size()][];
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
        try {
            for (int column = 0; column < above.length; column++) {
                Object cell = cells.get(column);
                if (cell != null) {
                    append(cell, column);
                }
                lines.append(column + 1 < above.length ? ',' : '\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void append(Object cell, int column) throws IOException {
        if (cell instanceof Number number) {
            lines.appendNumber(number.doubleValue());
        } else if (cell instanceof Extrapolated marked) {
            lines.appendNumber(marked.value());
        } else {
            if (!cell.equals(above[column])) {
                above[column] = cell;
                bytesAbove[column] = cell instanceof Keyword || cell instanceof Boolean
                        ? words.computeIfAbsent(cell, CsvFile::word)
                        : text(cell).getBytes(StandardCharsets.UTF_8);
            }
            lines.append(bytesAbove[column]);
        }
    }

    private static byte[] word(Object cell) {
        return (cell instanceof Keyword keyword ? keyword.key() : cell.toString()).getBytes(StandardCharsets.UTF_8);
    }

    private static String text(Object cell) throws IOException {
        if (cell instanceof Keywords keywords) {
            return keywords.keys();
        }
        String text = PrintableText.encodable(Messages.ENGLISH.words(cell));
        // A spreadsheet would run text that starts like a formula.
        boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
        StringBuilder quoted = new StringBuilder();
        FORMAT.print(formula ? "'" + text : text, quoted, true);
        return quoted.toString();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            out.write(takeLines());
        }
    }
}
