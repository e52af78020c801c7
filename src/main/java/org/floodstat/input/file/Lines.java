package org.floodstat.input.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * Reads text line by line, with a look-ahead. It accepts any line ending, composes accents, drops byte-order marks and
 * padding, and rejects a line that is longer than the limit.
 */
public final class Lines implements Closeable {
    /** The characters with which files are padded: NUL, and the Ctrl-Z of DOS. */
    private static final String END_OF_FILE = "\0\u001A";

    private final Reader reader;
    private final Encoding encoding;
    private final char[] buffer = new char[1 << 15];
    private final List<String> peeked = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private boolean afterCarriageReturn;
    private int number;

    Lines(InputStream in, Encoding encoding) {
        this.reader = encoding.reader(in);
        this.encoding = encoding;
    }

    /** The number of the line last returned by {@link #next}. */
    public int number() {
        return number;
    }

    /** The next line, or null at the end of the text. */
    public @Nullable String next() throws IOException {
        String next = peeked.isEmpty() ? read() : peeked.remove(0);
        number++;
        return next;
    }

    /** Returns a coming line without consuming it, or null beyond the end. At distance 0 it is the next line. */
    public @Nullable String peek(int distance) throws IOException {
        while (peeked.size() <= distance) {
            String next = read();
            if (next == null) {
                return null;
            }
            peeked.add(next);
        }
        return peeked.get(distance);
    }

    private @Nullable String read() throws IOException {
        line.setLength(0);
        while (fill()) {
            if (afterCarriageReturn && buffer[position] == '\n') {
                position++;
            }
            afterCarriageReturn = false;
            int start = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            line.append(buffer, start, position - start);
            if (line.length() > Limits.LINE_CHARACTERS) {
                shortenPadding();
            }
            if (line.length() > Limits.LINE_CHARACTERS) {
                throw new InputException(
                        number + peeked.size() + 1, Message.of("line-too-long", Limits.LINE_CHARACTERS));
            }
            if (position < filled) {
                afterCarriageReturn = buffer[position++] == '\r';
                return finish(line.toString());
            }
        }
        String last = StringUtils.stripEnd(line.toString(), END_OF_FILE);
        return last.isEmpty() ? null : finish(last);
    }

    /** Cuts a run of NULs at the end of a line down to one, because the padding of a file may be of any length. */
    private void shortenPadding() {
        int length = line.length();
        while (length > 1 && line.charAt(length - 1) == 0 && line.charAt(length - 2) == 0) {
            length--;
        }
        line.setLength(length);
    }

    /**
     * Any line may start with padding or a byte-order mark, because concatenated files have those between their parts.
     */
    private String finish(String text) {
        return PlainText.composed(
                StringUtils.stripStart(encoding.finish(StringUtils.stripStart(text, END_OF_FILE)), "\uFEFF"));
    }

    private boolean fill() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, reader.read(buffer));
        }
        return position < filled;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
