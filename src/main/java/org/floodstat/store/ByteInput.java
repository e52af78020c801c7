package org.floodstat.store;

import java.util.ArrayList;
import java.util.List;

/** Reads what a {@link ByteOutput} wrote. Damage shows as an {@link IndexOutOfBoundsException}. */
final class ByteInput {
    private final byte[] bytes;
    private final List<String> texts = new ArrayList<>();
    private int position;

    ByteInput(byte[] bytes) {
        this.bytes = bytes;
    }

    int whole() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            value |= (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** Reads a number of items. Each takes a byte at least, so a larger number is damage. */
    int count() {
        int count = whole();
        if (count < 0 || count > bytes.length - position) {
            throw new IndexOutOfBoundsException(count);
        }
        return count;
    }

    long bits() {
        long value = 0;
        for (int end = position + Long.BYTES, i = position; i < end; i++) {
            value = value << Byte.SIZE | (bytes[i] & 0xFF);
        }
        position += Long.BYTES;
        return value;
    }

    String text() {
        int number = whole();
        if (number == texts.size()) {
            char[] characters = new char[count()];
            for (int i = 0; i < characters.length; i++) {
                characters[i] = (char) whole();
            }
            texts.add(new String(characters));
        }
        return texts.get(number);
    }
}
