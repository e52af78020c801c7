package org.floodstat.report;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.file.PathUtils;

/**
 * The next state of an output folder. Files are written aside and moved into place only when all are complete. A list
 * in the folder tells which files are ours: no other is replaced or removed.
 */
public final class Publication implements Closeable {
    private static final String STAGING = ".floodstat-staging";
    private static final String MANIFEST = ".floodstat-files";

    private final Path folder;
    private final Path staging;
    private final Set<String> published = new TreeSet<>();
    private final Set<String> staged = new TreeSet<>();

    public Publication(Path folder) throws IOException {
        this.folder = folder;
        this.staging = folder.resolve(STAGING);
        close();
        if (Files.exists(folder.resolve(MANIFEST))) {
            published.addAll(Files.readAllLines(folder.resolve(MANIFEST)));
        }
    }

    /** Where to write the file that will have this name within the folder. */
    public Path stage(String name) throws IOException {
        if (!published.contains(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
            throw new FileSystemException(
                    folder.resolve(name).toString(),
                    null,
                    "floodstat did not write this file and will not replace it; move it, or choose another folder");
        }
        staged.add(name);
        Files.createDirectories(staging.resolve(name).getParent());
        return staging.resolve(name);
    }

    public void commit() throws IOException {
        if (staged.isEmpty() && published.isEmpty()) {
            return;
        }
        published.addAll(staged);
        list(published);
        for (String name : published) {
            Path target = folder.resolve(name);
            if (staged.contains(name)) {
                Files.createDirectories(target.getParent());
                Files.move(staging.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.deleteIfExists(target);
            }
        }
        list(staged);
    }

    private void list(Set<String> names) throws IOException {
        Files.createDirectories(staging);
        Files.move(
                Files.write(staging.resolve(MANIFEST), names),
                folder.resolve(MANIFEST),
                StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(staging)) {
            PathUtils.deleteDirectory(staging);
        }
    }
}
