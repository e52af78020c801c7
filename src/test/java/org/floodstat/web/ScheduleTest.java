package org.floodstat.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In 2026 the clocks of Zurich go from 02:00 to 03:00 on 29 March, and from 03:00 back to 02:00 on 25 October. */
class ScheduleTest {
    private static final ZoneId ZURICH = ZoneId.of("Europe/Zurich");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 30 2 * * *     | 03-28T12:00+01:00 | 29 03:00+02:00, 30 02:30+02:00
            0 30 2 * * *     | 10-24T12:00+02:00 | 25 02:30+02:00, 26 02:30+01:00
            0 30 2 * * *     | 10-25T02:10+01:00 | 26 02:30+01:00
            0 30 2 * * SUN   | 03-23T12:00+01:00 | 29 03:00+02:00, 05 02:30+02:00
            0 0,30 2,3 * * * | 03-28T12:00+01:00 | 29 03:00+02:00, 29 03:30+02:00, 30 02:00+02:00
            0 30 * * * *     | 03-29T01:00+01:00 | 29 01:30+01:00, 29 03:30+02:00, 29 04:30+02:00
            @hourly          | 10-25T01:30+02:00 | 25 02:00+02:00, 25 02:00+01:00, 25 03:00+01:00
            0 */20 * * * *   | 10-25T02:30+02:00 | 25 02:40+02:00, 25 02:00+01:00, 25 02:20+01:00
            """)
    void runsOnTheNightsWhenTheClocksChange(String cron, String start, String expected) {
        Schedule schedule = new Schedule(cron, ZURICH);
        Instant time = OffsetDateTime.parse("2026-" + start).toInstant();
        for (String run : expected.split(", ", -1)) {
            time = schedule.next(time).orElseThrow();
            assertThat(DateTimeFormatter.ofPattern("dd HH:mmxxx", Locale.ROOT).format(time.atZone(ZURICH)))
                    .isEqualTo(run);
        }
    }

    @Test
    void aDateThatDoesNotExistNeverComes() {
        assertThat(new Schedule("0 0 0 30 2 *", ZURICH).next(Instant.EPOCH)).isEmpty();
    }
}
