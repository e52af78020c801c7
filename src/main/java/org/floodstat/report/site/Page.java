package org.floodstat.report.site;

import java.util.List;
import org.floodstat.table.Link;
import org.floodstat.table.page.Block;

/**
 * What a page of the site holds.
 *
 * @param root the path from the page up to the site's folder: empty, or {@code ../}
 * @param figures the few numbers that stand out under the heading
 * @param lead a sentence under these; empty if there is none
 * @param links the links to related pages
 * @param downloads the files that the page offers
 * @param blocks its content; the heading of level 1 is left out, as the page has its own
 */
public record Page(
        String heading,
        String root,
        List<Block.Fact> figures,
        String lead,
        List<Link> links,
        List<Link> downloads,
        List<Block> blocks) {
    /** A page with nothing but its downloads under its heading. */
    public Page(String heading, String root, List<Link> downloads, List<Block> blocks) {
        this(heading, root, List.of(), "", List.of(), downloads, blocks);
    }
}
