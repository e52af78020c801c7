package org.floodstat.hydrology.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.numeric.Roots;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.Moments;
import org.floodstat.hydrology.series.Observation;
import org.floodstat.hydrology.series.RegionalSkew;
import org.floodstat.hydrology.series.RegionalSkew.Weighting;

/**
 * The expected moments algorithm (EMA) of Bulletin 17C for log-Pearson III, after Cohn and others (1997) as given in
 * PeakFQ ({@code emafit}). A flood that is known only by a range contributes the moments that the current fit expects
 * within that range. The fit is repeated until it no longer changes. All moments are those of the decimal logarithms of
 * the discharges.
 */
public final class ExpectedMoments {
    private static final int ITERATIONS = 20_000;
    private static final int UNDAMPED_ITERATIONS = 200;

    /**
     * PeakFQ's lower limit ({@code momsadj}), without which the iteration can diverge on a record censored from below.
     */
    private static final double LOWEST_SKEW = -1.41;

    /** The project's own upper limit, which only stops a diverging iteration. */
    private static final double HIGHEST_SKEW = 5;

    /** Beyond this absolute skew, PeakFQ takes the sampling errors to stay as they are at it. */
    private static final double ERROR_SKEW = 1.5;

    /** Below this absolute skew, PeakFQ does not reduce the record length by the ratio of determinants. */
    private static final double SMALLEST_RATIO_SKEW = 0.04;

    /** The project's own lower limit on the effective length. Below it the formula's error need not fall with n. */
    private static final double SHORTEST_EFFECTIVE_LENGTH = 10;

    private final FloodRecord record;
    /** The logarithms of the peaks that are known exactly. */
    private final double[] exact;
    /** The number of years for each range of logarithms, given as its lower and upper end. */
    private final Map<List<Double>, Integer> ranges = new LinkedHashMap<>();

    /** The number of years under each perception threshold, by the logarithm of the threshold. */
    private final Map<Double, Double> yearsByThreshold;

    private final double years;
    private final double largest;

    /** Prepares a record for the algorithm. Dry years are censored below the smallest peak with flow. */
    public ExpectedMoments(FloodRecord given) {
        record = given.flowShare() < 1 ? given.censoredBelow(given.gauged().positive()[0]) : given;
        exact = record.observations().stream()
                .filter(Observation::isExact)
                .mapToDouble(year -> Math.log10(year.lower()))
                .toArray();
        // Unknown years change only the weight of a regional skew, and only one rule counts them there.
        boolean countsUnknown = record.regionalSkew()
                .map(skew -> skew.weighting() == Weighting.ALL_YEARS)
                .orElse(true);
        List<Observation> counted = record.observations().stream()
                .filter(year -> countsUnknown || !year.isUnknown())
                .toList();
        counted.stream()
                .filter(year -> !year.isExact())
                .forEach(year -> ranges.merge(
                        List.of(Math.log10(year.lower()), Math.log10(year.upper())), year.years(), Integer::sum));
        yearsByThreshold = record.observations().stream()
                .filter(year -> !year.isUnknown())
                .collect(Collectors.groupingBy(
                        year -> Math.log10(year.perception()),
                        TreeMap::new,
                        Collectors.summingDouble(Observation::years)));
        years = counted.stream().mapToInt(Observation::years).sum();
        largest = Math.log10(record.observations().stream()
                .mapToDouble(Observation::lower)
                .max()
                .orElseThrow());
    }

    /** Fits with the station's skew, or with a regional skew as its {@link Weighting} says. */
    Fit fit() {
        Moments start = Moments.of(exact);
        if (exact.length < Estimator.FEWEST_YEARS || !(start.sd() > 1e-9)) {
            return new Fit(Family.LP3, Estimator.EXPECTED_MOMENTS, FitStatus.TOO_SHORT, Optional.empty());
        }
        Moments symmetric = new Moments(start.mean(), start.sd(), 0);
        Optional<Moments> found = record.regionalSkew()
                .map(regional -> withRegionalSkew(symmetric, regional))
                .orElseGet(() -> iterate(symmetric, 0, 0, true));
        FitStatus status = found.map(m -> m.skew() <= lowestSkew(m.mean(), m.sd()) || m.skew() >= HIGHEST_SKEW
                        ? FitStatus.ON_BOUND
                        : FitStatus.OK)
                .orElse(FitStatus.NOT_CONVERGED);
        return new Fit(
                Family.LP3,
                Estimator.EXPECTED_MOMENTS,
                status,
                found.map(m -> new FloodCurve(Family.LP3.create(m.mean(), m.sd(), m.skew()), 1)));
    }

