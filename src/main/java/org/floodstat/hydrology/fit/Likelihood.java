package org.floodstat.hydrology.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.MeasurementErrors;
import org.floodstat.hydrology.series.Observation;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of a record with any censoring. An exact peak contributes its density, and a censored year the
 * probability of its range. A peak with an independent error contributes its density averaged over that error.
 */
final class Likelihood {
    /** The average over an error is taken at these normal scores, by the trapezoidal rule. */
    private static final double[] SCORES =
            IntStream.rangeClosed(-6, 6).mapToDouble(k -> 0.5 * k).toArray();

    private static final double[] SCORE_WEIGHTS = MathArrays.normalizeArray(
            Arrays.stream(SCORES).map(z -> Math.exp(-z * z / 2)).toArray(), 1);

    /** For each recorded peak with flow, the true peaks that it may stand for; just itself where it has no error. */
    private final double[][] peaks;

    private final List<Observation> ranges = new ArrayList<>();

    /** The likelihood that takes these errors of the record's peaks into account, if they are independent. */
    Likelihood(FloodRecord record, MeasurementErrors errors) {
        double[] exact = new double[record.observations().size()];
        int count = 0;
        for (Observation year : record.observations()) {
            if (year.isExact() && year.lower() > 0) {
                exact[count++] = year.lower();
            } else if (!year.isExact() && !year.isUnknown()) {
                ranges.add(year);
            }
        }
        MeasurementErrors.@Nullable PeakError[] own =
                errors.of(Arrays.copyOf(exact, count), MeasurementErrors.Dependence.INDEPENDENT);
        this.peaks = new double[count][];
        Arrays.setAll(peaks, i -> truePeaks(exact[i], own[i]));
    }

    private static double[] truePeaks(double recorded, MeasurementErrors.@Nullable PeakError error) {
        return error == null
                ? new double[] {recorded}
                : Arrays.stream(SCORES).map(error::at).toArray();
    }

    /** The log-likelihood of the distribution of the years with flow, given their share. */
    double of(Distribution distribution, double flowShare) {
        double sum = 0;
        for (int term = 0; term < terms() && sum > Double.NEGATIVE_INFINITY; term++) {
            sum += years(term) * term(term, distribution, flowShare);
        }
        return sum;
    }

    /** The number of terms: one for each peak with flow, and one for each range. */
    int terms() {
        return peaks.length + ranges.size();
    }

    /** The number of years that a term stands for. */
    int years(int term) {
        return term < peaks.length ? 1 : ranges.get(term - peaks.length).years();
    }

    /** The log-likelihood of one of a term's years. */
    double term(int term, Distribution distribution, double flowShare) {
        if (term >= peaks.length) {
            Observation range = ranges.get(term - peaks.length);
            return Math.log(
                    range.lower() == 0
                            ? 1 - flowShare + flowShare * distribution.probability(range.upper())
                            : distribution.exceedance(range.lower()) - distribution.exceedance(range.upper()));
        }
        double[] candidates = peaks[term];
        if (candidates.length == 1) {
            return distribution.logDensity(candidates[0]);
        }
        // The error is added to the logarithm, whose density is that of the peak times the peak.
        double density = 0;
        for (int k = 0; k < candidates.length; k++) {
            density += SCORE_WEIGHTS[k] * candidates[k] * Math.exp(distribution.logDensity(candidates[k]));
        }
        return Math.log(density / candidates[candidates.length / 2]);
    }

    /** The smallest discharge that some year with flow is known not to have exceeded. */
    double lowestCeiling() {
        double lowest = Double.POSITIVE_INFINITY;
        for (double[] candidates : peaks) {
            lowest = Math.min(lowest, candidates[candidates.length - 1]);
        }
        for (Observation range : ranges) {
            lowest = Math.min(lowest, range.upper());
        }
        return lowest;
    }

    /** The largest discharge that some year is known to have reached. */
    double highestFloor() {
        return DoubleStream.concat(
                        Arrays.stream(peaks).mapToDouble(candidates -> candidates[0]),
                        ranges.stream().mapToDouble(Observation::lower))
                .max()
                .orElseThrow();
    }
}
