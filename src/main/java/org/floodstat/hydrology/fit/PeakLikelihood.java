package org.floodstat.hydrology.fit;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.numeric.Elementary;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.series.FloodRecord;

/**
 * The log-likelihood of exact peaks with its analytic first and second derivatives, apart from a constant. A point is
 * the location, the logarithm of the scale and the shape, in the terms of the family's {@link SearchForm}.
 *
 * <p>All the families but the gamma distribution are written in Hosking's reduced variate y = -ln(1 - k z) / k of the
 * standardised peak z. Pearson III has k = -skew / 2, and the Weibull distribution is a GEV of the negated peaks.
 */
final class PeakLikelihood {
    static final int LOCATION = 0;
    static final int LOG_SCALE = 1;
    static final int SHAPE = 2;

    private static final Set<Family> FAMILIES = EnumSet.of(
            Family.GUMBEL, Family.GEV, Family.GLO, Family.LN3, Family.P3, Family.LP3, Family.WB3, Family.GAMMA);

    /** Below this size of k z, the differences in the derivatives would cancel, and their series are used. */
    private static final double SMALL = 0.02;

    /** The step of the differences by the shape, where only a function of the shape alone is concerned. */
    private static final double STEP = 1e-3;

    /** A quantile of the gamma distribution takes an iteration, so it is interpolated between shapes this far apart. */
    private static final double NODE_STEP = 1.0 / 32;

    private static final int MOST_NODES = 50_000;

    /** The coefficients of the polynomial around each node that has been needed. All records share them. */
    private static final Map<Node, double[]> POLYNOMIALS = new ConcurrentHashMap<>();

    private final Family family;
    private final DoubleBinaryOperator standardQuantile;
    private final double[] ascending;
    private final boolean pearson;

    /** The factors that turn a standardised peak into z, and the shape into k. */
    private final double zFactor;

    private final double kFactor;
    private final double mean;
    private final double meanLog;

    /** A function at a point, with its gradient and its matrix of second derivatives. */
    record Expansion(double[] point, double value, double[] gradient, double[][] hessian) {}

    private record Node(Family family, double probability, long index) {}

    private PeakLikelihood(Family family, double[] peaks) {
        this.family = family;
        standardQuantile = family.standardForm().quantile();
        ascending = family.variates(peaks);
        pearson = family == Family.P3 || family == Family.LP3;
        zFactor = family == Family.WB3 ? -1 : 1;
        kFactor = pearson ? -0.5 : 1;
        mean = StatUtils.mean(peaks);
        meanLog = family == Family.GAMMA ? StatUtils.sumLog(peaks) / peaks.length : 0;
    }

    /** The likelihood of a record, if all its years are known exactly and the family has these derivatives. */
    static Optional<PeakLikelihood> of(Family family, FloodRecord record) {
        return FAMILIES.contains(family) && record.isPlain()
                ? Optional.of(new PeakLikelihood(family, record.gauged().positive()))
                : Optional.empty();
    }

    /** Whether the family has this coordinate. One that it lacks stays at 0. */
    boolean has(int coordinate) {
        return coordinate == LOCATION ? family != Family.GAMMA : coordinate != SHAPE || family != Family.GUMBEL;
    }

    double[] pointOf(Distribution distribution) {
        double[] point = Arrays.copyOf(family.searchForm().fromParameters().apply(distribution.parameters()), 3);
        point[LOG_SCALE] = Math.log(point[LOG_SCALE]);
        return point;
    }

    Distribution distributionAt(double[] point) {
        double[] search = Arrays.copyOf(point, has(SHAPE) ? 3 : 2);
        search[LOG_SCALE] = Math.exp(point[LOG_SCALE]);
        return family.create(family.searchForm().toParameters().apply(search));
    }

    /** The log-likelihood at a point. Its value is not finite where a peak lies outside the support. */
    Expansion at(double[] point) {
        if (family == Family.GAMMA) {
            return ofGamma(point);
        }
        double rate = zFactor * Math.exp(-point[LOG_SCALE]);
        double k = kFactor * point[SHAPE];
        Sums sums = new Sums();
        for (double peak : ascending) {
            sums.add((peak - point[LOCATION]) * rate, k);
        }
        int n = ascending.length;
        if (pearson) {
            double[] stirling = differences(any -> stirlingError(any * any), k);
            sums.g -= n * stirling[0];
            sums.gk -= n * stirling[1];
            sums.gkk -= n * stirling[2];
        }
        double locationScale = rate * (sums.gz + sums.zGzz);
        double locationShape = -rate * kFactor * sums.gzk;
        double scaleShape = -kFactor * sums.zGzk;
        return new Expansion(
                point,
                sums.g - n * point[LOG_SCALE],
                new double[] {-rate * sums.gz, -sums.zGz - n, kFactor * sums.gk},
                new double[][] {
                    {rate * rate * sums.gzz, locationScale, locationShape},
                    {locationScale, sums.zGz + sums.zzGzz, scaleShape},
                    {locationShape, scaleShape, kFactor * kFactor * sums.gkk}
                });
    }

