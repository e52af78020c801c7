package org.floodstat.hydrology.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * Multiple regression of the coming flow on past flows.
 *
 * @param lags in steps
 */
record FlowRegression(List<Reach> gauges, List<Integer> lags, Scale scale) {
    /** What the flows are turned into. Errors are weighted so that floods still count the most. */
    enum Scale {
        PLAIN,
        ROOT,
        LOGARITHM;

        double to(double flow, double small) {
            return this == PLAIN ? flow : this == ROOT ? Math.sqrt(flow) : Math.log(flow + small);
        }

        double from(double value, double small) {
            return this == PLAIN ? value : this == ROOT ? value * Math.abs(value) : Math.exp(value) - small;
        }

        double weight(double flow) {
            return this == PLAIN ? 1 : Math.pow(flow, this == ROOT ? 0.5 : 0.75);
        }
    }

    static Forecasts plain(Reach reach, ForecastSettings settings) {
        return new FlowRegression(reach.gauges(), settings.lags(), Scale.PLAIN).forecast(settings);
    }

    /** For the first of the gauges. */
    Forecasts forecast(ForecastSettings settings) {
        Reach reach = gauges.get(0);
        double small = reach.small();
        double[][] series = gauges.stream()
                .map(gauge -> {
                    double own = gauge.small();
                    return Arrays.stream(gauge.flow())
                            .map(flow -> scale.to(flow, own))
                            .toArray();
                })
                .toArray(double[][]::new);
        double[] weights = Arrays.stream(reach.flow())
                .map(flow -> scale.weight(flow + small))
                .toArray();
        Forecasts forecasts = Forecasts.none(reach, settings.leads());
        for (int i = 0; i < settings.leads().length; i++) {
            int lead = settings.leads()[i];
            LinearForecast model = new LinearForecast(
                    t -> terms(series, t), t -> scale.to(reach.observed()[t + lead], small), t -> weights[t]);
            double[] coefficients = model.fit(0, reach.calibrated() - lead);
            double[] values = model.values(
                    reach, lead, coefficients, settings.updates().contains(ForecastSettings.Update.PARAMETERS));
            Arrays.setAll(forecasts.byLead()[i], t -> scale.from(values[t], small));
            String label = Forecasts.label(reach, lead);
            forecasts.parameters().put(label + "constant", coefficients[0]);
            for (int term = 0; term < coefficients.length - 1; term++) {
                forecasts
                        .parameters()
                        .put(
                                label + gauges.get(term / lags.size()).station() + "_lag_"
                                        + lags.get(term % lags.size()),
                                coefficients[term + 1]);
            }
        }
        return forecasts;
    }

    private double[] terms(double[][] series, int step) {
        double[] terms = new double[1 + series.length * lags.size()];
        terms[0] = 1;
        int next = 1;
        for (double[] values : series) {
            for (int lag : lags) {
                terms[next++] = step < lag ? Double.NaN : values[step - lag];
            }
        }
        return terms;
    }
}
