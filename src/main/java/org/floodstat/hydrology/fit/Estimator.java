package org.floodstat.hydrology.fit;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.floodstat.hydrology.Keyword;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.Moments;
import org.floodstat.hydrology.series.Observation;
import org.floodstat.hydrology.series.ReturnPeriod;

/** The ways of finding a family's parameters from a record. */
public enum Estimator implements Keyword {
    L_MOMENTS("lmom"),
    MOMENTS("mom"),
    LIKELIHOOD("mle"),
    EXPECTED_MOMENTS("ema");

    /** With fewer years with flow, three parameters say nothing. */
    public static final int FEWEST_YEARS = 5;

    /** A 100- or 1000-year flood this many times the largest known one is no estimate to build on. */
    private static final Map<Integer, Integer> PLAUSIBLE_RATIOS = Map.of(100, 5, 1000, 15);

    private final String key;

    Estimator(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }

    /** Whether it can take in historical floods, bounds and censored low outliers. */
    public boolean handlesCensoring() {
        return this == LIKELIHOOD || this == EXPECTED_MOMENTS;
    }

    public boolean serves(Family family) {
        return this == EXPECTED_MOMENTS ? family == Family.LP3 : this == LIKELIHOOD || family != Family.MIXED;
    }

    public Fit fit(Family family, AnnualMaxima record) {
        return fit(family, FloodRecord.of(record));
    }

    public Fit fit(Family family, FloodRecord record) {
        FitStatus obstacle = serves(family) ? obstacle(record.gauged()) : FitStatus.NOT_AVAILABLE;
        if (obstacle != FitStatus.OK) {
            return new Fit(family, this, obstacle, Optional.empty());
        }
        Fit fit =
                switch (this) {
                    case L_MOMENTS ->
                        matched(family, record, variates -> family.matching(LMoments.ofAscending(variates)));
                    case MOMENTS -> matched(family, record, variates -> family.matching(Moments.of(variates)));
                    case LIKELIHOOD -> RecordLikelihood.maximise(family, record);
                    case EXPECTED_MOMENTS -> new ExpectedMoments(record).fit();
                };
        double largest = record.observations().stream()
                .mapToDouble(Observation::lower)
                .max()
                .orElseThrow();
        boolean absurd = fit.curve().isPresent()
                && !PLAUSIBLE_RATIOS.entrySet().stream()
                        .allMatch(limit ->
                                fit.discharge(ReturnPeriod.years(limit.getKey())) < limit.getValue() * largest);
        return absurd && fit.status() != FitStatus.ON_BOUND
                ? new Fit(family, this, FitStatus.IMPLAUSIBLE, fit.curve())
                : fit;
    }

    private Fit matched(Family family, FloodRecord record, Function<double[], Optional<Distribution>> match) {
        double[] peaks = record.gauged().positive();
        Optional<Distribution> found = match.apply(family.variates(peaks));
        FitStatus status = found.map(
                        distribution -> record.isPlain() ? support(distribution, peaks) : FitStatus.GAUGED_ONLY)
                .orElse(FitStatus.SKEW_OUT_OF_RANGE);
        return new Fit(
                family,
                this,
                status,
                found.map(distribution -> new FloodCurve(
                        distribution, (double) peaks.length / record.gauged().size())));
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
