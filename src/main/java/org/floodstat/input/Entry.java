package org.floodstat.input;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One statement of an input file about one station, as it was read. */
public sealed interface Entry {
    String station();

    Place place();

    /**
     * An annual maximum.
     *
     * @param when absent where the file gives no years
     */
    record Peak(String station, Place place, @Nullable When when, double value, Unit unit, String note)
            implements Entry {}

    /** A row of the station table: columns of text and of numbers, by their standard names. */
    record Description(String station, Place place, Map<String, String> texts, Map<String, Double> numbers)
            implements Entry {}
}
