package org.floodstat.hydrology.rain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.floodstat.hydrology.Finding;

/** The figures by which generated rain is held against the record, in mm. */
public record RainCheck(Map<String, Double> figures) {
    private static final List<String> MAXIMA =
            List.of("annual_maximum_1h_mm", "annual_maximum_6h_mm", "annual_maximum_24h_mm");
    private static final int[] HOURS = {1, 6, 24};

    /** Of hourly rain that starts at midnight. */
    public static RainCheck of(double[] hourly) {
        RainStatistics rain = RainStatistics.of(hourly, day -> true);
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("mean_mm_h", rain.mean());
        figures.put("hourly_variance_mm2", rain.hourlyVariance());
        figures.put("daily_variance_mm2", rain.dailyVariance());
        figures.put("hourly_correlation", rain.hourlyCorrelation());
        figures.put("daily_correlation", rain.dailyCorrelation());
        figures.put("dry_days_percent", 100 * rain.dryDays());
        IntStream.range(0, HOURS.length)
                .forEach(i -> figures.put(MAXIMA.get(i), RainStatistics.annualMaximum(hourly, HOURS[i])));
        return new RainCheck(figures);
    }

    public static RainCheck mean(List<RainCheck> checks) {
        Map<String, Double> figures = new LinkedHashMap<>();
        checks.forEach(check ->
                check.figures.forEach((name, value) -> figures.merge(name, value / checks.size(), Double::sum)));
        return new RainCheck(figures);
    }

    public double figure(String name) {
        return figures.getOrDefault(name, Double.NaN);
    }

    /** Floods come from the extremes, which the generator is not fitted to. */
    public List<Finding> against(RainCheck record) {
        return IntStream.range(0, HOURS.length)
                .filter(i -> Math.abs(figure(MAXIMA.get(i)) / record.figure(MAXIMA.get(i)) - 1) > 0.15)
                .mapToObj(i ->
                        Finding.warning("rain-extremes", HOURS[i], figure(MAXIMA.get(i)), record.figure(MAXIMA.get(i))))
                .toList();
    }
}
