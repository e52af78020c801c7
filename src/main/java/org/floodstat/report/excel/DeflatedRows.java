package org.floodstat.report.excel;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The compressed rows of a long sheet, while they wait for the workbook to be written. */
final class DeflatedRows implements Closeable {
    /** Rows beyond this size go to a temporary file. */
    private static final int MOST_BYTES_IN_MEMORY = 1 << 20;

    private final ByteArrayOutputStream latest = new ByteArrayOutputStream();
    private @Nullable TemporaryFile file;
    private DeflatedText.Digest digest = DeflatedText.Digest.EMPTY;
    private long length;

    /** Appends a piece, and returns its offset among the compressed bytes. */
    long add(DeflatedText piece) {
        latest.writeBytes(piece.bytes());
        digest = digest.plus(piece.digest());
        length += piece.bytes().length;
        if (latest.size() > MOST_BYTES_IN_MEMORY) {
            try {
                file = file == null ? new TemporaryFile() : file;
                latest.writeTo(file.output());
                latest.reset();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return length - piece.bytes().length;
    }

    DeflatedText.Digest digest() {
        return digest;
    }

    /** The number of compressed bytes. */
    long length() {
        return length;
    }

    /** The compressed bytes. Call it only once. */
    InputStream read() throws IOException {
        InputStream end = new ByteArrayInputStream(latest.toByteArray());
        return file == null ? end : new SequenceInputStream(file.read(), end);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(file);
    }
}