    /**
     * The sums over the peaks of the standard log density g(z, k) and its derivatives. In a name, the letters after g
     * say by what it is differentiated, and those before it what it is multiplied by.
     */
    private final class Sums {
        double g;
        double gz;
        double gk;
        double gzz;
        double gzk;
        double gkk;
        double zGz;
        double zGzz;
        double zGzk;
        double zzGzz;

        /** Adds a peak. Its g is k y, which comes from the change of variable, plus the family's own term. */
        void add(double z, double k) {
            double w = k * z;
            boolean small = Math.abs(w) < SMALL;
            double yz = 1 / (1 - w);
            double y = small
                    ? z * (1 + w * (1.0 / 2 + w * (1.0 / 3 + w * (1.0 / 4 + w * (1.0 / 5 + w / 6)))))
                    : -Math.log(1 - w) / k;
            double yk = small
                    ? z * z * (1.0 / 2 + w * (2.0 / 3 + w * (3.0 / 4 + w * (4.0 / 5 + w * 5 / 6))))
                    : (z * yz - y) / k;
            double ykk = small
                    ? z * z * z * (2.0 / 3 + w * (3.0 / 2 + w * (12.0 / 5 + w * 10 / 3)))
                    : (z * z * yz * yz - 2 * yk) / k;
            g += k * y;
            gk += y + k * yk;
            gkk += 2 * yk + k * ykk;
            addByZ(z, k * yz, k * k * yz * yz, yz * yz);
            if (pearson) {
                // The own term is u = (z - y) / k.
                double u = small
                        ? -z * z * (1.0 / 2 + w * (1.0 / 3 + w * (1.0 / 4 + w * (1.0 / 5 + w * (1.0 / 6 + w / 7)))))
                        : (z - y) / k;
                double uk = small
                        ? -z * z * z * (1.0 / 3 + w * (1.0 / 2 + w * (3.0 / 5 + w * (2.0 / 3 + w * 5 / 7))))
                        : -(yk + u) / k;
                g += u;
                gk += uk;
                gkk += small ? -z * z * z * z * (1.0 / 2 + w * (6.0 / 5 + w * (2 + w * 20 / 7))) : -(ykk + 2 * uk) / k;
                addByZ(z, -z * yz, -yz * yz, -z * z * yz * yz);
                return;
            }
            // The own term is the log density f of the reduced variate.
            double fy;
            double fyy;
            if (family == Family.LN3) {
                g -= y * y / 2;
                fy = -y;
                fyy = -1;
            } else if (family == Family.GLO) {
                double odds = Math.exp(-y);
                g -= y + 2 * Math.log(1 + odds);
                fy = (odds - 1) / (1 + odds);
                fyy = -2 * odds / ((1 + odds) * (1 + odds));
            } else {
                fyy = -Math.exp(-y);
                g += fyy - y;
                fy = -1 - fyy;
            }
            gk += fy * yk;
            gkk += fyy * yk * yk + fy * ykk;
            addByZ(z, fy * yz, (fyy + fy * k) * yz * yz, (fyy * yk + fy * z * yz) * yz);
        }

        private void addByZ(double z, double byZ, double byZz, double byZk) {
            gz += byZ;
            zGz += z * byZ;
            gzz += byZz;
            zGzz += z * byZz;
            zzGzz += z * z * byZz;
            gzk += byZk;
            zGzk += z * byZk;
        }
    }

    /** The gamma distribution needs only the means of the peaks and of their logarithms. */
    private Expansion ofGamma(double[] point) {
        int n = ascending.length;
        double weight = n * Math.exp(point[SHAPE]);
        double ratio = mean * Math.exp(-point[LOG_SCALE]);
        double misfit = weight * (meanLog - point[LOG_SCALE] - ratio + 1);
        double[] stirling = differences(logShape -> stirlingError(Math.exp(-logShape)), point[SHAPE]);
        double byScale = weight * (ratio - 1);
        return new Expansion(
                point,
                n * (point[SHAPE] / 2 - stirling[0]) + misfit,
                new double[] {0, byScale, n * (0.5 - stirling[1]) + misfit},
                new double[][] {{0, 0, 0}, {0, -weight * ratio, byScale}, {0, byScale, misfit - n * stirling[2]}});
    }

    /**
     * The error of Stirling's formula for ln Gamma(1 / inverse). At its mean, the log density of Pearson III falls
     * short of the normal one by just this.
     */
    private static double stirlingError(double inverse) {
        return Normal.logDensity(0)
                - Family.P3.create(0, 1, 2 * Math.sqrt(inverse)).logDensity(0);
    }

