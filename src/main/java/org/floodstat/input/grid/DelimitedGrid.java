package org.floodstat.input.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.file.Lines;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.ReadOptions.Delimiter;
import org.floodstat.input.file.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A delimited text file, such as a CSV file, as a grid. The CSV library is given one record at a time, so that a stray
 * quotation mark spoils only its own row and not the rest of the file.
 */
public record DelimitedGrid(TextFile text, Delimiter delimiter) implements Grid {
    private static final int MOST_CONTINUATION_LINES = 30;
    private static final double UNMATCHED_SPACES_FACTOR = 0.2;

    /** A quoted text, or a word together with any unit in brackets that follows it. */
    private static final Pattern SPACE_SEPARATED_CELL =
            Pattern.compile("\"([^\"]*)\"|(\\S+(?: +[(\\[][^\\s)\\]]*[)\\]])?)");

    /** Uses the delimiter that the options give, or else the one under which the header row scores highest. */
    public static DelimitedGrid of(TextFile text, ReadOptions options) throws IOException {
        if (options.delimiter() != null) {
            return new DelimitedGrid(text, options.delimiter());
        }
        DelimitedGrid best = new DelimitedGrid(text, Delimiter.COMMA);
        double bestScore = Double.NEGATIVE_INFINITY;
        InputException failure = null;
        for (Delimiter delimiter : Delimiter.values()) {
            DelimitedGrid grid = new DelimitedGrid(text, delimiter);
            boolean occurs = text.head().stream().anyMatch(line -> line.indexOf(delimiter.character()) >= 0);
            try {
                double score = occurs || delimiter == Delimiter.COMMA ? grid.score(options) : Double.NEGATIVE_INFINITY;
                if (score > bestScore) {
                    best = grid;
                    bestScore = score;
                }
            } catch (InputException e) {
                failure = e;
            }
        }
        // A delimiter that failed may have been the right one, unless another gave a convincing header.
        if (failure != null && bestScore < 1) {
            throw failure;
        }
        return best;
    }

    /**
     * The score of the header row. Headings hold spaces too, so spaces count for less if no row has a cell for each.
     */
    private double score(ReadOptions options) throws IOException {
        List<Row> head = head();
        HeaderRow header = HeaderRow.find(head, options);
        boolean isMatched = head.stream()
                .anyMatch(row -> row.line() > header.lastLine()
                        && row.width() == header.headings().size()
                        && row.hasNumberOrDate());
        return header.score() * (delimiter == Delimiter.SPACE && !isMatched ? UNMATCHED_SPACES_FACTOR : 1);
    }

    @Override
    public String name() {
        return text.source().name();
    }

    @Override
    public String shortName() {
        return text.source().stem();
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter.character())
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (Lines lines = text.lines()) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                Row row;
                if (delimiter == Delimiter.SPACE) {
                    row = Row.of(
                            lines.number(),
                            SPACE_SEPARATED_CELL
                                    .matcher(line)
                                    .results()
                                    .limit(Limits.COLUMNS + 1L)
                                    .map(match -> Cell.of(match.group(match.group(1) == null ? 2 : 1)))
                                    .toList());
                } else {
                    row = line.indexOf('"') < 0
                            ? Row.of(lines.number(), split(line))
                            : readQuotedRow(line, lines, format);
                }
                if (row.width() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        }
    }

    private List<Cell> split(String line) {
        List<Cell> cells = new ArrayList<>();
        int start = 0;
        for (int end = line.indexOf(delimiter.character());
                end >= 0;
                end = line.indexOf(delimiter.character(), start)) {
            cells.add(Cell.of(line.substring(start, end)));
            start = end + 1;
        }
        cells.add(Cell.of(line.substring(start)));
        return cells;
    }

    /** Reads a row that has quotation marks. A quoted cell may continue on the following lines. */
    private static Row readQuotedRow(String line, Lines lines, CSVFormat format) throws IOException {
        int number = lines.number();
        StringBuilder record = new StringBuilder(line);
        List<Cell> cells = parse(line, format);
        for (int more = 0;
                cells == null && more < MOST_CONTINUATION_LINES && record.length() < Limits.LINE_CHARACTERS;
                more++) {
            String next = lines.peek(more);
            if (next == null) {
                break;
            }
            record.append('\n').append(next);
            cells = next.indexOf('"') < 0 ? null : parse(record.toString(), format);
            for (int taken = 0; cells != null && taken <= more; taken++) {
                lines.next();
            }
        }
        return cells == null ? new Row(number, List.of(Cell.of(line)), true) : Row.of(number, cells);
    }

    /** The cells of a CSV record, or null if the text is not exactly one valid record. */
    private static @Nullable List<Cell> parse(String record, CSVFormat format) {
        try (CSVParser parser = CSVParser.parse(record, format)) {
            List<CSVRecord> records = parser.getRecords();
            return records.size() == 1 ? records.get(0).stream().map(Cell::of).toList() : null;
        } catch (IOException | UncheckedIOException e) {
            return null;
        }
    }
}
