package org.floodstat.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Loads the templates and other fixed files of reports. Their names are relative to this package. */
public final class Templates {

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
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!PrintableText.isPlain(c) || c == '<' || c == '>' || c == '&' || c == '"' || c == '\'') {
                return PrintableText.of(text)
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;")
                        .replace("'", "&apos;");
            }
        }
        return text;
    }

    public static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
