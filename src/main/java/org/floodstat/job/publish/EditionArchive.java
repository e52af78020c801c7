package org.floodstat.job.publish;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.floodstat.input.entry.InputException;
import org.floodstat.input.file.ZipMember;

/** The archive of an edition, open for reading. Whatever damage it meets is reported with the edition's name. */
public final class EditionArchive implements Closeable {
    private final String name;
    private final Path file;
    private final ZipFile zip;

    EditionArchive(String name, Path file) throws IOException {
        this.name = name;
        this.file = file;
        try {
            zip = new ZipFile(file.toFile());
        } catch (ZipException | EOFException e) {
            throw damaged("it is cut off, or no zip archive");
        }
        if (!has("tables/run.json")) {
            zip.close();
            throw damaged("it has no tables/run.json");
        }
    }

    private IOException damaged(String how) {
        return new IOException(
                file + ": the edition " + name + " is damaged (" + how + "); restore this file from your backup");
    }

    /** The fingerprint of the input and settings that the edition was frozen from. */
    String fingerprint() {
        return String.valueOf(zip.getComment());
    }

    List<String> names() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .toList();
    }

    public boolean has(String member) {
        return zip.getEntry(member) != null;
    }

    /** Copies a member, such as {@code tables/design.csv}. It fails unless the member has its size and checksum. */
    public void copy(String member, OutputStream out) throws IOException {
        if (!has(member)) {
            throw damaged("it has no " + member);
        }
        try (InputStream in = new ZipMember(zip, zip.getEntry(member))) {
            in.transferTo(out);
        } catch (ZipException | EOFException | InputException e) {
            throw damaged(member + " is not as it was packed");
        }
    }

    /** Reads every member, to find any damage. */
    void verify() throws IOException {
        for (String member : names()) {
            copy(member, OutputStream.nullOutputStream());
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
