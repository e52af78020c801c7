package org.floodstat.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * A stretch of bytes in a file that floodstat wrote. Its checksum tells a later run whether they are still there,
 * whatever has happened to the file.
 *
 * @param checksum the CRC-32C of the bytes
 */
public record FileSegment(long offset, int length, int checksum) {
    /** The segment that has these bytes at this offset. */
    public static FileSegment of(long offset, byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return new FileSegment(offset, bytes.length, (int) crc.getValue());
    }

    /** The same bytes so much further on. */
    public FileSegment movedBy(long distance) {
        return new FileSegment(offset + distance, length, checksum);
    }

    /** The bytes, unless the file cannot be read or holds others in their place. */
    public Optional<byte[]> readFrom(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(offset);
            byte[] bytes = new byte[length];
            return in.readNBytes(bytes, 0, length) == length && equals(of(offset, bytes))
                    ? Optional.of(bytes)
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
