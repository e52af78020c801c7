package org.floodstat.hydrology.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floodstat.hydrology.numeric.Objective;
import org.floodstat.hydrology.numeric.Polyline;

/** Callet's forecast for Strasbourg: the wave of the main river, which is the first upstream gauge, plus the tributaries. */
public final class Callet {
    private static final int CURVE_POINTS = 24;
    private static final double LONGEST_TRAVEL = 200;

    private final Reach reach;
    private final Settings settings;
    private final List<double[]> inflows;
    private final double[] levels;
    private final double usual;

    /**
     * What is known of the reach; what is absent or NaN is fitted.
     *
     * @param travelHours of the main river, over its discharge
     * @param dropMetres between the gauges; with the upper one's rating curve it gives the attenuation
     */
    public record Settings(Optional<Polyline> travelHours, double dropMetres, Map<String, Branch> branches) {}

    /** What a gauge adds: its flow times the factor, less the diversion. The lag is for tributaries. */
    public record Branch(double factor, double lagHours, double diversion, double smoothingHours) {
        static final Branch UNKNOWN = new Branch(Double.NaN, Double.NaN, 0, 0);
    }

    private Callet(Reach reach, Settings settings) {
        this.reach = reach;
        this.settings = settings;
        inflows = reach.upstream().stream().map(gauge -> bridged(gauge.flow())).toList();
        Reach main = reach.upstream().get(0);
        usual = main.percentile(0.9) + main.small();
        levels = IntStream.range(0, CURVE_POINTS)
                .mapToDouble(i -> usual * Math.pow(1.35, i - CURVE_POINTS / 2.0))
                .toArray();
    }

    /** Every gap takes the flow before it; one at the start, the first flow. */
    private static double[] bridged(double[] flow) {
        double[] filled = flow.clone();
        double last = Arrays.stream(flow).filter(Double::isFinite).findFirst().orElse(0);
        for (int t = 0; t < filled.length; t++) {
            last = Double.isNaN(flow[t]) ? last : flow[t];
            filled[t] = last;
        }
        return filled;
    }

    static Forecasts forecast(Reach reach, ForecastSettings settings) {
        return Double.isNaN(reach.gain())
                ? Forecasts.none(reach, settings.leads())
                : new Callet(reach, settings.wave()).run(settings);
    }

    private Branch branch(int gauge) {
        return settings.branches().getOrDefault(reach.upstream().get(gauge).station(), Branch.UNKNOWN);
    }

    /** A point holds the power of the discharge in the travel time, the log of D over its square, and each gauge's log travel time. */
    private FloodWave wave(int gauge, double[] point) {
        double step = reach.stepHours();
        double smoothing = Math.pow(branch(gauge).smoothingHours() / step, 2) / 2;
        if (gauge > 0) {
            double lag = Double.isNaN(branch(gauge).lagHours())
                    ? Math.exp(point[2 + gauge])
                    : branch(gauge).lagHours() / step;
            return new FloodWave(flow -> lag, flow -> smoothing);
        }
        DoubleUnaryOperator travel = settings.travelHours()
                .<DoubleUnaryOperator>map(curve -> flow -> curve.at(flow) / step)
                .orElseGet(() -> tabulated(flow ->
                        Math.exp(point[2]) * Math.max(0.4, Math.min(2.5, Math.pow(flow / usual, point[0])))));
        Optional<Polyline> stage = reach.upstream()
                .get(0)
                .rating()
                .filter(any -> settings.dropMetres() > 0)
                .map(Polyline::inverse);
        return new FloodWave(
                travel,
                tabulated(flow -> smoothing
                        + Math.pow(travel.applyAsDouble(flow), 2)
                                * stage.map(curve -> (curve.extended(1.05 * flow) - curve.extended(0.95 * flow))
                                                / 0.1
                                                / (2 * settings.dropMetres()))
                                        .orElse(Math.exp(point[1]))));
    }

    private DoubleUnaryOperator tabulated(DoubleUnaryOperator function) {
        return new Polyline(levels, Arrays.stream(levels).map(function).toArray())::at;
    }

