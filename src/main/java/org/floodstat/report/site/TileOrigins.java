package org.floodstat.report.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floodstat.report.StagedFolder;

/**
 * The hosts from which a site's map loads its tiles. They are noted beside the first page, so that a server allows a
 * page just what it was published with, also in an edition.
 */
public final class TileOrigins {
    private static final String FILE = "assets/tile-origins.txt";
    private static final Pattern ORIGIN = Pattern.compile("https?://[-\\w.]+(:\\d+)?");

    private TileOrigins() {}

    /** Notes the origins of a tile service's address. Leaflet puts a, b or c in the place of {s}. */
    static void stage(StagedFolder reports, String address) throws IOException {
        String origin = address.replaceFirst("(//[^/]*)/.*", "$1");
        Files.write(
                reports.stage(FILE),
                Stream.of("a", "b", "c")
                        .map(server -> origin.replace("{s}", server))
                        .distinct()
                        .toList());
    }

    /** The origins that a published page needs, such as {@code https://HOST}. Only a first page has any. */
    public static List<String> of(Path page) throws IOException {
        Path file = page.resolveSibling(FILE);
        return page.endsWith("index.html") && Files.isRegularFile(file)
                ? Files.readAllLines(file).stream()
                        .filter(ORIGIN.asMatchPredicate())
                        .toList()
                : List.of();
    }
}
