package org.floodstat.job.publish;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.floodstat.job.workspace.RunData;
import org.floodstat.report.CsvFile;
import org.floodstat.report.FileSegment;
import org.floodstat.report.excel.TableSheet;
import org.floodstat.store.ResultStore;
import org.jspecify.annotations.Nullable;

/**
 * Writes long tables in segments, and copies each segment that has not changed from the published file. Formatting and
 * compressing its rows again would take most of a night. A segment's key is the fingerprint of all that its rows depend
 * on. One that is no longer in the published file, byte for byte, is written anew.
 */
public final class TableSegments {
    private final ResultStore<Index> store;
    private final String settings;
    private final Path output;
    private final Path workbook;
    private final Index published;
    private final Map<String, FileSegment> lines = new HashMap<>();
    private final List<TableSheet> sheets = new ArrayList<>();

    /** Where the segments of a publication lie in its CSV files and in its workbook, by their keys. */
    private record Index(Map<String, FileSegment> lines, Map<String, TableSheet.Segment> rows) {}

    /**
     * Reads the index of the last publication, unless the run is forced.
     *
     * @param settings a fingerprint of the build, and of the settings that shape the rows
     * @param output the folder of the published CSV files
     * @param workbook the published workbook
     */
    public TableSegments(RunData run, String settings, Path output, Path workbook) {
        this.settings = settings;
        this.output = output;
        this.workbook = workbook;
        store = run.database().derivedResults("table-segments", Index.class);
        published = !run.forced() && store.fingerprint(ResultStore.ONLY).equals(settings)
                ? store.get(ResultStore.ONLY)
                : new Index(Map.of(), Map.of());
    }

    /** Adds a segment to the CSV file of this name. The rows are asked for only if it cannot be copied. */
    void write(String key, Supplier<List<List<@Nullable Object>>> rows, CsvFile file, String name) {
        FileSegment earlier = published.lines.get(key);
        byte[] copy =
                earlier == null ? null : earlier.readFrom(output.resolve(name)).orElse(null);
        lines.put(key, copy == null ? file.addSegment(rows.get()) : file.addSegment(copy));
    }

    /** The same for a sheet. Another thread may do this. */
    void write(String key, Supplier<List<List<@Nullable Object>>> rows, TableSheet sheet) {
        if (!sheets.contains(sheet)) {
            sheets.add(sheet);
        }
        TableSheet.Segment earlier = published.rows.get(key);
        if (earlier == null || !sheet.copySegment(key, earlier, workbook)) {
            sheet.addSegment(key, rows.get());
        }
    }

    /** Stores the index for the next publication. Call it once the workbook is written. */
    public void save() {
        Map<String, TableSheet.Segment> rows = new HashMap<>();
        sheets.forEach(sheet -> rows.putAll(sheet.segments()));
        store.put(List.of(new ResultStore.Item<>(ResultStore.ONLY, settings, new Index(lines, rows))));
    }
}
