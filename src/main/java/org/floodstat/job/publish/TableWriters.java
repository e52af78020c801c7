package org.floodstat.job.publish;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.io.IOUtils;
import org.floodstat.report.CsvFile;
import org.floodstat.report.StagedFolder;
import org.floodstat.report.excel.TableSheet;
import org.floodstat.report.excel.WorkbookWriter;
import org.floodstat.store.SqlTables;
import org.floodstat.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Opens the CSV files, SQL tables and workbook sheets of result tables. Each method returns a consumer that writes a
 * source's rows, so that one pass over the results fills all tables. Whatever goes to a CSV file goes to SQL as well.
 */
public final class TableWriters implements Closeable {
    private final @Nullable StagedFolder folder;
    private final @Nullable SqlTables sql;
    private final @Nullable WorkbookWriter workbook;
    private final List<CsvFile> files = new ArrayList<>();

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
        if (folder == null) {
            return sqlRows;
        }
        CsvFile file = new CsvFile(folder.stage(table.name() + ".csv"), table.columns());
        files.add(file);
        return sqlRows.andThen(file::add);
    }

    private Consumer<List<@Nullable Object>> sheetRows(Table<?> table) {
        return sheetRows(table, UnaryOperator.identity());
    }

    private Consumer<List<@Nullable Object>> sheetRows(Table<?> table, UnaryOperator<TableSheet> setUp) {
        if (workbook == null) {
            return row -> {};
        }
        sheets.finish();
        TableSheet sheet = setUp.apply(workbook.table(table));
        return row -> sheets.add(() -> sheet.add(row));
    }

    @Override
    public void close() throws IOException {
        try {
            sheets.finish();
        } finally {
            IOUtils.close(files.toArray(Closeable[]::new));
        }
    }
}
