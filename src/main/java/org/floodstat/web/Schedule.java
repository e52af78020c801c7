package org.floodstat.web;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;
import java.util.stream.IntStream;
import org.springframework.scheduling.support.CronExpression;

/**
 * A cron expression in the time of a zone whose clocks may change.
 *
 * <p>A schedule that names every hour keeps its pace in real time: it runs in both passes of a repeated hour, and does
 * not make up for a missing one. Any other schedule runs once for each of its times of day: in the first pass of a
 * repeated hour, and for a missing hour at the moment when the clocks go forward.
 */
final class Schedule {
    private final CronExpression cron;
    private final ZoneId zone;

    Schedule(String expression, ZoneId zone) {
        this.cron = CronExpression.parse(expression);
        this.zone = zone;
    }

    /** The first run after an instant. There is none for a date such as 30 February. */
    Optional<Instant> next(Instant after) {
        LocalDateTime first = cron.next(LocalDateTime.ofInstant(after, zone));
        if (first == null) {
            return Optional.empty();
        }
        return namesEveryHour(first.toLocalDate()) ? nextInRealTime(after) : nextTimeOfDay(first, after);
    }

    private boolean namesEveryHour(LocalDate day) {
        return IntStream.range(0, 24).mapToObj(hour -> day.atTime(hour, 0)).allMatch(start -> {
            LocalDateTime next = cron.next(start.minusNanos(1));
            return next != null && next.isBefore(start.plusHours(1));
        });
    }

    /** Searches each span between two changes of the clocks with its own offset. */
    private Optional<Instant> nextInRealTime(Instant after) {
        ZoneOffset offset = zone.getRules().getOffset(after.plusNanos(1));
        ZoneOffsetTransition change = zone.getRules().nextTransition(after.plusNanos(1));
        return Optional.ofNullable(cron.next(LocalDateTime.ofInstant(after, offset)))
                .map(time -> time.toInstant(offset))
                .flatMap(next -> change == null || next.isBefore(change.getInstant())
                        ? Optional.of(next)
                        : nextInRealTime(change.getInstant().minusNanos(1)));
    }

    private Optional<Instant> nextTimeOfDay(LocalDateTime first, Instant after) {
        for (LocalDateTime time = first; time != null; time = cron.next(time)) {
            ZoneOffsetTransition change = zone.getRules().getTransition(time);
            Instant next = change != null && change.isGap()
                    ? change.getInstant()
                    : time.atZone(zone).toInstant();
            if (next.isAfter(after)) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }
}
