package org.floodstat.hydrology.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.statistics.distribution.TDistribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.ExpectedMoments;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.Moments;

/**
 * Intervals for expected moments, on the logarithms. The adjusted ones of Bulletin 17C (Cohn, Lane and Stedinger 2001)
 * allow for the standard error's own error, and for its rising with the estimate.
 */
final class MomentIntervals {
    private static final double STEP = 1e-3;
    private static final double FEWEST_DEGREES = 5;
    private static final double SMALLEST_DIVISOR = 0.5;

    /** The fitted moments, then the same with each one a step larger; and the covariance at each. */
    private final List<double[]> points = new ArrayList<>();

    private final List<RealMatrix> covariances;

    MomentIntervals(FloodRecord record, FloodCurve curve) {
        points.add(curve.distribution().parameters());
        IntStream.range(0, 3).forEach(i -> points.add(stepped(points.get(0), i)));
        ExpectedMoments method = new ExpectedMoments(record);
        covariances = points.stream()
                .map(point -> method.covariance(new Moments(point[0], point[1], point[2])))
                .toList();
    }

    private static double[] stepped(double[] point, int index) {
        double[] moved = point.clone();
        moved[index] += STEP;
        return moved;
    }

    Bounds bounds(IntervalSettings settings, boolean adjusted) {
        return Bounds.of(settings, (period, tail) -> {
            ToDoubleFunction<double[]> flood = point -> Family.P3.create(point).quantile(period.probability());
            double[] errors = IntStream.range(0, points.size())
                    .mapToDouble(i -> {
                        RealVector slope = gradient(flood, points.get(i));
                        return Math.sqrt(slope.dotProduct(covariances.get(i).operate(slope)));
                    })
                    .toArray();
            double spread = adjusted ? adjustment(gradient(flood, points.get(0)), errors, tail) : Normal.quantile(tail);
            return Math.pow(10, flood.applyAsDouble(points.get(0)) + errors[0] * spread);
        });
    }

    private double adjustment(RealVector floodSlope, double[] errors, double tail) {
        RealVector errorSlope = new ArrayRealVector(IntStream.rangeClosed(1, 3)
                .mapToDouble(i -> (errors[i] - errors[0]) / STEP)
                .toArray());
        double variance = errors[0] * errors[0];
        double rise = floodSlope.dotProduct(covariances.get(0).operate(errorSlope)) / variance;
        double degrees = 0.5
                * variance
                / (errorSlope.dotProduct(covariances.get(0).operate(errorSlope)) - rise * rise * variance);
        double t = TDistribution.of(degrees > FEWEST_DEGREES ? Math.min(1e6, degrees) : FEWEST_DEGREES)
                .inverseCumulativeProbability(tail);
        return t / Math.max(SMALLEST_DIVISOR, 1 - rise * t);
    }

    private static RealVector gradient(ToDoubleFunction<double[]> function, double[] point) {
        return new ArrayRealVector(IntStream.range(0, 3)
                .mapToDouble(i -> (function.applyAsDouble(stepped(point, i)) - function.applyAsDouble(point)) / STEP)
                .toArray());
    }
}
