package org.floodstat.hydrology.interval;

import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.Fit;
import org.floodstat.hydrology.fit.FitStatus;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.fit.PosteriorSample;
import org.floodstat.hydrology.fit.Priors;
import org.floodstat.hydrology.fit.RecordLikelihood;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.FloodRecord;

/**
 * Computes the floods of a fit with their confidence intervals.
 *
 * <p>An instance keeps state: tables for the lengths of the last records. Use one per thread. It is quickest on records
 * that are sorted by length, and its results do not depend on their order.
 */
public final class Intervals {
    private final IntervalSettings settings;
    private final PivotIntervals pivotIntervals;
    private FloodRecord lastGaugedPart = FloodRecord.of(AnnualMaxima.undated());

    public Intervals(IntervalSettings settings) {
        this.settings = settings;
        this.pivotIntervals = new PivotIntervals(settings);
    }

    public Floods floods(Fit fit, AnnualMaxima record) {
        return floods(fit, FloodRecord.of(record));
    }

    /**
     * The floods of a fit to this record, or {@link Floods#NONE} if the fit has no curve. The result depends only on
     * the fit, the record and the settings. A Bayesian fit is taken to have the default priors; for others, see {@link
     * CredibleIntervals}.
     */
    public Floods floods(Fit fit, FloodRecord whole) {
        if (fit.curve().isEmpty()) {
            return Floods.NONE;
        }
        FloodCurve curve = fit.curve().get();
        if (fit.estimator() == Estimator.BAYES) {
            return new CredibleIntervals(settings)
                    .around(
                            curve,
                            new PosteriorSample(
                                    fit.family(), whole, Priors.DEFAULT, settings.samples(), settings.seed()));
        }
        FloodRecord record = fit.estimator().handlesCensoring() ? whole : gaugedPart(whole.gauged());
        IntervalMethod method = method(fit, record);
        Bounds bounds = switch (method) {
            case AUTO, NONE, CREDIBLE -> Bounds.of(settings, (period, tail) -> Double.NaN);
            case CALIBRATED ->
                pivotIntervals.bounds(
                        fit.family(),
                        record.gauged(),
                        fit.estimator() == Estimator.MOMENTS || fit.estimator() == Estimator.EXPECTED_MOMENTS);
            case BOOTSTRAP -> Bootstrap.of(fit, record, settings).percentiles();
            case ADJUSTED -> new MomentIntervals(record, curve).adjusted(settings);
            case PROFILE -> profile(new RecordLikelihood(fit.family(), record, curve.distribution()));
            case NORMAL ->
                switch (fit.estimator()) {
                    case LIKELIHOOD ->
                        intervals(new RecordLikelihood(fit.family(), record, curve.distribution()))
                                .normal();
                    case EXPECTED_MOMENTS -> new MomentIntervals(record, curve).normal(settings);
                    case L_MOMENTS, MOMENTS, BAYES ->
                        Bootstrap.of(fit, record, settings).normal();
                };
        };
        return bounds.around(curve, settings, method);
    }

    /** The gauged peaks as a record of their own. The last one is kept, because all fits of a station come in a row. */
    @SuppressWarnings("ReferenceEquality")
    private FloodRecord gaugedPart(AnnualMaxima gauged) {
        if (lastGaugedPart.gauged() != gauged) {
            lastGaugedPart = FloodRecord.of(gauged);
        }
        return lastGaugedPart;
    }

    private Bounds profile(RecordLikelihood likelihood) {
        return intervals(likelihood)
                .completed(likelihood.profileBounds(
                        settings.periods(), settings.levels().tails()));
    }

    private LikelihoodIntervals intervals(RecordLikelihood likelihood) {
        return new LikelihoodIntervals(likelihood.objective(true), likelihood.guess(), likelihood::curve, settings);
    }

    /** The method of the settings if it applies to the fit, or else the best one that does. */
    private IntervalMethod method(Fit fit, FloodRecord record) {
        boolean pivotal = record.isPlain()
                && !fit.family().hasTwoShapes()
                && (fit.estimator() != Estimator.EXPECTED_MOMENTS
                        || (record.regionalSkew().isEmpty() && record.flowShare() == 1));
        boolean applies = switch (settings.method()) {
            case AUTO, CREDIBLE -> false;
            case CALIBRATED -> pivotal;
            case PROFILE -> fit.estimator() == Estimator.LIKELIHOOD;
            case ADJUSTED -> fit.estimator() == Estimator.EXPECTED_MOMENTS;
            case BOOTSTRAP, NORMAL, NONE -> true;
        };
        if (applies) {
            return settings.method();
        }
        if (fit.estimator() == Estimator.LIKELIHOOD && !(pivotal && isAtLimitOfProfile(fit, record))) {
            return IntervalMethod.PROFILE;
        }
        // A user of Bulletin 17C expects its intervals, also where the pivot would apply.
        return fit.estimator() == Estimator.EXPECTED_MOMENTS ? IntervalMethod.ADJUSTED : IntervalMethod.CALIBRATED;
    }

    /**
     * Whether the fit ended at a limit of the shape that a profile interval cannot pass either. Such an interval leaves
     * out shapes that the record allows, and the pivot takes them in.
     */
    private static boolean isAtLimitOfProfile(Fit fit, FloodRecord record) {
        if (fit.status() != FitStatus.ON_BOUND) {
            return false;
        }
        RecordLikelihood likelihood = new RecordLikelihood(
                fit.family(), record, fit.curve().orElseThrow().distribution());
        return likelihood.objective(true).isOnBound(likelihood.guess());
    }
}
