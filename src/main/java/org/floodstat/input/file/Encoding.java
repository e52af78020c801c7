package org.floodstat.input.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;

/**
 * The character encoding of a text file. It is UTF-16 or UTF-32 if a byte-order mark says so, and UTF-16 if every other
 * byte tends to be zero. Otherwise it is UTF-8 if it is valid as such, and Windows-1252 if it is not.
 *
 * <p>Files are often pieced together from both of the last two. In a file that is not valid UTF-8, those runs of bytes
 * that are valid are therefore still decoded as UTF-8.
 */
public final class Encoding {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final int SAMPLE_BYTES = 4096;
    private static final List<ByteOrderMark> WIDE_MARKS =
            List.of(ByteOrderMark.UTF_32LE, ByteOrderMark.UTF_32BE, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE);

    /** The byte-order mark of UTF-8, read as Windows-1252. */
    private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

    /** Random bytes show all 27 control characters that text does not use, and 37% of them are printable ASCII. */
    private static final int KINDS_OF_CONTROL_IN_BINARY = 8;

    private static final double PRINTABLE_SHARE_IN_TEXT = 0.75;

    private final Charset charset;
    private final boolean detected;
    /** Whether the file has runs that are not in its main encoding, as far as the detection has seen. */
    private final boolean mixed;

    private Encoding(Charset charset, boolean detected, boolean mixed) {
        this.charset = charset;
        this.detected = detected;
        this.mixed = mixed;
    }

    /** Decodes a file that is small enough to be held in memory, and drops its byte-order mark. */
    public static String decode(byte[] bytes) throws IOException {
        Encoding encoding = detect(bytes, new ByteArrayInputStream(bytes));
        String text = encoding.finish(IOUtils.toString(encoding.reader(new ByteArrayInputStream(bytes))));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** An encoding that the user has named. It is used as it is, and nothing is repaired. */
    static Encoding named(String name) {
        return new Encoding(Charset.forName(name), false, false);
    }

    /** Detects the encoding of a file, and rejects a binary file. */
    static Encoding detect(Source source) throws IOException {
        byte[] start = source.start(SAMPLE_BYTES);
        try (InputStream whole = source.open()) {
            Encoding encoding = detect(start, whole);
            if (isBinary(StringUtils.stripEnd(new String(start, encoding.charset), "\0"))) {
                throw new InputException(Message.of("not-text"));
            }
            return encoding;
        }
    }

    /** A text may have stray NULs. Binary data is mostly NULs, or has them among many other unprintable bytes. */
    private static boolean isBinary(String sample) {
        long nuls = sample.chars().filter(c -> c == 0).count();
        long printable = sample.chars()
                .filter(c -> (c >= ' ' && c <= '~') || Character.isWhitespace(c))
                .count();
        long kindsOfControl = sample.chars()
                .filter(c -> c < ' ' && (c < '\t' || c > '\r'))
                .distinct()
                .count();
        return nuls > 0
                && ((2 * nuls > sample.length() && sample.chars().noneMatch(c -> c == '\n' || c == '\r'))
                        || (kindsOfControl >= KINDS_OF_CONTROL_IN_BINARY
                                && printable < PRINTABLE_SHARE_IN_TEXT * (sample.length() - nuls)));
    }

    private static Encoding detect(byte[] start, InputStream whole) throws IOException {
        for (ByteOrderMark mark : WIDE_MARKS) {
            if (start.length >= mark.length()
                    && Arrays.equals(start, 0, mark.length(), mark.getBytes(), 0, mark.length())) {
                return new Encoding(Charset.forName(mark.getCharsetName()), true, false);
            }
        }
        // Pairs of zeros are padding or NULs in either encoding, and show nothing.
        int pairs = 0;
        int evenZeros = 0;
        int oddZeros = 0;
        for (int i = 0; i + 1 < start.length; i += 2) {
            if (start[i] != 0 || start[i + 1] != 0) {
                pairs++;
                evenZeros += start[i] == 0 ? 1 : 0;
                oddZeros += start[i + 1] == 0 ? 1 : 0;
            }
        }
        if (3 * Math.abs(evenZeros - oddZeros) > 2 * pairs) {
            return new Encoding(
                    oddZeros > evenZeros ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, true, false);
        }
        return ofRuns(whole);
    }

    /** Looks at every run of bytes beyond ASCII. One that is longer than any line may be is cut short. */
    private static Encoding ofRuns(InputStream whole) throws IOException {
        boolean invalid = false;
        boolean plausible = false;
        boolean doubled = false;
        StringBuilder run = new StringBuilder();
        byte[] block = new byte[1 << 16];
        for (int length = 0; length >= 0; ) {
            length = whole.read(block);
            if (length < 0) {
                block[0] = 0;
            }
            // After the last block, that one zero ends the last run.
            for (int i = 0; i < Math.abs(length); i++) {
                if (block[i] < 0 && run.length() < 4 * Limits.LINE_CHARACTERS) {
                    run.append((char) (block[i] & 0xFF));
                } else if (!run.isEmpty()) {
                    String bytes = run.toString();
                    String decoded = DoubleEncoding.asUtf8(bytes);
                    invalid |= decoded == null;
                    plausible = plausible
                            || (decoded != null && !DoubleEncoding.repair(bytes).equals(bytes));
                    doubled = doubled
                            || (decoded != null
                                    && !DoubleEncoding.repair(decoded).equals(decoded));
                    run.setLength(0);
                }
            }
        }
        return invalid
                ? new Encoding(WINDOWS_1252, true, plausible)
                : new Encoding(StandardCharsets.UTF_8, true, doubled);
    }

    /** The encoding of most of the file. */
    Charset charset() {
        return charset;
    }

    /** The encoding in words, for the user. */
    String description() {
        if (!mixed) {
            return charset.name();
        }
        return charset.equals(WINDOWS_1252) ? "windows-1252 mixed with UTF-8" : "UTF-8, partly encoded twice";
    }

    /** Reads the characters. What has been read must then be passed through {@link #finish}. */
    Reader reader(InputStream in) {
        return new InputStreamReader(in, isDetectedWindows() ? StandardCharsets.ISO_8859_1 : charset);
    }

    /** Completes the decoding of a line or a whole text. */
    String finish(String text) {
        if (isDetectedWindows()) {
            String unmarked = text.startsWith(UTF_8_MARK) ? text.substring(UTF_8_MARK.length()) : text;
            return DoubleEncoding.repair(DoubleEncoding.fromLatin1(unmarked));
        }
        return detected ? DoubleEncoding.repair(text) : text;
    }

    private boolean isDetectedWindows() {
        return detected && charset.equals(WINDOWS_1252);
    }
}
