package org.floodstat.store;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads what a {@link ByteOutput} wrote. */
final class ByteInput {
    private final ByteBuffer bytes;
    private final List<String> texts = new ArrayList<>();

    ByteInput(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    int whole() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            value |= (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** Reads a number of items. Each takes a byte at least, so a larger number is damage. */
    int count() {
        int count = whole();
        if (count < 0 || count > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    long bits() {
        return bytes.getLong();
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
