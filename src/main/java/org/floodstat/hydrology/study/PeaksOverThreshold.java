package org.floodstat.hydrology.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.floodstat.hydrology.distribution.Distribution;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.interval.IntervalSettings;
import org.floodstat.hydrology.interval.LikelihoodIntervals;
import org.floodstat.hydrology.numeric.Objective;
import org.floodstat.hydrology.series.Moments;
import org.floodstat.hydrology.series.TimeSeries;
import org.floodstat.hydrology.series.YearStart;
import org.jspecify.annotations.Nullable;

/**
 * The largest independent floods of a series, as a Poisson process with exponential or generalised Pareto excesses. The
 * annual maximum of such a process is exactly Gumbel or GEV, which gives annual return periods.
 */
final class PeaksOverThreshold {
    private static final int FEWEST_FLOODS = 15;

    private PeaksOverThreshold() {}

    static List<Study> of(
            Catchment.Flow flow, YearStart start, StudySettings.Threshold rule, IntervalSettings settings) {
        TimeSeries series = flow.series();
        IntUnaryOperator yearOf = index ->
                start.yearOf(series.date(index).getYear(), series.date(index).getMonthValue());
        int wanted = (int) Math.round(rule.floodsPerYear() * flow.years().size());
        List<Integer> floods =
                independent(series, index -> flow.years().contains(yearOf.applyAsInt(index)), rule, wanted + 1);
        // The next flood down is the threshold.
        double threshold = floods.isEmpty() ? 0 : series.value(floods.get(floods.size() - 1));
        List<Study.Point> points = floods.stream()
                .filter(index -> series.value(index) > threshold)
                .sorted()
                .map(index -> new Study.Point(
                        yearOf.applyAsInt(index), series.date(index).toString(), series.value(index), Double.NaN))
                .toList();
        if (points.size() < FEWEST_FLOODS) {
            return List.of();
        }
        return List.of(
                fit("exponential", 2, points, threshold, flow.years(), settings),
                fit("gpa", 3, points, threshold, flow.years(), settings));
    }

    /** Indices of floods, largest first; each is independent of the larger ones on either side. */
    static List<Integer> independent(TimeSeries series, IntPredicate usable, StudySettings.Threshold rule, int most) {
        List<Integer> candidates = IntStream.range(0, series.size())
                .filter(i -> series.value(i) > 0
                        && !(series.value(i - 1) >= series.value(i))
                        && !(series.value(i + 1) > series.value(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -series.value(i)))
                .toList();
        NavigableSet<Integer> taken = new TreeSet<>();
        List<Integer> floods = new ArrayList<>();
        for (int i = 0; i < candidates.size() && floods.size() < most; i++) {
            int peak = candidates.get(i);
            if (apart(series, peak, taken.lower(peak), rule) && apart(series, peak, taken.higher(peak), rule)) {
                taken.add(peak);
                if (usable.test(peak)) {
                    floods.add(peak);
                }
            }
        }
        return floods;
    }

    private static boolean apart(TimeSeries series, int peak, @Nullable Integer larger, StudySettings.Threshold rule) {
        return larger == null
                || (Math.abs(series.second(peak) - series.second(larger)) >= rule.separationDays() * TimeSeries.DAY
                        && IntStream.range(Math.min(peak, larger), Math.max(peak, larger))
                                .anyMatch(i -> series.value(i) < rule.troughShare() * series.value(peak)));
    }

    /** The coordinates are the logarithms of rate and scale, relative to their exponential estimates, and the shape. */
    private static Study fit(
            String name,
            int coordinates,
            List<Study.Point> points,
            double threshold,
            Set<Integer> years,
            IntervalSettings settings) {
        double[] peaks = points.stream().mapToDouble(Study.Point::value).toArray();
        double rate = (double) peaks.length / years.size();
        double excess = Moments.of(peaks).mean() - threshold;
        Function<double[], Distribution> law =
                point -> Family.GPA.create(threshold, excess * Math.exp(point[1]), coordinates > 2 ? point[2] : 0);
        Objective likelihood = new Objective(
                point -> peaks.length * (point[0] - Math.exp(point[0]))
                        + Arrays.stream(peaks).map(law.apply(point)::logDensity).sum(),
                Arrays.copyOf(new double[] {-10, -10, -1}, coordinates),
                Arrays.copyOf(new double[] {10, 10, 0.9}, coordinates));
        double[] best =
                likelihood.maximise(List.of(new double[coordinates]), 1e-8).point();
        Function<double[], FloodCurve> annual = point -> {
            double[] p = law.apply(point).parameters();
            double log = Math.log(rate) + point[0];
            return new FloodCurve(
                    Family.GEV.create(
                            threshold + p[1] * (p[2] == 0 ? log : -Math.expm1(-p[2] * log) / p[2]),
                            p[1] * Math.exp(-p[2] * log),
                            p[2]),
                    1);
        };
        Moments counts = Moments.of(years.stream()
                .sorted()
                .mapToDouble(year ->
                        points.stream().filter(point -> point.year() == year).count())
                .toArray());
        double[] parameters = law.apply(best).parameters();
        return new Study(
                Study.Topic.THRESHOLD,
                name,
                Map.of(
                        "threshold",
                        threshold,
                        "n",
                        (double) years.size(),
                        "floods_per_year",
                        rate,
                        "dispersion",
                        counts.sd() * counts.sd() / counts.mean(),
                        "scale",
                        parameters[1],
                        "shape",
                        parameters[2]),
                new LikelihoodIntervals(likelihood, best, annual, settings).estimates(),
                coordinates > 2 ? List.of() : points);
    }
}
