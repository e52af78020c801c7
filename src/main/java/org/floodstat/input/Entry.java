package org.floodstat.input;

import java.util.List;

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
    record Peak(String station, Place place, @Nullable When when, double value, Unit unit, List<Qualifier> qualifiers, String note) implements Entry {}

/**
 * A station's particulars: text and numbers, by their standard names.
 *
 * @param listed true for a row of the station table, which overrules the head of an agency's file
 */
record Description(String station, Place place, Map<String, String> texts, Map<String, Double> numbers, boolean listed) implements Entry {}

/**
 * A stretch of a series.
 *
 * @param offsetSeconds of its clock from UTC, where the file states it
 * @param seconds since 1970 on that clock
 * @param values NaN for a gap
 */
record Series(Channel channel, Place place, @Nullable Integer offsetSeconds, long[] seconds, double[] values) implements Entry {
    @Override
    public String station() {
        return channel.station();
    }
}
}
