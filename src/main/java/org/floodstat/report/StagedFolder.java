package org.floodstat.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;

/**
 * The next state of an output folder, which is locked until this is closed. Files are written aside and moved into
 * place only when all are complete. A {@link FileList} in the folder names the files that floodstat wrote. No other
 * file is replaced or removed, and none is kept that has changed since.
 */
public final class StagedFolder implements Closeable {
    private static final String STAGING = ".floodstat-staging";

    private final Path folder;
    private final Path staging;
    private final FolderLock lock;
    private final Map<String, PublishedFile> published = new TreeMap<>();
    private final Map<String, PublishedFile> next = new TreeMap<>();
    private final Set<String> staged = new TreeSet<>();
    private final Set<String> altered = new TreeSet<>();
    private final Deque<String> moved = new ArrayDeque<>();
    private final Set<Path> existingFolders = new HashSet<>();
    private String stamp = "";
    private boolean listIsComplete;
    private boolean listWasRebuilt;

    public StagedFolder(Path folder) throws IOException {
        this(folder, false, List::of);
    }

    /**
     * Locks the folder and checks its published files.
     *
     * @param thorough whether to read even the files that the system says are untouched
     * @param spareList gives the last {@link #listing}, for the case that the folder's own list is lost or damaged
     */
    public StagedFolder(Path folder, boolean thorough, Supplier<List<String>> spareList) throws IOException {
        this.folder = folder;
        this.staging = folder.resolve(STAGING);
        this.lock = new FolderLock(folder);
        try {
            clearStaging();
            FileList list = FileList.read(folder);
            listIsComplete = list.checked();
            verify(
                    list,
                    listIsComplete && !thorough
                            ? Files.getLastModifiedTime(folder.resolve(FileList.NAME))
                            : FileTime.fromMillis(0));
            if (!listIsComplete) {
                FileList.parse(spareList.get()).ifPresent(this::rebuildFrom);
            }
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private void verify(FileList list, FileTime trustedBefore) {
        stamp = list.stamp();
        Map<String, PublishedFile> found = List.copyOf(list.files().entrySet()).parallelStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        file -> file.getValue().verified(folder.resolve(file.getKey()), trustedBefore)));
        list.files().forEach((name, listed) -> {
            PublishedFile file = Objects.requireNonNull(found.get(name));
            published.put(name, file);
            if (listed.isKnown() && !file.isKnown()) {
                altered.add(name);
            }
        });
    }

