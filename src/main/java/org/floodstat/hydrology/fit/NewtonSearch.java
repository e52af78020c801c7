package org.floodstat.hydrology.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.floodstat.hydrology.fit.PeakLikelihood.Expansion;
import org.floodstat.hydrology.numeric.LeastSquares;

/**
 * Finds the maximum of a {@link PeakLikelihood}, and the profile-likelihood bounds of its quantiles, by Newton's
 * method. The shape stays between two limits. A search that does not converge gives nothing, and is left to the slower
 * methods that need no derivatives.
 *
 * <p>At a bound the gradients of the likelihood and of the quantile are parallel, and the root of the deviance has a
 * given value. Both conditions are solved for at once, after Venzon and Moolgavkar (1988).
 */
final class NewtonSearch {
    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 12;

    /** The search for the maximum ends when a step would gain less. */
    private static final double PEAK_TOLERANCE = 1e-10;

    /**
     * The way to a limit of the shape is followed less closely, and only while the log-likelihood has fallen by less
     * than this.
     */
    private static final double DEEPEST = 6;

    private static final double ROUGH_TOLERANCE = 0.01;

    /** The search for a bound ends this near to it, in standard errors. The step that is left is added to the bound. */
    private static final double BOUND_TOLERANCE = 0.02;

    /** No step changes the shape, the logarithm of the scale, or that of a peak's distance from the bound, by more. */
    private static final double LONGEST_IN_SHAPE = 0.3;

    private static final double LONGEST_IN_LOG_SCALE = 0.5;
    private static final double LONGEST_APPROACH = 1.5;

    /** A step towards a bound may pass the edge of the confidence region by so many standard errors. */
    private static final double OVERSHOOT = 0.7;

    private final PeakLikelihood likelihood;
    private final double lowShape;
    private final double highShape;

    /**
     * A step of Newton's method.
     *
     * @param gain what the likelihood would gain; for a bound, while the quantile stays as it is
     * @param multiplier Lagrange's: the fall of the profile likelihood per unit of the quantile
     * @param change that of the quantile
     * @param miss how far the profile is from the edge of the region, in standard errors
     */
    private record Step(double[] move, boolean definite, double gain, double multiplier, double change, double miss) {}

    /** A bound as a variate, with the likelihood where it was found. */
    private record Bound(double variate, Expansion at) {}

    /** The limits hold one shape each, or none for a family without a shape. */
    NewtonSearch(PeakLikelihood likelihood, double[] lowShapes, double[] highShapes) {
        this.likelihood = likelihood;
        this.lowShape = lowShapes.length == 0 ? 0 : lowShapes[0];
        this.highShape = highShapes.length == 0 ? 0 : highShapes[0];
    }

    /** The maximum next to a start, at which the likelihood must not be zero. */
    Optional<Expansion> maximise(double[] start) {
        return maximise(start, PEAK_TOLERANCE);
    }

    private Optional<Expansion> maximise(double[] start, double tolerance) {
        Expansion here = likelihood.at(withinLimits(start.clone()));
        for (int count = 0; count < MOST_STEPS && Double.isFinite(here.value()); count++) {
            Expansion from = here;
            Step step = respectingLimits(from, free -> ascent(from, free));
            if (step.definite && step.gain < tolerance) {
                return Optional.of(from);
            }
            here = advance(from, step, from.value() - PEAK_TOLERANCE);
        }
        return Optional.empty();
    }

    private static Step ascent(Expansion here, boolean[] free) {
        double[][] information = new double[3][];
        Arrays.setAll(information, i -> MathArrays.scale(-1, here.hessian()[i]));
        NewtonSystem system = new NewtonSystem(information, free);
        double[] move = system.solve(here.gradient());
        return new Step(move, system.isDefinite(), LeastSquares.dot(move, here.gradient()) / 2, 0, 0, 0);
    }

