package org.floodstat.input.file;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.floodstat.input.entry.Limits;
import org.jspecify.annotations.Nullable;

/** A text file whose encoding is known. All text input is decoded here. */
public final class TextFile {
    /** The head has more lines than a table's head has rows, because lines may be empty or continue a quoted cell. */
    private static final int HEAD_LINES = 5 * Limits.HEAD_ROWS;

    private final Source source;
    private final Encoding encoding;
    private final List<String> head = new ArrayList<>();

    private TextFile(Source source, Encoding encoding) throws IOException {
        this.source = source;
        this.encoding = encoding;
        try (Lines lines = lines()) {
            int characters = 0;
            for (String line = lines.next(); line != null; line = lines.next()) {
                head.add(line);
                characters += line.length();
                if (head.size() >= HEAD_LINES || (characters > Limits.HEAD_CHARACTERS && head.size() > 2)) {
                    break;
                }
            }
        }
    }

    /** Opens a file in the given encoding, or in the detected one if that is null. */
    public static TextFile of(Source source, @Nullable String encoding) throws IOException {
        return new TextFile(source, encoding == null ? Encoding.detect(source) : Encoding.named(encoding));
    }

    public Source source() {
        return source;
    }

    /** The encoding of the file, which is Windows-1252 for one that is mixed. */
    public Charset charset() {
        return encoding.charset();
    }

    /** The encoding in words, such as "UTF-8" or "windows-1252 mixed with UTF-8". */
    public String encoding() {
        return encoding.description();
    }

    /** The first lines, from which a format is recognised. */
    public List<String> head() {
        return head;
    }

    public Lines lines() throws IOException {
        return new Lines(source.open(), encoding);
    }
}