    private Optional<Moments> withRegionalSkew(Moments start, RegionalSkew regional) {
        if (regional.weighting() == Weighting.REGIONAL_ALONE) {
            return iterate(start, regional.skew(), 1, true);
        }
        // The station's skew that is only weighted need not keep the largest flood possible.
        return iterate(start, 0, 0, false).flatMap(own -> {
            double regionalYears =
                    stationYears(own, regional.weighting()) * stationSkewMse(own) / regional.meanSquareError();
            return iterate(own, regional.skew(), regionalYears / (years + regionalYears), true);
        });
    }

    /** The record length that a rule of weighting ascribes to the station's skew. */
    private double stationYears(Moments own, Weighting weighting) {
        if (weighting == Weighting.EFFECTIVE_LENGTH) {
            double error = bulletin17bSkewMse(own.skew(), years);
            return Roots.between(SHORTEST_EFFECTIVE_LENGTH, 1e6, n -> griffisSkewMse(own.skew(), n) - error)
                    .orElse(SHORTEST_EFFECTIVE_LENGTH);
        }
        return weighting == Weighting.DETERMINANT_RATIO && Math.abs(own.skew()) >= SMALLEST_RATIO_SKEW
                ? Math.max(0, MomentCovariance.determinantRatio(own, yearsByThreshold))
                : years;
    }

    /** The mean square error of the skew of n exact peaks after Griffis (2004), as in PeakFQ ({@code erlg}). */
    private static double griffisSkewMse(double skew, double n) {
        double a = -17.75 / (n * n) + 50.06 / (n * n * n);
        double b = 3.93 / Math.pow(n, 0.3) - 30.97 / Math.pow(n, 0.6) + 37.1 / Math.pow(n, 0.9);
        double c = -6.16 / Math.pow(n, 0.56) + 36.83 / Math.pow(n, 1.12) - 66.9 / Math.pow(n, 1.68);
        return (6 / n + a) * (1 + (1.5 + b) * skew * skew + (15 / 48.0 + c) * Math.pow(skew, 4));
    }

    /** Iterates to a fixed point, or returns empty without one. The regional skew has a weight from 0 to 1. */
    private Optional<Moments> iterate(Moments start, double regionalSkew, double regionalWeight, boolean coverLargest) {
        Moments current = start;
        for (int i = 0; i < ITERATIONS && current.sd() > 0 && Double.isFinite(current.skew()); i++) {
            Moments next = step(current, regionalSkew, regionalWeight, coverLargest);
            if (Math.abs(next.mean() - current.mean())
                            + Math.abs(next.sd() - current.sd())
                            + Math.abs(next.skew() - current.skew())
                    < 1e-9) {
                return Optional.of(next);
            }
            // Half steps damp the oscillation that a bound on the skew can start.
            current = i < UNDAMPED_ITERATIONS
                    ? next
                    : new Moments(
                            (next.mean() + current.mean()) / 2,
                            (next.sd() + current.sd()) / 2,
                            (next.skew() + current.skew()) / 2);
        }
        return Optional.empty();
    }

