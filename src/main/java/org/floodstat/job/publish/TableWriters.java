package org.floodstat.job.publish;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.io.IOUtils;
import org.floodstat.report.CsvFile;
import org.floodstat.report.StagedFolder;
import org.floodstat.report.excel.TableSheet;
import org.floodstat.report.excel.WorkbookWriter;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.SqlTables;
import org.floodstat.table.Table;
import org.floodstat.table.page.Block;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/**
 * Opens the CSV files, SQL tables and workbook sheets of result tables. Each method returns a consumer that writes a
 * source's rows, so that one pass over the results fills all tables. Whatever goes to a CSV file goes to SQL as well.
 */
public final class TableWriters implements Closeable {
    private static final int SOURCES_PER_SEGMENT = 10;

    private final @Nullable StagedFolder folder;
    private final @Nullable SqlTables sql;
    private final @Nullable WorkbookWriter workbook;
    private final List<CsvFile> files = new ArrayList<>();
    private final List<SegmentWriter<?>> segmentWriters = new ArrayList<>();
    private final OrderedTasks sheets = new OrderedTasks();

    /** The writers of a job that has no SQL tables. */
    public TableWriters(StagedFolder folder, WorkbookWriter workbook) {
        this(folder, null, workbook);
    }

    /**
     * What the job does not publish is null. Another thread writes the sheets, so do not use the workbook until this is
     * closed.
     */
    public TableWriters(@Nullable StagedFolder folder, @Nullable SqlTables sql, @Nullable WorkbookWriter workbook) {
        this.sql = sql;
        this.folder = folder;
        this.workbook = workbook;
    }

    /** Writes the table to a CSV file and to a sheet. */
    public <S> Consumer<S> both(Table<S> table) throws IOException {
        Consumer<List<@Nullable Object>> rows = plainRows(table).andThen(sheetRows(table));
        return source -> table.rows(source, rows);
    }

    /** Like {@link #both}, but file and sheet are only created with the first row. */
    public <S> Consumer<S> ifAny(Table<S> table) {
        return ifAny(table, true);
    }

    /** Like {@link #csv}, but the file is only created with the first row. */
    public <S> Consumer<S> csvIfAny(Table<S> table) {
        return ifAny(table, false);
    }

    private <S> Consumer<S> ifAny(Table<S> table, boolean withSheet) {
        List<Consumer<List<@Nullable Object>>> opened = new ArrayList<>();
        return source -> table.rows(source, row -> {
            if (opened.isEmpty()) {
                try {
                    opened.add(withSheet ? plainRows(table).andThen(sheetRows(table)) : plainRows(table));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            opened.get(0).accept(row);
        });
    }

    public <S> Consumer<S> csv(Table<S> table) throws IOException {
        Consumer<List<@Nullable Object>> rows = plainRows(table);
        return source -> table.rows(source, rows);
    }

    /**
     * Like {@link #both}, but the rows are written in segments.
     *
     * @param fingerprint of all that a source's rows depend on, apart from the settings of the segments
     */
    public <S> Consumer<S> both(Table<S> table, TableSegments segments, Function<S, String> fingerprint)
            throws IOException {
        return inSegments(table, openSheet(table), segments, fingerprint);
    }

    /** The same without a sheet. */
    public <S> Consumer<S> csv(Table<S> table, TableSegments segments, Function<S, String> fingerprint)
            throws IOException {
        return inSegments(table, null, segments, fingerprint);
    }

    private <S> Consumer<S> inSegments(
            Table<S> table, @Nullable TableSheet sheet, TableSegments segments, Function<S, String> fingerprint)
            throws IOException {
        SegmentWriter<S> writer = new SegmentWriter<>(table, sheet, segments, fingerprint);
        segmentWriters.add(writer);
        return writer;
    }

    /** Writes a table that is made for readers alone to a sheet, all of which is printed. */
    public <S> Consumer<S> sheet(Table<S> table) {
        if (workbook == null) {
            return source -> {};
        }
        Consumer<List<@Nullable Object>> rows = sheetRows(table, TableSheet::printedWhole);
        return source -> table.rows(source, rows);
    }

    private Consumer<List<@Nullable Object>> plainRows(Table<?> table) throws IOException {
        Consumer<List<@Nullable Object>> sqlRows = sql == null ? row -> {} : SqlRows.of(table, sql);
        CsvFile file = openFile(table);
        return file == null ? sqlRows : sqlRows.andThen(file::add);
    }

    private @Nullable CsvFile openFile(Table<?> table) throws IOException {
        if (folder == null) {
            return null;
        }
        files.add(new CsvFile(folder.stage(fileName(table)), table.columns()));
        return files.getLast();
    }

    private static String fileName(Table<?> table) {
        return table.name() + ".csv";
    }

    private @Nullable TableSheet openSheet(Table<?> table) {
        sheets.finish();
        return workbook == null ? null : workbook.table(table);
    }

    private Consumer<List<@Nullable Object>> sheetRows(Table<?> table) {
        return sheetRows(table, UnaryOperator.identity());
    }

    private Consumer<List<@Nullable Object>> sheetRows(Table<?> table, UnaryOperator<TableSheet> setUp) {
        TableSheet opened = openSheet(table);
        if (opened == null) {
            return row -> {};
        }
        TableSheet sheet = setUp.apply(opened);
        return row -> sheets.add(() -> sheet.add(row));
    }

    /** Gathers the sources of a table, and writes their rows a segment at a time. */
    private final class SegmentWriter<S> implements Consumer<S> {
        private final Table<S> table;
        private final @Nullable Consumer<List<@Nullable Object>> sqlRows;
        private final @Nullable CsvFile file;
        private final @Nullable TableSheet sheet;
        private final TableSegments segments;
        private final Function<S, String> fingerprint;
        private final List<S> gathered = new ArrayList<>();

        SegmentWriter(
                Table<S> table, @Nullable TableSheet sheet, TableSegments segments, Function<S, String> fingerprint)
                throws IOException {
            this.table = table;
            this.sqlRows = sql == null ? null : SqlRows.of(table, sql);
            this.file = openFile(table);
            this.sheet = sheet;
            this.segments = segments;
            this.fingerprint = fingerprint;
        }

        @Override
        public void accept(S source) {
            gathered.add(source);
            if (gathered.size() == SOURCES_PER_SEGMENT) {
                flush();
            }
        }

        void flush() {
            if (gathered.isEmpty()) {
                return;
            }
            List<S> sources = List.copyOf(gathered);
            gathered.clear();
            String key = Fingerprint.withinBuild(
                    table.name(), sources.stream().map(fingerprint).toList());
            Supplier<List<List<@Nullable Object>>> rows =
                    SingletonSupplier.of(() -> Block.Grid.of(table, sources).rows());
            if (sqlRows != null) {
                rows.get().forEach(sqlRows);
            }
            if (file != null) {
                segments.write(key, rows, file, fileName(table));
            }
            TableSheet target = sheet;
            if (target != null) {
                sheets.add(() -> segments.write(key, rows, target));
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            segmentWriters.forEach(SegmentWriter::flush);
            sheets.finish();
        } finally {
            IOUtils.close(files.toArray(Closeable[]::new));
        }
    }
}
