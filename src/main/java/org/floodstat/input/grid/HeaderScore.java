package org.floodstat.input.grid;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Quantity;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadOptions;

/**
 * Scores how much a row looks like the header of a table. The score is the product of three terms: how many headings
 * are recognised, how well the rows below fit the row, and a penalty for a single column. A title or a line such as
 * "Station: 12" may hold recognised words too, but the rows below it fit it badly.
 *
 * <p>The weights are the project's own choice and have no published source. They serve to rank the rows and the
 * delimiters of one file, so their exact values matter little. {@code TablesTest} and {@code DialectsTest} hold the
 * layouts that they must rank correctly.
 */
final class HeaderScore {
    /** Headings of the auxiliary tables that have no column of stations, times or discharges. */
    private static final Pattern AUXILIARY_HEADING =
            Pattern.compile("area km2|altitude m|rain mm|initial flow m3s|snow line m|glacier melt m3s km2");

    private static final Set<ColumnKind> TIME_KINDS = EnumSet.of(ColumnKind.DATE, ColumnKind.TIME, ColumnKind.YEAR);
    private static final int LONGEST_HEADING = 100;

    /** An auxiliary heading counts for this many recognised ones, as it may be the only one in its table. */
    private static final int AUXILIARY_HEADING_WEIGHT = 2;

    /** Three headings make a table of station, date and discharge; more are no better evidence. */
    private static final int MOST_HEADINGS_COUNTED = 3;

    private static final double TIME_COLUMN_BONUS = 0.5;
    private static final int ROWS_CHECKED_FOR_WIDTH = 30;
    private static final int ROWS_CHECKED_FOR_DATA = 3;

    /** Keeps the score of a row with recognised headings above zero, however badly the rows below it fit. */
    private static final double BASE_FIT = 0.2;

    private static final double SAME_WIDTH_BONUS = 0.5;
    private static final double BONUS_PER_DATA_ROW = 0.2;

    /** The wrong delimiter leaves each line in one cell, so a single column scores less. */
    private static final double SINGLE_COLUMN_FACTOR = 0.7;

    /** A line such as "Unit;m3/s" has two recognised words, but the true header follows it. */
    private static final double KEY_AND_VALUE_FACTOR = 0.3;

    private static final double BEST_WITHOUT_HEADINGS = 0.5;
    private static final double BEST_SINGLE_COLUMN_WITHOUT_HEADING = 0.25;

    private HeaderScore() {}

    /**
     * The score of the row at an index of the head. It is 0 for a comment, and for a row that has no recognised heading
     * and is not one of words above data.
     */
    static double of(List<Row> head, int index, ReadOptions options) {
        Row row = head.get(index);
        if (row.hasUnpairedQuotes()
                || listsUnits(row)
                || (row.cell(0).text().startsWith("# ") && !isLastComment(head, index))) {
            return 0;
        }
        Set<ColumnKind> kinds = recognisedKinds(row, options);
        int headings = kinds.size() + (hasAuxiliaryHeading(row) ? AUXILIARY_HEADING_WEIGHT : 0);
        if (headings == 0 && !isTextAboveData(head, index)) {
            return 0;
        }
        double recognition = 1
                + Math.min(MOST_HEADINGS_COUNTED, headings)
                + (Collections.disjoint(kinds, TIME_KINDS) ? 0 : TIME_COLUMN_BONUS);
        List<Row> below = head.subList(index + 1, Math.min(head.size(), index + 1 + ROWS_CHECKED_FOR_WIDTH));
        return recognition
                * (isKeyAndValue(head, index) ? KEY_AND_VALUE_FACTOR : 1)
                * (BASE_FIT + fit(row, below))
                * (row.width() > 1 ? 1 : SINGLE_COLUMN_FACTOR);
    }

    /** Whether the row is the word "Unit" followed by units. */
    private static boolean listsUnits(Row row) {
        return row.width() > 1
                && row.cells().stream()
                        .skip(1)
                        .allMatch(cell -> cell.isEmpty()
                                || Quantity.isOtherUnit(cell.text())
                                || Unit.named(cell.text()).isPresent())
                && KeyAndValue.of(row).kind() == ColumnKind.UNIT;
    }

