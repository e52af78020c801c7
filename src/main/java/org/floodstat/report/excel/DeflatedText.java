package org.floodstat.report.excel;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * A piece of a text in the compression of zip files (RFC 1951). It refers to no other piece and ends on a whole byte,
 * so pieces can be joined as they are.
 *
 * @param digest that of the text before its compression
 */
record DeflatedText(byte[] bytes, Digest digest) {
    /** What a zip file must say of a text: its length in bytes and its CRC-32. */
    record Digest(long size, int crc) {
        static final Digest EMPTY = new Digest(0, 0);

        /** The polynomial of CRC-32. In all polynomials here, the highest bit stands for the power 0. */
        private static final int POLYNOMIAL = 0xEDB88320;

        private static final int X_TO_THE_8 = 1 << 23;

        /**
         * The digest of this text followed by another. A CRC is the remainder of a division of polynomials, and each
         * further byte multiplies the earlier text by x^8.
         */
        Digest plus(Digest next) {
            int shifted = crc;
            int power = X_TO_THE_8;
            for (long bytes = next.size; bytes > 0 && shifted != 0; bytes >>= 1) {
                shifted = (bytes & 1) == 0 ? shifted : product(shifted, power);
                power = product(power, power);
            }
            return new Digest(size + next.size, shifted ^ next.crc);
        }

        private static int product(int first, int second) {
            int product = 0;
            int multiple = second;
            for (int terms = first; terms != 0; terms <<= 1) {
                product ^= terms < 0 ? multiple : 0;
                multiple = (multiple >>> 1) ^ ((multiple & 1) == 0 ? 0 : POLYNOMIAL);
            }
            return product;
        }
    }

    /** A compressor for pieces. The default level is much slower and gives only a slightly smaller file. */
    static Deflater newDeflater() {
        return new Deflater(Deflater.BEST_SPEED, true);
    }

    /**
     * Compresses a piece.
     *
     * @param last whether it ends its text
     */
    static DeflatedText of(ByteBuffer text, boolean last, Deflater deflater) {
        CRC32 crc = new CRC32();
        crc.update(text.duplicate());
        Digest digest = new Digest(text.remaining(), (int) crc.getValue());
        deflater.reset();
        deflater.setInput(text.duplicate());
        if (last) {
            deflater.finish();
        }
        byte[] bytes = new byte[0];
        int length = 0;
        while (length == bytes.length && !deflater.finished()) {
            bytes = Arrays.copyOf(bytes, 2 * length + text.remaining() / 4 + 256);
            length += deflater.deflate(
                    bytes, length, bytes.length - length, last ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
        }
        return new DeflatedText(Arrays.copyOf(bytes, length), digest);
    }
}
