package org.floodstat.input.file;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Repairs UTF-8 that has been decoded as Windows-1252 or Latin-1, which turns "Lücke" into "LÃ¼cke". Each run of
 * characters beyond ASCII is judged by itself, so the rest of a text may have been decoded rightly.
 */
public final class DoubleEncoding {
    /** The characters that Windows-1252 has for the bytes from 0x80 to 0x9F, in which it differs from Latin-1. */
    private static final String WINDOWS_CHARACTERS = windowsCharacters();

    private static final Pattern RUN = Pattern.compile("\\P{ASCII}{2,}");

    /**
     * A run may be valid UTF-8 by chance, as "ß“" is. If it gives a single character, that must therefore be a usual
     * one: a Latin letter, an accent, a punctuation mark, a mathematical sign or the byte-order mark.
     */
    private static final Pattern PLAUSIBLE =
            Pattern.compile("(?s).{2,}|[\\u00A0-\\u017F\\u0218-\\u021B\\u0300-\\u0328\\u2000-\\u22FF\\uFEFF]");

    private DoubleEncoding() {}

    private static String windowsCharacters() {
        StringBuilder characters = new StringBuilder();
        for (int code = 0x80; code < 0xA0; code++) {
            char decoded = new String(new byte[] {(byte) code}, Encoding.WINDOWS_1252).charAt(0);
            characters.append(decoded == '\uFFFD' ? (char) code : decoded);
        }
        return characters.toString();
    }

    /** The text with each wrongly decoded run repaired, however often that has happened to it. */
    public static String repair(String text) {
        return isAscii(text) ? text : RUN.matcher(text).replaceAll(run -> repairRun(run.group()));
    }

    private static String repairRun(String run) {
        String decoded = asUtf8(run);
        return decoded == null || !PLAUSIBLE.matcher(decoded).matches() ? run : repairRun(decoded);
    }

    /** Takes the characters for bytes, and decodes those as UTF-8. The result is null if they are not valid as such. */
    static @Nullable String asUtf8(CharSequence run) {
        byte[] bytes = new byte[run.length()];
        for (int i = 0; i < bytes.length; i++) {
            char c = run.charAt(i);
            if (c > 0xFF && WINDOWS_CHARACTERS.indexOf(c) < 0) {
                return null;
            }
            bytes[i] = (byte) (c > 0xFF ? 0x80 + WINDOWS_CHARACTERS.indexOf(c) : c);
        }
        String decoded = new String(bytes, StandardCharsets.UTF_8);
        return Arrays.equals(decoded.getBytes(StandardCharsets.UTF_8), bytes) ? decoded : null;
    }

    /**
     * Turns text that was decoded as Latin-1 into Windows-1252. Java's own decoder would lose the five bytes that have
     * no character there, and UTF-8 uses them.
     */
    static String fromLatin1(String text) {
        if (isAscii(text)) {
            return text;
        }
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= 0x80 && characters[i] < 0xA0) {
                characters[i] = WINDOWS_CHARACTERS.charAt(characters[i] - 0x80);
            }
        }
        return new String(characters);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
