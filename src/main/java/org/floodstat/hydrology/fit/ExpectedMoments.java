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
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.Moments;
import org.floodstat.hydrology.series.Observation;
import org.floodstat.hydrology.series.RegionalSkew;

/**
 * The expected moments algorithm of Bulletin 17C for log-Pearson III (Cohn, Lane and Baier 1997). A flood known only by
 * its range adds the moments that the current fit expects within that range, until the fit no longer changes.
 */
public final class ExpectedMoments {
    private static final int ITERATIONS = 20_000;

    /** Below this the iteration can run away on a record censored from below. */
    private static final double LOWEST_SKEW = -1.41;

    private static final double HIGHEST_SKEW = 5;

    private final FloodRecord record;
    private final double[] exact;
    private final Map<List<Double>, Integer> ranges = new LinkedHashMap<>();
    private final double years;
    private final double largest;

    /** Dry years count as below the smallest peak with flow. */
    public ExpectedMoments(FloodRecord given) {
        record = given.flowShare() < 1 ? given.censoredBelow(given.gauged().positive()[0]) : given;
        exact = record.observations().stream()
                .filter(Observation::isExact)
                .mapToDouble(year -> Math.log10(year.lower()))
                .toArray();
        record.observations().stream()
                .filter(year -> !year.isExact())
                .forEach(year -> ranges.merge(
                        List.of(Math.log10(year.lower()), Math.log10(year.upper())), year.years(), Integer::sum));
        years = record.observations().stream().mapToInt(Observation::years).sum();
        largest = Math.log10(record.observations().stream()
                .mapToDouble(Observation::lower)
                .max()
                .orElseThrow());
    }

    Fit fit() {
        Moments start = Moments.of(exact);
        if (exact.length < Estimator.FEWEST_YEARS || !(start.sd() > 1e-9)) {
            return new Fit(Family.LP3, Estimator.EXPECTED_MOMENTS, FitStatus.TOO_SHORT, Optional.empty());
        }
        Optional<Moments> found = iterate(new Moments(start.mean(), start.sd(), 0), 0, 0);
        if (found.isPresent() && record.regionalSkew().isPresent()) {
            RegionalSkew regional = record.regionalSkew().get();
            found = iterate(found.get(), regional.skew(), years * skewError(found.get()) / regional.meanSquareError());
        }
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

    /** The regional skew enters as so many further years of record. */
    private Optional<Moments> iterate(Moments start, double regionalSkew, double regionalYears) {
        Moments current = start;
        for (int i = 0; i < ITERATIONS && current.sd() > 0 && Double.isFinite(current.skew()); i++) {
            Moments next = step(current, regionalSkew, regionalYears);
            if (Math.abs(next.mean() - current.mean())
                            + Math.abs(next.sd() - current.sd())
                            + Math.abs(next.skew() - current.skew())
                    < 1e-9) {
                return Optional.of(next);
            }
            // Half steps damp the oscillation that a bound on the skew can start.
            current = i < 200
                    ? next
                    : new Moments(
                            (next.mean() + current.mean()) / 2,
                            (next.sd() + current.sd()) / 2,
                            (next.skew() + current.skew()) / 2);
        }
        return Optional.empty();
    }

    private Moments step(Moments current, double regionalSkew, double regionalYears) {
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
        // The small-sample corrections apply to the measured peaks, by their number.
        for (double peak : exact) {
            double z = (peak - current.mean()) / current.sd() - shift;
            squares += n / (n - 1) * z * z;
            cubes += n * n / ((n - 1) * (n - 2)) * z * z * z;
        }
        double spread = Math.sqrt(squares / years);
        double mean = current.mean() + shift * current.sd();
        double skew = (cubes / Math.pow(spread, 3) + regionalYears * regionalSkew) / (years + regionalYears);
        return new Moments(
                mean,
                spread * current.sd(),
                Math.max(lowestSkew(mean, spread * current.sd()), Math.min(HIGHEST_SKEW, skew)));
    }

    /** Also keeps the largest flood within the support. */
    private double lowestSkew(double mean, double sd) {
        return Math.max(LOWEST_SKEW, 2 * sd / (mean - largest));
    }

    /**
     * Bulletin 17B's error of a station skew. As in PeakFQ it is scaled by what censoring does to the asymptotic variance,
     * unless there are low outliers.
     */
    private double skewError(Moments moments) {
        boolean outliers = record.lowOutlierThreshold() > 0;
        double n = outliers ? years : Math.min(150, years);
        double size = Math.abs(moments.skew());
        double a = size <= 0.9 ? -0.33 + 0.08 * size : -0.52 + 0.3 * size;
        double b = size <= 1.5 ? 0.94 - 0.26 * size : 0.55;
        double error = Math.pow(10, a - b * Math.log10(n / 10));
        return outliers
                ? error
                : error
                        * MomentCovariance.of(moments, perceptions()).getEntry(2, 2)
                        / MomentCovariance.of(moments, Map.of(Double.NEGATIVE_INFINITY, n))
                                .getEntry(2, 2);
    }

    /** The number of years for each logarithm of a perception threshold. */
    private Map<Double, Double> perceptions() {
        return record.observations().stream()
                .filter(year -> !year.isUnknown())
                .collect(Collectors.groupingBy(
                        year -> Math.log10(year.perception()),
                        TreeMap::new,
                        Collectors.summingDouble(Observation::years)));
    }

    /** The asymptotic covariance of mean, standard deviation and skew, were these the true ones. */
    public RealMatrix covariance(Moments moments) {
        RealMatrix own = MomentCovariance.of(moments, perceptions());
        RealVector withSkew = own.getColumnVector(2);
        return record.regionalSkew()
                .map(regional -> own.subtract(withSkew.outerProduct(withSkew)
                        .scalarMultiply(1 / (own.getEntry(2, 2) + regional.meanSquareError()))))
                .orElse(own);
    }
}
