package org.floodstat.report.map;

import java.util.Optional;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** A projected coordinate system with an EPSG code, whose points are given in metres east and north. */
public final class CoordinateSystem {
    /** A point that comes back further off than this lies where the projection does not hold. */
    private static final double ROUND_TRIP_METRES = 1;

    private final CoordinateTransform toDegrees;
    private final CoordinateTransform fromDegrees;
    private final double unitsPerMetre;

    /** It throws {@link IllegalArgumentException}, with the reason, for a code that cannot serve. */
    public CoordinateSystem(int epsg) {
        CRSFactory systems = new CRSFactory();
        CoordinateReferenceSystem system;
        try {
            system = systems.createFromName("EPSG:" + epsg);
        } catch (Proj4jException e) {
            throw new IllegalArgumentException("is no code that floodstat can convert from", e);
        }
        if (system.isGeographic()) {
            throw new IllegalArgumentException(
                    "is a system of degrees, which belong in the columns latitude and longitude");
        }
        CoordinateReferenceSystem wgs84 = systems.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
        toDegrees = new CoordinateTransformFactory().createTransform(system, wgs84);
        fromDegrees = new CoordinateTransformFactory().createTransform(wgs84, system);
        unitsPerMetre = system.getProjection().getFromMetres();
    }

    /** The position of a point, unless it is unknown or the system has no such point. */
    public synchronized Optional<Position> position(double east, double north) {
        if (Double.isNaN(east + north)) {
            return Optional.empty();
        }
        try {
            ProjCoordinate point = new ProjCoordinate(east * unitsPerMetre, north * unitsPerMetre);
            ProjCoordinate degrees = toDegrees.transform(point, new ProjCoordinate());
            ProjCoordinate back = fromDegrees.transform(degrees, new ProjCoordinate());
            return Math.hypot(back.x - point.x, back.y - point.y) <= ROUND_TRIP_METRES * unitsPerMetre
                    ? Position.of(degrees.x, degrees.y)
                    : Optional.empty();
        } catch (Proj4jException | IllegalStateException e) {
            return Optional.empty();
        }
    }
}
