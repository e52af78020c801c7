package org.floodstat.job.ingest;

import java.time.LocalDate;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One value of a delivery, in the form in which the guard compares it.
 *
 * @param key is shared by a value and its corrected successor: the year of a peak, say, or the day of a series
 * @param seconds its time since 1970, which is the start of the year if only that is known
 * @param amount in m3/s if it is a discharge, and 1 if it is no number
 * @param written the number as the file gives it
 * @param count how many readings or columns it stands for
 */
record Value(
        long key, long seconds, Precision precision, double amount, double written, int count, SourceLocation place) {
    static final long DAY = 86_400;

    /** How much is known of a value's time. */
    enum Precision {
        NONE,
        YEAR,
        DATE
    }

    /** A discharge, whose key is its year. */
    static Value of(@Nullable PartialDate when, double discharge, Unit unit, SourceLocation place) {
        double amount = unit.convert(discharge, Unit.CUBIC_METRES_PER_SECOND);
        if (when == null) {
            return new Value(0, 0, Precision.NONE, amount, discharge, 1, place);
        }
        LocalDate date = LocalDate.of(when.year(), Math.max(1, when.month()), Math.max(1, when.day()));
        Precision precision = when.month() == 0 ? Precision.YEAR : Precision.DATE;
        return new Value(when.year(), DAY * date.toEpochDay(), precision, amount, discharge, 1, place);
    }

    /** A value that has no time. */
    static Value timeless(long key, double amount, int count, SourceLocation place) {
        return new Value(key, 0, Precision.NONE, amount, amount, count, place);
    }

    Value withKey(long other) {
        return new Value(other, seconds, precision, amount, written, count, place);
    }

    /** A number that is the same for the same value, whichever station has it. */
    long identity() {
        return 31 * key + Double.doubleToLongBits(amount);
    }

    /** Its date or year; empty if it has none. */
    String time() {
        LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(seconds, DAY));
        return switch (precision) {
            case NONE -> "";
            case YEAR -> Integer.toString(date.getYear());
            case DATE -> date.toString();
        };
    }
}
