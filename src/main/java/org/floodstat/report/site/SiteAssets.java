package org.floodstat.report.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.report.StagedFolder;
import org.floodstat.report.Templates;

/**
 * Stages the style sheets, scripts and images that pages share. The scripts are joined and are no modules, because a
 * browser loads no module from disk.
 */
public final class SiteAssets {
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
    private static final byte FIRST_BYTE_OF_JPEG = (byte) 0xff;

    private SiteAssets() {}

    /** Stages what every page needs. Only the style sheet names the logo, so that no page depends on it. */
    public static void stageForPages(StagedFolder reports, Optional<Path> logo) throws IOException {
        String style = joined("page.css", "tables.css", "charts.css", "finder.css", "print.css");
        if (logo.isPresent()) {
            byte[] image = Files.readAllBytes(logo.get());
            String name = image[0] == FIRST_BYTE_OF_JPEG ? "logo.jpg" : "logo.png";
            Files.write(reports.stage("assets/" + name), image);
            style += ".logo { display: block; content: url(assets/" + name + "); }\n";
        }
        Files.writeString(reports.stage("site.css"), style);
        Files.writeString(reports.stage("site.js"), joined("elements.js", "tables.js", "charts.js"));
    }

    /** Stages what the map and the list of stations need. */
    static void stageForFinder(StagedFolder reports) throws IOException {
        Files.writeString(
                reports.stage("assets/finder.js"), joined("symbols.js", "layers.js", "map.js", "list.js", "finder.js"));
        Files.writeString(reports.stage("assets/leaflet.css"), Templates.text(LEAFLET + "dist/leaflet.css"));
        Files.writeString(reports.stage("assets/leaflet-licence.txt"), Templates.text(LEAFLET + "LICENSE"));
        Files.writeString(
                reports.stage("assets/leaflet.js"),
                Templates.text(LEAFLET + "dist/leaflet.js").replace("//# sourceMappingURL=leaflet.js.map", ""));
    }

    private static String joined(String... names) {
        return Stream.of(names).map(name -> Templates.text("site/" + name)).collect(Collectors.joining("\n"));
    }
}
