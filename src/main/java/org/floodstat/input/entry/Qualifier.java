package org.floodstat.input.entry;

import java.util.Arrays;
import java.util.List;

/**
 * A qualification of a peak, such as "estimate" or "regulated". Most correspond to a peak qualification code of the US
 * Geological Survey (USGS).
 */
public enum Qualifier {
    BELOW("less than this value", "4"),
    ABOVE("more than this value", "8"),
    HISTORIC("historic peak", "7"),
    REJECTED("rejected by the agency", ""),
    DAM_FAILURE("dam failure", "3"),
    OPPORTUNISTIC("opportunistic value", "O"),
    DAILY_MEAN("maximum of daily means", "1"),
    ESTIMATE("estimate", "2"),
    MAYBE_REGULATED("regulated to an unknown degree", "5"),
    REGULATED("regulated or diverted", "6"),
    ICE_OR_DEBRIS("snowmelt, hurricane, ice jam or debris dam", "9"),
    UNCERTAIN_YEAR("year not exact", "A"),
    CHANGED_CATCHMENT("urbanised or otherwise changed", "C"),
    /** One of a list of peaks over a threshold, which need not be the largest of its year. */
    OVER_THRESHOLD("from a list of peaks over a threshold", ""),
    /** A peak from a list of peaks over a threshold, in a year of which that list lacks a good part. */
    INCOMPLETE_YEAR("the year has gaps", ""),
    /** A British peak early on 1 October, which belongs to the water year that ends at 09:00 on that day. */
    BEFORE_WATER_DAY("1 October, before the water day begins at 09:00", ""),
    /** A value that PeakFQ's specifications give for a year. It replaces the year's other peaks. */
    SPECIFIED("given in PeakFQ's specifications", "");

    private final String meaning;
    private final String usgsCode;

    Qualifier(String meaning, String usgsCode) {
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

    public String meaning() {
        return meaning;
    }

    /** Whether such a peak is left out of the analysis, because it is not a sample of the river's annual maxima. */
    public boolean excludesPeak() {
        return this == REJECTED || this == DAM_FAILURE || this == OPPORTUNISTIC;
    }
}
