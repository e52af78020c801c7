package org.floodstat.hydrology.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.LeastSquares;
import org.floodstat.hydrology.numeric.Objective;

/**
 * The model of one sub-basin after Vischer and Jensen (1983, section 2.3.2): the next flow is the sum of base flow,
 * rain and snowmelt weighted by saturation, inflow, and the flow's own past.
 */
final class SubBasin {
    private static final int OWN_LAGS = 3;
    private static final int LONGEST_TRAVEL = 48;

    private final Reach reach;
    private final double[] flow;
    private final int travel;
    private final int weatherLags;
    private final int volumeSteps;
    private final double usual;
    private final double[] base;
    private final Weather.Supply supply;
    private final double meltFactor;
    private final double[] shape;
    private final double[] coefficients;

    /** The values that the equation sees, by step: those of the record, or forecasts where it has ended. */
    record View(
            IntToDoubleFunction flow,
            IntToDoubleFunction base,
            List<IntToDoubleFunction> inflows,
            IntToDoubleFunction rain,
            IntToDoubleFunction melt) {}

    /** The flow is the gauge's, or its lake's inflow. */
    SubBasin(Reach reach, double[] flow) {
        this.reach = reach;
        this.flow = flow;
        travel = reach.upstream().isEmpty() ? 0 : travel();
        weatherLags = reach.weather().isEmpty() ? 0 : reach.stepHours() >= 24 ? 4 : reach.stepHours() >= 3 ? 8 : 16;
        volumeSteps = Math.max(5, (int) Math.min(48, 48 / reach.stepHours()));
        base = IntStream.range(0, flow.length)
                .mapToDouble(t -> Math.max(0, flow[t] - reach.inflow(t - travel)))
                .toArray();
        usual = reach.small()
                + Arrays.stream(base, 0, reach.calibrated())
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0);
        int[] span = reach.richest();
        double[] start = {1, 0.7, 0};
        meltFactor = DoubleStream.of(2, 3, 4, 6)
                .boxed()
                .min(Comparator.comparing(factor -> misfit(supply(factor), start, span)))
                .orElseThrow();
        supply = supply(meltFactor);
        shape = new Objective(
                        point -> -Math.log(1e-12 + misfit(supply, point, span)),
                        new double[] {-2, 0, -3},
                        new double[] {6, 1, 3})
                .maximise(List.of(start), 0.01)
                .point();
        coefficients = equation(supply, shape).fit(0, reach.calibrated());
    }

    /** The lag at which changes upstream and here agree best. */
    private int travel() {
        return IntStream.rangeClosed(0, LONGEST_TRAVEL)
                .boxed()
                .max(Comparator.comparing(lag -> IntStream.range(1, reach.calibrated())
                        .mapToDouble(t -> (flow[t] - flow[t - 1]) * (reach.inflow(t - lag) - reach.inflow(t - lag - 1)))
                        .filter(Double::isFinite)
                        .sum()))
                .orElseThrow();
    }

    private Weather.Supply supply(double millimetresPerDegreeDay) {
        return reach.weather()
                .map(weather -> weather.supply(millimetresPerDegreeDay * reach.stepHours() / 24))
                .orElse(new Weather.Supply(new double[0], new double[0]));
    }

    private double misfit(Weather.Supply water, double[] point, int[] span) {
        LinearForecast equation = equation(water, point);
        return equation.misfit(equation.fit(span[0], span[1]), span[0], span[1]);
    }

    private LinearForecast equation(Weather.Supply water, double[] point) {
        View record = new View(
                within(flow),
                within(base),
                reach.upstream().stream().map(gauge -> within(gauge.flow())).toList(),
                within(water.rain()),
                within(water.melt()));
        return new LinearForecast(t -> terms(record, point, t), t -> flow[t] - baseFlow(record, point, t));
    }

    private static IntToDoubleFunction within(double[] values) {
        return step -> step < 0 ? Double.NaN : values[step];
    }

    private double baseFlow(View view, double[] point, int step) {
        double volume = 1e-12;
        for (int back = 1; back <= volumeSteps; back++) {
            volume += view.base.applyAsDouble(step - back);
        }
        double last = view.base.applyAsDouble(step - 1);
        return last / (1 + last / volume / Math.exp(point[0]));
    }

    /** A point holds ln k1, k2 / k3, and the log of k3 over the usual base flow. */
    private double[] terms(View view, double[] point, int step) {
        int inflowLags = Math.min(travel, 2) + 3;
        double[] terms = new double[OWN_LAGS + 2 * weatherLags + view.inflows.size() * inflowLags];
        double half = usual * Math.exp(point[2]);
        double saturation = 1 - point[1] * half / (half + view.base.applyAsDouble(step - 1));
        int next = 0;
        for (int back = 1; back <= OWN_LAGS; back++) {
            terms[next++] = view.flow.applyAsDouble(step - back);
        }
        for (int back = 0; back < weatherLags; back++) {
            terms[next++] = saturation * view.rain.applyAsDouble(step - back);
            terms[next++] = saturation * view.melt.applyAsDouble(step - back);
        }
        for (IntToDoubleFunction inflow : view.inflows) {
            for (int back = 0; back < inflowLags; back++) {
                terms[next++] = inflow.applyAsDouble(step - travel - 2 + back);
            }
        }
        return terms;
    }

    /** The steps after an issue, each built on those before. The inflows are the forecasts of the gauges above. */
    double[] ahead(int issue, int steps, List<double[]> inflows, boolean weatherGiven) {
        double[] ahead = new double[steps];
        double[] bases = new double[steps];
        List<IntToDoubleFunction> above = IntStream.range(0, inflows.size())
                .mapToObj(j -> joined(reach.upstream().get(j).flow(), issue, inflows.get(j)))
                .toList();
        View view = new View(
                joined(flow, issue, ahead),
                joined(base, issue, bases),
                above,
                foreseen(supply.rain(), issue, weatherGiven, 0),
                foreseen(supply.melt(), issue, weatherGiven, 1));
        for (int i = 0; i < steps; i++) {
            int step = issue + 1 + i;
            ahead[i] =
                    Math.max(0, baseFlow(view, shape, step) + LeastSquares.dot(coefficients, terms(view, shape, step)));
            bases[i] = Math.max(
                    0,
                    ahead[i]
                            - above.stream()
                                    .mapToDouble(inflow -> inflow.applyAsDouble(step - travel))
                                    .sum());
        }
        return ahead;
    }

    private static IntToDoubleFunction joined(double[] record, int issue, double[] ahead) {
        return step -> step < 0 ? Double.NaN : step <= issue ? record[step] : ahead[step - issue - 1];
    }

    /** Where the weather is not foreseen, this share of its last value lasts. */
    private static IntToDoubleFunction foreseen(double[] values, int issue, boolean given, double lasting) {
        return step -> step < 0
                ? Double.NaN
                : step <= issue || (given && !Double.isNaN(values[step])) ? values[step] : lasting * values[issue];
    }

    void describe(Map<String, Double> parameters) {
        String name = reach.station() + "_";
        parameters.put(name + "k1", Math.exp(shape[0]));
        if (weatherLags > 0) {
            parameters.put(name + "k2_m3s", shape[1] * usual * Math.exp(shape[2]));
            parameters.put(name + "k3_m3s", usual * Math.exp(shape[2]));
            parameters.put(name + "melt_mm_per_degree_day", meltFactor);
        }
        parameters.put(name + "travel_h", travel * reach.stepHours());
        IntStream.range(0, coefficients.length).forEach(i -> parameters.put(name + term(i), coefficients[i]));
    }

    private String term(int index) {
        int weather = index - OWN_LAGS;
        int inflow = weather - 2 * weatherLags;
        int lags = Math.min(travel, 2) + 3;
        return weather < 0
                ? "flow_lag_" + (index + 1)
                : inflow < 0
                        ? (weather % 2 == 0 ? "rain_lag_" : "melt_lag_") + weather / 2
                        : reach.upstream().get(inflow / lags).station() + "_lag_" + (travel + 2 - inflow % lags);
    }
}
