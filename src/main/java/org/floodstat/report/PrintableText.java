package org.floodstat.report;

import java.util.regex.Pattern;

/**
 * Removes from a text what XML or UTF-8 cannot hold. XML 1.0, section 2.2, allows no control character below the space
 * but tab and line breaks, no half of a surrogate pair, and neither U+FFFE nor U+FFFF.
 */
public final class PrintableText {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n\\r]]");
    private static final Pattern NO_CHARACTER = Pattern.compile("[\\p{Cs}\\uFFFE\\uFFFF]");

    private PrintableText() {}

    /** The text with a space for each control character, and otherwise as {@link #encodable} gives it. */
    public static String of(String text) {
        return isPlain(text) ? text : encodable(CONTROL.matcher(text).replaceAll(" "));
    }

    /** The text with Unicode's replacement character for each code that is no character. */
    public static String encodable(String text) {
        return isPlain(text) ? text : NO_CHARACTER.matcher(text).replaceAll("\uFFFD");
    }

    /** Nearly every text is plain, which this finds much faster than a pattern. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isPlain(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a character is printable, and none of those that need a closer look. */
    static boolean isPlain(char c) {
        return (c >= ' ' && c <= '~') || (c >= '\u00A0' && c < Character.MIN_SURROGATE);
    }
}
