package org.floodstat.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The file lock that lets one run at a time change the published files of a folder. */
public final class FolderLock implements Closeable {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);

    /** The system grants a lock to a whole process, so the threads of this one take turns here first. */
    private static final Set<Path> TAKEN = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    /** Creates the folder if need be and locks it. It waits a minute for another holder, and then fails. */
    public FolderLock(Path folder) throws IOException {
        file = Files.createDirectories(folder).toRealPath().resolve(".floodstat-publishing");
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (!TAKEN.add(file)) {
            pause(deadline);
        }
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            TAKEN.remove(file);
            throw e;
        }
        try {
            while (channel.tryLock() == null) {
                pause(deadline);
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    private void pause(long deadline) throws IOException {
        if (System.nanoTime() - deadline > 0) {
            throw new IOException(file.getParent() + ": another run has been publishing here for "
                    + LONGEST_WAIT.toSeconds() + " s; wait for it to end, and run again");
        }
        try {
            Thread.sleep(50);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(file.getParent() + ": interrupted while another run was publishing here");
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            TAKEN.remove(file);
        }
    }
}
