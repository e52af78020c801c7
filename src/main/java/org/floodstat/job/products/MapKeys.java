package org.floodstat.job.products;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.job.file.Section;
import org.floodstat.report.map.Background;
import org.floodstat.report.map.CoordinateSystem;
import org.floodstat.report.map.Position;

/**
 * The section {@code map} of a frequency job.
 *
 * @param system that of the columns {@code x_m} and {@code y_m}
 * @param tiles the address of a tile service, with {z}, {x} and {y} in it
 * @param attribution the credit for the tiles or the background; empty if there is none
 */
public record MapKeys(
        Optional<CoordinateSystem> system,
        Optional<String> tiles,
        String attribution,
        Optional<Path> backgroundFile,
        Background background) {
    public static MapKeys of(Section job) {
        Section map = job.section("map");
        Optional<String> tiles = map.text("tiles");
        if (tiles.filter(address -> !isTileAddress(address)).isPresent()) {
            throw map.refuse("tiles", "takes an address in quotes, such as \"https://HOST/{z}/{x}/{y}.png\"");
        }
        Optional<Path> background = map.path("background");
        return new MapKeys(
                map.integer("epsg", 1, 999_999).map(code -> system(map, code)),
                tiles,
                map.text("attribution").orElse(""),
                background,
                background.map(file -> background(map, file)).orElse(Background.NONE));
    }

    private static boolean isTileAddress(String address) {
        // Leaflet fills these gaps and fails on any other.
        return address.replace("{s}", "a").matches("https?://[-\\w.]+(:\\d+)?/([^\\s\"'<>{}]|\\{([zxyr]|-y)})*+")
                && Stream.of("{z}", "{x}", "y}").allMatch(address::contains);
    }

    private static CoordinateSystem system(Section map, int code) {
        try {
            return new CoordinateSystem(code);
        } catch (IllegalArgumentException e) {
            throw map.refuse(
                    "epsg", e.getMessage() + "; give the code of the system of x_m and y_m, such as 2056 or 27700");
        }
    }

    private static Background background(Section map, Path file) {
        if (!Files.isRegularFile(file)) {
            throw map.refuse("background", "names no file (" + file + "); check the path");
        }
        try {
            return Background.read(file);
        } catch (IOException e) {
            throw map.refuse(
                    "background", "cannot be drawn, as " + e.getMessage() + "; export it as GeoJSON in WGS 84");
        }
    }

    /**
     * A station's position, from its latitude and longitude, or else from its map coordinates if their system is named.
     */
    public Optional<Position> position(StationMetadata station) {
        return Position.of(station.number(StationMetadata.LONGITUDE), station.number(StationMetadata.LATITUDE))
                .or(() -> system.flatMap(
                        known -> known.position(station.number(StationMetadata.X), station.number(StationMetadata.Y))));
    }
}