    /** The highest point on each limit of the shape, as far as a confidence region may reach it. */
    List<Expansion> maximaOnLimits(Expansion peak) {
        List<Expansion> maxima = new ArrayList<>();
        for (double limit : lowShape == highShape ? new double[0] : new double[] {lowShape, highShape}) {
            Optional<Expansion> here = Optional.of(peak);
            while (here.isPresent() && here.get().point()[PeakLikelihood.SHAPE] != limit) {
                double[] from = here.get().point();
                double[] move = {
                    0, 0, Math.max(-LONGEST_IN_SHAPE, Math.min(LONGEST_IN_SHAPE, limit - from[PeakLikelihood.SHAPE]))
                };
                double[] next = withinLimits(likelihood.moved(from, move, 1));
                double[] shape = {next[PeakLikelihood.SHAPE]};
                here = new NewtonSearch(likelihood, shape, shape)
                        .maximise(next, ROUGH_TOLERANCE)
                        .filter(found -> found.value() > peak.value() - DEEPEST);
            }
            here.ifPresent(maxima::add);
        }
        return maxima;
    }

    /**
     * One bound of each of several quantiles, or NaN where none was found. Each search starts from the bound before. A
     * region that reaches a limit of the shape can have several local extremes, so it is also searched from the maximum
     * and from that limit.
     *
     * @param reached the highest points on those limits
     * @param score the normal score of the bounds, which is negative for lower ones
     */
    double[] bounds(Expansion peak, List<Expansion> reached, double[] probabilities, double score) {
        double[] variates = new double[probabilities.length];
        Arrays.fill(variates, Double.NaN);
        Expansion before = peak;
        for (int t = 0; t < variates.length; t++) {
            double probability = probabilities[t];
            if (probability <= 0) {
                continue;
            }
            List<Optional<Bound>> found = new ArrayList<>(List.of(bound(peak.value(), before, probability, score)));
            double shift = before.point()[PeakLikelihood.SHAPE] - peak.point()[PeakLikelihood.SHAPE];
            if (!reached.isEmpty() || Math.abs(shift) > (highShape - lowShape) / 4) {
                found.add(bound(peak.value(), peak, probability, score));
                reached.forEach(start -> found.add(bound(peak.value(), start, probability, score)));
            }
            if (found.stream().allMatch(Optional::isPresent)) {
                Bound best = Collections.max(
                                found, Comparator.comparingDouble(bound -> score * bound.orElseThrow().variate))
                        .orElseThrow();
                variates[t] = best.variate;
                before = best.at;
            }
        }
        return variates;
    }

    /** The local extreme of a quantile that is next to a start within the region. */
    private Optional<Bound> bound(double maximum, Expansion start, double probability, double score) {
        Expansion here = start;
        double multiplier = Double.NaN;
        double floor = maximum - Math.pow(Math.abs(score) + OVERSHOOT, 2) / 2;
        for (int count = 0; count < MOST_STEPS && here.value() <= maximum + PEAK_TOLERANCE; count++) {
            Expansion from = here;
            Expansion quantile = likelihood.quantileAt(from.point(), probability);
            double known = multiplier;
            Step step = respectingLimits(
                    from,
                    free -> towardsBound(
                            from,
                            quantile,
                            maximum,
                            score,
                            free,
                            Double.isNaN(known)
                                    ? towardsBound(from, quantile, maximum, score, free, 0).multiplier
                                    : known));
            if (step.definite
                    && Math.abs(step.miss) < BOUND_TOLERANCE
                    && 2 * step.gain < BOUND_TOLERANCE * BOUND_TOLERANCE
                    && step.multiplier * score > 0
                    && length(from, step.move) < 2 * BOUND_TOLERANCE) {
                return Optional.of(new Bound(quantile.value() + step.change, from));
            }
            multiplier = step.multiplier;
            here = advance(from, step, floor);
        }
        return Optional.empty();
    }

