package org.floodstat.input.entry;

import java.time.LocalDate;
import java.time.YearMonth;
import org.floodstat.hydrology.series.YearStart;
import org.jspecify.annotations.Nullable;

/**
 * A date of which the month, the day and the time may be unknown.
 *
 * @param year the calendar year, or the hydrological year if the month is unknown
 * @param month from 1 to 12, or 0 if unknown
 * @param day the day of the month, or 0 if unknown
 * @param second the second of the day, or -1 if unknown
 * @param offsetSeconds the offset from UTC; null where the file does not state it
 */
public record PartialDate(
        int year, int month, int day, int second, @Nullable Integer offsetSeconds) {
    public static PartialDate ofYear(int year) {
        return ofDate(year, 0, 0);
    }

    /**
     * A date without a time of day.
     *
     * @throws InputException if the calendar has no such date
     */
    public static PartialDate ofDate(int year, int month, int day) {
        if (year < 1
                || year > 9999
                || month < 0
                || month > 12
                || day < 0
                || (month == 0 && day > 0)
                || (month > 0 && day > YearMonth.of(year, month).lengthOfMonth())) {
            throw new InputException(Message.of("no-such-day", day, month, year));
        }
        return new PartialDate(year, month, day, -1, null);
    }

    public int hydrologicalYear(YearStart start) {
        return month == 0 ? year : start.yearOf(year, month);
    }

    /** Whether the time is after midnight and before 09:00, when the British water day begins. */
    public boolean isBeforeWaterDay() {
        return second > 0 && second < 9 * 3600;
    }

    /** The date in ISO form, such as 1976-01-31 or 1976-01. It is empty if only the year is known. */
    public String text() {
        if (month == 0) {
            return "";
        }
        return day == 0
                ? YearMonth.of(year, month).toString()
                : LocalDate.of(year, month, day).toString();
    }
}
