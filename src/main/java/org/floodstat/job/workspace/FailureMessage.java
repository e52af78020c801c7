package org.floodstat.job.workspace;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.report.WriteFailure;
import org.floodstat.store.DatabaseFile;

/** Puts into words what stopped a command: where, what, and what to do. The user and the log get the same words. */
public final class FailureMessage {
    private FailureMessage() {}

    public static String of(Throwable failure) {
        InvalidJobException invalid = ExceptionUtils.throwableOfType(failure, InvalidJobException.class);
        if (invalid != null) {
            return String.valueOf(invalid.getMessage());
        }
        // After a failed write H2 fails in other ways too, and the true cause may be among the suppressed ones.
        return withSuppressed(failure)
                .flatMap(one -> known(one).stream())
                .findFirst()
                .orElseGet(() -> ExceptionUtils.getRootCause(failure) + "; the log or --verbose shows more");
    }

    private static Stream<Throwable> withSuppressed(Throwable failure) {
        return Stream.concat(
                Stream.of(failure),
                ExceptionUtils.stream(failure)
                        .flatMap(cause -> Arrays.stream(cause.getSuppressed()))
                        .flatMap(FailureMessage::withSuppressed));
    }

    private static Optional<String> known(Throwable failure) {
        if (ExceptionUtils.indexOfType(failure, OutOfMemoryError.class) >= 0) {
            return Optional.of("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g");
        }
        Optional<String> refusedWrite = WriteFailure.explain(failure);
        if (refusedWrite.isPresent()) {
            boolean inDatabase = ExceptionUtils.indexOfType(failure, SQLException.class) >= 0;
            return refusedWrite.map(reason -> (inDatabase ? "the database cannot be written: " : "") + reason);
        }
        IOException first = ExceptionUtils.throwableOfType(failure, IOException.class);
        if (first instanceof AccessDeniedException denied) {
            return Optional.of(
                    denied.getFile()
                            + ": permission denied, as it is read-only or closed to this user; change its permissions, or choose another folder");
        }
        if (first instanceof FileAlreadyExistsException taken) {
            return Optional.of(
                    taken.getFile() + ": a file stands where a folder is needed; move it, or choose another folder");
        }
        if (DatabaseFile.showsDamage(failure)) {
            return Optional.of("the database is damaged; move it away, and the next run restores it from the backup");
        }
        return Optional.ofNullable(first).map(IOException::getMessage);
    }
}