    /** A smooth function's value with its first and second derivative, by central differences. */
    private static double[] differences(DoubleUnaryOperator function, double x) {
        double below = function.applyAsDouble(x - STEP);
        double value = function.applyAsDouble(x);
        double above = function.applyAsDouble(x + STEP);
        return new double[] {value, (above - below) / (2 * STEP), (above - 2 * value + below) / (STEP * STEP)};
    }

    /** The quantile of a probability at a point, as a {@linkplain Family#variates variate}. */
    Expansion quantileAt(double[] point, double probability) {
        double shape = point[SHAPE];
        // The quantiles of a very skewed gamma distribution fall too steeply for the nodes.
        double[] standard = pearson || (family == Family.GAMMA && shape > 0)
                ? interpolatedQuantile(probability, shape)
                : differences(any -> standardQuantile(probability, any), shape);
        MathArrays.scaleInPlace(Math.exp(point[LOG_SCALE]), standard);
        return new Expansion(
                point, point[LOCATION] + standard[0], new double[] {1, standard[0], standard[1]}, new double[][] {
                    {0, 0, 0}, {0, standard[0], standard[1]}, {0, standard[1], standard[2]}
                });
    }

    private double standardQuantile(double probability, double shape) {
        return standardQuantile.applyAsDouble(probability, family == Family.GAMMA ? Math.exp(-shape / 2) : shape);
    }

    /** The standard quantile with its two derivatives by the shape, from the five nodes that are nearest. */
    private double[] interpolatedQuantile(double probability, double shape) {
        if (POLYNOMIALS.size() > MOST_NODES) {
            POLYNOMIALS.clear();
        }
        Node node = new Node(family, probability, Math.round(shape / NODE_STEP));
        double[] c = POLYNOMIALS.computeIfAbsent(node, this::polynomial);
        double t = shape / NODE_STEP - node.index;
        return new double[] {
            c[0] + t * (c[1] + t * (c[2] + t * (c[3] + t * c[4]))),
            (c[1] + t * (2 * c[2] + t * (3 * c[3] + t * 4 * c[4]))) / NODE_STEP,
            (2 * c[2] + t * (6 * c[3] + t * 12 * c[4])) / (NODE_STEP * NODE_STEP)
        };
    }

    /** The polynomial through a node and the two on each side, in steps from that node (Stirling's interpolation). */
    private double[] polynomial(Node node) {
        double[] f = new double[5];
        Arrays.setAll(f, i -> standardQuantile(node.probability, (node.index + i - 2) * NODE_STEP));
        double third = (f[4] - 2 * f[3] + 2 * f[1] - f[0]) / 12;
        double fourth = (f[4] - 4 * f[3] + 6 * f[2] - 4 * f[1] + f[0]) / 24;
        return new double[] {f[2], (f[3] - f[1]) / 2 - third, (f[3] - 2 * f[2] + f[1]) / 2 - fourth, third, fourth};
    }

    /**
     * The point that a share of a step leads to. The path bends so that the reduced variate of the peak next to the
     * distribution's bound changes linearly, which keeps that peak within the support.
     */
    double[] moved(double[] from, double[] step, double share) {
        double[] to = new double[3];
        Arrays.setAll(to, i -> from[i] + share * step[i]);
        if (has(LOCATION) && has(SHAPE)) {
            double k = kFactor * to[SHAPE];
            double[] variate = outermostVariate(from, step);
            double y = variate[1] + share * variate[2];
            to[LOCATION] =
                    variate[0] - zFactor * Math.exp(to[LOG_SCALE]) * (k == 0 ? y : -Elementary.expm1(-k * y) / k);
        }
        return to;
    }

    /** How far a whole step moves the logarithm of the distance between that peak and the bound. */
    double approach(double[] from, double[] step) {
        return has(LOCATION) && has(SHAPE) ? Math.abs(kFactor * from[SHAPE] * outermostVariate(from, step)[2]) : 0;
    }

    /** The peak next to the bound, its reduced variate, and the change of that along a step. */
    private double[] outermostVariate(double[] from, double[] step) {
        double k = kFactor * from[SHAPE];
        double peak = ascending[k * zFactor > 0 ? ascending.length - 1 : 0];
        double rate = zFactor * Math.exp(-from[LOG_SCALE]);
        double z = (peak - from[LOCATION]) * rate;
        double yz = 1 / (1 - k * z);
        double y = k == 0 ? z : -Elementary.log1p(-k * z) / k;
        double yk = Math.abs(k * z) < 1e-6 ? z * z / 2 : (z * yz - y) / k;
        return new double[] {peak, y, yk * kFactor * step[SHAPE] - yz * (rate * step[LOCATION] + z * step[LOG_SCALE])};
    }
}