    /** One iteration: the moments of the exact peaks and of what the current fit expects of the censored ones. */
    private Moments step(Moments current, double regionalSkew, double regionalWeight, boolean coverLargest) {
        // Element k is the expected sum of z^k over the censored years, where z is standardised by the current fit.
        double[] sums = new double[4];
        ranges.forEach((range, count) -> {
            double[] means = PartialMoments.conditional(
                    current.skew(),
                    (range.get(0) - current.mean()) / current.sd(),
                    (range.get(1) - current.mean()) / current.sd());
            Arrays.setAll(sums, k -> sums[k] + count * means[k]);
        });
        double n = exact.length;
        double shift = ((Arrays.stream(exact).sum() - n * current.mean()) / current.sd() + sums[1]) / years;
        double squares = sums[2] - 2 * shift * sums[1] + shift * shift * sums[0];
        double cubes = sums[3] - 3 * shift * sums[2] + 3 * shift * shift * sums[1] - shift * shift * shift * sums[0];
        // The bias corrections apply to the exact peaks and use their number, as in Cohn and others (1997). This
        // reproduces the worked examples of Bulletin 17C.
        for (double peak : exact) {
            double z = (peak - current.mean()) / current.sd() - shift;
            squares += n / (n - 1) * z * z;
            cubes += n * n / ((n - 1) * (n - 2)) * z * z * z;
        }
        double spread = Math.sqrt(squares / years);
        double mean = current.mean() + shift * current.sd();
        double skew = (1 - regionalWeight) * (cubes / Math.pow(spread, 3) / years) + regionalWeight * regionalSkew;
        double sd = spread * current.sd();
        double lowest = coverLargest ? lowestSkew(mean, sd) : LOWEST_SKEW;
        return new Moments(mean, sd, Math.max(lowest, Math.min(HIGHEST_SKEW, skew)));
    }

    /**
     * The lowest skew of a fitted curve. It keeps the upper bound above the largest flood, which PeakFQ offers
     * ({@code momsadj}) but leaves switched off.
     */
    private double lowestSkew(double mean, double sd) {
        return Math.max(LOWEST_SKEW, 2 * sd / (mean - largest));
    }

    /**
     * The mean square error of the station's skew. Without low outliers, Bulletin 17B's value for at most 150 years is
     * scaled by the ratio of the variances of the skew with and without censoring. With low outliers it is used as it
     * is. This is the rule of PeakFQ ({@code mseg_all}).
     */
    private double stationSkewMse(Moments moments) {
        boolean outliers = record.lowOutlierThreshold() > 0;
        double n = outliers ? years : Math.min(150, years);
        double error = bulletin17bSkewMse(moments.skew(), n);
        return outliers
                ? error
                : error
                        * MomentCovariance.quadrature(moments, yearsByThreshold).skewVariance()
                        / MomentCovariance.quadrature(moments, Map.of(Double.NEGATIVE_INFINITY, n))
                                .skewVariance();
    }

    /** Bulletin 17B's mean square error of the skew of n exact peaks, as in PeakFQ ({@code mseg}). */
    private static double bulletin17bSkewMse(double skew, double n) {
        double size = Math.abs(skew);
        double a = size <= 0.9 ? -0.33 + 0.08 * size : -0.52 + 0.3 * size;
        double b = size <= 1.5 ? 0.94 - 0.26 * size : 0.55;
        return Math.pow(10, a - b * Math.log10(n / 10));
    }

    /**
     * The sampling distribution of the estimated moments, if these are the true ones. With a regional skew, the error
     * of the skew is that of the weighted mean, as in PeakFQ ({@code regmoms}).
     */
    public MomentQuadrature samplingDistribution(Moments moments) {
        Moments limited =
                new Moments(moments.mean(), moments.sd(), Math.max(-ERROR_SKEW, Math.min(ERROR_SKEW, moments.skew())));
        MomentQuadrature own = MomentCovariance.quadrature(limited, yearsByThreshold);
        return record.regionalSkew()
                .map(regional -> {
                    double error = regional.meanSquareError();
                    boolean alone = regional.weighting() == Weighting.REGIONAL_ALONE;
                    return own.weighted(moments, alone ? 0 : error / (error + stationSkewMse(limited)), error);
                })
                .orElseGet(() -> own.weighted(moments, 1, 0));
    }

    /**
     * The asymptotic covariance matrix of the estimated mean, standard deviation and skew, if these moments are the
     * true ones. A regional skew reduces it as an independent measurement of the skew would. One that is used alone
     * puts its own error in the place of the station's.
     */
    public RealMatrix covariance(Moments moments) {
        RealMatrix own = MomentCovariance.of(moments, yearsByThreshold);
        RealVector withSkew = own.getColumnVector(2);
        return record.regionalSkew()
                .map(regional -> {
                    double variance = own.getEntry(2, 2);
                    double reduction = regional.weighting() == Weighting.REGIONAL_ALONE
                            ? (variance - regional.meanSquareError()) / (variance * variance)
                            : 1 / (variance + regional.meanSquareError());
                    return own.subtract(withSkew.outerProduct(withSkew).scalarMultiply(reduction));
                })
                .orElse(own);
    }
}
