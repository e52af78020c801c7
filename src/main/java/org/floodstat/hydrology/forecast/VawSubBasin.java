package org.floodstat.hydrology.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.LeastSquares;
import org.floodstat.hydrology.numeric.Objective;

/**
 * The VAW model of one sub-basin (Vischer and Jensen, 1983, section 2.3.2). The next flow, in m3/s, is the sum of four
 * terms: the base flow, the rain and snowmelt weighted by the soil's saturation, the upstream inflows, and the gauge's
 * own earlier flows.
 *
 * <p>The paper leaves the numbers of lags and the ranges of its constants open. Those below are the project's own
 * choice, and keep the regression small enough for a record of a year or two.
 */
final class VawSubBasin implements VawCascade.Part {
    private static final int OWN_LAGS = 3;
    private static final int LONGEST_TRAVEL_STEPS = 48;

    /** An inflow enters the equation at its travel time and at up to this many steps on either side. */
    private static final int LAGS_AROUND_TRAVEL = 2;

    /** The degree-day factors that are tried, in mm per degree and day. */
    static final List<Double> MELT_FACTORS = List.of(2.0, 3.0, 4.0, 6.0);

    /** The bounds and the start of the search, in the coordinates of {@link Constants#at}. */
    private static final double[] SEARCH_LOW = {-2, 0, -3};

    private static final double[] SEARCH_HIGH = {6, 1, 3};
    private static final double[] SEARCH_START = {1, 0.7, 0};

    private final Reach reach;
    private final double[] flow;
    private final int travelSteps;
    private final int weatherLags;
    private final int inflowLags;

    /** The number of steps, about two days, over which the recession formula sums the base flow. */
    private final int volumeSteps;

    /** The paper's base flow: the gauge's flow less the inflow one travel time earlier. */
    private final double[] baseFlow;

    private final double meanBaseFlow;
    private final Weather.WaterInput water;
    private final double meltFactor;
    private final Constants constants;
    private final double[] coefficients;

    /**
     * The constants k1, k2 and k3 of the paper, in which the equation is not linear.
     *
     * @param relativeK3 k3 divided by the mean base flow
     */
    private record Constants(double k1, double k2OverK3, double relativeK3) {
        static Constants at(double[] point) {
            return new Constants(Math.exp(point[0]), point[1], Math.exp(point[2]));
        }
    }

    /** The series that the equation reads, by step. After a time of issue, their values are forecasts. */
    private record Inputs(
            IntToDoubleFunction flow,
            IntToDoubleFunction baseFlow,
            List<IntToDoubleFunction> inflows,
            IntToDoubleFunction rain,
            IntToDoubleFunction melt) {}

