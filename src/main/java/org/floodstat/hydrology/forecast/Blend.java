package org.floodstat.hydrology.forecast;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The model {@code best}: a mean of the others, weighted by the errors that they had made by the time of issue. */
final class Blend {
    /** A model whose squared error is a tenth above the least gets 1/e of the weight. */
    private static final double SHARPNESS = 10;

    private static final List<Integer> LAGS = List.of(0, 1, 2, 3, 6, 12, 24);

    private Blend() {}

    /** Regressions that serve it alone. Those on fewer gauges stand in when one falls silent. */
    static List<Supplier<Forecasts>> members(Reach reach, ForecastSettings settings) {
        Stream<FlowRegression> full = Stream.of(FlowRegression.Scale.LOGARITHM, FlowRegression.Scale.ROOT)
                .map(scale -> new FlowRegression(reach.gauges(), LAGS, scale));
        Stream<FlowRegression> spare = Stream.concat(
                        Stream.of(List.of(reach)), reach.upstream().stream().map(gauge -> List.of(reach, gauge)))
                .map(gauges -> new FlowRegression(gauges, LAGS.subList(0, 4), FlowRegression.Scale.ROOT));
        return Stream.concat(
                        Stream.<Supplier<Forecasts>>of(() -> Model.PERSISTENCE.forecast(reach, settings)),
                        Stream.concat(full, spare).map(regression -> () -> regression.forecast(settings)))
                .toList();
    }

    /** High and low flows have their own weights. */
    static double[] of(Reach reach, int lead, List<double[]> members) {
        double high = reach.percentile(0.8);
        double[][] errors = new double[2][members.size()];
        double[][] yardsticks = new double[2][members.size()];
        double[] blend = new double[reach.size()];
        double[] relative = new double[members.size()];
        for (int t = 0; t < blend.length; t++) {
            int issue = t - lead;
            double change = reach.observed()[t] - reach.at(issue);
            int regime = reach.at(t) > high ? 1 : 0;
            int earlier = reach.at(issue) > high ? 1 : 0;
            double least = Double.POSITIVE_INFINITY;
            for (int m = 0; m < relative.length; m++) {
                double error = Double.isNaN(change) ? change : reach.observed()[t] - members.get(m)[issue];
                if (!Double.isNaN(error)) {
                    // Against persistence on the same steps, so that a model gains nothing by missing a flood.
                    errors[earlier][m] += error * error;
                    yardsticks[earlier][m] += change * change;
                }
                relative[m] = Double.isNaN(members.get(m)[t])
                        ? Double.POSITIVE_INFINITY
                        : (errors[regime][m] + 1e-9) / (yardsticks[regime][m] + 1e-9);
                least = Math.min(least, relative[m]);
            }
            double sum = 0;
            double total = 0;
            for (int m = 0; m < relative.length; m++) {
                double weight = Math.exp(SHARPNESS * (1 - relative[m] / least));
                sum += weight > 1e-3 ? weight * Math.max(0, members.get(m)[t]) : 0;
                total += weight > 1e-3 ? weight : 0;
            }
            blend[t] = Double.isFinite(sum) ? sum / total : Double.NaN;
        }
        return blend;
    }
}
