package org.floodstat.input.workbook;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.apache.poi.ss.util.CellAddress;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.ColumnHeading;
import org.floodstat.input.grid.Grid;
import org.floodstat.input.grid.HeaderRow;
import org.floodstat.input.grid.Row;
import org.jspecify.annotations.Nullable;

/**
 * A sheet of a workbook as a grid. What a merged cell or a formula without a result means depends on its column, so a
 * sheet that has either looks at its own headings.
 */
final class WorkbookSheet implements Grid {
    /** The columns whose numbers say where or when. A merged number in any other column may be a measurement. */
    private static final Set<ColumnKind> LABELS = EnumSet.of(
            ColumnKind.STATION,
            ColumnKind.NAME,
            ColumnKind.RIVER,
            ColumnKind.REGION,
            ColumnKind.DATE,
            ColumnKind.TIME,
            ColumnKind.YEAR,
            ColumnKind.MONTH,
            ColumnKind.DAY,
            ColumnKind.MINUTE,
            ColumnKind.PARAMETER,
            ColumnKind.STATISTIC,
            ColumnKind.QUALITY,
            ColumnKind.USED,
            ColumnKind.CODE);

    /** The columns in which a formula without a result can only spoil its own row. */
    private static final Set<ColumnKind> CHECKED_BY_ROW =
            EnumSet.of(ColumnKind.PEAK, ColumnKind.DATE, ColumnKind.YEAR, ColumnKind.NOTE);

    private final String name;
    private final String shortName;
    private final SheetBuffer buffer;
    private final Map<Integer, ColumnKind> kinds = new HashMap<>();
    private int headerLine;
    /** The last line before the data. Until it is known, no merged cell is repeated. */
    private int lastHeaderLine = Integer.MAX_VALUE;

    private WorkbookSheet(String name, String shortName, SheetBuffer buffer) {
        this.name = name;
        this.shortName = shortName;
        this.buffer = buffer;
    }

    /** The sheet in the buffer. Its merged numbers and its formulas without a result are reported. */
    static WorkbookSheet of(String name, String shortName, SheetBuffer buffer, ReadContext context) throws IOException {
        WorkbookSheet sheet = new WorkbookSheet(name, shortName, buffer);
        boolean mergesRows = buffer.mergedRanges().stream().anyMatch(range -> range.getLastRow() > range.getFirstRow());
        if (mergesRows || buffer.hasUncalculatedFormula()) {
            sheet.findHeadings(context.options());
            sheet.reportDoubtfulCells(context);
        }
        return sheet;
    }

    /** Finds the headings among the rows as they are stored, in which a merged heading occurs only once. */
    private void findHeadings(ReadOptions options) throws IOException {
        List<Row> head = head();
        HeaderRow header = HeaderRow.find(head, options);
        headerLine = header.line();
        lastHeaderLine = header.lastLine();
        for (Row row : head) {
            // The headings may take several rows, and a label's heading is then often merged from the first of them.
            for (int column = 0; row.line() <= lastHeaderLine && column < row.width(); column++) {
                ColumnKind kind = ColumnKind.named(PlainText.of(row.cell(column).text()));
                if (kind != null
                        && column < header.headings().size()
                        && header.headings().get(column).text().isEmpty()) {
                    kinds.put(column, kind);
                }
            }
        }
        for (int column = 0; column < header.headings().size(); column++) {
            ColumnHeading heading = header.headings().get(column);
            if (heading.kind() != null) {
                kinds.put(column, heading.kind());
            }
            for (Map.Entry<ColumnKind, String> chosen : options.columns().entrySet()) {
                if (chosen.getValue().equalsIgnoreCase(heading.text())
                        || chosen.getValue().equals(Integer.toString(column + 1))) {
                    kinds.put(column, chosen.getKey());
                }
            }
        }
    }

    private boolean isRepeated(Cell cell, int column, int line) {
        boolean isRowOfUnits = line > headerLine && line <= lastHeaderLine;
        return !isRowOfUnits && !mayBeMeasurement(cell, column);
    }

    private boolean mayBeMeasurement(Cell cell, int column) {
        boolean isDateOrTime =
                cell.typed() && (cell.text().lastIndexOf('-') > 0 || cell.text().contains(":"));
        return cell.isNumberOrDate() && !isDateOrTime && !LABELS.contains(kinds.get(column));
    }

    private void reportDoubtfulCells(ReadContext context) throws IOException {
        Findings mergedNumbers = new Findings();
        Findings formulas = new Findings();
        MergedCells merged = new MergedCells(buffer.mergedRanges(), (cell, column, line) -> {
            if (line > lastHeaderLine && mayBeMeasurement(cell, column)) {
                mergedNumbers.add(line, column);
            }
            return false;
        });
        buffer.scan(stored -> {
            Row row = merged.resolve(stored);
            for (int column = 0; column < row.width(); column++) {
                if (row.cell(column).equals(CellValues.UNCALCULATED)) {
                    formulas.add(row.line(), column);
                    ColumnKind kind = kinds.get(column);
                    if (kind != null && !CHECKED_BY_ROW.contains(kind) && row.line() > lastHeaderLine) {
                        throw new InputException(
                                row.line(),
                                Message.of("uncalculated-formula", new CellAddress(row.line() - 1, column), ""));
                    }
                }
            }
            return true;
        });
        mergedNumbers.report(context, (cell, more) -> Message.of("merged-number", cell, more));
        formulas.report(context, (cell, more) -> Message.of("uncalculated-formula", cell, more));
    }

    /** The cells that have one kind of fault, of which the first is named. */
    private final class Findings {
        private @Nullable CellAddress first;
        private long count;

        void add(int line, int column) {
            if (count++ == 0) {
                first = new CellAddress(line - 1, column);
            }
        }

        /** Warns of the cells, if any. The fault is worded from the first of them and a remark on the others. */
        void report(ReadContext context, BiFunction<CellAddress, Message, Message> fault) {
            if (first != null) {
                context.report(Problem.warning(
                        new SourceLocation(name, first.getRow() + 1),
                        "",
                        fault.apply(first, count > 1 ? Message.of("like-more-cells", count - 1) : Message.NONE)));
            }
        }
    }

    @Override
    public String name() {
        return name;
    }

    /** The sheet's title, or the stem of the file's name if the sheet is the only one or has a default title. */
    @Override
    public String shortName() {
        return PlainText.composed(shortName);
    }

    @Override
    public ReadOptions.@Nullable Delimiter delimiter() {
        return null;
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        MergedCells merged = new MergedCells(buffer.mergedRanges(), this::isRepeated);
        buffer.scan(stored -> {
            Row row = merged.resolve(stored);
            return row.width() == 0 || visitor.test(row);
        });
    }
}
