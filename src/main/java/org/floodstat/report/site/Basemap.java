package org.floodstat.report.site;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.floodstat.report.map.Background;
import org.floodstat.report.map.Position;

/**
 * What lies behind the stations on the site's map.
 *
 * @param tiles the address of a tile service
 * @param attribution the credit for the tiles or the background; empty if there is none
 */
public record Basemap(Optional<String> tiles, String attribution, Background background) {
    /** A plane has no known place on the globe, so nothing can be drawn behind it. */
    static final Basemap NONE = new Basemap(Optional.empty(), "", Background.NONE);

    /** The form in which map.js reads it. */
    Map<String, Object> data() {
        return new TreeMap<>(Map.of(
                "tiles", tiles.orElse(""),
                "attribution", attribution,
                "areas", background.areas().stream().map(Basemap::points).toList(),
                "lines", points(background.lines())));
    }

    private static List<List<List<Double>>> points(List<List<Position>> lines) {
        return lines.stream()
                .map(line -> line.stream()
                        .map(at -> MapFrame.point(at.latitude(), at.longitude()))
                        .toList())
                .toList();
    }
}
