package org.floodstat.hydrology.distribution;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.floodstat.hydrology.numeric.Elementary;
import org.floodstat.hydrology.numeric.Roots;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.Moments;

/**
 * The four-parameter kappa distribution, with the quantile function x(F) = location + scale (1 - ((1 - F^h) / h)^k) / k
 * (Hosking and Wallis 1997, A.10). It is the generalised logistic distribution at h = -1, the GEV at h = 0 and the
 * generalised Pareto at h = 1.
 */
public record Kappa(double location, double scale, double k, double h) implements Distribution {
    private static final double NEAR_ZERO = 1e-5;

    public Kappa {
        FamilyDefinition.requireValid(location, scale, k + h);
    }

    /**
     * The L-moment fit: h is searched so that t4 matches, and for each h the k that matches t3. The result is empty
     * where t4 lies above that of the generalised logistic distribution, or is so low that the parameters grow without
     * limit.
     */
    public static Optional<Kappa> matching(LMoments moments) {
        if (!(moments.l2() > 0 && Math.abs(moments.t3()) < FamilyDefinition.LARGEST_T3)) {
            return Optional.empty();
        }
        DoubleUnaryOperator excess = h -> {
            OptionalDouble k = kFor(moments.t3(), h);
            return k.isEmpty()
                    ? Double.NaN
                    : standardLMoments(k.getAsDouble(), h).t4() - moments.t4();
        };
        double low = -1;
        for (double high : new double[] {0.3, 1, 1.5, 2, 3, 5}) {
            OptionalDouble h = Roots.between(low, high, excess);
            if (h.isPresent()) {
                return matching(moments, h.getAsDouble());
            }
            low = high;
        }
        return Optional.empty();
    }

    /** The fit to l1, l2 and t3 at a given h, or empty where no kappa distribution with this h has them. */
    public static Optional<Kappa> matching(LMoments moments, double h) {
        OptionalDouble k = moments.l2() > 0 ? kFor(moments.t3(), h) : OptionalDouble.empty();
        if (k.isEmpty()) {
            return Optional.empty();
        }
        LMoments standard = standardLMoments(k.getAsDouble(), h);
        double scale = moments.l2() / standard.l2();
        return scale < 1e8 * moments.l2()
                ? Optional.of(new Kappa(moments.l1() - scale * standard.l1(), scale, k.getAsDouble(), h))
                : Optional.empty();
    }

    /**
     * The k that gives this t3 at this h. L-moments exist only for k above -1 and, where h is negative, below -1 / h.
     */
    private static OptionalDouble kFor(double t3, double h) {
        double highest = h < -0.02 ? -0.9999 / h : 49;
        return Roots.between(-0.9999, highest, k -> standardLMoments(k, h).t3() - t3);
    }

    /** The L-moments at location 0 and scale 1. */
    private static LMoments standardLMoments(double shape, double h) {
        double k = Math.abs(shape) < NEAR_ZERO ? Math.copySign(NEAR_ZERO, shape) : shape;
        double first = logG(1, k, h);
        // Each d is g(r) / g(1) - 1. In this form the terms neither overflow at large k nor cancel at small k.
        double d2 = Elementary.expm1(logG(2, k, h) - first);
        double d3 = Elementary.expm1(logG(3, k, h) - first);
        double d4 = Elementary.expm1(logG(4, k, h) - first);
        return new LMoments(
                -Elementary.expm1(first) / k,
                -Math.exp(first) * d2 / k,
                (2 * d3 - 3 * d2) / d2,
                (6 * d2 - 10 * d3 + 5 * d4) / d2,
                Double.NaN);
    }

    /**
     * The logarithm of g(r), the gamma-function term of order r that the L-moments are sums of (as in {@code lmrkap} of
     * the R package lmom).
     */
    private static double logG(int r, double k, double h) {
        if (Math.abs(h) < NEAR_ZERO) {
            return LogGamma.value(1 + k) - k * Math.log(r);
        }
        return Math.log(r) - (1 + k) * Math.log(Math.abs(h)) + LogBeta.value(1 + k, h > 0 ? r / h : -k - r / h);
    }

    @Override
    public double quantile(double probability) {
        double y = -Math.log(HoskingDistribution.applyShape(-Math.log(probability), h));
        return location + scale * HoskingDistribution.applyShape(y, k);
    }

    /** The reduced variate y of a value, for which x = location + scale (1 - exp(-k y)) / k. */
    private double reducedVariate(double x) {
        double z = (x - location) / scale;
        return k == 0 ? z : -Elementary.log1p(Math.max(-1, -k * z)) / k;
    }

    /** The logarithm of the distribution function F = (1 - h exp(-y))^(1 / h). */
    private double logProbability(double y) {
        return h == 0 ? -Math.exp(-y) : Elementary.log1p(Math.max(-1, -h * Math.exp(-y))) / h;
    }

    @Override
    public double probability(double x) {
        return Math.exp(logProbability(reducedVariate(x)));
    }

    @Override
    public double exceedance(double x) {
        return Math.abs(Elementary.expm1(logProbability(reducedVariate(x))));
    }

    /** The density is exp(-(1 - k) y) F^(1 - h) / scale. */
    @Override
    public double logDensity(double x) {
        double y = reducedVariate(x);
        double logProbability = logProbability(y);
        return Double.isInfinite(y) || Double.isInfinite(logProbability)
                ? Double.NEGATIVE_INFINITY
                : (k - 1) * y + (1 - h) * logProbability - Math.log(scale);
    }

    @Override
    public double[] parameters() {
        return new double[] {location, scale, k, h};
    }

    /** The kappa distribution as a {@link Family}. */
    static final class Definition implements FamilyDefinition {
        @Override
        public List<String> parameterNames() {
            return List.of("location", "scale", "shape", "shape_2");
        }

        @Override
        public Distribution create(double... parameters) {
            return new Kappa(parameters[0], parameters[1], parameters[2], parameters[3]);
        }

        /** Without a t4, h is zero, which gives the GEV. */
        @Override
        public Optional<Distribution> fromLMoments(LMoments moments) {
            return (Double.isNaN(moments.t4()) ? matching(moments, 0) : matching(moments)).map(kappa -> kappa);
        }

        @Override
        public Optional<Distribution> fromMoments(Moments moments) {
            return Optional.empty();
        }

        @Override
        public StandardForm standardForm() {
            throw new UnsupportedOperationException("The kappa distribution has two shapes");
        }

        /** The shapes stay below 1, from where the density has no upper limit. */
        @Override
        public SearchForm searchForm() {
            double[] low = {-0.8, -1};
            return new SearchForm(
                    UnaryOperator.identity(),
                    UnaryOperator.identity(),
                    low,
                    low,
                    new double[] {0.8, 0.8},
                    List.of(new double[] {0, 0}),
                    SearchForm.Location.FREE);
        }
    }
}
