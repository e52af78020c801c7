package org.floodstat.hydrology.river;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.floodstat.hydrology.Finding;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.Levels;
import org.floodstat.hydrology.numeric.Objective;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.hydrology.station.Design;

/**
 * The design floods of a place between two gauges on one river. The logarithm of each flood is linear in that of the
 * area, and so are those of its bounds. The bounds are widened by the error of the interpolation, which is zero at the
 * gauges and largest halfway.
 */
final class ReachInterpolation {
    /**
     * The variance of the error in ln Q is this times f (1 - f) ln(A2 / A1), where f is the share of the way. It was
     * chosen so that the 95% bounds hold the HQ100 of 95% of the Swiss gauges, each left out between its two
     * neighbours.
     */
    private static final double ERROR_VARIANCE = 0.25;

    /** The curve is fitted to the floods of these probabilities of exceedance, among the years with flow. */
    private static final double[] EXCEEDANCES = {0.8, 0.5, 0.2, 0.1, 0.03, 0.01, 0.003, 0.001};

    private final Design upper;
    private final Design lower;
    private final double fraction;

    private ReachInterpolation(Design upper, Design lower, double fraction) {
        this.upper = upper;
        this.lower = lower;
        this.fraction = fraction;
    }

    /** The design at an area, which is empty unless both gauges have one and their areas enclose it. */
    static Optional<Design> of(RiverStation upper, RiverStation lower, double areaKm2, Levels levels) {
        if (upper.design() == null
                || lower.design() == null
                || !(upper.areaKm2() <= areaKm2 && areaKm2 <= lower.areaKm2())) {
            return Optional.empty();
        }
        double length = Math.log(lower.areaKm2() / upper.areaKm2());
        double fraction = length == 0 ? 0.5 : Math.log(areaKm2 / upper.areaKm2()) / length;
        return Optional.of(new ReachInterpolation(upper.design(), lower.design(), fraction)
                .design(
                        Finding.note("basis-interpolated", upper.station(), lower.station()),
                        Math.sqrt(ERROR_VARIANCE * fraction * (1 - fraction) * length),
                        levels));
    }

    /** A flood of zero has no logarithm, so next to one the discharge itself is interpolated. */
    private double between(double from, double to) {
        return from > 0 && to > 0 ? from * Math.pow(to / from, fraction) : from + fraction * (to - from);
    }

    private Design design(Finding basis, double error, Levels levels) {
        List<Estimate> floods = new ArrayList<>();
        for (Estimate from : upper.floods()) {
            Estimate to = lower.flood(from.years()).orElseThrow();
            double value = between(from.value(), to.value());
            double[] bounds = new double[Math.min(from.bounds().length, to.bounds().length)];
            Arrays.setAll(bounds, i -> between(from.bound(i), to.bound(i)));
            floods.add(new Estimate(from.years(), value, bounds)
                    .widened(score -> value == 0 ? 0 : error * Math.abs(score), levels));
        }
        double share = between(upper.flowShare(), lower.flowShare());
        return new Design(basis, false, Family.KAPPA, kappa(share), share, floods);
    }

    /** The parameters of the kappa distribution that comes nearest to the interpolated floods. */
    private double[] kappa(double share) {
        List<ReturnPeriod> periods = Arrays.stream(EXCEEDANCES)
                .mapToObj(exceedance -> ReturnPeriod.years(1 / (share * exceedance)))
                .toList();
        double[] floods = periods.stream()
                .mapToDouble(period ->
                        between(upper.curve().discharge(period), lower.curve().discharge(period)))
                .toArray();
        double scale = Math.max((floods[3] - floods[1]) / 2, 1e-3 * floods[floods.length - 1]);
        UnaryOperator<double[]> parameters =
                point -> new double[] {floods[1] + scale * point[0], scale * Math.exp(point[1]), point[2], point[3]};
        Objective closeness = new Objective(
                point -> {
                    Distribution kappa = Family.KAPPA.create(parameters.apply(point));
                    return -IntStream.range(0, floods.length)
                            .mapToDouble(i ->
                                    Math.pow((kappa.quantile(1 - EXCEEDANCES[i]) - floods[i]) / (floods[i] + scale), 2))
                            .sum();
                },
                new double[] {-10, -5, -0.95, -1},
                new double[] {10, 5, 0.95, 1.5});
        return parameters.apply(closeness
                .maximise(List.of(new double[] {-0.3, 0, -0.1, -0.1}), 1e-10)
                .point());
    }
}
