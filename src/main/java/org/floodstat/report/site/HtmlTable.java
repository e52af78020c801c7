package org.floodstat.report.site;

import com.samskivert.mustache.Template;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floodstat.report.Templates;
import org.floodstat.table.Column;
import org.floodstat.table.ColumnType;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Link;
import org.floodstat.table.frequency.Gravity;
import org.floodstat.table.page.ReportContext;
import org.jspecify.annotations.Nullable;

/** Puts the headings and cells of a table into words, and renders them as HTML. */
record HtmlTable(List<Column> columns, ReportContext context) {
    private static final Template TEMPLATE = Templates.named("site/table.html");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d\\S*");

    /** More columns than these fit on A4 paper only if their headings are turned. */
    private static final int MOST_UPRIGHT_HEADINGS = 12;

    /** A text may be broken anywhere if it is longer than this, so that it cannot widen its table without limit. */
    private static final int LONGEST_UNBROKEN_TEXT = 30;

    /**
     * A heading or a cell.
     *
     * @param style its class in the style sheet
     * @param target where it links to; empty if it is no link
     */
    record Cell(String text, String style, String target) {}

    String markup(List<List<@Nullable Object>> rows) {
        return TEMPLATE.execute(Map.of(
                "wide", columns.size() > MOST_UPRIGHT_HEADINGS,
                "headings", headings(),
                "rows", rows.stream().map(this::cells).toList()));
    }

    List<Cell> headings() {
        return columns.stream()
                .map(column -> new Cell(
                        context.words().heading(column, context.unit()),
                        column.type().isText() ? "" : "number",
                        ""))
                .toList();
    }

    List<Cell> cells(List<@Nullable Object> row) {
        return IntStream.range(0, row.size())
                .mapToObj(i -> cell(row.get(i), columns.get(i).type()))
                .toList();
    }

    private Cell cell(@Nullable Object value, ColumnType type) {
        if (value instanceof Extrapolated marked) {
            return new Cell(context.words().number(marked.value(), type), "number extrapolated", "");
        }
        if (value instanceof Number number) {
            return new Cell(context.words().number(number.doubleValue(), type), "number", "");
        }
        String text = value == null ? "" : context.words().words(value);
        if (value instanceof Gravity gravity) {
            return new Cell(text, "gravity " + gravity.key(), "");
        }
        String style = DATE.matcher(text).matches() ? "unbroken" : text.length() > LONGEST_UNBROKEN_TEXT ? "long" : "";
        return new Cell(text, style, value instanceof Link link ? link.target() : "");
    }
}
