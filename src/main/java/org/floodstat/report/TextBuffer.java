package org.floodstat.report;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.floodstat.table.Decimals;

/**
 * A text that grows at its end, held in UTF-8. It takes numbers and ASCII several times faster than a {@code Writer}.
 */
public final class TextBuffer {
    private byte[] bytes = new byte[1024];
    private int size;

    /** The length in bytes. */
    public int size() {
        return size;
    }

    /** Appends an ASCII character. */
    public TextBuffer append(char ascii) {
        reserve(1);
        bytes[size++] = (byte) ascii;
        return this;
    }

    public TextBuffer append(String text) {
        return append(text.getBytes(StandardCharsets.UTF_8));
    }

    public TextBuffer append(byte[] utf8) {
        return append(utf8, utf8.length);
    }

    public TextBuffer append(TextBuffer other) {
        return append(other.bytes, other.size);
    }

    private TextBuffer append(byte[] utf8, int length) {
        reserve(length);
        System.arraycopy(utf8, 0, bytes, size, length);
        size += length;
        return this;
    }

    /** Appends a finite number as {@link Decimals} prints it. */
    public TextBuffer appendNumber(double value) {
        reserve(Decimals.LONGEST);
        size = Decimals.write(value, bytes, size);
        return this;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }

    /** A view of the bytes, which holds until the text changes. */
    public ByteBuffer view() {
        return ByteBuffer.wrap(bytes, 0, size);
    }

    public void clear() {
        size = 0;
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, StandardCharsets.UTF_8);
    }
}
