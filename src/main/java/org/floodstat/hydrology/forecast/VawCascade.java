package org.floodstat.hydrology.forecast;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The VAW forecast model for the Rhine at Rheinfelden (Vischer and Jensen, 1983, section 2.1). The catchment is a tree
 * of sub-basins, which are forecast from upstream down, and each forecast is an input of the sub-basin below.
 *
 * @param lake the lake at the gauge, if it has an outflow curve; the model then forecasts the lake's inflow
 */
record VawCascade(Reach reach, Optional<Lake> lake, Part model, List<VawCascade> upstream) {
    /** The model of one sub-basin: the alpine one of a lake's inflow, or that of the plateau for a gauge's flow. */
    interface Part {
        /**
         * The forecast for each of so many steps after a time of issue.
         *
         * @param inflows the forecasts of the upstream gauges for the same steps
         */
        double[] forecastFrom(int issue, int steps, List<double[]> inflows, boolean weatherGiven);

        void putParameters(Map<String, Double> parameters);
    }

    private static VawCascade calibrate(Reach reach, ForecastSettings settings) {
        Optional<Lake> lake =
                reach.lake().filter(candidate -> candidate.release().isPresent());
        return new VawCascade(
                reach,
                lake,
                lake.isPresent()
                        ? new VawLakeInflow(reach, lake.get().inflow(reach.flow()), settings)
                        : new VawSubBasin(reach),
                reach.upstream().stream()
                        .map(gauge -> calibrate(gauge, settings))
                        .toList());
    }

    static Forecasts forecast(Reach reach, ForecastSettings settings) {
        VawCascade cascade = calibrate(reach, settings);
        Forecasts forecasts = Forecasts.empty(reach, settings);
        IntStream.range(0, reach.size()).parallel().forEach(t -> {
            double[] ahead = cascade.forecastFrom(t, settings);
            for (int i = 0; i < settings.leadCount(); i++) {
                forecasts.byLead()[i][t] = ahead[settings.lead(i) - 1];
            }
        });
        cascade.putParameters(forecasts.parameters());
        return forecasts;
    }

    /** The gauge's flow in each step after a time of issue, up to the longest lead. */
    private double[] forecastFrom(int issue, ForecastSettings settings) {
        double[] ahead = model.forecastFrom(
                issue,
                settings.longestLead(),
                upstream.stream()
                        .map(basin -> basin.forecastFrom(issue, settings))
                        .toList(),
                settings.weatherGiven());
        return lake.isPresent() ? lake.get().outflow(lake.get().storageAt(issue), ahead) : ahead;
    }

    private void putParameters(Map<String, Double> parameters) {
        upstream.forEach(basin -> basin.putParameters(parameters));
        model.putParameters(parameters);
    }
}
