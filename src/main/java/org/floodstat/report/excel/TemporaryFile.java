package org.floodstat.report.excel;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardOpenOption;

/**
 * A file of its own in the system's temporary folder, which is written once and then read once. The system removes it
 * when it is closed, and also when the process is killed.
 */
final class TemporaryFile implements Closeable {
    private final FileChannel channel;

    TemporaryFile() throws IOException {
        try {
            channel = FileChannel.open(
                    Files.createTempFile("floodstat", ".xml"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (NoSuchFileException e) {
            throw new IOException(
                    System.getProperty("java.io.tmpdir")
                            + ": the temporary folder does not exist; create it, or name another with"
                            + " JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                    e);
        }
    }

    OutputStream output() {
        return Channels.newOutputStream(channel);
    }

    InputStream read() throws IOException {
        return Channels.newInputStream(channel.position(0));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
