package org.floodstat.job.workspace;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The locks on an output folder, which the system frees when their holder dies. They are two bytes of one file. A run
 * holds the first, which keeps other runs out. Whoever has the database open holds the second: a run, or for a moment a
 * command that only reads.
 */
public final class JobLock implements Closeable {
    private static final String FILE = ".floodstat-lock";
    private static final String HOLDER = ".floodstat-owner";
    private static final int RUN = 0;
    private static final int DATABASE = 1;

    private static final Duration PAUSE = Duration.ofMillis(50);

    /** {@link #isHeldByRun} takes the run's byte for an instant, so one failure to get it proves nothing. */
    private static final Duration WAIT_FOR_RUN = Duration.ofMillis(500);

    private static final Duration SHORT_WAIT = Duration.ofSeconds(3);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    /**
     * The open locks of this process. Those on one file share a channel, because closing any channel would release all
     * of the process's locks on that file. This list is also the monitor for every use of a channel.
     */
    private static final List<JobLock> OPEN = new ArrayList<>();

    private final Path file;
    private final FileChannel channel;
    private final List<FileLock> held = new ArrayList<>();

    /** Another run holds the lock. */
    public static final class Busy extends IOException {
        Busy(String message) {
            super(message);
        }
    }

    private JobLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    private static JobLock open(Path output, OpenOption... options) throws IOException {
        Path file = output.toRealPath().resolve(FILE);
        synchronized (OPEN) {
            Optional<JobLock> other =
                    OPEN.stream().filter(lock -> lock.file.equals(file)).findAny();
            JobLock lock = new JobLock(file, other.isPresent() ? other.get().channel : FileChannel.open(file, options));
            OPEN.add(lock);
            return lock;
        }
    }

    private static JobLock openToWrite(Path output) throws IOException {
        return open(output, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /** Locks a folder for a run. It waits for a command that only reads, but not for another run. */
    public static JobLock forRun(Path output, Consumer<String> notes) throws IOException, InterruptedException {
        JobLock lock = openToWrite(Files.createDirectories(output));
        try {
            if (!lock.take(RUN, WAIT_FOR_RUN)) {
                throw new Busy(output + ": this job is already running (" + holder(output) + "); wait for it to end");
            }
            TextFiles.replace(
                    output.resolve(HOLDER),
                    "process " + ProcessHandle.current().pid() + ", started "
                            + Instant.now().truncatedTo(ChronoUnit.SECONDS));
            if (!lock.take(DATABASE, SHORT_WAIT)) {
                notes.accept("waiting for a status or history command to close the database");
                if (!lock.take(DATABASE, LONGEST_WAIT)) {
                    throw new IOException(output + ": a status or history command has kept the database open for "
                            + LONGEST_WAIT.toMinutes() + " minutes; end it, and run again");
                }
            }
            return lock;
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            lock.close();
            throw e;
        }
    }

    /**
     * Locks the database for a command that only reads. It gives way to a run, and to a folder that it cannot write.
     */
    static Optional<JobLock> forReading(Path output) throws IOException, InterruptedException {
        if (!Files.isWritable(output) || isHeldByRun(output)) {
            return Optional.empty();
        }
        JobLock lock = openToWrite(output);
        boolean taken = false;
        try {
            taken = lock.take(DATABASE, SHORT_WAIT);
            return taken ? Optional.of(lock) : Optional.empty();
        } finally {
            if (!taken) {
                lock.close();
            }
        }
    }

    /** Whether a run is under way in the folder. */
    public static boolean isHeldByRun(Path output) throws IOException {
        if (!Files.exists(output.resolve(FILE))) {
            return false;
        }
        synchronized (OPEN) {
            try (JobLock lock = open(output, StandardOpenOption.READ)) {
                return !lock.tryToTake(RUN, true);
            }
        }
    }

    /** The process and the start of the run that last took the lock. */
    public static String holder(Path output) throws IOException {
        return TextFiles.read(output.resolve(HOLDER));
    }

    /** Whether a file was written after the last run took the lock. */
    public static boolean precedes(Path output, Path file) {
        return output.resolve(HOLDER).toFile().lastModified() <= file.toFile().lastModified();
    }

    private boolean take(int position, Duration wait) throws IOException, InterruptedException {
        for (long pauses = wait.toMillis() / PAUSE.toMillis(); !tryToTake(position, false); pauses--) {
            if (pauses == 0) {
                return false;
            }
            Thread.sleep(PAUSE.toMillis());
        }
        return true;
    }

    private boolean tryToTake(int position, boolean shared) throws IOException {
        synchronized (OPEN) {
            try {
                FileLock lock = channel.tryLock(position, 1, shared);
                return lock != null && held.add(lock);
            } catch (OverlappingFileLockException e) {
                return false;
            }
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (OPEN) {
            OPEN.remove(this);
            if (OPEN.stream().noneMatch(other -> other.file.equals(file))) {
                channel.close();
            } else {
                for (FileLock lock : held) {
                    lock.release();
                }
            }
        }
    }
}