    /** The factors that best give the changes of flow, where they are not given, and then the misfit. */
    private double[] factors(double[] point, int[] span, int lead) {
        int count = inflows.size();
        double[] factors = new double[count + 1];
        Arrays.setAll(factors, j -> j == count ? 0 : branch(j).factor());
        double[][] routed = IntStream.range(0, count)
                .mapToObj(j -> wave(j, point).route(Arrays.copyOfRange(inflows.get(j), span[0], span[1])))
                .toArray(double[][]::new);
        int[] free =
                IntStream.range(0, count).filter(j -> Double.isNaN(factors[j])).toArray();
        IntToDoubleFunction unexplained = t -> {
            int step = span[0] + t;
            double change = Double.isNaN(reach.inflow(step))
                    ? Double.NaN
                    : reach.observed()[step + lead] - reach.observed()[step];
            for (int j = 0; j < count; j++) {
                change -= Double.isNaN(factors[j])
                        ? 0
                        : added(j, factors[j], routed[j][t + lead]) - added(j, factors[j], routed[j][t]);
            }
            return change;
        };
        int end = span[1] - span[0] - lead;
        if (free.length > 0 && end > 0) {
            double[] found = new LinearForecast(
                            t -> Arrays.stream(free)
                                    .mapToDouble(j -> routed[j][t + lead] - routed[j][t])
                                    .toArray(),
                            unexplained)
                    .fit(0, end);
            IntStream.range(0, free.length).forEach(i -> factors[free[i]] = Math.max(0, found[i]));
        }
        factors[count] = IntStream.range(0, end)
                .mapToDouble(unexplained)
                .filter(Double::isFinite)
                .map(error -> error * error)
                .sum();
        return factors;
    }

    private double added(int gauge, double factor, double flow) {
        return Math.max(0, factor * flow - branch(gauge).diversion());
    }

    private Forecasts run(ForecastSettings all) {
        int count = inflows.size();
        int[] span = reach.richest();
        int lead = all.leads()[all.leads().length / 2];
        double[] point = new Objective(
                        trial -> -Math.log(1e-12 + factors(trial, span, lead)[count]),
                        point(-0.6, -6, -1),
                        point(0.6, -0.7, Math.log(LONGEST_TRAVEL)))
                .maximise(List.of(point(0, -3, 1), point(0, -3, 3)), 0.01)
                .point();
        double[] factors = factors(point, span, lead);
        Forecasts forecasts = Forecasts.none(reach, all.leads());
        List<FloodWave> waves =
                IntStream.range(0, count).mapToObj(j -> wave(j, point)).toList();
        int[] memories = waves.stream().mapToInt(this::memory).toArray();
        boolean anchored = all.updates().contains(ForecastSettings.Update.STATE);
        IntStream.range(0, reach.size())
                .parallel()
                .filter(t -> !Double.isNaN(reach.inflow(t)))
                .forEach(t -> {
                    double[] ahead = new double[all.longestLead() + 1];
                    for (int j = 0; j < count; j++) {
                        double[] window = new double[memories[j] + ahead.length + 2];
                        for (int i = 0; i < window.length; i++) {
                            window[i] = inflows.get(j)[Math.max(0, Math.min(t, t - memories[j] + i))];
                        }
                        double[] routed = waves.get(j).route(window);
                        for (int i = 0; i < ahead.length; i++) {
                            ahead[i] += added(j, factors[j], routed[memories[j] + i]);
                        }
                    }
                    for (int i = 0; i < all.leads().length; i++) {
                        forecasts.byLead()[i][t] = ahead[all.leads()[i]] + (anchored ? reach.at(t) - ahead[0] : 0);
                    }
                });
        for (int j = 0; j < count; j++) {
            String station = reach.upstream().get(j).station();
            forecasts.parameters().put(station + "_factor", factors[j]);
            forecasts
                    .parameters()
                    .put(station + "_travel_h", waves.get(j).travel().applyAsDouble(usual) * reach.stepHours());
        }
        forecasts.parameters().put("at_discharge_m3s", usual);
        forecasts
                .parameters()
                .put("travel_at_twice_that_h", waves.get(0).travel().applyAsDouble(2 * usual) * reach.stepHours());
        forecasts
                .parameters()
                .put("spreading_h2", waves.get(0).spreading().applyAsDouble(usual) * Math.pow(reach.stepHours(), 2));
        return forecasts;
    }

    private double[] point(double power, double spreading, double travel) {
        return DoubleStream.concat(
                        DoubleStream.of(power, spreading), inflows.stream().mapToDouble(any -> travel))
                .toArray();
    }

    /** The steps after which an inflow has passed. */
    private int memory(FloodWave wave) {
        return (int) Arrays.stream(levels)
                .map(flow -> 3
                        + wave.travel().applyAsDouble(flow)
                        + 4 * Math.sqrt(2 * wave.spreading().applyAsDouble(flow)))
                .max()
                .orElseThrow();
    }
}
