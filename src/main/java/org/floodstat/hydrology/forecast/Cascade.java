package org.floodstat.hydrology.forecast;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The forecast for Rheinfelden (Vischer and Jensen, 1983): sub-basins from upstream down, each feeding the next. */
record Cascade(Reach reach, Optional<Lake> lake, SubBasin model, List<Cascade> above) {
    private static Cascade of(Reach reach) {
        Optional<Lake> lake = reach.lake().filter(one -> one.release().isPresent());
        return new Cascade(
                reach,
                lake,
                new SubBasin(reach, lake.map(one -> one.inflow(reach.flow())).orElse(reach.flow())),
                reach.upstream().stream().map(Cascade::of).toList());
    }

    static Forecasts forecast(Reach reach, ForecastSettings settings) {
        Cascade cascade = of(reach);
        Forecasts forecasts = Forecasts.none(reach, settings.leads());
        IntStream.range(0, reach.size()).parallel().forEach(t -> {
            double[] ahead = cascade.ahead(t, settings);
            for (int i = 0; i < settings.leads().length; i++) {
                forecasts.byLead()[i][t] = ahead[settings.leads()[i] - 1];
            }
        });
        cascade.describe(forecasts.parameters());
        return forecasts;
    }

    private double[] ahead(int issue, ForecastSettings settings) {
        double[] ahead = model.ahead(
                issue,
                settings.longestLead(),
                above.stream().map(basin -> basin.ahead(issue, settings)).toList(),
                settings.weatherGiven());
        return lake.map(one -> one.outflow(one.storage()[issue], ahead)).orElse(ahead);
    }

    private void describe(Map<String, Double> parameters) {
        above.forEach(basin -> basin.describe(parameters));
        model.describe(parameters);
    }
}
