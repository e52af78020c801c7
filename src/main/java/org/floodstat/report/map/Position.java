package org.floodstat.report.map;

import java.util.Optional;

/** A place in WGS 84, in degrees. */
public record Position(double longitude, double latitude) {
    /** The position, unless a number is NaN or out of range. A longitude may run from 0 to 360. */
    public static Optional<Position> of(double longitude, double latitude) {
        return Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360
                ? Optional.of(new Position(longitude > 180 ? longitude - 360 : longitude, latitude))
                : Optional.empty();
    }
}
