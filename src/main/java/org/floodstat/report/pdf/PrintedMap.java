package org.floodstat.report.pdf;

import java.util.List;
import org.floodstat.report.map.Background;

/**
 * A map of stations, already in the report's language.
 *
 * @param inDegrees whether east and north are longitude and latitude; otherwise they are metres on a plane
 * @param legend the title of the classes of colour
 * @param flagLabel what a ring round a station means
 */
public record PrintedMap(
        List<Dot> dots,
        boolean inDegrees,
        Background background,
        String legend,
        String unknownLabel,
        String flagLabel) {
    /**
     * One station.
     *
     * @param anchor that of its page
     * @param value what decides its colour; NaN if that is not known
     */
    public record Dot(String label, String anchor, double east, double north, double value, boolean flagged) {}
}
