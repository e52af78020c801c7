package org.floodstat.input.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.floodstat.input.file.DoubleEncoding;
import org.floodstat.input.grid.Cell;

/** Turns the values of a workbook into cells. A date becomes an ISO date or time, whatever its format displays. */
final class CellValues {
    /** Stands for a formula that was saved without its result. It is no number, no date and no mark for a gap. */
    static final Cell UNCALCULATED = Cell.uncalculated();

    private static final long DAY = 86_400;
    /** The day with the serial number 0. */
    private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);
    /** The number of days by which the 1904 date system lags behind. */
    private static final long DAYS_TO_1904 = 1462;
    /** The serial numbers of the years 1 to 9999 lie between these. */
    private static final double FIRST_SERIAL = -693_593;

    private static final double LAST_SERIAL = 2_958_465;

    /** What a number format displays literally or uses for its colour and locale, and the marks for noon. */
    private static final Pattern LITERALS = Pattern.compile("(?i)\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|am/pm");

    /**
     * What a cell's number format says about its value.
     *
     * @param digits the number of digits to which a format such as 00000 pads a whole number, or 0
     */
    record Format(boolean isDate, boolean isTimeOnly, int digits) {
        static final Format GENERAL = new Format(false, false, 0);

        /** Interprets an Excel number format, given by its id and its code. */
        static Format of(int id, String code) {
            boolean isDate = DateUtil.isADateFormat(id, code);
            String fields = LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
            return new Format(
                    isDate, isDate && fields.matches("[^dy]*[hs][^dy]*"), code.matches("0{2,30}") ? code.length() : 0);
        }
    }

    private CellValues() {}

    /** The cell of a text. A text that was once decoded wrongly, as when a CSV file was opened, is repaired. */
    static Cell text(String text) {
        return Cell.of(DoubleEncoding.repair(text));
    }

    /** The cell of a number in an Excel workbook, which may be a serial date: a number of days. */
    static Cell excelNumber(double value, Format format, boolean from1904) {
        if (!format.isDate || !(value >= FIRST_SERIAL && value <= LAST_SERIAL) || (format.isTimeOnly && value < 0)) {
            return number(value, format.digits);
        }
        long seconds = Math.round(value * DAY);
        if (seconds >= 0 && (seconds < DAY || (format.isTimeOnly && seconds == DAY))) {
            return time(seconds);
        }
        // Excel wrongly takes 1900 for a leap year, so its days before 1 March 1900 count from a day later. It has no
        // negative dates. The programs that write them count from the usual day.
        long shift = from1904 ? DAYS_TO_1904 : value > 0 && value < 61 ? 1 : 0;
        return dateTime(EPOCH.atStartOfDay().plusDays(shift).plusSeconds(seconds));
    }

    /** The cell of a number with the 15 digits of a spreadsheet, and with the leading zeros that station ids need. */
    static Cell number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Cell.of("#NUM!");
        }
        String text =
                new BigDecimal(value, new MathContext(15)).stripTrailingZeros().toPlainString();
        return new Cell(
                text.length() < digits && text.matches("\\d+") ? "0".repeat(digits - text.length()) + text : text,
                true);
    }

    /**
     * The cell of a date, a time of day or a duration in ISO 8601, as strict OOXML and OpenDocument store them. A
     * value in another form stays a text.
     */
    static Cell isoDate(String text, boolean isTimeOnly) {
        String local = text.strip().replaceFirst("^T|Z$", "");
        try {
            if (local.startsWith("P")) {
                return sinceEpoch(Duration.parse(local));
            }
            if (local.indexOf('-') < 0) {
                return time(
                        local.startsWith("24:00")
                                ? DAY
                                : rounded(
                                        Duration.ofNanos(LocalTime.parse(local).toNanoOfDay())));
            }
            LocalDateTime time =
                    local.indexOf('T') < 0 ? LocalDate.parse(local).atStartOfDay() : LocalDateTime.parse(local);
            Duration elapsed = Duration.between(EPOCH.atStartOfDay(), time);
            return isTimeOnly
                    ? sinceEpoch(elapsed)
                    : dateTime(EPOCH.atStartOfDay().plusSeconds(rounded(elapsed)));
        } catch (DateTimeException | ArithmeticException e) {
            return Cell.of(text);
        }
    }

    /** A cell that displays only a time may hold a whole date and time. Up to 24:00 it is a time of day. */
    private static Cell sinceEpoch(Duration elapsed) {
        long seconds = rounded(elapsed);
        return seconds >= 0 && seconds <= DAY
                ? time(seconds)
                : dateTime(EPOCH.atStartOfDay().plusSeconds(seconds));
    }

    private static long rounded(Duration duration) {
        return duration.plusMillis(500).toSeconds();
    }

    private static Cell time(long secondOfDay) {
        return new Cell(
                secondOfDay == DAY
                        ? "24:00"
                        : LocalTime.ofSecondOfDay(secondOfDay).toString(),
                true);
    }

    private static Cell dateTime(LocalDateTime time) {
        return new Cell(
                time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? time.toLocalDate().toString()
                        : time.toString(),
                true);
    }
}
