package org.floodstat.input.agency.america;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.floodstat.input.agency.AgencyDischarges;
import org.floodstat.input.agency.QualityMark;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * The ids and codes that the formats of the US Geological Survey (USGS) share. The short codes are those of the help
 * pages and file headers of its National Water Information System. The words are those that its Water Data service
 * writes in their place.
 */
final class UsgsCodes {
    static final String RULES = "the rules of the USGS";

    private static final Pattern AGENCY_PREFIX = Pattern.compile("^[A-Z][A-Z0-9]{1,4}-(?=\\d)");
    private static final Pattern CODE_PADDING = Pattern.compile("^0+|\\.0$");
    private static final Pattern CODE = Pattern.compile("[<>]|\\p{Alnum}+");
    private static final Pattern NO_FLOW = Pattern.compile("(?i)\\b(dry|zfl|zero ?flow)\\b");
    private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");

    private static final Map<String, Qualifier> PEAK_WORDS = Map.ofEntries(
            entry("MAXDAILYMEAN", Qualifier.DAILY_MEAN),
            entry("ESTIMATED", Qualifier.ESTIMATE),
            entry("DAMFAILURE", Qualifier.DAM_FAILURE),
            entry("LESSTHAN", Qualifier.BELOW),
            entry("UNKNOWNREGULATION", Qualifier.MAYBE_REGULATED),
            entry("REGULATED", Qualifier.REGULATED),
            entry("HISTORIC", Qualifier.HISTORIC),
            entry("GREATERTHAN", Qualifier.ABOVE),
            entry("EVENT", Qualifier.ICE_OR_DEBRIS),
            entry("YEARUNKNOWN", Qualifier.UNCERTAIN_YEAR),
            entry("URBAN", Qualifier.CHANGED_CATCHMENT),
            entry("OPPORTUNISTIC", Qualifier.OPPORTUNISTIC));

    /** Codes that leave a peak's value as it is: for its day, its month, its source and a revision, or for no code. */
    private static final Pattern HARMLESS_PEAK_CODE =
            Pattern.compile("DAYUNKNOWN|MONTHUNKNOWN|OTHERAGENCY|REVISED|B[DM]?|[DEFR]|NA|NAN|NONE|NULL");

    /** The hours by which each time zone is ahead of UTC. */
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            entry("UTC", 0),
            entry("GMT", 0),
            entry("AST", -4),
            entry("EDT", -4),
            entry("EST", -5),
            entry("CDT", -5),
            entry("CST", -6),
            entry("MDT", -6),
            entry("MST", -7),
            entry("PDT", -7),
            entry("PST", -8),
            entry("AKDT", -8),
            entry("AKST", -9),
            entry("HAST", -10),
            entry("HST", -10),
            entry("SST", -11),
            entry("GST", 10),
            entry("CHST", 10));

    private UsgsCodes() {}

    /** The site number in an id such as USGS-01594440, which is the station in all formats. */
    static String station(String id) {
        return AGENCY_PREFIX.matcher(id).replaceFirst("");
    }

    /** The code of a parameter or statistic without the zeros that a spreadsheet drops or adds: 00060 is 60. */
    static String number(String code) {
        return CODE_PADDING.matcher(code).replaceAll("");
    }

    /** The sampling that the code of a statistic stands for. It is empty for one that gives no floods. */
    static Optional<Sampling> sampling(String statistic) {
        return Optional.ofNullable(
                switch (number(statistic)) {
                    case "1" -> Sampling.DAILY_MAXIMA;
                    case "3" -> Sampling.DAILY_MEANS;
                    case "", "11" -> Sampling.INSTANTANEOUS;
                    default -> null;
                });
    }

    /** The reason for leaving out the values of a statistic that gives no floods. */
    static Message otherStatistic(String statistic) {
        return number(statistic).equals("2") ? AgencyDischarges.MINIMA : AgencyDischarges.OTHER_STATISTICS;
    }

    /**
     * The discharge in a cell. The agency may write a word in place of it, or beside an empty cell. Dry and ZFl mean that
     * there was no flow, and any other word, such as Ice or Eqp, means a gap.
     *
     * @param number parses the cell, if it has digits
     */
    static double discharge(String text, String codes, DoubleSupplier number, ReadContext context) {
        double value = DIGIT.matcher(text).find() ? number.getAsDouble() : Double.NaN;
        if (!Double.isNaN(value) || context.options().missing().contains(text)) {
            return value;
        }
        if (NO_FLOW.matcher(text + " " + codes).find()) {
            return 0;
        }
        if (!text.isEmpty()) {
            context.leaveOut(Message.of("marked-gaps"));
        }
        return Double.NaN;
    }

    /** The marks of a peak, from codes such as "2,7" or words such as "['ESTIMATED', 'HISTORIC']". */
    static List<QualityMark> peakMarks(String codes) {
        List<QualityMark> marks = new ArrayList<>();
        for (String code : split(codes)) {
            String word = code.toUpperCase(Locale.ROOT);
            Qualifier named = PEAK_WORDS.get(word);
            if (named != null) {
                marks.add(QualityMark.of(code, named));
            } else if (word.matches("([1-9ACOFR]|B[DM]?)+")) {
                Qualifier.ofUsgs(word).forEach(qualifier -> marks.add(QualityMark.of(code, qualifier)));
            } else if (!HARMLESS_PEAK_CODE.matcher(word).matches()) {
                marks.add(QualityMark.unknown(code, true));
            }
        }
        return marks;
    }

    /** The marks of a value in a series, from codes such as "A:e" or words such as "Provisional ICE". */
    static List<QualityMark> seriesMarks(String codes) {
        List<QualityMark> marks = new ArrayList<>();
        for (String code : split(codes)) {
            switch (code.toUpperCase(Locale.ROOT)) {
                case "A", "APPROVED", "R", "REVISED", "NA", "NAN", "NONE", "NULL" -> {}
                case "P", "PROVISIONAL" -> marks.add(QualityMark.note(code, Message.of("provisional")));
                case "E", "AE", "ESTIMATED" -> marks.add(QualityMark.estimated(code));
                case "<", "LESSTHAN" -> marks.add(QualityMark.note(code, Message.of("above-true-value")));
                case ">", "GREATERTHAN" -> marks.add(QualityMark.doubt(code, Message.of("below-true-value")));
                case "ICE" -> marks.add(QualityMark.note(code, Message.of("ice-affected")));
                case "EQP", "EQUIP" -> marks.add(QualityMark.doubt(code, Message.of("faulty-equipment")));
                case "FLD", "FLOOD" -> marks.add(QualityMark.doubt(code, Message.of("damaged-gauge")));
                case "BKW", "BACKWATER" -> marks.add(QualityMark.doubt(code, Message.of("backwater")));
                default -> marks.add(QualityMark.unknown(code, false));
            }
        }
        return marks;
    }

    private static List<String> split(String codes) {
        return codes.isEmpty() || codes.matches("(?i)#?n/a")
                ? List.of()
                : CODE.matcher(codes).results().map(code -> code.group()).toList();
    }

    /** Gives a time the offset of a zone such as EDT, unless it has an offset already or no zone is stated. */
    static @Nullable PartialDate inZone(@Nullable PartialDate time, String zone) {
        if (time == null || time.offsetSeconds() != null || zone.isEmpty()) {
            return time;
        }
        Integer hours = ZONES.get(zone.toUpperCase(Locale.ROOT));
        if (hours == null) {
            throw new InputException(Message.of("unknown-time-zone", InputException.quote(zone)));
        }
        return new PartialDate(time.year(), time.month(), time.day(), Math.max(0, time.second()), 3600 * hours);
    }
}
