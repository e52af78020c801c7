package org.floodstat.input.station;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Unit;

/**
 * Checks a station's peaks for likely errors, such as a wrong year, unit or decimal mark. It removes nothing from the
 * station's own record, because the largest real floods look much like such errors. It marks the peaks that it takes
 * for slips of unit, so that they are not lent to other stations.
 */
final class Plausibility {
    private static final int EARLIEST_GAUGED_YEAR = 1500;

    /** A group of more outliers than this gets one warning for all of them. */
    private static final int MOST_OUTLIERS_LISTED = 3;

    /** The largest plausible peak per unit area, in m3/s per km2. It caps the envelope in small catchments. */
    private static final double LARGEST_SPECIFIC_PEAK = 100;

    /**
     * A record is implausibly small if its median and its largest peak are both under these, in m3/s per km2. The
     * median alone would not do, as an arid river has next to no flow in most years. Among 2,791 real catchments the
     * smallest values were 0.0009 and 0.005.
     */
    private static final double SMALLEST_SPECIFIC_MEDIAN = 1e-4;

    private static final double SMALLEST_SPECIFIC_MAXIMUM = 2e-3;

    private final StationRecord record;
    private final RecordSettings settings;
    private final List<Problem> problems;
    private final List<ListedPeak> gauged;
    private final Set<ListedPeak> slips = new HashSet<>();

    Plausibility(StationRecord record, RecordSettings settings, List<Problem> problems) {
        this.record = record;
        this.settings = settings;
        this.problems = problems;
        this.gauged = record.peaks().stream().filter(ListedPeak::isGauged).toList();
    }

    /** Adds the warnings of all checks to the problems, and returns the record with its doubtful peaks marked. */
    StationRecord check() {
        checkYears();
        checkQualifiers();
        List<Outliers.Group> outliers = Outliers.among(gauged);
        outliers.forEach(this::report);
        checkAgainstArea();
        return record.withDoubts(
                gauged.stream().filter(slips::contains).toList(),
                !slips.isEmpty() || outliers.stream().anyMatch(group -> group.factor() > 1));
    }

    private void checkYears() {
        record.peaks().stream()
                .filter(peak -> peak.used() && peak.year() != null && peak.year() > settings.currentYear())
                .findFirst()
                .ifPresent(peak -> warn(peak, Message.of("future-year", peak.year())));
        record.peaks().stream()
                .filter(peak -> peak.isGauged() && peak.year() != null && peak.year() < EARLIEST_GAUGED_YEAR)
                .findFirst()
                .ifPresent(peak -> warn(peak, Message.of("year-too-early", peak.year())));
    }

    /** Warns of peaks that are used although they are not natural, instantaneous peaks. */
    private void checkQualifiers() {
        for (Qualifier qualifier : List.of(Qualifier.REGULATED, Qualifier.CHANGED_CATCHMENT, Qualifier.DAILY_MEAN)) {
            List<ListedPeak> marked = record.peaks().stream()
                    .filter(peak -> peak.used() && peak.qualifiers().contains(qualifier))
                    .toList();
            if (!marked.isEmpty()) {
                warn(
                        marked.get(0),
                        Message.of(
                                "qualified-peaks",
                                marked.size(),
                                qualifier.meaning(),
                                qualifier == Qualifier.DAILY_MEAN
                                        ? Message.of("true-peaks-higher")
                                        : Message.of("decide-on-peaks")));
            }
        }
    }

    private void report(Outliers.Group group) {
        List<ListedPeak> peaks = group.peaks();
        boolean many = peaks.size() > MOST_OUTLIERS_LISTED;
        String factor = String.format(Locale.ROOT, "%.0f", Math.max(group.factor(), 1 / group.factor()));
        Message direction = group.factor() > 1 ? Message.of("larger") : Message.of("smaller");
        Message advice = group.slip()
                ? Message.of("likely-slip")
                : group.factor() > 1 ? Message.of("may-be-flood") : Message.of("may-be-drought");
        Message message = many
                ? Message.of("unusual-peaks", factor, direction, advice, peaks.size() - 1, span(peaks))
                : Message.of("unusual-peak", factor, direction, advice);
        (many ? peaks.subList(0, 1) : peaks).forEach(peak -> warn(peak, message));
        if (group.slip()) {
            slips.addAll(peaks);
        }
    }

    /** The years within which the peaks lie, or nothing if they have no years. */
    private static Message span(List<ListedPeak> peaks) {
        IntSummaryStatistics years = peaks.stream()
                .map(ListedPeak::year)
                .filter(Objects::nonNull)
                .mapToInt(year -> year)
                .summaryStatistics();
        return years.getCount() == 0 ? Message.NONE : Message.of("between-years", years.getMin(), years.getMax());
    }

    /**
     * Compares the peaks that are not yet taken for slips with the catchment's area. If several are too large, the unit
     * of the whole record or the area is in doubt, and the smaller peaks are no better than those.
     */
    private void checkAgainstArea() {
        double areaKm2 = record.metadata().number(StationMetadata.AREA);
        List<ListedPeak> ascending = gauged.stream()
                .filter(peak -> peak.discharge() > 0 && !slips.contains(peak))
                .sorted(Comparator.comparingDouble(ListedPeak::discharge))
                .toList();
        if (ascending.isEmpty() || Double.isNaN(areaKm2)) {
            return;
        }
        double envelope = Math.min(francouRodierEnvelope(areaKm2), LARGEST_SPECIFIC_PEAK * areaKm2);
        long tooLarge = ascending.stream()
                .filter(peak -> cubicMetresPerSecond(peak) > envelope)
                .count();
        ListedPeak largest = ascending.getLast();
        ListedPeak median = ascending.get(ascending.size() / 2);
        String area =
                BigDecimal.valueOf(areaKm2).setScale(1, RoundingMode.HALF_UP).toPlainString();
        if (tooLarge > 0) {
            slips.addAll(tooLarge == 1 ? List.of(largest) : gauged);
            warn(largest, tooLarge == 1 ? Message.of("peak-too-large", area) : Message.of("peaks-too-large", area));
        } else if (cubicMetresPerSecond(median) < SMALLEST_SPECIFIC_MEDIAN * areaKm2
                && cubicMetresPerSecond(largest) < SMALLEST_SPECIFIC_MAXIMUM * areaKm2) {
            slips.addAll(gauged);
            warn(median, Message.of("peaks-too-small", area));
        }
    }

    /**
     * The Francou-Rodier envelope curve Q = 10^6 (A / 10^8)^(1 - K / 10), with Q in m3/s and A in km2, for K = 6, which
     * about bounds the world's largest floods.
     */
    private static double francouRodierEnvelope(double areaKm2) {
        return 1e6 * Math.pow(areaKm2 / 1e8, 0.4);
    }

    private double cubicMetresPerSecond(ListedPeak peak) {
        return settings.unit().convert(peak.discharge(), Unit.CUBIC_METRES_PER_SECOND);
    }

    private void warn(ListedPeak peak, Message message) {
        problems.add(Problem.warning(peak.location(), record.station(), message));
    }
}
