package org.floodstat.input.agency.europe;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * One value of an exported series.
 *
 * @param stamp its time stamp. That of a maximum is either the start of its period or the time at which it occurred.
 * @param occurred the time at which a maximum occurred, if the file gives it beside the stamp
 * @param value NaN for a gap
 */
record SeriesValue(
        SourceLocation location,
        PartialDate stamp,
        @Nullable PartialDate occurred,
        double value,
        List<QualityMark> marks) {
    /** A value that the agency marks as not to be used. */
    boolean isInvalid() {
        for (QualityMark mark : marks) {
            if (mark.qualifier() == Qualifier.REJECTED) {
                return true;
            }
        }
        return false;
    }

    private SeriesValue dated(PartialDate date) {
        return new SeriesValue(location, date, null, value, marks);
    }

    private double days() {
        return LocalDate.of(stamp.year(), Math.max(1, stamp.month()), Math.max(1, stamp.day()))
                        .toEpochDay()
                + Math.max(0, stamp.second()) / 86_400.0;
    }

    private boolean startsMonth() {
        return stamp.day() <= 1 && stamp.second() <= 0;
    }

    private YearMonth month() {
        return YearMonth.of(stamp.year(), Math.max(1, stamp.month()));
    }

    /** The period that the median spacing of the values shows. A lone value is a daily one unless it has a time. */
    static SeriesKind.Period period(List<SeriesValue> values) {
        double[] days = values.stream()
                .mapToDouble(SeriesValue::days)
                .distinct()
                .sorted()
                .toArray();
        if (days.length < 2) {
            return values.get(0).stamp.second() > 0 ? SeriesKind.Period.FINER : SeriesKind.Period.DAY;
        }
        double[] steps = IntStream.range(1, days.length)
                .mapToDouble(i -> days[i] - days[i - 1])
                .sorted()
                .toArray();
        return SeriesKind.Period.ofSpacing(steps[(steps.length - 1) / 2]);
    }

    /**
     * Dates annual maxima. If all are stamped with the start of the same month, that is the start of their year and
     * not the day of a flood. Such a year is named after the one in which it ends.
     */
    static List<SeriesValue> asAnnualMaxima(List<SeriesValue> values) {
        int month = values.get(0).stamp.month();
        boolean periodStarts = values.stream().allMatch(value -> value.stamp.day() <= 1 && value.stamp.month() == month)
                && (values.size() > 1 || values.get(0).startsMonth());
        return values.stream()
                .map(value -> {
                    if (value.occurred != null) {
                        return value.dated(value.occurred);
                    }
                    return periodStarts
                            ? value.dated(PartialDate.ofYear(value.stamp.year() + (month > 1 ? 1 : 0)))
                            : value;
                })
                .toList();
    }

    /** Dates monthly maxima, and drops the months without one. */
    static List<SeriesValue> asMonthlyMaxima(List<SeriesValue> values) {
        boolean periodStarts = values.stream().allMatch(value -> value.stamp.day() <= 1);
        List<SeriesValue> known = values.stream()
                .filter(value -> !Double.isNaN(value.value))
                .sorted(Comparator.comparingDouble(SeriesValue::days))
                .toList();
        List<SeriesValue> dated = new ArrayList<>();
        for (int i = 0; i < known.size(); i++) {
            SeriesValue value = known.get(i);
            YearMonth month = value.month();
            int day = value.stamp.day();
            if (periodStarts || value.occurred != null) {
                day = value.occurred != null && value.occurred.month() == value.stamp.month()
                        ? value.occurred.day()
                        : 0;
            } else if (value.startsMonth() && endsMonthBefore(known, i, dated)) {
                month = month.minusMonths(1);
                day = month.lengthOfMonth();
            }
            dated.add(
                    value.stamp.month() == 0
                            ? value
                            : value.dated(PartialDate.ofDate(month.getYear(), month.getMonthValue(), day)));
        }
        return dated;
    }

    /**
     * A river that rises through the end of a month has its maximum at the midnight that starts the next. That is so
     * where the earlier month has no other maximum, and the later one has its own or lies beyond the series.
     */
    private static boolean endsMonthBefore(List<SeriesValue> values, int index, List<SeriesValue> earlier) {
        YearMonth month = values.get(index).month();
        boolean monthBeforeIsOpen =
                earlier.isEmpty() || earlier.getLast().month().isBefore(month.minusMonths(1));
        return monthBeforeIsOpen
                && (index + 1 == values.size() || values.get(index + 1).month().equals(month));
    }
}
