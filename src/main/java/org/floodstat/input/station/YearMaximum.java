package org.floodstat.input.station;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.floodstat.hydrology.series.SeriesYear;
import org.floodstat.hydrology.series.TimeSeries;
import org.floodstat.hydrology.series.YearStart;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.series.RawSeries;

/**
 * The largest discharge that one source has for a hydrological year, with that source's gaps in the year.
 *
 * @param date the date of the maximum in ISO form, as far as it is known
 * @param ofDailyMeans whether it is a daily mean, which is lower than the instantaneous peak
 */
record YearMaximum(SeriesYear year, String date, boolean ofDailyMeans, SourceLocation location) {
    /**
     * The maxima of a series. Each year is judged at its own usual step, because a gauge that records every quarter of an
     * hour today may have been read once a day in the past.
     */
    static List<YearMaximum> of(RawSeries series, YearStart start) {
        boolean hasFinerSteps = series.usualStep() < TimeSeries.DAY;
        List<YearMaximum> maxima = new ArrayList<>();
        int last = yearOf(series.seconds()[series.seconds().length - 1], start);
        for (int year = yearOf(series.seconds()[0], start); year <= last; year++) {
            RawSeries part = series.between(firstSecond(year, start), firstSecond(year + 1, start));
            if (Arrays.stream(part.values()).allMatch(Double::isNaN)) {
                continue;
            }
            long step = part.seconds().length < 2 ? TimeSeries.DAY : Math.min(part.usualStep(), TimeSeries.DAY);
            // A step that does not divide a day can begin in the year before, so the last of the years is the one.
            List<SeriesYear> years = SeriesYear.of(part.withSteps(step, false), start, SeriesYear.ALL_MONTHS);
            SeriesYear found = years.getLast();
            if (!Double.isNaN(found.peak())) {
                maxima.add(new YearMaximum(
                        found,
                        found.date().toString(),
                        step == TimeSeries.DAY && (series.means() || hasFinerSteps),
                        series.location()));
            }
        }
        return maxima;
    }

    private static int yearOf(long second, YearStart start) {
        LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(second, TimeSeries.DAY));
        return start.yearOf(day.getYear(), day.getMonthValue());
    }

    private static long firstSecond(int year, YearStart start) {
        return start.firstDay(year).toEpochDay() * TimeSeries.DAY;
    }

    /** The maxima of monthly maxima. All days of a month without one are missing. */
    static List<YearMaximum> of(List<InputEntry.MonthlyMaximum> months, RecordSettings settings) {
        return months.stream()
                .filter(month -> month.value() >= 0 && month.when().month() > 0)
                .collect(Collectors.groupingBy(
                        month -> month.when().hydrologicalYear(settings.yearStart()),
                        TreeMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(year -> ofYear(year.getKey(), year.getValue(), settings))
                .toList();
    }

    private static YearMaximum ofYear(int year, List<InputEntry.MonthlyMaximum> months, RecordSettings settings) {
        double[] missingDays = new double[12];
        for (int i = 0; i < 12; i++) {
            LocalDate month = settings.yearStart().firstDay(year).plusMonths(i);
            missingDays[month.getMonthValue() - 1] = month.lengthOfMonth();
        }
        months.forEach(month -> missingDays[month.when().month() - 1] = 0);
        ToDoubleFunction<InputEntry.MonthlyMaximum> discharge =
                month -> month.unit().convert(month.value(), settings.unit());
        InputEntry.MonthlyMaximum largest = Collections.max(months, Comparator.comparingDouble(discharge));
        PartialDate when = largest.when();
        LocalDate day = LocalDate.of(when.year(), when.month(), when.day() == 0 ? 15 : when.day());
        return new YearMaximum(
                new SeriesYear(year, day, discharge.applyAsDouble(largest), missingDays),
                when.text(),
                largest.ofDailyMeans(),
                largest.place());
    }
}
