package org.floodstat.input.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Quantity;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * The header row of a table. It is found by scoring each of the first rows, because titles, comments and lines such as
 * "Station: 2263" may come before it.
 *
 * @param line the line of the headings, or 0 if the table has none
 * @param lastLine the last line before the data; a row of units below the headings belongs to the header
 * @param preamble the rows above the headings
 * @param units the row of units below the headings; null if there is none
 * @param writtenWidth the number of columns with those at the end that have no heading
 * @param score how much the row looks like a header; it also serves to compare delimiters
 */
public record HeaderRow(
        int line,
        int lastLine,
        List<ColumnHeading> headings,
        List<Row> preamble,
        @Nullable Row units,
        int writtenWidth,
        double score) {
    private static final Pattern UNIT_ROW_CELL = Pattern.compile(
            "(?i)[(\\[].*[)\\]]|-+|units?|km[2²]|mm|m|h|min|%|text|date|years?|[-./ydmjt]{4,}|\\d+[sdn]");

    /** Finds the header among the first rows of a grid: the row that the options name, or the best-scoring one. */
    public static HeaderRow find(List<Row> head, ReadOptions options) {
        Integer given = options.headerRow();
        int best = -1;
        double bestScore = 0;
        for (int i = 0; i < head.size(); i++) {
            if (given != null && head.get(i).line() != given) {
                continue;
            }
            // The row that the options name is taken even if it scores nothing by itself.
            double score = (given == null ? 0 : 1) + HeaderScore.of(head, i, options);
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        if (best < 0) {
            if (given != null && given > 0) {
                throw new InputException(given, Message.of("bad-header-row"));
            }
            return withoutHeadings(head, options);
        }
        // Where files were concatenated, a later copy of the headings may score higher than the first.
        List<Cell> found = head.get(best).cells();
        best = given != null
                ? best
                : IntStream.range(0, head.size())
                        .filter(i -> head.get(i).cells().equals(found))
                        .findFirst()
                        .orElseThrow();
        Row row = withColumnOfRowNumbers(head.get(best), head.subList(best + 1, head.size()));
        Row units = best + 1 < head.size() && isUnitRow(head.get(best + 1), row) ? head.get(best + 1) : null;
        return new HeaderRow(
                row.line(),
                (units == null ? row : units).line(),
                headings(row, units),
                head.subList(0, best),
                units,
                row.writtenWidth(),
                bestScore);
    }

    /**
     * Adds an empty first heading where each row starts with its number and so has one cell more, as R writes tables.
     */
    private static Row withColumnOfRowNumbers(Row headings, List<Row> below) {
        boolean numbered = below.size() > 2
                && IntStream.range(0, below.size())
                        .allMatch(i -> below.get(i).writtenWidth() == headings.writtenWidth() + 1
                                && below.get(i).cell(0).text().equals(Integer.toString(i + 1)));
        return numbered
                ? Row.of(
                        headings.line(),
                        Stream.concat(Stream.of(Cell.of("")), headings.cells().stream())
                                .toList())
                : headings;
    }

    /** Parses the headings. A unit in the row below is added to the heading of a discharge or an area. */
    private static List<ColumnHeading> headings(Row row, @Nullable Row units) {
        List<ColumnHeading> headings = new ArrayList<>();
        for (int column = 0; column < row.width(); column++) {
            String unit =
                    units == null ? "" : units.cell(column).text().replaceAll("^[(\\[]|[)\\]]$|^\\d+[sdn]$|^-+$", "");
            ColumnHeading plain = ColumnHeading.of(row.cell(column).text());
            ColumnHeading withUnit = unit.isEmpty()
                            || plain.key().endsWith("_" + PlainText.of(unit).replace(" ", ""))
                    ? plain
                    : ColumnHeading.of(plain.text() + " (" + unit + ")");
            headings.add(
                    withUnit.unit() != null || plain.mayBeDischarge() || plain.kind() == ColumnKind.AREA
                            ? withUnit
                            : plain);
        }
        return headings;
    }

    /**
     * The header of a table that has no headings. Unless the options say that there are none, the data start at the
     * first row that has the usual width and a number or date in its last cell or in half of its cells.
     */
    private static HeaderRow withoutHeadings(List<Row> head, ReadOptions options) {
        int width = Row.usualWidth(head);
        int first = 0;
        while (options.headerRow() == null
                && first < head.size()
                && !(head.get(first).width() == width && isMostlyData(head.get(first)))) {
            first++;
        }
        int lastLine = first == 0 ? 0 : head.get(first - 1).line();
        return new HeaderRow(
                0,
                lastLine,
                Collections.nCopies(width, ColumnHeading.of("")),
                head.subList(0, first),
                null,
                width,
                HeaderScore.withoutHeadings(head, width));
    }

    private static boolean isMostlyData(Row row) {
        return row.cell(row.width() - 1).isNumberOrDate()
                || 2 * row.cells().stream().filter(Cell::isNumberOrDate).count() >= row.width();
    }

    /** Whether a row holds the units or types of the columns that the row above it names, and no data. */
    static boolean isUnitRow(Row row, Row above) {
        ColumnKind key = ColumnHeading.of(above.cell(0).text()).kind();
        if (above.width() == 2
                && (key == ColumnKind.UNIT
                        || key == ColumnKind.PARAMETER
                        || above.cell(0).text().endsWith(":"))) {
            return false;
        }
        Predicate<Cell> unit = cell -> UNIT_ROW_CELL.matcher(cell.text()).matches()
                || Quantity.isOtherUnit(cell.text())
                || Unit.findIn(PlainText.of(cell.text())).isPresent();
        boolean hasBareUnit = row.cells().stream()
                .anyMatch(cell -> ColumnHeading.of(cell.text()).words().isEmpty()
                        && unit.test(cell)
                        && cell.text().length() > 2);
        return !row.hasNumberOrDate()
                && (hasBareUnit || row.cells().stream().allMatch(cell -> cell.isEmpty() || unit.test(cell)));
    }

    /** The value that a row above the headings, such as "Station: 2263", gives for a kind of column. */
    public Optional<String> preambleValue(ColumnKind kind) {
        return preamble.stream()
                .map(KeyAndValue::of)
                .filter(line -> line.kind() == kind && !line.value().isEmpty())
                .map(KeyAndValue::value)
                .findFirst();
    }
}