    /**
     * The step that maximises the likelihood while it changes the quantile by just enough to reach the edge of the
     * region. The root of the deviance is taken as linear in the quantile, which it nearly is.
     */
    private static Step towardsBound(
            Expansion here, Expansion quantile, double maximum, double score, boolean[] free, double multiplier) {
        double[] normal = quantile.gradient();
        // A penalty along the quantile's gradient leaves the step as it is, but makes the matrix positive definite.
        double variance = 0;
        for (int i = 0; i < 3; i++) {
            variance += free[i] ? normal[i] * normal[i] / Math.abs(here.hessian()[i][i]) : 0;
        }
        double penalty = 10 / variance;
        double[][] matrix = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                matrix[i][j] =
                        penalty * normal[i] * normal[j] - here.hessian()[i][j] - multiplier * quantile.hessian()[i][j];
            }
        }
        NewtonSystem system = new NewtonSystem(matrix, free);
        double[] move = system.solve(here.gradient());
        double[] across = system.solve(normal);
        double reach = LeastSquares.dot(normal, across);
        double slope = -LeastSquares.dot(normal, move) / reach;
        double gain = (LeastSquares.dot(here.gradient(), move) + slope * LeastSquares.dot(here.gradient(), across)) / 2;
        double root = Math.sqrt(2 * Math.max(0, maximum - here.value() - gain));
        double miss = Math.abs(score) - root;
        // Near the maximum the slope says nothing, and the step is that of the normal interval.
        double curvature = Math.max(1 / reach - penalty, 1e-3 * Math.min(1 / reach, 1 / variance));
        double change = root > Math.abs(score) / 4 && slope * score > 0
                ? miss * root / slope
                : Math.signum(score) * Math.abs(miss) / Math.sqrt(curvature);
        for (int i = 0; i < 3; i++) {
            move[i] += (slope + change / reach) * across[i];
        }
        return new Step(move, system.isDefinite(), gain, slope, change, miss);
    }

    /** The step in all coordinates, or without the shape if that would leave its limit. */
    private Step respectingLimits(Expansion here, Function<boolean[], Step> steps) {
        boolean hasLocation = likelihood.has(PeakLikelihood.LOCATION);
        double shape = here.point()[PeakLikelihood.SHAPE];
        if (shape > lowShape && shape < highShape) {
            return steps.apply(new boolean[] {hasLocation, true, true});
        }
        Step held = steps.apply(new boolean[] {hasLocation, true, false});
        if (lowShape == highShape) {
            return held;
        }
        Step free = steps.apply(new boolean[] {hasLocation, true, true});
        return free.move[PeakLikelihood.SHAPE] * (shape == lowShape ? 1 : -1) > 0 ? free : held;
    }

    /** The length of a move, as a multiple of the longest that a step may have. */
    private double length(Expansion from, double[] move) {
        return Math.max(
                Math.max(
                        Math.abs(move[PeakLikelihood.SHAPE]) / LONGEST_IN_SHAPE,
                        Math.abs(move[PeakLikelihood.LOG_SCALE]) / LONGEST_IN_LOG_SCALE),
                likelihood.approach(from.point(), move) / LONGEST_APPROACH);
    }

    /** Takes as much of a step as keeps the log-likelihood above a floor. If none does, the value is NaN. */
    private Expansion advance(Expansion from, Step step, double floor) {
        double[] move = step.move;
        double shapeMove = move[PeakLikelihood.SHAPE];
        double room = Math.abs((shapeMove > 0 ? highShape : lowShape) - from.point()[PeakLikelihood.SHAPE]);
        double share = 1 / Math.max(Math.max(1, length(from, move)), shapeMove == 0 ? 0 : Math.abs(shapeMove) / room);
        for (int count = 0; count < MOST_HALVINGS && share > 0; count++, share /= 2) {
            Expansion next = likelihood.at(withinLimits(likelihood.moved(from.point(), move, share)));
            if (next.value() >= floor && next.value() < Double.POSITIVE_INFINITY) {
                return next;
            }
        }
        return new Expansion(from.point(), Double.NaN, from.gradient(), from.hessian());
    }

    /** Puts the shape on a limit that it has passed, or has missed only by rounding. */
    private double[] withinLimits(double[] point) {
        double shape = point[PeakLikelihood.SHAPE];
        point[PeakLikelihood.SHAPE] =
                shape < lowShape + 1e-12 ? lowShape : shape > highShape - 1e-12 ? highShape : shape;
        return point;
    }
}
