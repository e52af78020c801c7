package org.floodstat.report.site;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import org.floodstat.report.Templates;
import org.floodstat.table.Link;
import org.floodstat.table.page.Block;
import org.floodstat.table.page.Chart;
import org.floodstat.table.page.ReportContext;

/**
 * Renders the pages of a static site that needs no server and no network.
 *
 * @param organisation the publisher, for the head of each page; empty if there is none
 */
public record Website(String title, String organisation, ReportContext context) {
    private static final Template PAGE = Templates.named("site/page.html");
    private static final int FEWEST_SECTIONS_FOR_CONTENTS = 3;

    private record Download(String text, String target, String format) {}

    private record Section(String id, String text) {}

    public Website(String title, ReportContext context) {
        this(title, "", context);
    }

    /** The HTML of a page that offers no download. */
    public String page(String heading, String root, List<Block> blocks) {
        return page(new Page(heading, root, List.of(), blocks));
    }

    public String page(Page page) {
        return render(page, "", List.of());
    }

    /** The HTML of a page whose blocks are followed by the map and the list of stations, and then by more blocks. */
    public String page(Page page, StationFinder finder, List<Block> below) {
        return render(page, finder.markup(), below);
    }

    /** Lets a template take a text from the catalogue: <code>{{#say}}site.search{{/say}}</code>. */
    static Mustache.Lambda catalogue(ReportContext context) {
        return (key, out) -> out.write(Templates.escape(context.text(key.execute())));
    }

    private String render(Page page, String finder, List<Block> below) {
        List<Section> sections = new ArrayList<>();
        List<Map<String, Object>> parts = new ArrayList<>();
        page.blocks().forEach(block -> parts.add(part(block, sections)));
        if (!finder.isEmpty()) {
            parts.add(Map.of("markup", finder));
        }
        below.forEach(block -> parts.add(part(block, sections)));
        return PAGE.execute(Map.of(
                "language",
                context.words().language(),
                "say",
                catalogue(context),
                "site",
                this,
                "page",
                page,
                "downloads",
                page.downloads().stream().map(Website::download).toList(),
                "contents",
                sections.size() < FEWEST_SECTIONS_FOR_CONTENTS ? List.of() : sections,
                "hasFinder",
                !finder.isEmpty(),
                "parts",
                parts));
    }

    private static Download download(Link link) {
        String format = FilenameUtils.getExtension(link.target());
        return new Download(
                link.text(), link.target(), link.text().endsWith("." + format) ? "" : format.toUpperCase(Locale.ROOT));
    }

    /** What the template shows of a block. A heading of level 2 is added to the sections. */
    private Map<String, Object> part(Block block, List<Section> sections) {
        return switch (block) {
            case Block.Heading heading when heading.level() == 1 -> Map.of();
            case Block.Heading heading
            when heading.level() == 2 -> {
                Section section = new Section("section-" + (sections.size() + 1), heading.text());
                sections.add(section);
                yield Map.of("section", section);
            }
            case Block.Heading heading -> Map.of("subheading", heading.text());
            case Block.Paragraph paragraph -> Map.of("paragraph", paragraph.text());
            case Chart chart -> Map.of("markup", new SvgChart(chart, context).markup());
            case Block.Grid grid -> Map.of("markup", new HtmlTable(grid.columns(), context).markup(grid.rows()));
            case Block.Links links -> Map.of("linkList", links);
            case Block.Facts facts -> Map.of("facts", facts);
        };
    }
}
