package org.floodstat.input.grid;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PartialDate;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * The way in which the dates or years of one column are written, above all the order of day and month. A date such as
 * 02/10/1990 can be read in two ways, so the whole column is first passed to {@link #observe}. Then {@link #resolve}
 * fixes the order, and {@link #parse} reads the cells.
 */
public final class DateStyle {
    private static final Pattern TIME_OF_DAY = Pattern.compile(
            "(?i)(?:^|(?<![T ,])[T ,]++)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?([ap]m)? ?(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})(?:[-/.](\\d{1,2}))?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern MONTH_YEAR = Pattern.compile("(\\d{1,2})[-/.](\\d{4})");
    private static final Pattern YEAR_SPAN = Pattern.compile("(\\d{4}) ?[-/\u2013] ?(\\d{4}|\\d\\d)");
    private static final Pattern YEAR = Pattern.compile("(\\d{1,4}|[12][,.' ]\\d{3})(?:[.,]0+)?");
    /** A spreadsheet's serial date, which is the number of days since the end of 1899. */
    private static final Pattern SERIAL = Pattern.compile("\\d{1,5}(?:[.,]\\d+)?");

    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:(\\d\\d)(\\d\\d)(\\d\\d)?)?");
    private static final Pattern MONTH_NAME_DATE = Pattern.compile(
            "(?:(\\d{1,2})(?:st|nd|rd|th|er)? ?)?([a-z]{3,}) ?(?:(\\d{1,2})(?:st|nd|rd|th)? )?(\\d{4}|\\d\\d)");
    /** The forms that start with the year and cannot be a decimal number: 1976-01-31, 1976-01 and 19760131. */
    private static final Pattern UNMISTAKABLE = Pattern.compile(
            "\\d{4}([-/.])\\d{1,2}\\1\\d{1,2}|\\d{4}[-/](0[1-9]|1[0-2])|(1[89]|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])(\\d{4}|\\d{6})?");

    /** The beginnings of the names of the months in English, French, German, Italian, Spanish and Portuguese. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan|gen|ene",
                    "feb|fev",
                    "mar|mrz|maer",
                    "apr|avr|abr",
                    "may|mai|mag",
                    "jun|juin|giu",
                    "jul|juil|lug",
                    "aug|aou|ago",
                    "sep|set",
                    "oct|okt|ott|out",
                    "nov",
                    "dec|dez|dic")
            .map(Pattern::compile)
            .toList();

    /**
     * An order of day and month is accepted if it is this many times more frequent than the other, which is then put
     * down to typing errors. The factor is the project's own choice.
     */
    private static final int CLEAR_MAJORITY = 20;

    private final ReadOptions options;
    private final boolean holdsYears;
    private int dayFirst;
    private int monthFirst;
    private int spans;
    private int serials;

    /** The first line with a date that is valid in either order, or 0 if there is none. */
    private int ambiguousLine;

    private @Nullable DateOrder order;
    private @Nullable DateOrder usualOrder;

    /**
     * Creates the style of a column of years or of dates. Among years, 2005/06 is the hydrological year 2006. Among
     * dates it is June 2005, unless another cell, such as 2012/13, can only be a span of two years.
     */
    public DateStyle(ReadOptions options, boolean holdsYears) {
        this.options = options;
        this.holdsYears = holdsYears;
        this.order = options.dateOrder();
    }

    /** Creates the style of a column of dates, with the order that holds if no date shows one. */
    public DateStyle(ReadOptions options, DateOrder usualOrder) {
        this(options, false);
        this.usualOrder = usualOrder;
    }

    /** Whether a cell has the form of a date with its month, whichever order day and month are in. */
    public static boolean isWholeDate(Cell cell) {
        String text = withoutTime(cell.ascii());
        Matcher named = MONTH_NAME_DATE.matcher(PlainText.of(text).replace(" de ", " "));
        return UNMISTAKABLE.matcher(text).matches()
                || YEAR_LAST.matcher(text).matches()
                || (named.matches() && month(named.group(2)) > 0);
    }

    /** Counts what one cell shows about the column. */
    public void observe(Cell cell, int line) {
        String text = withoutTime(cell.ascii());
        if (text.length() == 10 && text.charAt(4) == '-') {
            return; // An ISO date is never ambiguous.
        }
        Matcher date = YEAR_LAST.matcher(text);
        Matcher span = YEAR_SPAN.matcher(text);
        if (date.matches()) {
            int first = number(date, 1);
            int second = number(date, 3);
            dayFirst += (first > 12 && second <= 12) || (first == 0 && second > 0) ? 1 : 0;
            monthFirst += (second > 12 && first <= 12) || (second == 0 && first > 0) ? 1 : 0;
            if (ambiguousLine == 0
                    && first != second
                    && first <= 12
                    && second <= 12
                    && !date.group(2).equals(".")) {
                ambiguousLine = line;
            }
        } else if (span.matches() && isConsecutive(span) && number(span, 2) > 12) {
            spans++;
        } else if (!holdsYears && SERIAL.matcher(text).matches() && serial(text) >= 10_000) {
            serials++;
        }
    }

    /**
     * Fixes the order of day and month, unless the options give it.
     *
     * @throws InputException if the column can be read in both orders, or is written in both
     */
    public void resolve(String heading) {
        if (order != null) {
            return;
        }
        if (usualOrder != null && dayFirst + monthFirst == 0) {
            order = usualOrder;
            return;
        }
        boolean clear = Math.max(dayFirst, monthFirst) > CLEAR_MAJORITY * Math.min(dayFirst, monthFirst);
        if (!clear && (ambiguousLine > 0 || dayFirst > 0)) {
            throw new InputException(
                    ambiguousLine,
                    dayFirst > 0
                            ? Message.of("mixed-date-order", InputException.quote(heading))
                            : Message.of("unclear-date-order", InputException.quote(heading)));
        }
        order = monthFirst > dayFirst ? DateOrder.MDY : DateOrder.DMY;
    }

    /** The order of day and month, if any date of the column shows it or depends on it. */
    public Optional<DateOrder> order() {
        return dayFirst + monthFirst > 0 || ambiguousLine > 0 ? Optional.ofNullable(order) : Optional.empty();
    }

    /** Parses a cell that is not missing, with its time of day if it has one. */
    public PartialDate parse(Cell cell) {
        String text = cell.ascii();
        PartialDate date = parseDate(withoutTime(text));
        if (date == null) {
            throw new InputException(
                    holdsYears ? Message.of("not-a-year", cell.quoted()) : Message.of("not-a-date", cell.quoted()));
        }
        return text.indexOf(':') < 0 ? date : withTime(date, text);
    }

    /** Adds to a date the time of day with which the text ends. */
    public static PartialDate withTime(PartialDate date, String text) {
        Matcher time = TIME_OF_DAY.matcher(text);
        if (!time.find()) {
            throw new InputException(Message.of("not-a-time", InputException.quote(text)));
        }
        int hour = time.group(4) == null
                ? number(time, 1)
                : number(time, 1) % 12 + (time.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        String zone = time.group(5);
        try {
            Integer offset = zone == null
                    ? null
                    : Character.isLetter(zone.charAt(0))
                            ? 0
                            : ZoneOffset.of(zone).getTotalSeconds();
            return withTime(date, hour, number(time, 2), number(time, 3), offset);
        } catch (DateTimeException e) {
            throw new InputException(Message.of("not-an-offset", InputException.quote(zone + "")));
        }
    }

    private static PartialDate withTime(PartialDate date, int hour, int minute, int second, @Nullable Integer offset) {
        int total = 3600 * hour + 60 * minute + second;
        if (minute > 59 || second > 59 || total > 86_400) {
            throw new InputException(Message.of("no-such-time", hour, minute));
        }
        return new PartialDate(date.year(), date.month(), date.day(), total, offset);
    }

    private static String withoutTime(String text) {
        return text.indexOf(':') < 0 ? text : TIME_OF_DAY.matcher(text).replaceFirst("");
    }

    /** Tries each known form of a date in turn, and returns null if none fits. */
    private @Nullable PartialDate parseDate(String text) {
        if (isIsoDate(text)) {
            return PartialDate.ofDate(
                    Integer.parseInt(text, 0, 4, 10),
                    Integer.parseInt(text, 5, 7, 10),
                    Integer.parseInt(text, 8, 10, 10));
        }
        Matcher matcher = YEAR_SPAN.matcher(text);
        if (matcher.matches() && isConsecutive(matcher) && (holdsYears || spans > 0)) {
            return PartialDate.ofYear(number(matcher, 1) + 1);
        }
        if (matcher.usePattern(YEAR_FIRST).matches() && !(holdsYears && matcher.group(3) == null)) {
            return PartialDate.ofDate(number(matcher, 1), number(matcher, 2), number(matcher, 3));
        }
        if (matcher.usePattern(YEAR_LAST).matches()) {
            boolean dmy = order != DateOrder.MDY;
            return PartialDate.ofDate(
                    year(matcher.group(4)), number(matcher, dmy ? 3 : 1), number(matcher, dmy ? 1 : 3));
        }
        if (serials > 0 && matcher.usePattern(SERIAL).matches()) {
            return fromSerial(serial(text));
        }
        if (matcher.usePattern(YEAR).matches()) {
            return PartialDate.ofYear(year(matcher.group(1).replaceAll("\\D", "")));
        }
        if (matcher.usePattern(MONTH_YEAR).matches()) {
            return PartialDate.ofDate(number(matcher, 2), number(matcher, 1), 0);
        }
        if (matcher.usePattern(COMPACT).matches()) {
            PartialDate day = PartialDate.ofDate(number(matcher, 1), number(matcher, 2), number(matcher, 3));
            return matcher.group(4) == null
                    ? day
                    : withTime(day, number(matcher, 4), number(matcher, 5), number(matcher, 6), null);
        }
        matcher = MONTH_NAME_DATE.matcher(PlainText.of(text).replace(" de ", " "));
        if (matcher.matches() && month(matcher.group(2)) > 0) {
            return PartialDate.ofDate(
                    year(matcher.group(4)), month(matcher.group(2)), Math.max(number(matcher, 1), number(matcher, 3)));
        }
        return null;
    }

    /** Whether a text has the form 1976-01-31. Most dates do, and this test is much faster than the patterns. */
    private static boolean isIsoDate(String text) {
        boolean fits = text.length() == 10;
        for (int i = 0; fits && i < 10; i++) {
            char c = text.charAt(i);
            fits = (i == 4 || i == 7) ? c == '-' : (c >= '0' && c <= '9');
        }
        return fits;
    }

    /** The month, from 1 to 12, that a word in {@link PlainText} names, or 0 if it names none. */
    public static int month(String plain) {
        return IntStream.range(0, MONTHS.size())
                        .filter(i -> MONTHS.get(i).matcher(plain).lookingAt())
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    /** Parses a year. A year of two digits takes its century from the option {@code first-year}. */
    private int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() != 2) {
            return year;
        }
        Integer first = options.firstYear();
        if (first == null) {
            throw new InputException(Message.of("no-century", digits));
        }
        return first + Math.floorMod(year - first, 100);
    }

    private static PartialDate fromSerial(double serial) {
        if (serial >= 1600 && serial <= 2200 && serial == Math.rint(serial)) {
            throw new InputException(Message.of("year-or-day-number", (int) serial));
        }
        // Spreadsheets wrongly take 1900 for a leap year, so from 1 March 1900 their serial dates are one too high.
        LocalDateTime time =
                LocalDate.of(1899, 12, serial < 61 ? 31 : 30).atStartOfDay().plusMinutes(Math.round(serial * 1440));
        return new PartialDate(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                serial == Math.rint(serial) ? -1 : time.toLocalTime().toSecondOfDay(),
                null);
    }

    private static double serial(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** Whether the second number of a span is the year after the first, as in 1975/76. */
    private static boolean isConsecutive(Matcher span) {
        int next = number(span, 1) + 1;
        return number(span, 2) == (span.group(2).length() == 2 ? next % 100 : next);
    }

    private static int number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
    }
}
