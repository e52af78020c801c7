package org.floodstat.job.forecast;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.forecast.ForecastSettings;
import org.floodstat.hydrology.forecast.Model;
import org.floodstat.hydrology.forecast.Outlook;
import org.floodstat.hydrology.forecast.Reach;
import org.floodstat.hydrology.forecast.Weather;
import org.floodstat.hydrology.series.TimeSeries;
import org.floodstat.hydrology.series.Timeline;

/** What the reader of a forecast must be told. */
record Caveats(Reach reach, ForecastSettings settings, Timeline timeline) {
    List<Finding> of(List<Outlook> outlooks, double staleHours) {
        List<Finding> findings = new ArrayList<>();
        int now = reach.size() - 1;
        OffsetDateTime time = timeline.time(now);
        Instant newest = timeline.zone().isPresent()
                ? time.toInstant()
                : time.atZoneSimilarLocal(ZoneId.systemDefault()).toInstant();
        // A daily value is known only when its day is over.
        double allowed = staleHours + (timeline.stepSeconds() >= TimeSeries.DAY ? timeline.stepHours() : 0);
        if (Duration.between(newest, Instant.now()).toMinutes() / 60.0 > allowed) {
            findings.add(Finding.warning("stale-forecast", timeline.text(now), staleHours));
        }
        String without = outlooks.stream()
                .filter(outlook -> outlook.bands().stream().anyMatch(band -> Double.isNaN(band.value()[now])))
                .map(outlook -> outlook.model().key())
                .collect(Collectors.joining(", "));
        if (!without.isEmpty()) {
            findings.add(Finding.warning("no-forecast", without));
        }
        if (outlooks.stream()
                .flatMap(outlook -> outlook.bands().stream())
                .anyMatch(band -> !Double.isNaN(band.value()[now]) && Double.isNaN(band.lower()[now]))) {
            findings.add(Finding.warning("no-band"));
        }
        if (outlooks.stream().flatMap(outlook -> outlook.scores().stream()).allMatch(score -> score.count() == 0)) {
            findings.add(Finding.warning("not-scored"));
        }
        double largest = Arrays.stream(reach.observed(), 0, reach.calibrated())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (reach.flow()[now] > largest) {
            findings.add(Finding.warning("beyond-calibration"));
        }
        List<Weather> weathers = weathers(reach).toList();
        if (weathers.isEmpty() && settings.models().contains(Model.VAW)) {
            findings.add(Finding.warning("no-weather"));
        }
        if (!weathers.isEmpty() && settings.weatherGiven()) {
            findings.add(Finding.note("weather-given"));
        }
        if (weathers.stream()
                .anyMatch(weather -> !settings.weatherGiven()
                        || Arrays.stream(weather.rain()).skip(reach.size()).anyMatch(Double::isNaN))) {
            findings.add(Finding.warning("no-weather-forecast"));
        }
        return findings;
    }

    private static Stream<Weather> weathers(Reach reach) {
        return Stream.concat(reach.weather().stream(), reach.upstream().stream().flatMap(Caveats::weathers));
    }
}
