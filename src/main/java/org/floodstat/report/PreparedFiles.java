package org.floodstat.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Files that are written before a publication begins. They wait in a hidden folder, where they outlast a kill. Each is
 * named by its fingerprint, so that one from other results is never taken for current. Threads may share an instance.
 */
public final class PreparedFiles {
    private final Path waiting;
    private final Path folder;
    private @Nullable Map<String, PublishedFile> published;
    private volatile boolean created;

    /** The files are for this folder. */
    public PreparedFiles(Path folder) {
        waiting = folder.resolve(".floodstat-prepared");
        this.folder = folder;
    }

    /** Whether the folder's list has a file of this name and fingerprint. The publication checks its content. */
    public synchronized boolean isPublished(String name, String fingerprint) throws IOException {
        if (published == null) {
            published = FileList.read(folder).files();
        }
        return published
                .getOrDefault(name, PublishedFile.OUTDATED)
                .fingerprint()
                .equals(fingerprint);
    }

    /** Has a file written. It gets its name only once it is whole. */
    public void add(String name, String fingerprint, IOConsumer<Path> writer) throws IOException {
        if (!created) {
            Files.createDirectories(waiting);
            created = true;
        }
        Path whole = path(name, fingerprint);
        Path partial = whole.resolveSibling(whole.getFileName() + ".partial");
        writer.accept(partial);
        Files.move(partial, whole, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Moves a file to another place if it has been prepared, and returns whether it did. */
    public boolean moveTo(String name, String fingerprint, Path target) throws IOException {
        try {
            Files.move(path(name, fingerprint), target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private Path path(String name, String fingerprint) {
        return waiting.resolve(fingerprint + "-" + name.replace('/', '-'));
    }

    /** Removes the files that were not wanted. */
    public void discard() throws IOException {
        if (Files.exists(waiting)) {
            PathUtils.deleteDirectory(waiting);
        }
    }
}
