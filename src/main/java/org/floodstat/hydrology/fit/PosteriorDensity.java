package org.floodstat.hydrology.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.numeric.Elementary;
import org.floodstat.hydrology.numeric.Objective;
import org.floodstat.hydrology.series.FloodRecord;
import org.floodstat.hydrology.series.Observation;
import org.jspecify.annotations.Nullable;

/**
 * The posterior density of a family for a record: the likelihood times the priors. Its coordinates are the {@link
 * ScoreCoordinates}, then the scores of the {@link SharedErrors}, and last the logit of the share of years with flow,
 * if the record has dry ones.
 */
final class PosteriorDensity {
    /** The coordinates are of the order of 1, so this limit only stops a search that has run away. */
    private static final double LIMIT = 1e3;

    private final Family family;
    private final Priors priors;
    private final ShapePrior shapePrior;
    private final Likelihood likelihood;
    private final ScoreCoordinates coordinates;
    private final SharedErrors errors;
    private final int wetYears;
    private final int dryYears;

    PosteriorDensity(Family family, FloodRecord record, Priors priors) {
        this.family = family;
        this.priors = priors;
        this.shapePrior = priors.shape(family);
        this.likelihood = new Likelihood(record, record.errors());
        this.errors = SharedErrors.of(record.gauged(), record.errors());
        this.wetYears = years(record, year -> year.lower() > 0);
        this.dryYears = years(record, year -> year.upper() == 0);
        double low = likelihood.lowestCeiling();
        double high = likelihood.highestFloor();
        // Where all years are ranges or errors that overlap, the record has no ends, and any two of its peaks serve.
        double[] peaks = record.gauged().positive();
        this.coordinates = low < high
                ? new ScoreCoordinates(family, low, high)
                : new ScoreCoordinates(family, peaks[0], peaks[peaks.length - 1]);
    }

    private static int years(FloodRecord record, Predicate<Observation> test) {
        return record.observations().stream()
                .filter(test)
                .mapToInt(Observation::years)
                .sum();
    }

    Likelihood likelihood() {
        return likelihood;
    }

    boolean isNearLimit(double[] point) {
        return coordinates.isNearLimit(point);
    }

    int dimensions() {
        return coordinates.dimensions() + errors.dimensions() + (dryYears > 0 ? 1 : 0);
    }

    /** The highest point that a search finds. */
    Objective.Peak mode() {
        List<double[]> starts = coordinates.starts().stream()
                .map(start -> Arrays.copyOf(start, dimensions()))
                .toList();
        if (dryYears > 0) {
            starts.forEach(start -> start[start.length - 1] = Math.log((wetYears + 0.5) / (dryYears + 0.5)));
        }
        return unlimited(this::logDensity, dimensions()).maximise(starts, 0.05);
    }

    static Objective unlimited(ToDoubleFunction<double[]> function, int dimensions) {
        return new Objective(
                function,
                DoubleStream.generate(() -> -LIMIT).limit(dimensions).toArray(),
                DoubleStream.generate(() -> LIMIT).limit(dimensions).toArray());
    }

    /** The logarithm of the density, up to a constant. It is negative infinity where the density is undefined. */
    double logDensity(double[] point) {
        ScoreCoordinates.Member member = coordinates.at(point);
        double share = flowShare(point);
        if (member == null || !(share > 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        double sum = likelihood.of(member.distribution(), share)
                + member.logJacobian()
                + shapePrior.logDensity(family, member.shape())
                - (priors.flatScale() ? 0 : Math.log(member.scale()))
                - (squaredErrors(point) + squaredFloodScores(draw(member, point))) / 2;
        if (dryYears > 0) {
            // The share has Jeffreys's prior, which counts as half a year of each kind.
            sum += (wetYears + 0.5) * Math.log(share) + (dryYears + 0.5) * Elementary.log1p(-share);
        }
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    /**
     * Twice the negative log-likelihood at a point of positive density, plus the squared scores of the errors and of
     * the priors that state a user's knowledge.
     */
    double deviance(double[] point) {
        CurveDraw draw = draw(point);
        double[] parameters = draw.recorded().distribution().parameters();
        return -2
                        * likelihood.of(
                                draw.recorded().distribution(), draw.recorded().flowShare())
                + squaredErrors(point)
                + squaredFloodScores(draw)
                + priors.shapes().getOrDefault(family, ShapePrior.FLAT).squaredScore(parameters[parameters.length - 1]);
    }

    /** The curve at a point of positive density. */
    CurveDraw draw(double[] point) {
        return draw(Objects.requireNonNull(coordinates.at(point)), point);
    }

    /** The distribution at the first coordinates of a point, or null if there is none or it rules out a known year. */
    @Nullable
    Distribution possible(double[] point, double flowShare) {
        ScoreCoordinates.Member member = coordinates.at(point);
        return member != null && Double.isFinite(likelihood.of(member.distribution(), flowShare))
                ? member.distribution()
                : null;
    }

    /** The first coordinates of a point, which give its distribution. */
    double[] ofDistribution(double[] point) {
        return Arrays.copyOf(point, coordinates.dimensions());
    }

    private CurveDraw draw(ScoreCoordinates.Member member, double[] point) {
        return new CurveDraw(
                new FloodCurve(member.distribution(), flowShare(point)), errors.at(point, coordinates.dimensions()));
    }

    private double flowShare(double[] point) {
        return dryYears > 0 ? 1 / (1 + Math.exp(-point[point.length - 1])) : 1;
    }

    private double squaredErrors(double[] point) {
        return errors.dimensions() == 0 ? 0 : StatUtils.sumSq(point, coordinates.dimensions(), errors.dimensions());
    }

    private double squaredFloodScores(CurveDraw draw) {
        double sum = 0;
        for (FloodPrior prior : priors.floods()) {
            sum += prior.squaredScore(draw.discharge(prior.period()));
        }
        return sum;
    }
}