    /** Whether a comment has several cells and stands right above data as wide, as headings marked with # do. */
    private static boolean isLastComment(List<Row> head, int index) {
        Row row = head.get(index);
        return isTextAboveData(head, index)
                && head.get(index + 1).width() == row.width()
                && !head.get(index + 1).cell(0).text().startsWith("#");
    }

    /** The score of a table without headings, in proportion to the share of its cells that are numbers or dates. */
    static double withoutHeadings(List<Row> head, int width) {
        if (head.isEmpty()) {
            return 0;
        }
        long dataCells = head.stream()
                .filter(row -> row.width() == width)
                .flatMap(row -> row.cells().stream())
                .filter(Cell::isNumberOrDate)
                .count();
        double best = width > 1 ? BEST_WITHOUT_HEADINGS : BEST_SINGLE_COLUMN_WITHOUT_HEADING;
        return best * dataCells / width / head.size();
    }

    /** The kinds of column that the cells name, by a known heading or by one that the options give. */
    static Set<ColumnKind> recognisedKinds(Row row, ReadOptions options) {
        Set<ColumnKind> kinds = EnumSet.noneOf(ColumnKind.class);
        for (Cell cell : row.cells()) {
            if (cell.isNumberOrDate()) {
                continue;
            }
            ColumnKind kind = cell.text().length() > LONGEST_HEADING
                    ? null
                    : ColumnHeading.of(cell.text()).kind();
            if (kind != null) {
                kinds.add(kind);
            }
            options.columns().forEach((configured, heading) -> {
                if (heading.equalsIgnoreCase(cell.text())) {
                    kinds.add(configured);
                }
            });
        }
        return kinds;
    }

    /**
     * Whether the row has several cells, none with a number or date, and the next row has one. Whole numbers may stand
     * for stations, if the first cell is no date and stands above one.
     */
    private static boolean isTextAboveData(List<Row> head, int index) {
        Row row = head.get(index);
        if (row.width() < 2 || index + 1 == head.size() || !head.get(index + 1).hasNumberOrDate()) {
            return false;
        }
        boolean headsDates = !row.cell(0).isNumberOrDate()
                && DateStyle.isWholeDate(head.get(index + 1).cell(0));
        return headsDates
                ? row.cells().stream()
                        .allMatch(cell -> !cell.isNumberOrDate() || cell.text().matches("\\d+"))
                : row.filledCells() > 1 && !row.hasNumberOrDate();
    }

    /** Whether the row has two cells, and the next one has words above data and is not a row of units. */
    private static boolean isKeyAndValue(List<Row> head, int index) {
        return head.get(index).width() == 2
                && index + 1 < head.size()
                && isTextAboveData(head, index + 1)
                && !HeaderRow.isUnitRow(head.get(index + 1), head.get(index));
    }

    private static boolean hasAuxiliaryHeading(Row row) {
        return row.cells().stream()
                .map(cell -> PlainText.of(cell.text()))
                .anyMatch(AUXILIARY_HEADING.asMatchPredicate());
    }

    /**
     * How well the rows below fit a header. It is the share of them that fill more than half of its columns and no more
     * than all, with a bonus if their usual width is the header's and another for each of the first that holds data.
     */
    private static double fit(Row header, List<Row> below) {
        if (below.isEmpty()) {
            return 1;
        }
        long fittingRows = below.stream()
                .filter(row -> row.width() <= header.width() && 2 * row.width() > header.width())
                .count();
        long dataRows = below.stream()
                .limit(ROWS_CHECKED_FOR_DATA)
                .filter(row -> row.hasNumberOrDate())
                .count();
        return (double) fittingRows / below.size()
                + (Row.usualWidth(below) == header.width() ? SAME_WIDTH_BONUS : 0)
                + BONUS_PER_DATA_ROW * dataRows;
    }
}
