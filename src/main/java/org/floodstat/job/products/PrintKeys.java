package org.floodstat.job.products;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import org.floodstat.job.file.Section;

/**
 * The keys of a frequency job that name its publisher and shape the printed yearbook.
 *
 * @param organisation empty if the job names none
 * @param logo a PNG or JPEG image
 * @param font a TrueType font for the letters that the usual font lacks
 */
public record PrintKeys(String organisation, Optional<Path> logo, Optional<Path> font) {
    public static PrintKeys of(Section job) {
        return new PrintKeys(
                job.text("organisation").orElse(""),
                file(job, "logo", "a PNG or JPEG image", "89504e47|ffd8ff.."),
                file(job, "font", "a TrueType font", "00010000|74727565"));
    }

    /** The signature is a pattern of the file's first four bytes, in hexadecimal. */
    private static Optional<Path> file(Section job, String key, String kind, String signature) {
        Optional<Path> file = job.path(key);
        if (file.isPresent()) {
            try (InputStream in = Files.newInputStream(file.get())) {
                if (!HexFormat.of().formatHex(in.readNBytes(4)).matches(signature)) {
                    throw job.refuse(key, "is not " + kind + "; save it as one");
                }
            } catch (IOException e) {
                throw job.refuse(key, "names no file that can be read (" + file.get() + "); check the path");
            }
        }
        return file;
    }
}
