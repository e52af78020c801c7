package org.floodstat.report.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The outlines behind the stations on a map, such as borders, rivers and lakes.
 *
 * @param areas the polygons, each as its outer ring followed by its holes
 */
public record Background(List<List<List<Position>>> areas, List<List<Position>> lines) {
    public static final Background NONE = new Background(List.of(), List.of());

    /**
     * Reads the polygons and lines of a GeoJSON file (RFC 7946). The message of a failure says what is wrong with it.
     */
    public static Background read(Path file) throws IOException {
        Background background = new Background(new ArrayList<>(), new ArrayList<>());
        try {
            background.add(JsonMapper.shared().readTree(Files.readAllBytes(file)));
        } catch (JacksonException e) {
            throw new IOException("it is not valid JSON", e);
        }
        if (background.areas.isEmpty() && background.lines.isEmpty()) {
            throw new IOException("it holds no GeoJSON polygon or line");
        }
        return background;
    }

    private void add(JsonNode object) throws IOException {
        JsonNode coordinates = object.path("coordinates");
        switch (object.path("type").asString("")) {
            case "FeatureCollection" -> IOConsumer.forEach(object.path("features"), this::add);
            case "GeometryCollection" -> IOConsumer.forEach(object.path("geometries"), this::add);
            case "Feature" -> add(object.path("geometry"));
            case "LineString" -> lines.add(line(coordinates));
            case "MultiLineString" -> lines.addAll(lines(coordinates));
            case "Polygon" -> areas.add(lines(coordinates));
            case "MultiPolygon" -> IOConsumer.forEach(coordinates, polygon -> areas.add(lines(polygon)));
            default -> {}
        }
    }

    private static List<List<Position>> lines(JsonNode array) throws IOException {
        List<List<Position>> lines = new ArrayList<>();
        IOConsumer.forEach(array, line -> lines.add(line(line)));
        return lines;
    }

    private static List<Position> line(JsonNode array) throws IOException {
        List<Position> line = new ArrayList<>();
        for (JsonNode point : array) {
            line.add(Position.of(
                            point.path(0).asDouble(Double.NaN), point.path(1).asDouble(Double.NaN))
                    .orElseThrow(() -> new IOException("its coordinates are not longitude and latitude in WGS 84")));
        }
        return line;
    }
}
