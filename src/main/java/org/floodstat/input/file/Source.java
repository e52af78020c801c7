package org.floodstat.input.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floodstat.input.entry.PlainText;

/** An input file that can be opened as often as needed. It may be a member of an archive that has been unpacked. */
public final class Source {
    private final String name;
    private final Path file;
    private final boolean named;

    /** Creates the source of a file that the user has named. */
    public Source(String name, Path file) {
        this(name, file, true);
    }

    /**
     * Creates a source.
     *
     * @param name what messages and the database call the file
     * @param file where its bytes are
     * @param named false if the file was only found in a folder, an archive or by a glob
     */
    public Source(String name, Path file, boolean named) {
        this.named = named;
        this.name = name;
        this.file = file;
    }

    public String name() {
        return name;
    }

    /** Whether the user has named this very file. If not, it may be a document that merely lies among the data. */
    public boolean isNamed() {
        return named;
    }

    public Path file() {
        return file;
    }

    /** The file's name without folder and extension. Its accents are composed, as macOS stores them apart. */
    public String stem() {
        String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return PlainText.composed(last.lastIndexOf('.') > 0 ? last.substring(0, last.lastIndexOf('.')) : last);
    }

    public InputStream open() throws IOException {
        return new BufferedInputStream(Files.newInputStream(file));
    }

    /** The first bytes of the file, up to the given number. */
    public byte[] start(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }
}
