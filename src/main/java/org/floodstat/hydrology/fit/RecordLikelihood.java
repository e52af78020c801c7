package org.floodstat.hydrology.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.distribution.SearchForm;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.numeric.Objective;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.MeasurementErrors;
import org.floodstat.hydrology.series.ReturnPeriod;

/**
 * The likelihood function of a family for a record with any censoring, and the maximum-likelihood fit.
 *
 * <p>The search runs in coordinates that are relative to a first guess, so that they are of the order of 1 in any unit.
 * They are the shift of the location in scales, the logarithm of the ratio of the scales, and the shapes of the
 * {@link SearchForm}. A location that is a lower bound is instead given by the root of its distance below the smallest
 * peak, in scales.
 *
 * <p>Where the guess has the heaviest tail that a fit may have, its lower bound lies just under the smallest peak. The
 * likely locations are then too narrow a band for a search to follow, so the location is given by the normal score of
 * the smallest peak.
 */
public final class RecordLikelihood {
    private static final double LOCATION_LIMIT = 1e3;
    private static final double LOG_SCALE_LIMIT = 20;
    private static final double SCORE_LIMIT = 8;

    /** Below the shape -1, the generalised logistic density is infinite at its bound and the likelihood has no peak. */
    private static final double LOWEST_LOGISTIC_SHAPE = -0.99;

    /**
     * The lowest shape in the interval of a GEV or Pareto fit that was stopped at its heaviest tail. Its likelihood
     * peaks further out, so the interval needs more room than usual. The value was chosen so that the 95% interval at
     * the Kansas station 07139000, whose likelihood peaks near -1.3, is not cut off.
     */
    private static final double LOWEST_SHAPE_AFTER_LIMIT = -2.5;

    private final Family family;
    private final SearchForm form;

    private final Likelihood likelihood;

    /** The same with derivatives, where the family and the record allow that. */
    private final Optional<PeakLikelihood> smooth;

    private final double flowShare;
    /** The smallest positive discharge that any year is known not to have exceeded. */
    private final double smallestPeak;
    /** The location, scale and shapes of the first guess. */
    private final double[] origin;
    /** Whether the guess lies on the limit of a fit toward heavy tails, and an interval may pass that limit. */
    private final boolean heaviestTail;

    /** The likelihood around a first guess, whose support need not include all peaks. */
    public RecordLikelihood(Family family, FloodRecord record, Distribution guess) {
        this.family = family;
        this.form = family.searchForm();

        this.likelihood = new Likelihood(record, MeasurementErrors.NONE);
        this.smooth = PeakLikelihood.of(family, record);
        this.flowShare = record.flowShare();
        this.smallestPeak = likelihood.lowestCeiling();
        this.origin = form.fromParameters().apply(guess.parameters());
        this.heaviestTail = !Arrays.equals(form.lowShapes(), form.lowestShapes())
                && Math.abs(origin[2] - form.lowShapes()[0]) < 1e-3;
    }

    /**
     * The log-likelihood of a distribution for the years with flow. An exact peak contributes its density, and a
     * censored year the probability of its range.
     */
    public double of(Distribution distribution) {
        return likelihood.of(distribution, flowShare);
    }

    /** The frequency curve at a point of the search coordinates. */
    public FloodCurve curve(double[] point) {
        int skipped = form.location() == SearchForm.Location.ZERO ? 1 : 0;
        double[] search = new double[point.length + skipped];
        System.arraycopy(point, 0, search, skipped, point.length);
        search[1] = origin[1] * Math.exp(search[1]);
        search[0] = switch (form.location()) {
            case FREE -> heaviestTail ? locationByScore(search) : origin[0] + origin[1] * search[0];
            case LOWER_BOUND -> smallestPeak - origin[1] * search[0] * search[0];
            case ZERO -> 0;
        };
        return new FloodCurve(family.create(form.toParameters().apply(search)), flowShare);
    }

