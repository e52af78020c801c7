package org.floodstat.report.site;

import java.util.List;
import java.util.Optional;
import org.floodstat.report.map.Position;

/**
 * What the stations of a map are drawn on: the globe, or a plane of map coordinates whose system is unknown.
 *
 * @param west the longitude at which the network begins; a station with a smaller one lies beyond the 180th meridian
 */
public record MapFrame(boolean planar, double west) {
    /**
     * What is known of where a station lies.
     *
     * @param east its map coordinate in metres, like north; NaN if it is unknown or is not to be used
     */
    public record Place(Optional<Position> position, double east, double north) {
        private boolean isOnPlane() {
            return Double.isFinite(east + north);
        }
    }

    /** The frame that shows more of the stations. The globe is cut in the widest gap between their longitudes. */
    static MapFrame of(List<Place> places) {
        double[] longitudes = places.stream()
                .flatMap(place -> place.position.stream())
                .mapToDouble(Position::longitude)
                .sorted()
                .toArray();
        int first = 0;
        double widest = longitudes.length == 0 ? 0 : 360 + longitudes[0] - longitudes[longitudes.length - 1];
        for (int i = 1; i < longitudes.length; i++) {
            if (longitudes[i] - longitudes[i - 1] > widest) {
                widest = longitudes[i] - longitudes[i - 1];
                first = i;
            }
        }
        return new MapFrame(
                places.stream().filter(Place::isOnPlane).count() > longitudes.length,
                first == 0 ? -180 : longitudes[first]);
    }

    /** A station's coordinates in Leaflet's order, north before east. They are empty if it cannot be drawn. */
    List<Double> point(Place place) {
        if (planar) {
            return place.isOnPlane() ? List.of(place.north, place.east) : List.of();
        }
        return place.position
                .map(at -> point(at.latitude(), at.longitude() < west ? at.longitude() + 360 : at.longitude()))
                .orElse(List.of());
    }

    /** Five decimals of a degree are about a metre. */
    static List<Double> point(double latitude, double longitude) {
        return List.of(Math.rint(latitude * 1e5) / 1e5, Math.rint(longitude * 1e5) / 1e5);
    }
}
