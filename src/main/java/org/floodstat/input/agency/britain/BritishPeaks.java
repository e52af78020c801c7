package org.floodstat.input.agency.britain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.floodstat.hydrology.series.YearStart;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Qualifier;

/**
 * One station's peaks from a file of the National River Flow Archive, which are held until all are read. The water day
 * begins at 09:00, so a peak early on 1 October belongs to the old water year.
 */
final class BritishPeaks {
    static final YearStart WATER_YEAR = new YearStart(10);

    private final List<InputEntry.Peak> peaks = new ArrayList<>();

    static PartialDate date(InputEntry.Peak peak) {
        return Objects.requireNonNull(peak.when());
    }

    /** The hydrological year of a peak that has been through {@link #withWaterDay}. */
    static int year(InputEntry.Peak peak, YearStart start) {
        boolean early = start.equals(WATER_YEAR) && peak.qualifiers().contains(Qualifier.BEFORE_WATER_DAY);
        return date(peak).hydrologicalYear(start) - (early ? 1 : 0);
    }

    /** Adds a peak, which must have a date. */
    void add(InputEntry.Peak peak) {
        if (peaks.size() == Limits.PEAKS_PER_STATION) {
            throw InputException.ofFile(Message.of("too-many-peaks", Limits.PEAKS_PER_STATION));
        }
        peaks.add(peak);
    }

    /**
     * The peaks in order of date, with those of the old water year marked. Where the time of day is not known, an
     * annual maximum of 1 October is taken to be such a peak if the next one would otherwise share its year.
     */
    List<InputEntry.Peak> withWaterDay() {
        List<InputEntry.Peak> marked = new ArrayList<>(peaks);
        marked.sort(Comparator.comparing(peak -> date(peak).text()));
        for (int i = marked.size() - 1; i >= 0; i--) {
            InputEntry.Peak peak = marked.get(i);
            PartialDate date = date(peak);
            boolean displaced = date.second() <= 0
                    && !peak.qualifiers().contains(Qualifier.OVER_THRESHOLD)
                    && i + 1 < marked.size()
                    && !date(marked.get(i + 1)).equals(date)
                    && year(marked.get(i + 1), WATER_YEAR) == year(peak, WATER_YEAR);
            if (date.month() == 10 && date.day() == 1 && (date.isBeforeWaterDay() || displaced)) {
                marked.set(i, peak.with(Qualifier.BEFORE_WATER_DAY));
            }
        }
        return marked;
    }
}
