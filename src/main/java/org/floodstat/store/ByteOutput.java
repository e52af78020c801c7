package org.floodstat.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The bytes of a {@link Layout} or of {@link PackedPeaks}. A text that has been written before is only referred to.
 * Later versions must read stored peaks, so the forms of numbers and texts must not change.
 */
final class ByteOutput {
    private final boolean forFingerprint;
    private final Map<String, Integer> texts = new HashMap<>();
    private byte[] bytes = new byte[1024];
    private int size;

    /** Bytes for a fingerprint leave out the source locations, and do not depend on the order of a map. */
    ByteOutput(boolean forFingerprint) {
        this.forFingerprint = forFingerprint;
    }

    boolean isForFingerprint() {
        return forFingerprint;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 4 * size + more);
        }
    }

    /** Writes a number in groups of seven bits, so that a small one takes one byte. */
    void whole(int value) {
        reserve(5);
        int rest = value;
        while ((rest & ~0x7F) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
    }

    /** Writes eight bytes, the highest first. */
    void bits(long value) {
        reserve(Long.BYTES);
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            bytes[size++] = (byte) (value >> shift);
        }
    }

    /** Writes the number of an earlier text, or the next number and then the characters. */
    void text(String text) {
        Integer earlier = texts.get(text);
        whole(earlier == null ? texts.size() : earlier);
        if (earlier == null) {
            texts.put(text, texts.size());
            whole(text.length());
            for (int i = 0; i < text.length(); i++) {
                whole(text.charAt(i));
            }
        }
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }
}
