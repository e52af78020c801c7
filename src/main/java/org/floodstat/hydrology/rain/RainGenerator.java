package org.floodstat.hydrology.rain;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Draws;

/**
 * Hourly rain for years of 365 days, with a model for each season.
 *
 * @param starts the month in which each season begins, rising
 */
public record RainGenerator(List<Integer> starts, List<NeymanScott> seasons) {
    public static final int YEAR = 365 * 24;

    /** Fewer days of a season say too little of its variance. */
    public static final int FEWEST_DAYS = 150;

    /** From hourly rain that starts at the midnight of a date. Empty where a season has too few days, or no rain. */
    public static Optional<RainGenerator> fit(double[] hourly, LocalDate first, List<Integer> starts) {
        RainGenerator calendar = new RainGenerator(starts, List.of());
        int[] days = IntStream.rangeClosed(0, hourly.length / 24)
                .map(day -> calendar.season(first.plusDays(day).getMonthValue()))
                .toArray();
        List<RainStatistics> seasons = IntStream.range(0, starts.size())
                .mapToObj(season -> RainStatistics.of(hourly, day -> days[day] == season))
                .toList();
        return seasons.stream().allMatch(season -> season.days() >= FEWEST_DAYS && season.hourlyVariance() > 0)
                ? Optional.of(new RainGenerator(
                        starts, seasons.stream().map(NeymanScott::fit).toList()))
                : Optional.empty();
    }

    /** The place in the list of a month's season. */
    public int season(int month) {
        return Math.floorMod(starts.stream().filter(start -> start <= month).count() - 1, starts.size());
    }

    /** Of an hour of the generated rain. */
    public static int month(int hour) {
        return LocalDate.ofYearDay(2001, 1 + hour % YEAR / 24).getMonthValue();
    }

    public double[] generate(int years, Draws draws) {
        double[] rain = new double[years * YEAR];
        for (int hour = 0; hour < rain.length; ) {
            int month = month(hour);
            int end = hour + 24 * Month.of(month).minLength();
            seasons.get(season(month)).add(rain, hour, end, draws);
            hour = end;
        }
        return rain;
    }
}
