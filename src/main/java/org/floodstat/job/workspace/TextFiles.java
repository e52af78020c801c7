package org.floodstat.job.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;

/** Reads and writes the small texts that a run keeps in its output folder, and that others may read at any time. */
public final class TextFiles {
    private TextFiles() {}

    /** A file's text, which is empty where there is no such file. Bytes that are not UTF-8 are replaced. */
    public static String read(Path file) throws IOException {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (NoSuchFileException e) {
            return "";
        }
    }

    /** Puts a text in place of a file in one step. */
    public static void replace(Path file, String text) throws IOException {
        Path partial =
                file.resolveSibling("." + StringUtils.stripStart(String.valueOf(file.getFileName()), ".") + "-new");
        try {
            Files.write(partial, text.getBytes(StandardCharsets.UTF_8));
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            FileUtils.deleteQuietly(partial.toFile());
            throw naming(file, e);
        }
    }

    /** The same failure with the name of its file, which Java leaves out when a write fails. */
    static IOException naming(Path file, IOException failure) {
        return failure instanceof FileSystemException
                ? failure
                : new FileSystemException(file.toString(), null, failure.getMessage());
    }
}
