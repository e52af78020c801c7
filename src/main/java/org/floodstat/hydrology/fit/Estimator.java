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

/** The methods of estimating a distribution's parameters from a record. */
public enum Estimator implements Keyword {
    /** The method of L-moments. Its formulas are in each family's class in the package {@code distribution}. */
    L_MOMENTS("lmom"),
    /** The method of moments, from mean, standard deviation and skew. */
    MOMENTS("mom"),
    /** Maximum likelihood; see {@link RecordLikelihood}. */
    LIKELIHOOD("mle"),
    /** The expected moments algorithm of Bulletin 17C; see {@link ExpectedMoments}. */
    EXPECTED_MOMENTS("ema"),
    /**
     * Bayesian inference. {@link #fit} takes the default priors; for others, and the draws, see {@link
     * PosteriorSample}.
     */
    BAYES("bayes");

    /** The fewest years with flow that are fitted. The project chose it as a bare minimum for three parameters. */
    public static final int FEWEST_YEARS = 5;

    /**
     * By return period in years, the multiple of the largest known flood from which an estimate is flagged as
     * implausible. The ratios are the project's own choice, and are set high so that they flag only a runaway fit.
     */
    private static final Map<Integer, Integer> PLAUSIBLE_RATIOS = Map.of(100, 5, 1000, 15);

    private final String key;

    Estimator(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }

    /** Whether the estimator can use historical floods, ranges and censored low outliers. */
    public boolean handlesCensoring() {
        return this == LIKELIHOOD || this == EXPECTED_MOMENTS || this == BAYES;
    }

    /** Whether the estimator exists for the family. */
    public boolean serves(Family family) {
        return this == EXPECTED_MOMENTS
                ? family == Family.LP3
                : this == LIKELIHOOD || this == BAYES || !family.hasTwoShapes();
    }

    public Fit fit(Family family, AnnualMaxima record) {
        return fit(family, FloodRecord.of(record));
    }

    /** Fits the family to the record. A fit that fails is returned with the reason in its status. */
    public Fit fit(Family family, FloodRecord record) {
        FitStatus obstacle = serves(family) ? obstacle(record.gauged()) : FitStatus.NOT_AVAILABLE;
        if (obstacle != FitStatus.OK) {
            return new Fit(family, this, obstacle, Optional.empty());
        }
        Fit fit = switch (this) {
            case L_MOMENTS -> fitByMoments(family, record, variates -> family.matching(LMoments.ofAscending(variates)));
            case MOMENTS -> fitByMoments(family, record, variates -> family.matching(Moments.of(variates)));
            case LIKELIHOOD -> RecordLikelihood.maximise(family, record);
            case EXPECTED_MOMENTS -> new ExpectedMoments(record).fit();
            case BAYES -> new PosteriorSample(family, record, Priors.DEFAULT, 1000, 1).fit();
        };
        return flaggedIfImplausible(fit, record);
    }

    /** The fit, with the status {@code IMPLAUSIBLE} if its floods are that and its status names no cause. */
    static Fit flaggedIfImplausible(Fit fit, FloodRecord record) {
        boolean explained =
                fit.status() == FitStatus.ON_BOUND || (fit.estimator() == BAYES && fit.status() != FitStatus.OK);
        return fit.curve().isPresent() && !explained && !isPlausible(fit, record)
                ? new Fit(fit.family(), fit.estimator(), FitStatus.IMPLAUSIBLE, fit.curve())
                : fit;
    }

    private static boolean isPlausible(Fit fit, FloodRecord record) {
        double largest = 0;
        for (Observation year : record.observations()) {
            largest = Math.max(largest, year.lower());
        }
        for (Map.Entry<Integer, Integer> limit : PLAUSIBLE_RATIOS.entrySet()) {
            if (!(fit.discharge(ReturnPeriod.years(limit.getKey())) < limit.getValue() * largest)) {
                return false;
            }
        }
        return true;
    }

    /** Fits moments or L-moments to the gauged years with flow. Dry years enter only through their share. */
    private Fit fitByMoments(Family family, FloodRecord record, Function<double[], Optional<Distribution>> match) {
        double[] peaks = record.gauged().positive();
        Optional<Distribution> found = match.apply(family.variates(peaks));
        FitStatus status = found.map(
                        distribution -> record.isPlain() ? supportStatus(distribution, peaks) : FitStatus.GAUGED_ONLY)
                .orElse(FitStatus.SKEW_OUT_OF_RANGE);
        return new Fit(
                family,
                this,
                status,
                found.map(distribution -> new FloodCurve(
                        distribution, (double) peaks.length / record.gauged().size())));
    }

    /** The reason why no family can be fitted to the record, or {@code OK} if there is none. */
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

    /** Says whether a bound of the distribution excludes an observed peak. */
    private static FitStatus supportStatus(Distribution distribution, double[] ascending) {
        if (distribution.quantile(1) < ascending[ascending.length - 1]) {
            return FitStatus.BOUND_BELOW_LARGEST;
        }
        return distribution.quantile(0) > ascending[0] ? FitStatus.BOUND_ABOVE_SMALLEST : FitStatus.OK;
    }
}
