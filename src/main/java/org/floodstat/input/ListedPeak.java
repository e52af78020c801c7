package org.floodstat.input;

import org.jspecify.annotations.Nullable;

/**
 * A peak in its hydrological year and the job's unit, whether it is used or not.
 *
 * @param year absent where the file gives none
 * @param date ISO, as far as it is known
 */
public record ListedPeak(
        @Nullable Integer year, String date, double discharge, boolean used, String note, Place place) {
    ListedPeak unused(String why) {
        return new ListedPeak(year, date, discharge, false, note, place).noted(why);
    }

    ListedPeak noted(String remark) {
        return new ListedPeak(year, date, discharge, used, note.isEmpty() ? remark : note + "; " + remark, place);
    }

    ListedPeak inYear(int other) {
        return new ListedPeak(other, date, discharge, used, note, place);
    }
}
