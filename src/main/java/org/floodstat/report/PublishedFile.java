package org.floodstat.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * What is known of a file that floodstat wrote.
 *
 * @param fingerprint of what the file was made from
 * @param checksum its size and CRC-32C; empty where its content is not known, so that it must be written again
 * @param status its {@link Status} when it last had that checksum, or an empty text
 */
record PublishedFile(String fingerprint, String checksum, String status) {
    static final PublishedFile OUTDATED = new PublishedFile("?", "", "");

    /**
     * A file's size, inode and time of last change (ctime). Unlike the time of modification, no program can set that
     * time back. A file whose status is the same has therefore not been touched, and need not be read.
     */
    record Status(String text, FileTime changed) {
        /** It is absent for a missing file, and on a system that does not tell it, such as Windows. */
        static Optional<Status> of(Path file) {
            try {
                Map<String, Object> unix = Files.readAttributes(file, "unix:size,ino,ctime");
                return Optional.ofNullable((FileTime) unix.get("ctime"))
                        .map(time -> new Status(
                                unix.get("size") + "-" + unix.get("ino") + "-" + time.to(TimeUnit.NANOSECONDS), time));
            } catch (IOException | UnsupportedOperationException e) {
                return Optional.empty();
            }
        }
    }

    /** Copies a file to a stream, and returns the checksum of what it copied. */
    static String copy(Path file, OutputStream out) throws IOException {
        CRC32C crc = new CRC32C();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
            return in.transferTo(out) + "-" + Long.toHexString(crc.getValue());
        }
    }

    /** A file's checksum, or an empty text where it cannot be read. */
    static String checksumOf(Path file) {
        try {
            return Files.isRegularFile(file) ? copy(file, OutputStream.nullOutputStream()) : "";
        } catch (IOException e) {
            return "";
        }
    }

    boolean isKnown() {
        return !checksum.isEmpty();
    }

    PublishedFile withStatus(Optional<Status> now) {
        return new PublishedFile(fingerprint, checksum, now.map(Status::text).orElse(""));
    }

    /**
     * This record with the file's present status, or {@link #OUTDATED} if the file no longer has its content.
     *
     * @param trustedBefore a file changed at this time or later is read whatever its status, because a second change
     *     within one tick of the file system's clock leaves the status as it is
     */
    PublishedFile verified(Path file, FileTime trustedBefore) {
        Optional<Status> now = Status.of(file);
        if (now.filter(found -> found.text.equals(status) && found.changed.compareTo(trustedBefore) < 0)
                .isPresent()) {
            return this;
        }
        return isKnown() && checksum.equals(checksumOf(file)) ? withStatus(now) : OUTDATED;
    }
}
