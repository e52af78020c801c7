package org.floodstat.report.excel;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes a zip file whose entries may have been compressed beforehand, in whole or in part. */
final class ZipWriter implements Closeable {
    /** Starting to compress costs more than an entry of so few bytes gains by it. */
    private static final int LONGEST_UNCOMPRESSED = 1100;

    private final ZipArchiveOutputStream zip;
    private final Deflater deflater = DeflatedText.newDeflater();
    private final long time;

    /** Every entry gets the given time, in milliseconds since 1970. */
    ZipWriter(Path path, long time) throws IOException {
        this.time = time;
        zip = new ZipArchiveOutputStream(new BufferedOutputStream(Files.newOutputStream(path), 1 << 16));
    }

    void add(String name, ByteBuffer text) throws IOException {
        if (text.remaining() > LONGEST_UNCOMPRESSED) {
            add(name, DeflatedText.of(text, true, deflater));
            return;
        }
        byte[] bytes = new byte[text.remaining()];
        text.get(bytes);
        CRC32 crc = new CRC32();
        crc.update(bytes);
        DeflatedText.Digest digest = new DeflatedText.Digest(bytes.length, (int) crc.getValue());
        add(name, ZipEntry.STORED, digest, bytes.length, new ByteArrayInputStream(bytes));
    }

    /** Adds an entry of one piece, which must have been compressed as the last of its text. */
    void add(String name, DeflatedText text) throws IOException {
        add(name, ZipEntry.DEFLATED, text.digest(), text.bytes().length, new ByteArrayInputStream(text.bytes()));
    }

    /** Adds an entry with compressed rows between two texts, and returns the offset of those rows in the file. */
    long add(String name, ByteBuffer before, DeflatedRows rows, ByteBuffer after) throws IOException {
        DeflatedText head = DeflatedText.of(before, false, deflater);
        DeflatedText tail = DeflatedText.of(after, true, deflater);
        add(
                name,
                ZipEntry.DEFLATED,
                head.digest().plus(rows.digest()).plus(tail.digest()),
                head.bytes().length + rows.length() + tail.bytes().length,
                new SequenceInputStream(Collections.enumeration(List.of(
                        new ByteArrayInputStream(head.bytes()), rows.read(), new ByteArrayInputStream(tail.bytes())))));
        return zip.getBytesWritten() - tail.bytes().length - rows.length();
    }

    private void add(String name, int method, DeflatedText.Digest digest, long length, InputStream bytes)
            throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setTime(time);
        entry.setMethod(method);
        entry.setSize(digest.size());
        entry.setCrc(Integer.toUnsignedLong(digest.crc()));
        entry.setCompressedSize(length);
        zip.addRawArchiveEntry(entry, bytes);
    }

    @Override
    public void close() throws IOException {
        try (deflater) {
            zip.close();
        }
    }
}
