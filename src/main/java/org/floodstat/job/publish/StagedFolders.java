package org.floodstat.job.publish;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.report.StagedFolder;
import org.floodstat.store.Database;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.ResultStore;

/**
 * The next state of a job's output and reports folders, which are committed together. The two may be the same folder.
 * The database keeps a spare copy of each one's list of files.
 */
public final class StagedFolders implements Closeable {
    private static final int MOST_NAMED = 20;

    private final ResultStore<SpareList> spareLists;
    private final Map<String, StagedFolder> byRole = new LinkedHashMap<>();
    private final CommonSettings common;
    private final StagedFolder output;
    private final StagedFolder reports;
    private final SqlPublication sql;

    /** This record is stored, and later versions must be able to read it. */
    record SpareList(String folder, List<String> lines) {}

    /**
     * Locks both folders and checks their published files.
     *
     * @param thorough whether to read even the files that the system says are untouched
     */
    public StagedFolders(CommonSettings common, Database database, boolean thorough) throws IOException {
        this.common = common;
        spareLists = database.results("file-lists", SpareList.class);
        boolean one =
                Files.isSameFile(Files.createDirectories(common.output()), Files.createDirectories(common.reports()));
        try {
            reports = open("reports", thorough);
            output = one ? reports : open("output", thorough);
        } catch (IOException | RuntimeException e) {
            closeFolders();
            throw e;
        }
        sql = new SqlPublication(database, output, common.output());
    }

    private Path path(String role) {
        return role.equals("output") ? common.output() : common.reports();
    }

    private StagedFolder open(String role, boolean thorough) throws IOException {
        // In a folder that the job has newly been given, the files of the former one are not missing.
        Path path = path(role);
        boolean isEmpty;
        try (Stream<Path> files = Files.list(path)) {
            isEmpty = files.allMatch(file -> String.valueOf(file.getFileName()).startsWith("."));
        }
        StagedFolder folder = new StagedFolder(
                path,
                thorough,
                () -> spareLists
                        .find(role)
                        .filter(spare -> !isEmpty || spare.folder.equals(path.toString()))
                        .map(SpareList::lines)
                        .orElse(List.of()));
        byRole.put(role, folder);
        return folder;
    }

    public StagedFolder output() {
        return output;
    }

    public StagedFolder reports() {
        return reports;
    }

    /** The SQL tables that are published with the files. */
    public SqlPublication sql() {
        return sql;
    }

    public boolean areWhole(String stamp) {
        return byRole.values().stream().allMatch(folder -> folder.isWhole(stamp));
    }

    /** Moves the files into place, and returns the notices about what was found amiss and has now been mended. */
    public List<String> commit(String stamp) throws IOException {
        for (Map.Entry<String, StagedFolder> folder : byRole.entrySet()) {
            SpareList spare = new SpareList(
                    path(folder.getKey()).toString(), folder.getValue().listing(stamp));
            spareLists.putChanged(List.of(new ResultStore.Item<>(folder.getKey(), Fingerprint.of(spare), spare)));
        }
        StagedFolder.commit(stamp, List.copyOf(byRole.values()));
        return byRole.values().stream().flatMap(StagedFolders::repairs).toList();
    }

    /** The notices about a folder that has been committed. */
    static Stream<String> repairs(StagedFolder folder) {
        List<Path> altered = folder.altered();
        return Stream.of(
                        folder.rebuiltList().stream()
                                .map(list -> list + " was lost or damaged, and has been rebuilt from the database."),
                        altered.stream()
                                .limit(MOST_NAMED)
                                .map(file -> file + " was edited, emptied or deleted, and "
                                        + (Files.exists(file) ? "has been written again." : "is no longer published.")),
                        Stream.of(altered.size() - MOST_NAMED)
                                .filter(more -> more > 0)
                                .map(more -> "So were " + more + " more files."))
                .flatMap(lines -> lines);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(sql, this::closeFolders);
    }

    private void closeFolders() throws IOException {
        IOUtils.close(byRole.values().toArray(Closeable[]::new));
    }
}
