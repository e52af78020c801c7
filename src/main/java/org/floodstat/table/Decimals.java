package org.floodstat.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Numbers as the result tables print them: ten significant digits, a decimal point, no trailing zeros. */
public final class Decimals {
    /** No number takes more characters. */
    public static final int LONGEST = 24;

    private static final int DIGITS = 10;
    private static final MathContext PRECISION = new MathContext(DIGITS);
    private static final double[] POWERS = Stream.iterate(1.0, power -> 10 * power)
            .limit(DIGITS + 6)
            .mapToDouble(power -> power)
            .toArray();

    private Decimals() {}

    /** The value rounded as it is printed. */
    public static double rounded(double value) {
        if (isWhole(value)) {
            return value + 0.0;
        }
        if (!isPlain(value)) {
            return Double.parseDouble(of(value));
        }
        double power = POWERS[places(Math.abs(value))];
        return Math.copySign((double) Math.round(Math.abs(value) * power) / power, value);
    }

    /** The text of a value, which must be finite. */
    public static String of(double value) {
        byte[] text = new byte[LONGEST];
        return new String(text, 0, write(value, text, 0), StandardCharsets.ISO_8859_1);
    }

    /**
     * Puts the same text into an array, and returns where it ends. A run prints millions of numbers, so only the very
     * small and the very large ones go through {@link BigDecimal}.
     */
    public static int write(double value, byte[] text, int start) {
        if (isWhole(value)) {
            return write((long) value, 0, text, start);
        }
        if (!isPlain(value)) {
            byte[] exact = new BigDecimal(value, PRECISION)
                    .stripTrailingZeros()
                    .toString()
                    .getBytes(StandardCharsets.ISO_8859_1);
            System.arraycopy(exact, 0, text, start, exact.length);
            return start + exact.length;
        }
        int places = places(Math.abs(value));
        long digits = Math.round(Math.abs(value) * POWERS[places]);
        int end = write(value < 0 ? -digits : digits, places, text, start);
        while (places > 0 && text[end - 1] == '0') {
            end--;
        }
        return text[end - 1] == '.' ? end - 1 : end;
    }

    /** Writes a whole number with a decimal point before so many of its last digits. */
    private static int write(long signed, int places, byte[] text, int start) {
        int first = start;
        if (signed < 0) {
            text[first++] = '-';
        }
        long digits = Math.abs(signed);
        int count = places + 1;
        while (count < POWERS.length && digits >= POWERS[count]) {
            count++;
        }
        int end = first + count + (places > 0 ? 1 : 0);
        int point = places > 0 ? end - 1 - places : -1;
        // A division of whole numbers is slow, so the digits are taken five at a time and split by multiplication.
        int low = 0;
        for (int at = end - 1, taken = 0; at >= first; at--) {
            if (at == point) {
                text[at] = '.';
                continue;
            }
            if (taken++ % 5 == 0) {
                long high = (long) (digits / 1e5);
                low = (int) (digits - high * 100_000);
                digits = high;
            }
            int rest = (int) ((low * 0xCCCCCCCDL) >>> 35);
            text[at] = (byte) ('0' + low - 10 * rest);
            low = rest;
        }
        return end;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value) < 1e15 && value == (double) (long) value;
    }

    /** Whether a value is written without an exponent. */
    private static boolean isPlain(double value) {
        return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9;
    }

    /** The decimal places that give a plain value its significant digits. */
    private static int places(double size) {
        int places = DIGITS - 1;
        while (size >= POWERS[DIGITS - places]) {
            places--;
        }
        while (size * POWERS[places] < POWERS[DIGITS - 1]) {
            places++;
        }
        return places;
    }
}
