package org.floodstat.hydrology.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Objective;

/**
 * A reach that stores K (x inflow + (1 - x) outflow).
 *
 * @param storage K in steps
 */
record Muskingum(double storage, double weighting) {
    /** The outflow one step later. */
    double next(double outflow, double inflow, double nextInflow) {
        double held = 2 * storage * (1 - weighting);
        double wedge = 2 * storage * weighting;
        return ((1 - wedge) * nextInflow + (1 + wedge) * inflow + (held - 1) * outflow) / (held + 1);
    }

    /** After a gap it starts again from steady flow. */
    double[] route(double[] inflow) {
        double[] outflow = inflow.clone();
        for (int t = 1; t < inflow.length; t++) {
            outflow[t] = Double.isNaN(outflow[t - 1]) ? inflow[t] : next(outflow[t - 1], inflow[t - 1], inflow[t]);
        }
        return outflow;
    }

    /** What is NaN in the settings is fitted. */
    private static Muskingum of(Reach reach, double[] inflow, ForecastSettings settings) {
        Function<double[], Muskingum> at = point -> new Muskingum(
                Double.isNaN(settings.storageHours())
                        ? Math.exp(point[0])
                        : settings.storageHours() / reach.stepHours(),
                Double.isNaN(settings.weighting()) ? point[1] : settings.weighting());
        int[] span = reach.richest();
        double[] part = Arrays.copyOfRange(inflow, span[0], span[1]);
        Objective closeness = new Objective(
                point -> {
                    double[] routed = at.apply(point).route(part);
                    return -Math.log(1e-12
                            + IntStream.range(0, part.length)
                                    .mapToDouble(t -> Math.pow(routed[t] - reach.observed()[span[0] + t], 2))
                                    .filter(Double::isFinite)
                                    .sum());
                },
                new double[] {0, 0},
                new double[] {Math.log(1000), 0.5});
        return at.apply(closeness
                .maximise(List.of(new double[] {1, 0.2}, new double[] {3, 0.2}), 1e-6)
                .point());
    }

    /** Step by step, with the inflow held at its last value. */
    static Forecasts routed(Reach reach, ForecastSettings settings) {
        double gain = settings.lateralInflow() ? reach.gain() : 1;
        double[] inflow = IntStream.range(0, reach.size())
                .mapToDouble(t -> gain * reach.inflow(t))
                .toArray();
        Muskingum model = of(reach, inflow, settings);
        double[] state =
                settings.updates().contains(ForecastSettings.Update.STATE) ? reach.flow() : model.route(inflow);
        Forecasts forecasts = Forecasts.none(reach, settings.leads());
        for (int i = 0; i < settings.leads().length; i++) {
            double left = Math.pow(model.next(1, 0, 0), settings.leads()[i]);
            Arrays.setAll(forecasts.byLead()[i], t -> inflow[t] + left * (state[t] - inflow[t]));
        }
        forecasts.parameters().put("k_h", model.storage * reach.stepHours());
        forecasts.parameters().put("x", model.weighting);
        forecasts.parameters().put("gain", gain);
        return forecasts;
    }

    /**
     * Nebbache's form, with coefficients for each lead that sum to one: of every upstream flow, now and extrapolated
     * to the valid time, and of the gauge's own. Lateral inflow is a fixed share of the upstream flow.
     */
    static Forecasts byLead(Reach reach, ForecastSettings settings) {
        double gain = settings.lateralInflow() ? reach.gain() : 1;
        List<Reach> above = reach.upstream();
        Forecasts forecasts = Forecasts.none(reach, settings.leads());
        forecasts.parameters().put("gain", gain);
        for (int i = 0; i < settings.leads().length; i++) {
            int lead = settings.leads()[i];
            LinearForecast model = new LinearForecast(
                    t -> {
                        double[] terms = new double[2 * above.size()];
                        for (int j = 0; j < above.size(); j++) {
                            Reach gauge = above.get(j);
                            terms[2 * j] = gain * gauge.at(t) - reach.at(t);
                            terms[2 * j + 1] = gain * Math.max(0, 2 * gauge.at(t) - gauge.at(t - lead)) - reach.at(t);
                        }
                        return terms;
                    },
                    t -> reach.observed()[t + lead] - reach.at(t));
            double[] coefficients = model.fit(0, reach.calibrated() - lead);
            double[] change = model.values(
                    reach, lead, coefficients, settings.updates().contains(ForecastSettings.Update.PARAMETERS));
            Arrays.setAll(forecasts.byLead()[i], t -> reach.at(t) + change[t]);
            String label = Forecasts.label(reach, lead);
            for (int j = 0; j < coefficients.length; j++) {
                forecasts
                        .parameters()
                        .put(label + above.get(j / 2).station() + (j % 2 == 0 ? "_now" : "_then"), coefficients[j]);
            }
            forecasts
                    .parameters()
                    .put(
                            label + reach.station() + "_now",
                            1 - Arrays.stream(coefficients).sum());
        }
        return forecasts;
    }
}