    /**
     * Takes over what the spare list says. Without the folder's own list, a file of other content may be someone
     * else's, and is not taken over.
     */
    private void rebuildFrom(FileList spare) {
        Set<String> listed = Set.copyOf(published.keySet());
        verify(spare, FileTime.fromMillis(0));
        for (String name : List.copyOf(altered)) {
            if (!listed.contains(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                published.remove(name);
                altered.remove(name);
                stamp = "";
            }
        }
        listWasRebuilt = published.values().stream().anyMatch(PublishedFile::isKnown);
    }

    /**
     * Whether the folder holds every file of the publication with this stamp, as it was written. That is also true of a
     * publication without files.
     */
    public boolean isWhole(String expected) {
        return stamp.equals(expected) && published.values().stream().allMatch(PublishedFile::isKnown);
    }

    /** The published files that were edited, emptied or deleted since they were written. */
    public List<Path> altered() {
        return altered.stream().map(folder::resolve).toList();
    }

    /** The folder's own list of files, if it was lost or damaged and the spare one has taken its place. */
    public Optional<Path> rebuiltList() {
        return listWasRebuilt ? Optional.of(folder.resolve(FileList.NAME)) : Optional.empty();
    }

    /** Whether floodstat has published in a folder. */
    public static boolean hasPublication(Path folder) {
        return Files.exists(folder.resolve(FileList.NAME));
    }

    /** Keeps a published file if it is unaltered and has this fingerprint, and returns whether it did. */
    public synchronized boolean keep(String name, String fingerprint) {
        PublishedFile file = published.getOrDefault(name, PublishedFile.OUTDATED);
        boolean current = file.isKnown() && fingerprint.equals(file.fingerprint());
        if (current) {
            next.put(name, file);
        }
        return current;
    }

    public void keepAll() {
        next.putAll(published);
    }

    /** Where to write the file that will have this name within the folder. */
    public Path stage(String name) throws IOException {
        return stage(name, "");
    }

    public synchronized Path stage(String name, String fingerprint) throws IOException {
        if (listIsComplete && isUnlisted(name)) {
            throw new FileSystemException(
                    folder.resolve(name).toString(),
                    null,
                    "floodstat did not write this file and will not replace it; move it, or choose another folder");
        }
        staged.add(name);
        next.put(name, new PublishedFile(fingerprint, "", ""));
        createParent(stagedPath(name));
        return stagedPath(name);
    }

    private void createParent(Path file) throws IOException {
        Path parent = Objects.requireNonNull(file.getParent());
        if (!existingFolders.contains(parent)) {
            Files.createDirectories(parent);
            existingFolders.add(parent);
        }
    }

    private Path stagedPath(String name) {
        return staging.resolve("new").resolve(name);
    }

    private boolean isUnlisted(String name) {
        return !published.containsKey(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    /** The files as they were last published. Some may have been {@link #altered} since. */
    public Map<String, Path> files() {
        return published.keySet().stream()
                .collect(Collectors.toMap(name -> name, folder::resolve, (a, b) -> a, TreeMap::new));
    }

    /** The names of the files that have been kept or staged. */
    public Set<String> nextNames() {
        return Collections.unmodifiableSet(next.keySet());
    }

    /** Copies a file that has been kept or staged. It fails if the file has changed since it was checked. */
    public void copyNext(String name, OutputStream out) throws IOException {
        PublishedFile file = next.getOrDefault(name, PublishedFile.OUTDATED);
        String copied = PublishedFile.copy(staged.contains(name) ? stagedPath(name) : folder.resolve(name), out);
        if (!staged.contains(name) && !copied.equals(file.checksum())) {
            throw new FileSystemException(
                    folder.resolve(name).toString(), null, "the file was changed during the run; run again");
        }
    }

    /** The staged workbooks that Excel or LibreOffice has open, going by the lock files beside them. */
    public List<Path> heldOpen() {
        return staged.stream()
                .filter(name -> name.endsWith(".xlsx"))
                .map(folder::resolve)
                .filter(file -> Files.exists(file.resolveSibling("~$" + file.getFileName()))
                        || Files.exists(file.resolveSibling(".~lock." + file.getFileName() + "#")))
                .toList();
    }

    /** The list of the next publication, to be stored elsewhere as a spare. Call it once all files are written. */
    public List<String> listing(String newStamp) throws IOException {
        takeChecksums();
        Map<String, PublishedFile> files = new TreeMap<>(next);
        files.replaceAll((name, file) -> file.withStatus(Optional.empty()));
        return new FileList(newStamp, files, true).lines();
    }

    private void takeChecksums() throws IOException {
        for (String name : staged) {
            PublishedFile file = next.getOrDefault(name, PublishedFile.OUTDATED);
            if (!file.isKnown()) {
                String checksum = PublishedFile.copy(stagedPath(name), OutputStream.nullOutputStream());
                next.put(name, new PublishedFile(file.fingerprint(), checksum, ""));
            }
        }
    }

    /** Where the list is lost, an unlisted file may only be replaced by one of the same content. */
    private void refuseUnlistedFiles() throws IOException {
        List<String> inTheWay = staged.stream()
                .filter(name -> isUnlisted(name)
                        && !PublishedFile.checksumOf(folder.resolve(name))
                                .equals(next.getOrDefault(name, PublishedFile.OUTDATED)
                                        .checksum()))
                .toList();
        if (!inTheWay.isEmpty()) {
            throw new FileSystemException(
                    folder.resolve(inTheWay.get(0)).toString(),
                    null,
                    "floodstat did not write this file, or cannot tell because its list "
                            + folder.resolve(FileList.NAME)
                            + " is missing or damaged, and will not replace it; restore the list, choose another"
                            + " folder, or move away what is in the way: "
                            + inTheWay.stream()
                                    .map(name -> name.replaceFirst("/.*", "/"))
                                    .distinct()
                                    .collect(Collectors.joining(" ")));
        }
    }

    /** Moves the staged files of all folders into place. If a move fails, all earlier files are put back. */
    public static void commit(String stamp, List<StagedFolder> folders) throws IOException {
        for (StagedFolder target : folders) {
            target.takeChecksums();
            target.refuseUnlistedFiles();
        }
        try {
            for (StagedFolder target : folders) {
                target.move();
            }
        } catch (IOException e) {
            for (StagedFolder target : folders) {
                target.moveBack(e);
            }
            throw e;
        }
        for (StagedFolder target : folders) {
            target.writeList(stamp, target.next);
        }
    }

    /**
     * Lists as outdated the files that are about to be replaced or removed, and returns their names. After a kill, the
     * next run then knows that floodstat wrote them, and writes them again.
     */
    private Set<String> listAsOutdated() throws IOException {
        Set<String> changing = new TreeSet<>(staged);
        published.keySet().stream().filter(name -> !next.containsKey(name)).forEach(changing::add);
        if (!changing.isEmpty()) {
            Map<String, PublishedFile> during = new TreeMap<>(published);
            changing.forEach(name -> during.put(name, PublishedFile.OUTDATED));
            writeList("", during);
        }
        return changing;
    }

    private void move() throws IOException {
        for (String name : listAsOutdated()) {
            try {
                replace(name);
            } catch (FileSystemException e) {
                throw WriteFailure.ofReplacement(folder.resolve(name), e);
            }
            moved.push(name);
            next.computeIfPresent(name, (key, file) -> file.withStatus(PublishedFile.Status.of(folder.resolve(name))));
        }
    }

    private void replace(String name) throws IOException {
        Path target = folder.resolve(name);
        Path old = staging.resolve("old").resolve(name);
        if (Files.exists(target)) {
            createParent(old);
            try {
                Files.createLink(old, target);
            } catch (IOException | UnsupportedOperationException e) {
                Files.copy(target, old);
            }
        }
        if (staged.contains(name)) {
            createParent(target);
            Files.move(stagedPath(name), target, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.deleteIfExists(target);
        }
    }

    private void moveBack(IOException cause) {
        for (String name : moved) {
            try {
                if (Files.exists(staging.resolve("old").resolve(name))) {
                    Files.move(
                            staging.resolve("old").resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.deleteIfExists(folder.resolve(name));
                }
            } catch (IOException e) {
                cause.addSuppressed(e);
            }
        }
    }

    private void writeList(String newStamp, Map<String, PublishedFile> files) throws IOException {
        Files.move(
                Files.write(
                        Files.createDirectories(staging).resolve(FileList.NAME),
                        new FileList(newStamp, files, true).lines()),
                folder.resolve(FileList.NAME),
                StandardCopyOption.ATOMIC_MOVE);
    }

    private void clearStaging() throws IOException {
        if (Files.exists(staging)) {
            PathUtils.deleteDirectory(staging);
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            clearStaging();
        }
    }
}
