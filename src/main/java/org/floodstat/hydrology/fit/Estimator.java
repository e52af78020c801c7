package org.floodstat.hydrology.fit;

import java.util.Optional;
import org.floodstat.hydrology.Keyword;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.LMoments;

/** The ways of finding a family's parameters from a record. */
public enum Estimator implements Keyword {
    L_MOMENTS("lmom");

    /** With fewer years with flow, three parameters say nothing. */
    public static final int FEWEST_YEARS = 5;

    private final String key;

    Estimator(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }

    /** Fits the years with flow. */
    public Fit fit(Family family, AnnualMaxima record) {
        FitStatus obstacle = obstacle(record);
        if (obstacle != FitStatus.OK) {
            return new Fit(family, this, obstacle, Optional.empty());
        }
        double[] peaks = record.positive();
        Optional<Distribution> found = family.matching(LMoments.ofAscending(family.variates(peaks)));
        FitStatus status =
                found.map(distribution -> support(distribution, peaks)).orElse(FitStatus.SKEW_OUT_OF_RANGE);
        return new Fit(
                family,
                this,
                status,
                found.map(distribution -> new FloodCurve(distribution, (double) peaks.length / record.size())));
    }

    /** What keeps every family from being fitted to the record; {@code OK} if nothing does. */
    public static FitStatus obstacle(AnnualMaxima record) {
        double[] peaks = record.positive();
        if (record.size() >= FEWEST_YEARS && 2 * peaks.length <= record.size()) {
            return FitStatus.MOSTLY_ZERO;
        }
        if (peaks.length < FEWEST_YEARS) {
            return FitStatus.TOO_SHORT;
        }
        return peaks[peaks.length - 1] - peaks[0] <= 1e-9 * peaks[0] ? FitStatus.CONSTANT : FitStatus.OK;
    }

    private static FitStatus support(Distribution distribution, double[] ascending) {
        if (distribution.quantile(1) < ascending[ascending.length - 1]) {
            return FitStatus.BOUND_BELOW_LARGEST;
        }
        return distribution.quantile(0) > ascending[0] ? FitStatus.BOUND_ABOVE_SMALLEST : FitStatus.OK;
    }
}
