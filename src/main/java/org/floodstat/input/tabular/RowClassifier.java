package org.floodstat.input.tabular;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.floodstat.input.grid.Cell;
import org.floodstat.input.grid.ColumnHeading;
import org.floodstat.input.grid.HeaderRow;
import org.floodstat.input.grid.Row;

/** Tells the data rows of a table from the comments, totals and prose that stand among and below them. */
final class RowClassifier {
    private static final Pattern TOTAL_LABEL = Pattern.compile(
            "total|totals|totale|sum|summe|somme|somma|mean|average|moyenne|mittel|mittelwert|media|median|max|maximum|min|minimum|count|anzahl");

    private final HeaderRow header;
    private final Set<Integer> dateColumns;

    /** What a row below the header is. */
    enum Kind {
        /** A row to read. One that has more digits than letters is never prose, whatever is wrong with it. */
        DATA,
        /** A line that is marked as a comment with #, or the fence of a Markdown code block. */
        COMMENT,
        /** A sum, a mean or another statistic of the rows above. */
        TOTAL,
        /** Text without data, such as a remark or a footer. */
        PROSE
    }

    RowClassifier(HeaderRow header, Set<Integer> dateColumns) {
        this.header = header;
        this.dateColumns = dateColumns;
    }

    Kind classify(Row row) {
        // Nearly every row starts with a number or a date, and needs none of the slower tests.
        Cell first = row.cell(0);
        if (!first.isEmpty() && Character.isDigit(first.text().charAt(0)) && first.isNumberOrDate()) {
            return Kind.DATA;
        }
        if (isComment(row)) {
            return Kind.COMMENT;
        }
        if (isTotal(row)) {
            return Kind.TOTAL;
        }
        return isProse(row) ? Kind.PROSE : Kind.DATA;
    }

    /** Whether the row repeats the headings, as it does where several files were concatenated. */
    boolean isRepeatedHeader(Row row) {
        List<ColumnHeading> headings = header.headings();
        boolean repeated = header.line() > 0 && row.width() == headings.size();
        for (int i = 0; repeated && i < headings.size(); i++) {
            repeated = !row.cell(i).isEmpty()
                    && headings.get(i).text().startsWith(row.cell(i).text());
        }
        return repeated;
    }

    private boolean isComment(Row row) {
        String first = row.cell(0).text();
        return first.startsWith("```")
                || first.equals("#")
                || first.startsWith("# ")
                || (first.startsWith("#") && !hasData(row));
    }

    private boolean isTotal(Row row) {
        String first = row.cells().stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return first.length() < 12
                && Character.isLetter(first.charAt(0))
                && TOTAL_LABEL
                        .matcher(first.toLowerCase(Locale.ROOT).replace(":", ""))
                        .matches()
                && dateColumns.stream().noneMatch(column -> row.cell(column).isNumberOrDate());
    }

    private boolean isProse(Row row) {
        if (hasData(row)) {
            return false;
        }
        String text = row.width() == 2 && row.hasNumberOrDate() ? row.cell(0).text() : row.text();
        return text.chars().filter(Character::isLetter).count()
                >= text.chars().filter(Character::isDigit).count();
    }

    /** In a table with dates, a data row has a number or a date. In another table, two filled cells will also do. */
    private boolean hasData(Row row) {
        if (!dateColumns.isEmpty()) {
            // A word where the date should be and a number beside it are a line such as "Station;2263".
            boolean isKeyAndValue = row.width() == 2
                    && dateColumns.contains(0)
                    && row.cell(0).text().matches("\\p{L}{3}\\D*");
            return row.hasNumberOrDate() && !isKeyAndValue;
        }
        return row.filledCells() >= Math.min(2, header.headings().size())
                || row.cell(0).isNumberOrDate();
    }
}
