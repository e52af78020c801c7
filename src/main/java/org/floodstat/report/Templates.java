package org.floodstat.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Loads the templates and other fixed files of reports. Their names are relative to this package. */
public final class Templates {
    private static final Pattern SPECIAL = Pattern.compile("[^\\p{Print}]|[<>&\"']");

    private Templates() {}

    /**
     * Compiles a Mustache template. Its values are escaped for XML and HTML alike, and characters that XML cannot hold
     * are replaced.
     */
    public static Template named(String name) {
        return Mustache.compiler()
                .withEscaper(Templates::escape)
                .emptyStringIsFalse(true)
                .defaultValue("")
                .compile(text(name));
    }

    public static String escape(String text) {
        return SPECIAL.matcher(text).find() ? StringEscapeUtils.escapeXml10(PrintableText.of(text)) : text;
    }

    public static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