    /** Calibrates the model. */
    VawSubBasin(Reach reach) {
        this.reach = reach;
        this.flow = reach.flow();
        travelSteps = reach.upstream().isEmpty() ? 0 : findTravelSteps();
        weatherLags = reach.weather().isEmpty() ? 0 : weatherLags(reach.stepHours());
        inflowLags = LAGS_AROUND_TRAVEL + 1 + Math.min(travelSteps, LAGS_AROUND_TRAVEL);
        volumeSteps = Math.max(5, (int) Math.min(48, 48 / reach.stepHours()));
        baseFlow = IntStream.range(0, flow.length)
                .mapToDouble(t -> Math.max(0, flow[t] - reach.inflowAt(t - travelSteps)))
                .toArray();
        meanBaseFlow = reach.flowOffset()
                + Arrays.stream(baseFlow, 0, reach.calibrated())
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0);
        Reach.Window window = reach.calibrationWindow();
        meltFactor = MELT_FACTORS.stream()
                .min(Comparator.comparingDouble(
                        factor -> meanSquaredError(waterInput(reach, factor), SEARCH_START, window)))
                .orElseThrow();
        water = waterInput(reach, meltFactor);
        Objective objective = new Objective(
                point -> -Math.log(1e-12 + meanSquaredError(water, point, window)), SEARCH_LOW, SEARCH_HIGH);
        constants = Constants.at(objective.maximise(List.of(SEARCH_START), 0.01).point());
        coefficients = equation(water, constants).fit(0, reach.calibrated());
    }

    /** The number of steps of rain and snowmelt in the equation. */
    private static int weatherLags(double stepHours) {
        return stepHours >= 24 ? 4 : stepHours >= 3 ? 8 : 16;
    }

    /** The lag at which the cross-correlation between the changes of inflow and of flow is largest. */
    private int findTravelSteps() {
        return IntStream.rangeClosed(0, LONGEST_TRAVEL_STEPS)
                .boxed()
                .max(Comparator.comparingDouble(lag -> IntStream.range(1, reach.calibrated())
                        .mapToDouble(
                                t -> (flow[t] - flow[t - 1]) * (reach.inflowAt(t - lag) - reach.inflowAt(t - lag - 1)))
                        .filter(Double::isFinite)
                        .sum()))
                .orElseThrow();
    }

    static Weather.WaterInput waterInput(Reach reach, double mmPerDegreeDay) {
        return reach.weather()
                .map(weather -> weather.waterInput(mmPerDegreeDay * reach.stepHours() / 24))
                .orElse(new Weather.WaterInput(new double[0], new double[0]));
    }

    private double meanSquaredError(Weather.WaterInput input, double[] point, Reach.Window window) {
        LinearForecast equation = equation(input, Constants.at(point));
        return equation.meanSquaredError(equation.fit(window.from(), window.to()), window.from(), window.to());
    }

    /** The linear part of the model on the record, for given values of the other constants. */
    private LinearForecast equation(Weather.WaterInput input, Constants k) {
        Inputs record = new Inputs(
                recorded(flow),
                recorded(baseFlow),
                reach.upstream().stream()
                        .<IntToDoubleFunction>map(gauge -> gauge::flowAt)
                        .toList(),
                recorded(input.rain()),
                recorded(input.melt()));
        return new LinearForecast(t -> terms(record, k, t), t -> flow[t] - recededBaseFlow(record, k, t));
    }

    private static IntToDoubleFunction recorded(double[] values) {
        return step -> step < 0 ? Double.NaN : values[step];
    }

    /**
     * The paper's recession formula for the next base flow, B k1 / (k1 + B / V), where B is the last base flow and V
     * the sum of the recent ones.
     */
    private double recededBaseFlow(Inputs inputs, Constants k, int step) {
        double volume = 1e-12;
        for (int back = 1; back <= volumeSteps; back++) {
            volume += inputs.baseFlow.applyAsDouble(step - back);
        }
        double last = inputs.baseFlow.applyAsDouble(step - 1);
        return last / (1 + last / volume / k.k1);
    }

    /** The paper's weight of the rain, 1 - k2 / (k3 + B), which takes the base flow B as an index of saturation. */
    private double saturation(Constants k, double lastBaseFlow) {
        double k3 = meanBaseFlow * k.relativeK3;
        return 1 - k.k2OverK3 * k3 / (k3 + lastBaseFlow);
    }

    /** The predictors of the flow in a step, in the order of {@link #termNames}. */
    private double[] terms(Inputs inputs, Constants k, int step) {
        double[] terms = new double[OWN_LAGS + 2 * weatherLags + inputs.inflows.size() * inflowLags];
        double saturation = saturation(k, inputs.baseFlow.applyAsDouble(step - 1));
        int next = 0;
        for (int back = 1; back <= OWN_LAGS; back++) {
            terms[next++] = inputs.flow.applyAsDouble(step - back);
        }
        for (int back = 0; back < weatherLags; back++) {
            terms[next++] = saturation * inputs.rain.applyAsDouble(step - back);
            terms[next++] = saturation * inputs.melt.applyAsDouble(step - back);
        }
        for (IntToDoubleFunction inflow : inputs.inflows) {
            for (int i = 0; i < inflowLags; i++) {
                terms[next++] = inflow.applyAsDouble(step - inflowLag(i));
            }
        }
        return terms;
    }

    private List<String> termNames() {
        List<String> names = new ArrayList<>();
        for (int back = 1; back <= OWN_LAGS; back++) {
            names.add("flow_lag_" + back);
        }
        for (int back = 0; back < weatherLags; back++) {
            names.add("rain_lag_" + back);
            names.add("melt_lag_" + back);
        }
        for (Reach gauge : reach.upstream()) {
            for (int i = 0; i < inflowLags; i++) {
                names.add(gauge.station() + "_lag_" + inflowLag(i));
            }
        }
        return names;
    }

    /** The lags of an inflow's terms, from the longest down. */
    private int inflowLag(int index) {
        return travelSteps + LAGS_AROUND_TRAVEL - index;
    }

    /** Forecasts the steps one by one, each from those before. */
    @Override
    public double[] forecastFrom(int issue, int steps, List<double[]> inflows, boolean weatherGiven) {
        double[] flowAhead = new double[steps];
        double[] baseFlowAhead = new double[steps];
        List<IntToDoubleFunction> upstream = IntStream.range(0, inflows.size())
                .mapToObj(j -> continued(reach.upstream().get(j)::flowAt, issue, inflows.get(j)))
                .toList();
        Inputs inputs = new Inputs(
                continued(recorded(flow), issue, flowAhead),
                continued(recorded(baseFlow), issue, baseFlowAhead),
                upstream,
                weatherSeenFrom(water.rain(), issue, weatherGiven, 0),
                weatherSeenFrom(water.melt(), issue, weatherGiven, 1));
        for (int i = 0; i < steps; i++) {
            int step = issue + 1 + i;
            double linearPart = LeastSquares.dot(coefficients, terms(inputs, constants, step));
            flowAhead[i] = Math.max(0, recededBaseFlow(inputs, constants, step) + linearPart);
            double inflow = upstream.stream()
                    .mapToDouble(gauge -> gauge.applyAsDouble(step - travelSteps))
                    .sum();
            baseFlowAhead[i] = Math.max(0, flowAhead[i] - inflow);
        }
        return flowAhead;
    }

    /** A record up to the time of issue, continued by a forecast. */
    static IntToDoubleFunction continued(IntToDoubleFunction record, int issue, double[] ahead) {
        return step -> step <= issue ? record.applyAsDouble(step) : ahead[step - issue - 1];
    }

    /**
     * A weather series as it is known at a time of issue.
     *
     * @param persistence the share of the last value that is assumed to last where no forecast is given
     */
    static IntToDoubleFunction weatherSeenFrom(double[] values, int issue, boolean given, double persistence) {
        return step -> {
            if (step < 0) {
                return Double.NaN;
            }
            boolean known = step <= issue || (given && !Double.isNaN(values[step]));
            return known ? values[step] : persistence * values[issue];
        };
    }

    @Override
    public void putParameters(Map<String, Double> parameters) {
        String prefix = reach.station() + "_";
        parameters.put(prefix + "k1", constants.k1);
        if (weatherLags > 0) {
            parameters.put(prefix + "k2_m3s", constants.k2OverK3 * meanBaseFlow * constants.relativeK3);
            parameters.put(prefix + "k3_m3s", meanBaseFlow * constants.relativeK3);
            parameters.put(prefix + "melt_mm_per_degree_day", meltFactor);
        }
        parameters.put(prefix + "travel_h", travelSteps * reach.stepHours());
        List<String> names = termNames();
        for (int i = 0; i < coefficients.length; i++) {
            parameters.put(prefix + names.get(i), coefficients[i]);
        }
    }
}
