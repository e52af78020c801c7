package org.floodstat.hydrology.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.distribution.SearchForm;
import org.floodstat.hydrology.numeric.Objective;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.Observation;

/** The likelihood of a family for a record with any censoring, in coordinates scaled to a first guess. */
public final class RecordLikelihood {
    private static final double FAR = 1e3;

    private final Family family;
    private final SearchForm form;

    private final double[] exact;
    private final List<Observation> ranges;
    private final double flowShare;
    private final double ceiling;
    private final double[] origin;

    /** The guess need not hold all peaks within its support. */
    public RecordLikelihood(Family family, FloodRecord record, Distribution guess) {
        this.family = family;
        this.form = family.searchForm();

        this.exact = record.observations().stream()
                .filter(year -> year.isExact() && year.lower() > 0)
                .mapToDouble(Observation::lower)
                .toArray();
        this.ranges = record.observations().stream()
                .filter(year -> !year.isExact() && !year.isUnknown())
                .toList();
        this.flowShare = record.flowShare();
        this.ceiling = record.observations().stream()
                .mapToDouble(Observation::upper)
                .filter(upper -> upper > 0)
                .min()
                .orElseThrow();
        this.origin = form.fromParameters().apply(guess.parameters());
    }

    /** Of the years with flow: densities for measured peaks, probabilities for the others. */
    public double of(Distribution law) {
        double sum = 0;
        for (double peak : exact) {
            sum += law.logDensity(peak);
        }
        for (Observation range : ranges) {
            double chance = range.lower() == 0
                    ? 1 - flowShare + flowShare * law.probability(range.upper())
                    : law.exceedance(range.lower()) - law.exceedance(range.upper());
            sum += range.years() * Math.log(chance);
        }
        return sum;
    }

    public FloodCurve curve(double[] point) {
        int skipped = form.location() == SearchForm.Location.ZERO ? 1 : 0;
        double[] search = new double[point.length + skipped];
        System.arraycopy(point, 0, search, skipped, point.length);
        search[0] = switch (form.location()) {
            case FREE -> origin[0] + origin[1] * search[0];
            case LOWER_BOUND -> ceiling - origin[1] * search[0] * search[0];
            case ZERO -> 0;
        };
        search[1] = origin[1] * Math.exp(search[1]);
        return new FloodCurve(family.create(form.toParameters().apply(search)), flowShare);
    }

    /** The coordinates of the guess. */
    public double[] guess() {
        double location = form.location() == SearchForm.Location.LOWER_BOUND
                ? Math.sqrt(Math.max(0, ceiling - origin[0]) / origin[1])
                : 0;
        return point(location, 0, Arrays.copyOfRange(origin, 2, origin.length));
    }

    private double[] point(double location, double logScale, double[] shapes) {
        return DoubleStream.concat(DoubleStream.of(location, logScale), Arrays.stream(shapes))
                .skip(form.location() == SearchForm.Location.ZERO ? 1 : 0)
                .toArray();
    }

    /** An interval may take in heavier tails than a fit. */
    public Objective objective(boolean forInterval) {
        return new Objective(
                point -> of(curve(point).distribution()),
                point(-FAR, -20, forInterval ? form.lowestShapes() : form.lowShapes()),
                point(FAR, 20, form.highShapes()));
    }

    /** Starts from the L-moment fit, or from the nearest neutral member that holds all peaks. */
    static Fit maximise(Family family, FloodRecord record) {
        LMoments moments = LMoments.ofAscending(family.variates(record.gauged().positive()));
        Distribution guess = family.matching(moments).orElseGet(() -> neutral(family, moments));
        RecordLikelihood likelihood = new RecordLikelihood(family, record, guess);
        RecordLikelihood plain = new RecordLikelihood(family, record, neutral(family, moments));
        return Stream.of(likelihood.climb(List.of(likelihood.guess())), plain.climb(plain.neutralStarts()))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(
                        fit -> likelihood.of(fit.curve().orElseThrow().distribution())))
                .orElse(new Fit(family, Estimator.LIKELIHOOD, FitStatus.NOT_CONVERGED, Optional.empty()));
    }

    private static Distribution neutral(Family family, LMoments moments) {
        SearchForm form = family.searchForm();
        boolean positive = form.location() == SearchForm.Location.ZERO;
        double[] search = DoubleStream.concat(
                        DoubleStream.of(moments.l1() - moments.l2(), positive ? moments.l1() : 1.5 * moments.l2()),
                        Arrays.stream(form.neutralShapes().get(0)))
                .toArray();
        return family.create(form.toParameters().apply(search));
    }

    private List<double[]> neutralStarts() {
        Objective objective = objective(false);
        double location = form.location() == SearchForm.Location.LOWER_BOUND ? 0.3 : 0;
        return form.neutralShapes().stream()
                .map(shapes -> IntStream.range(0, 12)
                        .mapToObj(wider -> point(location, wider, shapes))
                        .max(Comparator.comparingDouble(objective::value))
                        .orElseThrow())
                .toList();
    }

    private Optional<Fit> climb(List<double[]> starts) {
        Objective.Peak peak = objective(false).maximise(starts, 1e-6);
        FitStatus status =
                peak.onBound() ? FitStatus.ON_BOUND : peak.converged() ? FitStatus.OK : FitStatus.NOT_CONVERGED;
        return Double.isFinite(peak.value())
                ? Optional.of(new Fit(family, Estimator.LIKELIHOOD, status, Optional.of(curve(peak.point()))))
                : Optional.empty();
    }
}
