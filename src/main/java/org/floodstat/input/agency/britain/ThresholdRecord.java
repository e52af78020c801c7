package org.floodstat.input.agency.britain;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.floodstat.input.agency.AgencyValueParser;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;

/**
 * What a WINFAP file of peaks over a threshold (.PT) says beside its peaks: the threshold, the period of record, its
 * gaps and the periods that the archive rejects. From these follow the years in which no flood reached the threshold.
 */
final class ThresholdRecord {
    /** A water year that lacks more days than this is incomplete. The limit is the project's own choice. */
    private static final int MOST_DAYS_MISSING = 30;

    private static final LocalDate FIRST_DAY = LocalDate.of(0, 1, 1);

    // These sets hold days, counted from FIRST_DAY.
    private final BitSet recorded = new BitSet();
    private final BitSet gaps = new BitSet();
    private final BitSet rejected = new BitSet();

    private final AgencyValueParser values;
    private double threshold = Double.NaN;
    private SourceLocation thresholdLocation = SourceLocation.NOWHERE;

    ThresholdRecord(AgencyValueParser values) {
        this.values = values;
    }

    /** Reads a line such as "Record Period,21 Dec 1968,19 Aug 2006" or "Threshold,23.809". */
    void readDetail(Cells cells, SourceLocation location) {
        switch (CatchmentDescription.key(cells.at(0))) {
            case "record_period" -> mark(recorded, cells.at(1), cells.at(2));
            case "threshold" -> {
                threshold = values.number(cells.at(1), "threshold");
                thresholdLocation = location;
            }
            default -> throw new InputException(Message.of("winfap-unknown-detail", InputException.quote(cells.at(0))));
        }
    }

    void readGap(Cells cells) {
        mark(gaps, cells.at(0), cells.at(1));
    }

    void readRejectedPeriod(Cells cells) {
        mark(rejected, cells.at(0), cells.at(1));
    }

    private void mark(BitSet days, String from, String to) {
        int first = day(values.date(from));
        int last = day(values.date(to));
        if (last < first) {
            throw new InputException(Message.of("period-reversed"));
        }
        days.set(first, last + 1);
    }

    private static int day(PartialDate date) {
        if (date.day() == 0) {
            throw new InputException(Message.of("date-without-day"));
        }
        return day(LocalDate.of(date.year(), date.month(), date.day()));
    }

    private static int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(FIRST_DAY, date);
    }

    /** The peaks, marked where they are rejected or their year is incomplete, and a bound for each year without one. */
    List<InputEntry.Peak> complete(String station, List<InputEntry.Peak> peaks) {
        BitSet watched = new BitSet();
        watched.or(recorded);
        watched.andNot(gaps);
        watched.andNot(rejected);
        List<InputEntry.Peak> all = new ArrayList<>();
        Set<Integer> withPeak = new HashSet<>();
        for (InputEntry.Peak peak : peaks) {
            int year = BritishPeaks.year(peak, BritishPeaks.WATER_YEAR);
            withPeak.add(year);
            PartialDate date = BritishPeaks.date(peak);
            if (date.day() > 0 && rejected.get(day(date) - (date.isBeforeWaterDay() ? 1 : 0))) {
                all.add(peak.with(Qualifier.REJECTED));
            } else {
                all.add(recorded.isEmpty() || isComplete(year, watched) ? peak : peak.with(Qualifier.INCOMPLETE_YEAR));
            }
        }
        if (threshold > 0 && !recorded.isEmpty()) {
            IntStream.rangeClosed(
                            FIRST_DAY.plusDays(recorded.nextSetBit(0)).getYear(),
                            FIRST_DAY.plusDays(recorded.length() - 1).getYear())
                    .filter(year -> !withPeak.contains(year) && isComplete(year, watched))
                    .forEach(year -> all.add(new InputEntry.Peak(
                            values.station(station),
                            thresholdLocation,
                            PartialDate.ofYear(year),
                            threshold,
                            values.unit("m3/s"),
                            List.of(Qualifier.BELOW, Qualifier.OVER_THRESHOLD),
                            Message.of("threshold-not-reached"))));
        }
        return all;
    }

    private static boolean isComplete(int waterYear, BitSet watched) {
        int from = day(BritishPeaks.WATER_YEAR.firstDay(Math.max(1, waterYear)));
        int to = day(BritishPeaks.WATER_YEAR.firstDay(waterYear + 1));
        return to - from - watched.get(from, to).cardinality() <= MOST_DAYS_MISSING;
    }
}
