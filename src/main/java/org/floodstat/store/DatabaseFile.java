package org.floodstat.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import tools.jackson.core.exc.StreamReadException;

/**
 * The file of the embedded database, and the ways to tell that it is damaged.
 *
 * <p>H2 has no checksum of a page's content, and opens a file that is cut off at an earlier state without a word. So
 * checksums are kept beside the file while it is closed. Any program that writes to it through H2 also changes both
 * copies of its header. A file that has changed under an unchanged header is therefore damaged.
 */
public final class DatabaseFile {
    private static final Pattern SET_ASIDE = Pattern.compile("floodstat-damaged-\\d+\\.mv\\.db");
    private static final int HEADER_BYTES = 4096;

    /** The header of a file that H2 closed in good order, with the number of its last version. */
    private static final Pattern CLOSED = Pattern.compile(",clean:1,.*,version:(\\p{XDigit}{1,15}),");

    private static final Set<Integer> DAMAGE_CODES = Set.of(
            DataUtils.ERROR_FILE_CORRUPT,
            DataUtils.ERROR_CHUNK_NOT_FOUND,
            DataUtils.ERROR_BLOCK_NOT_FOUND,
            DataUtils.ERROR_READING_FAILED,
            DataUtils.ERROR_TRANSACTION_CORRUPT);

    private final Path file;
    private final Path checksums;

    /** Damage that H2 itself does not notice. */
    static final class Damaged extends IOException {
        Damaged(String message) {
            super(message);
        }
    }

    public DatabaseFile(Path folder) {
        file = folder.toAbsolutePath().resolve("floodstat.mv.db");
        checksums = file.resolveSibling(".floodstat-database");
    }

    public boolean exists() {
        return Files.exists(file);
    }

    /** H2 compacts the file when it closes it. That is left until half of the content is out of date. */
    String url() {
        return "jdbc:h2:file:" + file.resolveSibling("floodstat")
                + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;LAZY_QUERY_EXECUTION=1;AUTO_COMPACT_FILL_RATE=50";
    }

    /** Refuses a file that cannot be written or has changed since it was closed. Call it before H2 opens the file. */
    void verify() throws IOException {
        if (exists()) {
            // H2 would open it for reading only, and the run would fail later for a reason that is hard to see.
            file.getFileSystem().provider().checkAccess(file, AccessMode.READ, AccessMode.WRITE);
            List<String> before =
                    Files.exists(checksums) ? Files.readAllLines(checksums, StandardCharsets.ISO_8859_1) : List.of();
            if (before.size() == 3) {
                List<String> now = checksums();
                if (!now.equals(before)
                        && (now.get(0).equals(before.get(0)) || now.get(1).equals(before.get(1)))) {
                    throw new Damaged("the file was cut off or partly overwritten");
                }
            } else {
                requireLastVersion();
            }
        }
        Files.deleteIfExists(checksums);
    }

    /**
     * Without checksums, as after release 0.1.0, a file that was closed must at least hold the version in its header.
     */
    private void requireLastVersion() throws IOException {
        Matcher closed = CLOSED.matcher(header());
        if (closed.find()) {
            try (MVStore store =
                    new MVStore.Builder().fileName(file.toString()).readOnly().open()) {
                if (store.getCurrentVersion() < Long.parseLong(closed.group(1), 16)) {
                    throw new Damaged("the file was cut off");
                }
            }
        }
    }

    private String header() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    /** Records the checksums if H2 has closed the file in good order. */
    void recordChecksums() {
        try {
            if (CLOSED.matcher(header()).find()) {
                Path partial = Files.write(file.resolveSibling(".floodstat-database-new"), checksums());
                Files.move(partial, checksums, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            // The file is then opened unchecked, as it is after a kill.
            Logger.getLogger(DatabaseFile.class.getName()).log(Level.INFO, "No checksums were recorded", e);
        }
    }

    /** The CRC-32C of the first copy of the header, of the second, and of the rest. */
    private List<String> checksums() throws IOException {
        List<String> sums = new ArrayList<>();
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            for (long length : new long[] {HEADER_BYTES, HEADER_BYTES, -1}) {
                long read = IOUtils.copyLarge(in, OutputStream.nullOutputStream(), 0, length, new byte[1 << 16]);
                sums.add(read + " " + Long.toHexString(in.getChecksum().getValue()));
                in.getChecksum().reset();
            }
        }
        return sums;
    }

    /** Whether a failure, or one that it suppressed, shows that an H2 database is damaged. */
    public static boolean showsDamage(Throwable failure) {
        List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
        // An interrupted thread closes the file, and H2 then reports a failed read of a sound one.
        if (causes.stream().anyMatch(ClosedChannelException.class::isInstance)) {
            return false;
        }
        return causes.stream()
                .anyMatch(cause -> cause instanceof Damaged
                        || (cause instanceof MVStoreException store && DAMAGE_CODES.contains(store.getErrorCode()))
                        || (cause instanceof StreamReadException && isFromStoredRecord(cause))
                        || Arrays.stream(cause.getSuppressed()).anyMatch(DatabaseFile::showsDamage));
    }

    private static boolean isFromStoredRecord(Throwable cause) {
        return Arrays.stream(cause.getStackTrace())
                .anyMatch(call -> call.getClassName().equals(Codec.class.getName()));
    }

    /** Gives the closed file another name, so that a new database can take its place, and returns that name. */
    public Path setAside() throws IOException {
        Path aside = Files.move(
                file, file.resolveSibling("floodstat-damaged-" + Instant.now().toEpochMilli() + ".mv.db"));
        Files.setLastModifiedTime(aside, FileTime.from(Instant.now()));
        Files.deleteIfExists(checksums);
        return aside;
    }

    /** The damaged files that were set aside and are still there, oldest first. */
    public List<Path> damagedFiles() throws IOException {
        try (Stream<Path> files = Files.list(Objects.requireNonNull(file.getParent()))) {
            return files.filter(one ->
                            SET_ASIDE.matcher(String.valueOf(one.getFileName())).matches())
                    .sorted()
                    .toList();
        }
    }
}
