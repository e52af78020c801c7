package org.floodstat.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.floodstat.hydrology.Keyword;
import org.floodstat.table.Column;
import org.floodstat.table.Decimals;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Keywords;
import org.floodstat.table.Messages;
import org.jspecify.annotations.Nullable;

/** Writes a table as UTF-8 CSV with English headers, the same whatever the language or locale. */
public final class CsvFile implements Closeable {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private final Map<Keyword, String> keys = new HashMap<>();
    private final Writer writer;
    private final StringBuilder line = new StringBuilder();

    public CsvFile(Path path, List<Column> columns) throws IOException {
        writer = Files.newBufferedWriter(path);
        writer.write(columns.stream().map(Column::name).collect(Collectors.joining(",", "", "\n")));
    }

    public void add(List<@Nullable Object> cells) {
        try {
            line.setLength(0);
            for (Object cell : cells) {
                if (cell != null) {
                    append(cell);
                }
                line.append(',');
            }
            line.setCharAt(line.length() - 1, '\n');
            writer.append(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void append(Object cell) throws IOException {
        if (cell instanceof Double number) {
            line.append(Decimals.of(number));
        } else if (cell instanceof Extrapolated marked) {
            line.append(Decimals.of(marked.value()));
        } else if (cell instanceof Keyword keyword) {
            line.append(keys.computeIfAbsent(keyword, Keyword::key));
        } else if (cell instanceof Keywords keywords) {
            line.append(keywords.keys());
        } else if (cell instanceof Number || cell instanceof Boolean) {
            line.append(cell);
        } else {
            String text = PrintableText.encodable(Messages.ENGLISH.words(cell));
            // A spreadsheet would run text that starts like a formula.
            boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
            FORMAT.print(formula ? "'" + text : text, line, true);
        }
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
