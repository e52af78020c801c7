package org.floodstat.report;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Finds out why a file could not be written, and says what to do. Java passes most of the system's errors on only as
 * text, in the user's language. The patterns hold the C library's words in the four languages of the reports, and those
 * of Windows in English.
 */
public final class WriteFailure {
    private static final List<Map.Entry<Pattern, String>> ADVICE = List.of(
            Map.entry(
                    Pattern.compile("File too large|Fichier trop gros|Datei ist zu groß|File troppo grande"),
                    "a file would pass the file-size limit of this process or of the file system; raise the limit"
                            + " (ulimit -f, or LimitFSIZE in systemd), and the same command will resume"),
            Map.entry(
                    Pattern.compile(
                            "No space left|not enough space|Aucun espace disponible|kein Speicherplatz mehr|Spazio esaurito"),
                    "the disk is full; free some space for the output, the reports and the temporary folder "
                            + System.getProperty("java.io.tmpdir") + ", and the same command will resume"),
            Map.entry(
                    Pattern.compile("quota exceeded|quota d.espace disque|\\(Quota\\) ist überschritten|Quota disco"),
                    "the disk is full for this user, whose quota is used up; free some space or raise the quota,"
                            + " and the same command will resume"),
            Map.entry(
                    Pattern.compile(
                            "Read-only file system|write protected|en lecture seulement|Dateisystem ist nur lesbar|in sola lettura"),
                    "the file system is read-only; mount it for writing, or choose another folder"));

    private WriteFailure() {}

    /** The message for a failure that a refused write has caused, however deeply it is wrapped; otherwise nothing. */
    public static Optional<String> explain(Throwable failure) {
        List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
        return Stream.concat(causes.stream(), causes.stream().flatMap(cause -> Stream.of(cause.getSuppressed())))
                .flatMap(cause -> explainOne(cause).stream())
                .findFirst();
    }

    private static Optional<String> explainOne(Throwable cause) {
        Optional<String> file = cause instanceof FileSystemException refused
                ? Optional.ofNullable(refused.getFile())
                : Optional.empty();
        if (cause instanceof AccessDeniedException && file.isPresent()) {
            return readOnlyFolder(Path.of(file.get()).toAbsolutePath()).map(WriteFailure::readOnly);
        }
        return advice(cause).map(advice -> file.map(name -> name + ": ").orElse("") + advice);
    }

    private static Optional<String> advice(Throwable cause) {
        return ADVICE.stream()
                .filter(known -> known.getKey()
                        .matcher(String.valueOf(cause.getMessage()))
                        .find())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The failure to report where a published file could not be replaced or removed. */
    static FileSystemException ofReplacement(Path file, FileSystemException cause) {
        String reason = advice(cause)
                .or(() -> readOnlyFolder(file).map(WriteFailure::readOnly))
                .orElseGet(() -> {
                    if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                        return "a folder stands in its place; move that away, and run again";
                    }
                    // Only Windows refuses to replace a file that is open.
                    return file.getFileSystem().getSeparator().equals("\\")
                            ? "it is read-only, or open in Excel or another program; close it, and run again"
                            : "the system refuses it (" + cause.getMessage()
                                    + "); check who owns the file and its folder";
                });
        return new FileSystemException(file.toString(), null, "this file cannot be replaced: " + reason);
    }

    /** The nearest folder above a file that exists, if this user cannot write in it. */
    private static Optional<Path> readOnlyFolder(Path file) {
        Path folder = file.getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        return Optional.ofNullable(folder).filter(found -> !Files.isWritable(found));
    }

    private static String readOnly(Path folder) {
        return folder + ": the folder is read-only for the user " + System.getProperty("user.name")
                + " (permission denied); change its owner or permissions, or choose another folder";
    }
}
