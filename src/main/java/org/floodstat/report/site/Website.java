package org.floodstat.report.site;

import com.samskivert.mustache.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floodstat.report.PrintableText;
import org.floodstat.report.StagedFolder;
import org.floodstat.report.Templates;
import org.floodstat.table.Column;
import org.floodstat.table.Extrapolated;
import org.floodstat.table.Link;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.Chart;
import org.floodstat.table.page.ReportContext;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Renders the pages of a static site that needs no server and no network. */
public record Website(String title, ReportContext context) {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d\\S*");
    private static final Template PAGE = Templates.named("site/page.html");

    /**
     * A station in the searchable list and on the map.
     *
     * @param keys the values that its cells are sorted by
     * @param x its eastward position on the map; null where it is unknown, like y
     */
    public record Listed(
            String page,
            List<String> cells,
            List<@Nullable Object> keys,
            @Nullable Double x,
            @Nullable Double y,
            boolean attention) {}

    private record Shown(String text, String style, String target) {}

    private record Shortcut(String text, String target, boolean download) {}

    /** Stages the style sheet, which every page needs. */
    public void style(StagedFolder reports) throws IOException {
        Files.writeString(reports.stage("site.css"), Templates.text("site/site.css"));
    }

    /** The HTML of a page. The root is the path from the page up to the site's folder: empty, or {@code ../}. */
    public String page(String heading, String root, List<Block> blocks) {
        return render(heading, root, blocks.stream().map(this::part).toList());
    }

    /** Stages the first page, with the searchable list and the map between two runs of blocks. */
    public void index(
            StagedFolder reports, List<Block> above, List<Column> columns, List<Listed> stations, List<Block> below)
            throws IOException {
        List<Map<String, Object>> parts =
                new ArrayList<>(above.stream().map(this::part).toList());
        parts.add(Map.of(
                "finder",
                Map.of(
                        "search",
                        context.text("site.search"),
                        "map",
                        context.text("site.map"),
                        "more",
                        context.text("site.more"),
                        "noscript",
                        context.text("site.noscript"),
                        "headings",
                        headings(columns))));
        below.stream().map(this::part).forEach(parts::add);
        Files.writeString(reports.stage("index.html"), render(title, "", parts));
        Files.writeString(reports.stage("site.js"), Templates.text("site/site.js"));
        Files.writeString(
                reports.stage("stations.js"),
                "const STATIONS = "
                        + PrintableText.encodable(JsonMapper.shared().writeValueAsString(stations)) + ";\n");
    }

    public Listed listed(
            String page,
            List<Column> columns,
            List<@Nullable Object> cells,
            @Nullable Double x,
            @Nullable Double y,
            boolean attention) {
        List<String> texts = IntStream.range(0, cells.size())
                .mapToObj(i -> shown(cells.get(i), columns.get(i)).text)
                .toList();
        List<@Nullable Object> keys = new ArrayList<>();
        IntStream.range(0, cells.size())
                .forEach(i -> keys.add(
                        columns.get(i).type().isText()
                                ? texts.get(i)
                                : cells.get(i) instanceof Extrapolated marked
                                        ? (Object) marked.value()
                                        : cells.get(i)));
        return new Listed(page, texts, keys, x, y, attention);
    }

    private String render(String heading, String root, List<Map<String, Object>> parts) {
        return PAGE.execute(Map.of(
                "language", context.words().language(), "title", heading, "site", title, "root", root, "parts", parts));
    }

    private Map<String, Object> part(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return Map.of("paragraph", paragraph.text());
        }
        if (block instanceof Block.Links links) {
            return Map.of(
                    "links",
                    Map.of(
                            "items",
                            links.items().stream()
                                    .map(link -> new Shortcut(
                                            link.text(),
                                            link.target(),
                                            link.target().endsWith(".xlsx")))
                                    .toList()));
        }
        if (block instanceof Chart chart) {
            return Map.of(
                    "figure", Map.of("title", chart.title(), "svg", new SvgChart(chart, context.words()).markup()));
        }
        if (block instanceof Block.Grid grid) {
            return Map.of(
                    "grid",
                    Map.of(
                            "headings",
                            headings(grid.columns()),
                            "rows",
                            grid.rows().stream()
                                    .map(row -> IntStream.range(0, row.size())
                                            .mapToObj(i -> shown(
                                                    row.get(i), grid.columns().get(i)))
                                            .toList())
                                    .toList()));
        }
        return Map.of(block instanceof Block.Heading ? "heading" : "facts", block);
    }

    private List<Shown> headings(List<Column> columns) {
        return columns.stream()
                .map(column -> new Shown(
                        context.words().heading(column, context.unit()),
                        column.type().isText() ? "" : "number",
                        ""))
                .toList();
    }

    private Shown shown(@Nullable Object cell, Column column) {
        if (cell instanceof Extrapolated marked) {
            return new Shown(context.words().number(marked.value(), column.type()), "extrapolated", "");
        }
        if (cell instanceof Number number) {
            return new Shown(context.words().number(number.doubleValue(), column.type()), "number", "");
        }
        String text = cell == null ? "" : context.words().words(cell);
        return new Shown(
                text, DATE.matcher(text).matches() ? "unbroken" : "", cell instanceof Link link ? link.target() : "");
    }
}
