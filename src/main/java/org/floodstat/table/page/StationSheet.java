package org.floodstat.table.page;

import java.util.List;
import java.util.stream.Stream;

/**
 * The summary of a station by its parts, each of which may be empty.
 *
 * @param design the design floods with their basis and caveats
 * @param largest the largest floods
 * @param remarks decisions and warnings
 */
public record StationSheet(
        String title,
        List<Block.Fact> facts,
        List<Chart> charts,
        List<Block> design,
        List<Block> largest,
        List<Block> tests,
        List<Block> remarks) {
    /** All parts below each other. */
    public List<Block> blocks() {
        return Stream.of(
                        List.of(new Block.Heading(1, title), new Block.Facts(facts)),
                        charts,
                        design,
                        largest,
                        tests,
                        remarks)
                .<Block>flatMap(List::stream)
                .toList();
    }
}
