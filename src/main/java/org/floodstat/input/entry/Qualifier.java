package org.floodstat.input.entry;

import java.util.Arrays;
import java.util.List;

/**
 * A qualification of a peak, such as "estimate" or "regulated". Most correspond to a peak qualification code of the US
 * Geological Survey (USGS).
 */
public enum Qualifier {
    BELOW(Message.of("less-than-value"), "4"),
    ABOVE(Message.of("more-than-value"), "8"),
    HISTORIC(Message.of("historic-peak"), "7"),
    REJECTED(Message.of("rejected-by-agency"), ""),
    DAM_FAILURE(Message.of("dam-failure"), "3"),
    OPPORTUNISTIC(Message.of("opportunistic"), "O"),
    DAILY_MEAN(Message.of("of-daily-means"), "1"),
    ESTIMATE(Message.of("estimate"), "2"),
    MAYBE_REGULATED(Message.of("maybe-regulated"), "5"),
    REGULATED(Message.of("regulated-flow"), "6"),
    ICE_OR_DEBRIS(Message.of("ice-or-debris"), "9"),
    UNCERTAIN_YEAR(Message.of("uncertain-year"), "A"),
    CHANGED_CATCHMENT(Message.of("changed-catchment"), "C"),
    /** One of a list of peaks over a threshold, which need not be the largest of its year. */
    OVER_THRESHOLD(Message.of("over-threshold"), ""),
    /** A peak from a list of peaks over a threshold, in a year of which that list lacks a good part. */
    INCOMPLETE_YEAR(Message.of("incomplete-year"), ""),
    /** A British peak early on 1 October, which belongs to the water year that ends at 09:00 on that day. */
    BEFORE_WATER_DAY(Message.of("before-water-day"), ""),
    /** A value that PeakFQ's specifications give for a year. It replaces the year's other peaks. */
    SPECIFIED(Message.of("peakfq-specified"), "");

    @SuppressWarnings("ImmutableEnumChecker") // A message is immutable.
    private final Message meaning;

    private final String usgsCode;

    Qualifier(Message meaning, String usgsCode) {
        this.meaning = meaning;
        this.usgsCode = usgsCode;
    }

    /**
     * Parses USGS peak qualification codes, with or without commas between them. Codes that have no constant here, such
     * as those for an inexact day or month, are ignored.
     */
    public static List<Qualifier> ofUsgs(String codes) {
        return codes.isEmpty() || codes.matches("NA|#?N/A|NaN|NULL")
                ? List.of()
                : Arrays.stream(values())
                        .filter(qualifier -> !qualifier.usgsCode.isEmpty() && codes.contains(qualifier.usgsCode))
                        .toList();
    }

    public Message meaning() {
        return meaning;
    }

    /** Whether such a peak is left out of the analysis, because it is not a sample of the river's annual maxima. */
    public boolean excludesPeak() {
        return this == REJECTED || this == DAM_FAILURE || this == OPPORTUNISTIC;
    }
}
