package org.floodstat.hydrology.series;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * Equal steps of time, and how to write them.
 *
 * @param start seconds since 1970
 * @param zone absent where the files name none, and times are as they wrote them
 */
public record Timeline(long start, long stepSeconds, int size, Optional<ZoneId> zone) {
    public double stepHours() {
        return stepSeconds / 3600.0;
    }

    public long second(int step) {
        return start + step * stepSeconds;
    }

    /** How many steps lie at or before a time; it may exceed the size. */
    public int upTo(long second) {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, Math.floorDiv(second - start, stepSeconds) + 1));
    }

    public Timeline resized(int steps) {
        return new Timeline(start, stepSeconds, steps, zone);
    }

    public OffsetDateTime time(int step) {
        return Instant.ofEpochSecond(second(step))
                .atZone(zone.orElse(ZoneOffset.UTC))
                .toOffsetDateTime();
    }

    /** ISO, with the offset where the zone is known. */
    public String text(int step) {
        return zone.isPresent()
                ? time(step).toString()
                : time(step).toLocalDateTime().toString();
    }
}
