package org.floodstat.store;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The bytes that a {@link Layout} writes. A text that has been written before is only referred to. */
final class ByteOutput {
    private final boolean forFingerprint;
    private final Map<String, Integer> texts = new HashMap<>();
    private ByteBuffer bytes = ByteBuffer.allocate(1024);

    /** Bytes for a fingerprint leave out the source locations, and do not depend on the order of a map. */
    ByteOutput(boolean forFingerprint) {
        this.forFingerprint = forFingerprint;
    }

    boolean isForFingerprint() {
        return forFingerprint;
    }

    private ByteBuffer withRoom(int more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(4 * bytes.position() + more).put(bytes.flip());
        }
        return bytes;
    }

    /** Writes a number in groups of seven bits, so that a small one takes one byte. */
    void whole(int value) {
        ByteBuffer buffer = withRoom(5);
        int rest = value;
        while ((rest & ~0x7F) != 0) {
            buffer.put((byte) (rest | 0x80));
            rest >>>= 7;
        }
        buffer.put((byte) rest);
    }

    void bits(long value) {
        withRoom(Long.BYTES).putLong(value);
    }

    /** Writes the number of an earlier text, or the next number and then the characters. */
    void text(String text) {
        Integer earlier = texts.putIfAbsent(text, texts.size());
        whole(earlier == null ? texts.size() - 1 : earlier);
        if (earlier == null) {
            whole(text.length());
            for (int i = 0; i < text.length(); i++) {
                whole(text.charAt(i));
            }
        }
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes.array(), bytes.position());
    }
}
