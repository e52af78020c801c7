package org.floodstat.input.tabular;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.ColumnHeading;
import org.floodstat.input.grid.Grid;
import org.floodstat.input.grid.HeaderRow;
import org.floodstat.input.grid.KeyAndValue;
import org.floodstat.input.grid.Row;

/** The rows below a table's header. It tells the rows of data from the remarks among them, and passes each kind on. */
final class TableBody {
    private static final int MOST_REMARKS = 200;

    private final Grid grid;
    private final HeaderRow header;
    private final ReadContext context;
    private final RowClassifier classifier;

    /** For a column, the text that the options require of a row. */
    private final Map<Integer, String> requiredTexts;

    private final List<Row> remarks = new ArrayList<>();
    private int firstDataLine = Integer.MAX_VALUE;
    private int lastDataLine;

    TableBody(
            Grid grid,
            HeaderRow header,
            ReadContext context,
            RowClassifier classifier,
            Map<Integer, String> requiredTexts) {
        this.grid = grid;
        this.header = header;
        this.context = context;
        this.classifier = classifier;
        this.requiredTexts = requiredTexts;
    }

    /**
     * Whether the cells of a row are in their columns. In a text file, a cell beyond the separators of the header row
     * shows a stray one. So do digits right after the last heading and a comma, which may be the rest of a decimal
     * number.
     */
    boolean fitsColumns(Row row) {
        int headed = header.headings().size();
        if (row.width() <= headed || grid.delimiter() == null) {
            return true;
        }
        boolean mayBeDecimals = grid.delimiter() == ReadOptions.Delimiter.COMMA
                && row.cell(headed).text().matches("\\d+")
                && row.cell(headed - 1).text().matches("-?\\d+");
        return !mayBeDecimals
                && (header.line() == 0
                        ? !row.cell(headed).isNumberOrDate()
                        : row.writtenWidth() <= header.writtenWidth());
    }

    private boolean isSelected(Row row) {
        return requiredTexts.isEmpty()
                || requiredTexts.entrySet().stream()
                        .allMatch(required -> row.cell(required.getKey()).text().equalsIgnoreCase(required.getValue()));
    }

    private void scan(BiPredicate<Row, RowClassifier.Kind> visitor) throws IOException {
        grid.scan(row -> row.line() <= header.lastLine()
                || classifier.isRepeatedHeader(row)
                || visitor.test(row, classifier.classify(row)));
    }

    private boolean isSound(Row row, RowClassifier.Kind kind) {
        return kind == RowClassifier.Kind.DATA && !row.hasUnpairedQuotes() && fitsColumns(row);
    }

    /** The first pass. It gives the well-formed rows of data to the observer, and keeps the first remarks. */
    void survey(Consumer<Row> observer) throws IOException {
        scan((row, kind) -> {
            if (isSound(row, kind)) {
                firstDataLine = Math.min(firstDataLine, row.line());
                lastDataLine = row.line();
                if (isSelected(row)) {
                    observer.accept(row);
                }
            } else if ((kind == RowClassifier.Kind.PROSE || kind == RowClassifier.Kind.COMMENT)
                    && remarks.size() < MOST_REMARKS) {
                remarks.add(row);
            }
            return true;
        });
    }

    /** The rows of text above the first row of data, other than the headings and their units. */
    List<Row> remarksAbove() {
        return Stream.concat(header.preamble().stream(), remarks.stream().filter(row -> row.line() < firstDataLine))
                .toList();
    }

    /** The first rows of text among and below the data. */
    List<Row> remarksBelow() {
        return remarks.stream().filter(row -> row.line() > firstDataLine).toList();
    }

    /**
     * Rejects a file in which another table follows the first: one with other headings, or with another station, unit
     * or parameter above it. Its values would be taken for more of the first.
     */
    void requireOneTable(int timeColumn) {
        long rowsOfDataAbove = header.preamble().stream()
                .filter(row -> row.width() == header.headings().size()
                        && row.cell(timeColumn).isNumberOrDate()
                        && row.cells().stream().filter(Cell::isNumberOrDate).count() > 1)
                .count();
        if (rowsOfDataAbove > 2 && context.options().headerRow() == null) {
            throw new InputException(header.line(), Message.of("table-below-data"));
        }
        for (Row row : remarksBelow()) {
            KeyAndValue line = KeyAndValue.of(row);
            ColumnKind key = line.kind();
            boolean statesAnother = (key == ColumnKind.STATION || TableEvidence.describesColumns(row))
                    && row.width() <= 2
                    && key != null
                    && !line.value().isEmpty()
                    && !header.preambleValue(key).equals(Optional.of(line.value()));
            boolean hasHeadings = row.filledCells() > 1
                    && line.value().equals(row.cell(1).text())
                    && row.width() <= Limits.HEAD_ROWS
                    && row.cells().stream()
                            .map(cell -> ColumnHeading.of(cell.text()).kind())
                            .anyMatch(kind ->
                                    kind == ColumnKind.DATE || kind == ColumnKind.YEAR || kind == ColumnKind.TIME);
            if (row.line() < lastDataLine && (statesAnother || hasHeadings)) {
                throw new InputException(row.line(), Message.of("second-table", InputException.quote(row.text())));
            }
        }
    }

    /** Passes the well-formed rows of data to the visitor until it returns false, and reports nothing. */
    void sample(Predicate<Row> visitor) throws IOException {
        scan((row, kind) -> !isSound(row, kind) || !isSelected(row) || visitor.test(row));
    }

    /**
     * The last pass. It gives each row of data to the visitor, and reports the remarks and the rows that are rejected.
     */
    void forEachRow(int stationColumn, Consumer<Row> visitor) throws IOException {
        scan((row, kind) -> {
            SourceLocation location = new SourceLocation(grid.name(), row.line());
            boolean isMetadata =
                    kind == RowClassifier.Kind.COMMENT || (kind == RowClassifier.Kind.PROSE && isMetadata(row));
            // Several cells of text in the midst of the data are more likely a faulty row than a remark.
            boolean faultyData = kind == RowClassifier.Kind.PROSE
                    && !isMetadata
                    && row.line() < lastDataLine
                    && row.filledCells() > 1;
            if (isSound(row, kind) && !isSelected(row)) {
                context.leaveOut(Message.of("unselected-rows"));
            } else if (kind == RowClassifier.Kind.DATA || faultyData) {
                context.tryRead(
                        location,
                        row.hasUnpairedQuotes() ? "" : row.cell(stationColumn).text(),
                        () -> visitor.accept(row));
            } else if (!isMetadata) {
                context.report(new Problem(
                        row.line() > lastDataLine ? Problem.Severity.NOTE : Problem.Severity.WARNING,
                        location,
                        "",
                        Message.of("row-skipped", InputException.quote(row.text()))));
            }
            return true;
        });
    }

    /** Whether a remark gives the units of the columns, or repeats one above the headings as concatenated files do. */
    private boolean isMetadata(Row row) {
        return (row.line() < firstDataLine && TableEvidence.describesColumns(row))
                || header.preamble().stream().anyMatch(above -> above.cells().equals(row.cells()));
    }
}
