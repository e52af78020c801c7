package org.floodstat.input.agency.america;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.floodstat.input.agency.Cells;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.file.ReadContext;

/**
 * What PeakFQ's specifications say about single years of one station: perception thresholds, intervals and peaks. The
 * rules are those of {@code siteQT} in version 8. Of two lines of a kind on the same year the later holds, and an
 * interval overrules a peak. A year is removed by an infinite threshold, by an interval from 0 to infinity, or by the
 * peak -8888 of version 7.
 */
final class PeakFqYears {
    /** A discharge of this size or more stands for infinity. */
    private static final double INFINITE_FROM = 1e10;

    private static final double REMOVED_PEAK = -8888;

    /** The letters that version 7 writes for codes, in its order, and the codes that they stand for. */
    private static final Pattern CODE_LETTERS = Pattern.compile("[DGXO]?L?K?H?");

    private static final Map<String, String> CODE_BY_LETTER =
            Map.of("D", "3", "G", "8", "X", "38", "O", "O", "L", "4", "K", "6", "H", "7");

    /** The codes of the US Geological Survey in their usual order. Other text after a peak is a comment. */
    private static final Pattern CODES = Pattern.compile("1?2?3?4?5?6?7?8?9?A?(B[DM]?)?C?F?O?R?");

    private final String station;
    private final Unit unit;
    private final ReadContext context;
    private final List<InputEntry.Threshold> thresholds = new ArrayList<>();
    private final Map<Integer, Range> peaks = new TreeMap<>();
    private final Map<Integer, Range> intervals = new TreeMap<>();
    private final BitSet underInfiniteThreshold = new BitSet();

    /** The bounds that a line gives for the flood of a year. */
    private record Range(SourceLocation location, double lower, double upper, List<Qualifier> qualifiers) {
        boolean isUnknown() {
            return lower == 0 && Double.isInfinite(upper);
        }
    }

    PeakFqYears(String station, Unit unit, ReadContext context) {
        this.station = station;
        this.unit = unit;
        this.context = context;
    }

    /** Parses a number as Fortran or R writes it. */
    static double number(String text) {
        if (text.equalsIgnoreCase("inf")) {
            return Double.POSITIVE_INFINITY;
        }
        if (!text.matches("(?i)[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([ed][-+]?\\d+)?")) {
            throw new InputException(
                    text.isEmpty()
                            ? Message.of("peakfq-number-missing")
                            : Message.of("peakfq-not-a-number", InputException.quote(text)));
        }
        double value = Double.parseDouble(text.replaceAll("[dD]", "e"));
        return value >= INFINITE_FROM ? Double.POSITIVE_INFINITY : value;
    }

    static int year(String text) {
        double year = number(text);
        if (year < 1 || year > 9999 || year != Math.rint(year)) {
            throw new InputException(Message.of("year-out-of-range", InputException.quote(text)));
        }
        return (int) year;
    }

    /** Reads a line "PCPT_Thresh first-year last-year lower upper". */
    void readThreshold(Cells words, SourceLocation location) {
        int from = year(words.at(1));
        int to = year(words.at(2));
        double lower = number(words.at(3));
        double upper = words.at(4).isEmpty() ? Double.POSITIVE_INFINITY : number(words.at(4));
        if (to < from || lower < 0 || upper < lower) {
            throw new InputException(Message.of("peakfq-bad-threshold"));
        }
        if (Double.isFinite(upper)) {
            context.report(Problem.note(location, station, Message.of("peakfq-upper-threshold")));
        }
        thresholds.add(new InputEntry.Threshold(station, location, from, to, lower, unit));
        underInfiniteThreshold.set(from, to + 1, Double.isInfinite(lower));
    }

    /** Reads a line "Interval year lower upper". */
    void readInterval(Cells words, SourceLocation location) {
        intervals.put(year(words.at(1)), range(location, number(words.at(2)), number(words.at(3)), List.of()));
    }

    /** Reads a line "Peak year value codes 'comment". */
    void readPeak(Cells words, SourceLocation location) {
        int year = year(words.at(1));
        double value = number(words.at(2));
        List<Qualifier> qualifiers =
                qualifiers(words.texts().subList(3, words.texts().size()));
        if (qualifiers.stream().anyMatch(Qualifier::excludesPeak)) {
            context.report(Problem.warning(location, station, Message.of("peakfq-peak-code")));
        }
        peaks.put(
                year,
                value == REMOVED_PEAK
                        ? range(location, 0, Double.POSITIVE_INFINITY, List.of())
                        : range(location, value, value, qualifiers));
    }

    private static List<Qualifier> qualifiers(List<String> rest) {
        String text = String.join("", rest).replaceAll("'.*|,", "").toUpperCase(Locale.ROOT);
        if (CODE_LETTERS.matcher(text).matches()) {
            return Qualifier.ofUsgs(text.chars()
                    .mapToObj(Character::toString)
                    .map(CODE_BY_LETTER::get)
                    .collect(Collectors.joining()));
        }
        return CODES.matcher(text).matches() ? Qualifier.ofUsgs(text) : List.of();
    }

    private static Range range(SourceLocation location, double lower, double upper, List<Qualifier> qualifiers) {
        if (lower < 0 || upper < lower || Double.isInfinite(lower)) {
            throw new InputException(Message.of("peakfq-bad-flood"));
        }
        return new Range(location, lower, upper, qualifiers);
    }

    boolean hasThresholds() {
        return !thresholds.isEmpty();
    }

    /** The first year that has a threshold, or else the earliest that there can be. */
    int firstYear() {
        return thresholds.stream()
                .mapToInt(InputEntry.Threshold::fromYear)
                .min()
                .orElse(Integer.MIN_VALUE);
    }

    /** The last year that has a threshold, or else the latest that there can be. */
    int lastYear() {
        return thresholds.stream().mapToInt(InputEntry.Threshold::toYear).max().orElse(Integer.MAX_VALUE);
    }

    /** Passes on the thresholds and the floods of the period that is analysed, and returns the years to remove. */
    List<Integer> passOn(int firstYear, int lastYear) {
        thresholds.forEach(context::add);
        BitSet removed = new BitSet();
        removed.or(underInfiniteThreshold);
        Map<Integer, Range> floods = new TreeMap<>(peaks);
        floods.putAll(intervals);
        floods.forEach((year, flood) -> {
            if (flood.isUnknown()) {
                removed.set(year);
                // Otherwise the year would count as one that stayed below the threshold of its period.
                context.add(new InputEntry.Threshold(
                        station, flood.location(), year, year, Double.POSITIVE_INFINITY, unit));
            } else if (year < firstYear || year > lastYear || underInfiniteThreshold.get(year)) {
                context.report(Problem.warning(flood.location(), station, Message.of("peakfq-year-left-out", year)));
            } else {
                context.add(entry(PartialDate.ofYear(year), flood));
            }
        });
        return removed.stream().boxed().toList();
    }

    private InputEntry entry(PartialDate year, Range flood) {
        return flood.lower() < flood.upper()
                ? InputEntry.Flood.between(station, flood.location(), year, flood.lower(), flood.upper(), unit)
                : new InputEntry.Peak(
                                station, flood.location(), year, flood.lower(), unit, flood.qualifiers(), Message.NONE)
                        .with(Qualifier.SPECIFIED);
    }
}