    /** The location at which the smallest peak has a normal score, given that score, the scale and the shape. */
    private double locationByScore(double[] search) {
        return smallestPeak - family.create(0, search[1], search[2]).quantile(Normal.probability(limited(search[0])));
    }

    private static double limited(double score) {
        return Math.max(-SCORE_LIMIT, Math.min(SCORE_LIMIT, score));
    }

    /** The search coordinates of the first guess. */
    public double[] guess() {
        double location = switch (form.location()) {
            case FREE ->
                heaviestTail ? limited(Normal.quantile(family.create(origin).probability(smallestPeak))) : 0;
            case LOWER_BOUND -> Math.sqrt(Math.max(0, smallestPeak - origin[0]) / origin[1]);
            case ZERO -> 0;
        };
        return point(location, 0, Arrays.copyOfRange(origin, 2, origin.length));
    }

    private double[] point(double location, double logScale, double[] shapes) {
        double[] all = MathArrays.concatenate(new double[] {location, logScale}, shapes);
        return Arrays.copyOfRange(all, form.location() == SearchForm.Location.ZERO ? 1 : 0, all.length);
    }

    /**
     * The log-likelihood as a function of the search coordinates.
     *
     * @param forInterval true to allow the heavier tails that a profile interval may take in
     */
    public Objective objective(boolean forInterval) {
        return new Objective(
                point -> of(curve(point).distribution()),
                point(-LOCATION_LIMIT, -LOG_SCALE_LIMIT, forInterval ? lowestShapes() : form.lowShapes()),
                point(LOCATION_LIMIT, LOG_SCALE_LIMIT, form.highShapes()));
    }

    /** The lower limits of the shapes in a profile interval around the first guess. */
    private double[] lowestShapes() {
        return heaviestTail || family == Family.GLO ? widestLowShapes(family) : form.lowestShapes();
    }

    /** The lowest shapes that any interval takes in. They are also the lower limits of a posterior. */
    static double[] widestLowShapes(Family family) {
        return switch (family) {
            case GLO -> new double[] {LOWEST_LOGISTIC_SHAPE};
            case GEV, GPA -> new double[] {LOWEST_SHAPE_AFTER_LIMIT};
            default -> family.searchForm().lowestShapes();
        };
    }

    /**
     * The profile-likelihood bounds of floods by Newton's method, if the guess is the fit.
     *
     * @param tails the non-exceedance probability of each bound
     * @return by return period and then by tail; NaN where this method does not apply or does not converge
     */
    public double[][] profileBounds(List<ReturnPeriod> periods, double[] tails) {
        double[][] bounds = new double[periods.size()][tails.length];
        Arrays.stream(bounds).forEach(row -> Arrays.fill(row, Double.NaN));
        if (smooth.isEmpty() || heaviestTail) {
            return bounds;
        }
        NewtonSearch search = new NewtonSearch(smooth.get(), lowestShapes(), form.highShapes());
        search.maximise(smooth.get().pointOf(curve(guess()).distribution())).ifPresent(peak -> {
            double[] probabilities = periods.stream()
                    .mapToDouble(period -> FloodCurve.probabilityWithFlow(period, flowShare))
                    .toArray();
            List<PeakLikelihood.Expansion> onLimits = search.maximaOnLimits(peak);
            for (int i = 0; i < tails.length; i++) {
                double score = Normal.quantile(tails[i]);
                List<PeakLikelihood.Expansion> reached = onLimits.stream()
                        .filter(point -> point.value() > peak.value() - score * score / 2)
                        .toList();
                // In a tail that is too heavy for any fit, the edge of the region is too ragged for this method.
                if (reached.stream().anyMatch(point -> point.point()[PeakLikelihood.SHAPE] < form.lowShapes()[0])) {
                    continue;
                }
                double[] variates = search.bounds(peak, reached, probabilities, score);
                for (int t = 0; t < bounds.length; t++) {
                    bounds[t][i] = probabilities[t] <= 0 ? 0 : Math.max(0, family.discharge(variates[t]));
                }
            }
        });
        return bounds;
    }

