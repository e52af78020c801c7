package org.floodstat.hydrology.distribution;

import java.util.List;
import java.util.Optional;
import org.floodstat.hydrology.numeric.Elementary;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.Moments;

/**
 * The three-parameter Weibull distribution (WB3): F(x) = 1 - exp(-((x - location) / scale)^shape) above the location,
 * which is its lower bound. If x is Weibull then -x follows a GEV with k = 1 / shape, so it is fitted through that GEV,
 * as in {@code pelwei} of the R package lmom. It exists only for t3 above -0.1699.
 */
final class Weibull implements FamilyDefinition {
    private static final GeneralisedExtremeValue GEV = new GeneralisedExtremeValue();

    @Override
    public Distribution create(double... parameters) {
        return new Member(parameters[0], parameters[1], parameters[2]);
    }

    @Override
    public Optional<Distribution> fromLMoments(LMoments moments) {
        return GEV.fromLMoments(LMoments.of(-moments.l1(), moments.l2(), -moments.t3()))
                .flatMap(this::fromMirroredGev);
    }

    @Override
    public Optional<Distribution> fromMoments(Moments moments) {
        return GEV.fromMoments(new Moments(-moments.mean(), moments.sd(), -moments.skew()))
                .flatMap(this::fromMirroredGev);
    }

    /**
     * The search uses the parameters of the mirrored GEV. Its k stays below 1, because the likelihood has no maximum at
     * a Weibull shape below 1.
     */
    @Override
    public SearchForm searchForm() {
        double[] low = {0.01};
        return new SearchForm(
                p -> new double[] {p[0] + p[1], p[1] / p[2], 1 / p[2]},
                s -> new double[] {s[0] - s[1] / s[2], s[1] / s[2], 1 / s[2]},
                low,
                low,
                new double[] {0.97},
                List.of(new double[] {0.3}),
                SearchForm.Location.FREE);
    }

    /** The Weibull distribution of x, given the GEV of -x. It exists only where that GEV has an upper bound. */
    private Optional<Distribution> fromMirroredGev(Distribution extremeValue) {
        double[] mirror = extremeValue.parameters();
        if (mirror[2] < 1e-6) {
            return Optional.empty();
        }
        double scale = mirror[1] / mirror[2];
        return Optional.of(create(-mirror[0] - scale, scale, 1 / mirror[2]));
    }

    /** The shape here is the k of the mirrored GEV, which passes smoothly through the family's limit at zero. */
    @Override
    public StandardForm standardForm() {
        return new StandardForm(
                -1, 5, (p, k) -> -HoskingDistribution.applyShape(-Math.log(-Elementary.log1p(-p)), k), true);
    }

    /** A Weibull distribution with fixed parameters. */
    private record Member(double location, double scale, double shape) implements Distribution {
        Member {
            FamilyDefinition.requireValid(location, Math.min(scale, shape), scale * shape);
        }

        private double cumulativeHazard(double x) {
            return Math.pow(Math.max(0, x - location) / scale, shape);
        }

        @Override
        public double quantile(double probability) {
            return location + scale * Math.pow(-Elementary.log1p(-probability), 1 / shape);
        }

        @Override
        public double probability(double x) {
            return -Elementary.expm1(-cumulativeHazard(x));
        }

        @Override
        public double exceedance(double x) {
            return Math.exp(-cumulativeHazard(x));
        }

        @Override
        public double logDensity(double x) {
            if (x <= location) {
                return Double.NEGATIVE_INFINITY;
            }
            double log = Math.log((x - location) / scale);
            return Math.log(shape / scale) + (shape - 1) * log - Math.exp(shape * log);
        }

        @Override
        public double[] parameters() {
            return new double[] {location, scale, shape};
        }
    }
}
