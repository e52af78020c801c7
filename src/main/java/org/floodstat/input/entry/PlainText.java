package org.floodstat.input.entry;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reduces text to the form in which headings, units and keywords are compared. */
public final class PlainText {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern CAMEL_CASE_BOUNDARY = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    private PlainText() {}

    /** The text in Unicode's composed form (NFC), so that ids which look the same are equal. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            // No character below the first combining accent can change.
            if (text.charAt(i) >= '\u0300') {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /**
     * Returns the words in lower case, without accents and separated by single spaces: "peakFlow (m³/s)" becomes "peak
     * flow m3 s".
     */
    public static String of(String text) {
        String unaccented = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return SEPARATORS
                .matcher(CAMEL_CASE_BOUNDARY
                        .matcher(unaccented)
                        .replaceAll(" ")
                        .toLowerCase(Locale.ROOT)
                        .replace("ß", "ss"))
                .replaceAll(" ")
                .trim();
    }
}