    /**
     * The maximum-likelihood fit: the better of two searches, one from the L-moment fit and one from a neutral shape.
     */
    static Fit maximise(Family family, FloodRecord record) {
        return maximise(family, record, true);
    }

    /** The same by Newton's method where that is allowed and converges, and otherwise by the simplex method. */
    static Fit maximise(Family family, FloodRecord record, boolean byNewton) {
        LMoments moments = LMoments.ofAscending(family.variates(record.gauged().positive()));
        Distribution guess = family.matching(moments).orElseGet(() -> neutral(family, moments));
        RecordLikelihood likelihood = new RecordLikelihood(family, record, guess);
        RecordLikelihood fromNeutral = new RecordLikelihood(family, record, neutral(family, moments));
        return Stream.of(
                        likelihood.fitFrom(List.of(likelihood.guess()), byNewton),
                        fromNeutral.fitFrom(fromNeutral.neutralStarts(), byNewton))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(
                        fit -> likelihood.of(fit.curve().orElseThrow().distribution())))
                .orElse(new Fit(family, Estimator.LIKELIHOOD, FitStatus.NOT_CONVERGED, Optional.empty()));
    }

    /** A distribution with a neutral shape, and roughly the location and scale that the L-moments suggest. */
    private static Distribution neutral(Family family, LMoments moments) {
        SearchForm form = family.searchForm();
        boolean positive = form.location() == SearchForm.Location.ZERO;
        double[] search = DoubleStream.concat(
                        DoubleStream.of(moments.l1() - moments.l2(), positive ? moments.l1() : 1.5 * moments.l2()),
                        Arrays.stream(form.neutralShapes().get(0)))
                .toArray();
        return family.create(form.toParameters().apply(search));
    }

    private double[] widened(Objective objective, double location, double[] shapes) {
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int wider = 0; wider < 12 && (wider <= best + 1 || highest == Double.NEGATIVE_INFINITY); wider++) {
            double value = objective.value(point(location, wider, shapes));
            if (value > highest) {
                highest = value;
                best = wider;
            }
        }
        return point(location, best, shapes);
    }

    /** A starting point for each neutral shape, with the scale widened until the likelihood is highest. */
    private List<double[]> neutralStarts() {
        Objective objective = objective(false);
        double location = form.location() == SearchForm.Location.LOWER_BOUND ? 0.3 : 0;
        return form.neutralShapes().stream()
                .map(shapes -> widened(objective, location, shapes))
                .toList();
    }

    private Optional<Fit> fitFrom(List<double[]> starts, boolean byNewton) {
        Objective objective = objective(false);
        return smooth.filter(_ -> byNewton)
                .flatMap(peaks ->
                        fitByNewton(peaks, curve(objective.clamp(starts.get(0))).distribution()))
                .or(() -> fitBySimplex(objective, starts));
    }

    private Optional<Fit> fitByNewton(PeakLikelihood peaks, Distribution start) {
        Objective limits = new Objective(shapes -> 0, form.lowShapes(), form.highShapes());
        return new NewtonSearch(peaks, form.lowShapes(), form.highShapes())
                .maximise(peaks.pointOf(start))
                .map(peak -> new Fit(
                        family,
                        Estimator.LIKELIHOOD,
                        limits.isOnBound(Arrays.copyOfRange(peak.point(), PeakLikelihood.SHAPE, origin.length))
                                ? FitStatus.ON_BOUND
                                : FitStatus.OK,
                        Optional.of(new FloodCurve(peaks.distributionAt(peak.point()), flowShare))));
    }

    private Optional<Fit> fitBySimplex(Objective objective, List<double[]> starts) {
        Objective.Peak peak = objective.maximise(starts, 1e-6);
        FitStatus status =
                peak.onBound() ? FitStatus.ON_BOUND : peak.converged() ? FitStatus.OK : FitStatus.NOT_CONVERGED;
        return Double.isFinite(peak.value())
                ? Optional.of(new Fit(family, Estimator.LIKELIHOOD, status, Optional.of(curve(peak.point()))))
                : Optional.empty();
    }
}
