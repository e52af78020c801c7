package org.floodstat.input.file;

import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.entry.Message;

/** The bytes of a file in a zip archive. The reading fails unless they have the size and checksum that it states. */
public final class ZipMember extends CheckedInputStream {
    private final ZipEntry entry;
    private long count;

    public ZipMember(ZipFile zip, ZipEntry entry) throws IOException {
        super(zip.getInputStream(entry), new CRC32());
        this.entry = entry;
    }

    @Override
    public int read() throws IOException {
        int value = super.read();
        verify(value < 0 ? -1 : 1);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        verify(read);
        return read;
    }

    /** The checksum is compared as soon as the last byte has come, because a parser need not ask for more. */
    private void verify(int read) {
        count += Math.max(0, read);
        boolean atEnd = read < 0 || count >= entry.getSize();
        if (atEnd && (count != entry.getSize() || getChecksum().getValue() != entry.getCrc())) {
            throw new InputException(Message.of("damaged-archive"));
        }
    }
}
