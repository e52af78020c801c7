package org.floodstat.hydrology.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.fit.Estimator;
import org.floodstat.hydrology.fit.Fit;
import org.floodstat.hydrology.fit.FloodCurve;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.interval.Intervals;
import org.floodstat.hydrology.series.AnnualMaxima;
import org.floodstat.hydrology.series.LMoments;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.hydrology.series.SeriesYear;

/**
 * The flood-duration-frequency (QdF) study: a GEV by L-moments for the annual maxima of the mean flow over each
 * duration. The curves are fitted together, so that they do not cross. They share the mean of their L-skewness, and
 * their L-scale does not grow with the duration.
 */
final class DurationCurves {
    private DurationCurves() {}

    /** The annual maxima of the mean flow over so many hours. */
    record Maxima(double hours, List<SeriesYear> years) {
        AnnualMaxima record() {
            return Catchment.record(years);
        }

        LMoments moments() {
            return LMoments.ofAscending(record().positive());
        }
    }

    /** A study for each of the durations that can be fitted, from the shortest to the longest. */
    static List<Study> of(List<Maxima> all, Intervals intervals) {
        List<Maxima> fitted = all.stream()
                .filter(maxima -> ownFit(maxima).curve().isPresent())
                .sorted(Comparator.comparingDouble(Maxima::hours))
                .toList();
        double t3 = fitted.stream()
                .mapToDouble(maxima -> maxima.moments().t3())
                .average()
                .orElse(0);
        List<Study> studies = new ArrayList<>();
        double l2 = Double.POSITIVE_INFINITY;
        for (Maxima maxima : fitted) {
            l2 = Math.min(l2, maxima.moments().l2());
            Fit own = ownFit(maxima);
            FloodCurve joint = new FloodCurve(
                    Family.GEV
                            .matching(LMoments.of(maxima.moments().l1(), l2, t3))
                            .orElseThrow(),
                    own.curve().orElseThrow().flowShare());
            List<Estimate> floods = new ArrayList<>();
            for (Estimate alone : intervals.floods(own, maxima.record()).estimates()) {
                double value = joint.discharge(ReturnPeriod.years(alone.years()));
                if (!studies.isEmpty()) {
                    // Where curves would still cross, a longer mean keeps below a shorter one and above its volume.
                    Study shorter = studies.getLast();
                    double limit = shorter.floods().get(floods.size()).value();
                    value = Math.max(limit * shorter.figure("duration_h") / maxima.hours, Math.min(limit, value));
                }
                floods.add(Estimate.within(alone.years(), value, alone.bounds()));
            }
            studies.add(new Study(
                    Study.Topic.DURATIONS,
                    BigDecimal.valueOf(maxima.hours).stripTrailingZeros().toPlainString() + "h",
                    Map.of("duration_h", maxima.hours, "n", (double) maxima.years.size()),
                    floods,
                    Catchment.points(maxima.years)));
        }
        return studies;
    }

    private static Fit ownFit(Maxima maxima) {
        return Estimator.L_MOMENTS.fit(Family.GEV, maxima.record());
    }
}
