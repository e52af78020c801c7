package org.floodstat.table.frequency;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.floodstat.hydrology.Keyword;
import org.floodstat.hydrology.design.DesignEstimate;
import org.floodstat.hydrology.interval.Estimate;
import org.floodstat.hydrology.numeric.Normal;
import org.floodstat.hydrology.river.LinkVerdict;
import org.floodstat.hydrology.series.Observation;
import org.floodstat.hydrology.series.ReturnPeriod;
import org.floodstat.hydrology.station.StationStatus;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.station.ListedPeak;

/** A reason to doubt a station's design flood, or to read it with care. The reports give a sentence for each. */
public enum Caveat implements Keyword {
    SIGNIFICANT_TREND(StationOutcome::hasTrend),
    SIGNIFICANT_BREAK(StationOutcome::hasBreak),
    REGULATED(
            station -> isMarked(station, Qualifier.REGULATED, Qualifier.MAYBE_REGULATED, Qualifier.CHANGED_CATCHMENT)),
    CURVE_BELOW_FLOOD(station -> Double.isInfinite(rarity(station))),
    FLOOD_TOO_RARE(Caveat::makesFloodTooRare),
    UNLIKE_GROUP(station -> isSignificant(station, DesignEstimate::groupPValue)),
    UNLIKE_HISTORY(station -> isSignificant(station, DesignEstimate::historyPValue)),
    DOUBTFUL_PEAK(station -> station.record().hasDoubtfulPeak()
            || station.network().findings().stream()
                    .anyMatch(finding -> finding.code().contains("unlike-neighbours"))),
    DUPLICATE_RECORD(station -> station.network().findings().stream()
            .anyMatch(finding -> finding.code().equals("duplicate-record"))),
    STALE_DATA(StationOutcome::stale),
    WIDE_BOUNDS(Caveat::hasWideBounds),
    DAILY_MEANS(station -> isMarked(station, Qualifier.DAILY_MEAN)),
    MOSTLY_DRY(station -> station.result().status() == StationStatus.MOSTLY_ZERO),
    SHORT_RECORD(station -> station.result().status() == StationStatus.TOO_SHORT),
    NO_GAUGED_RECORD(station -> station.result().status() == StationStatus.NO_PEAKS
            && station.record().summary() == null),
    FAR_ABOVE_GAUGING(Caveat::isFarAboveGauging),
    DOUBTFUL_FIT(station -> station.network().estimate() == null
            && station.result().findings().stream()
                    .anyMatch(finding -> finding.code().equals("doubtful-design"))),
    FALLS_DOWNSTREAM(
            station -> station.links().stream().anyMatch(link -> link.verdict().isFall())),
    RISES_DOWNSTREAM(station -> station.links().stream().anyMatch(link -> link.verdict() == LinkVerdict.RISES));

    // The limits are the project's own choice. They are set so that a sound record seldom passes one by chance.

    /** A qualifier matters if this share of the peaks has it, or the largest one. */
    private static final double MARKED_SHARE = 0.1;

    /** A flood is too rare if its return period is this many times the length of the record that holds it. */
    private static final double RAREST = 200;

    private static final double SIGNIFICANCE = 0.002;

    /** Bounds are wide if the upper one of a 95% interval is this many times the 100-year flood. */
    private static final double WIDEST = 3;

    /** The 100-year flood is far above the highest gauging if it is more than this multiple of it. */
    private static final double FURTHEST = 2;

    @SuppressWarnings("ImmutableEnumChecker") // None of the tests has a state.
    private final Predicate<StationOutcome> test;

    Caveat(Predicate<StationOutcome> test) {
        this.test = test;
    }

    /** The caveats of a station's design flood. A station without one has none. */
    static List<Caveat> of(StationOutcome station) {
        return station.design().isEmpty()
                ? List.of()
                : Stream.of(values())
                        .filter(caveat -> caveat.test.test(station))
                        .toList();
    }

    private static boolean isMarked(StationOutcome station, Qualifier... qualifiers) {
        List<Qualifier> marks = List.of(qualifiers);
        int gauged = 0;
        int marked = 0;
        double largest = -1;
        boolean largestIsMarked = false;
        for (ListedPeak peak : station.record().peaks()) {
            if (peak.isGauged()) {
                boolean hasMark = !peak.qualifiers().isEmpty() && !Collections.disjoint(marks, peak.qualifiers());
                gauged++;
                marked += hasMark ? 1 : 0;
                largestIsMarked = peak.discharge() > largest ? hasMark : largestIsMarked;
                largest = Math.max(largest, peak.discharge());
            }
        }
        return largestIsMarked || (gauged > 0 && marked >= MARKED_SHARE * gauged);
    }

    /**
     * The return period of the largest known flood on the design curve, over the number of years that are known. Of a
     * flood that is known as a range, the lower end counts.
     */
    private static double rarity(StationOutcome station) {
        List<Observation> history = station.result().history();
        double largest = DoubleStream.concat(
                        history.stream().mapToDouble(Observation::lower),
                        DoubleStream.of(station.result().sample().largest()).filter(Double::isFinite))
                .max()
                .orElse(0);
        int years = station.result().sample().size()
                + history.stream().mapToInt(Observation::years).sum();
        return largest > 0 ? station.returnPeriod(largest) / years : 0;
    }

    private static boolean makesFloodTooRare(StationOutcome station) {
        double rarity = rarity(station);
        return rarity > RAREST && Double.isFinite(rarity);
    }

    private static boolean isFarAboveGauging(StationOutcome station) {
        return station.rating()
                .filter(rating -> station.design().orElseThrow().curve().discharge(ReturnPeriod.years(100))
                        > FURTHEST * rating.highestGauging())
                .isPresent();
    }

    private static boolean isSignificant(StationOutcome station, ToDoubleFunction<DesignEstimate> pValue) {
        DesignEstimate estimate = station.network().estimate();
        return estimate != null && pValue.applyAsDouble(estimate) < SIGNIFICANCE;
    }

    /**
     * It is judged at the return period nearest to 100 years, and at the highest confidence level, scaled to 95% as if
     * the error were lognormal. An upper bound that could not be found counts as wide.
     */
    private static boolean hasWideBounds(StationOutcome station) {
        Estimate flood = Collections.min(
                station.design().orElseThrow().floods(),
                Comparator.comparingDouble(one -> Math.abs(Math.log(one.years() / 100))));
        if (flood.bounds().length == 0 || flood.value() == 0) {
            return false;
        }
        double level = Collections.max(station.levels().levels());
        double power = Normal.quantile((1 + level) / 2) / Normal.quantile(0.975);
        return !(station.levels().upper(flood, level) <= flood.value() * Math.pow(WIDEST, power));
    }
}
