package org.floodstat.job.publish;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.floodstat.report.StagedFolder;
import org.floodstat.store.Database;
import org.floodstat.store.ResultStore;
import org.floodstat.store.SqlFile;
import org.floodstat.store.SqlTables;
import org.floodstat.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The SQL tables of one publication. In PostgreSQL they change in the transaction of the step, which commits once the
 * files are in place. Otherwise they are one more file of the output folder. Tables that a run neither replaces nor
 * keeps are withdrawn, so that nobody queries outdated floods.
 */
public final class SqlPublication implements Closeable {
    /** The fingerprint of a file whose tables of changes have been emptied. */
    private static final String WITHOUT_CHANGES = "without-changes";

    private final Database database;
    private final StagedFolder output;
    private final Path published;
    private final List<String> notices = new ArrayList<>();
    private @Nullable SqlFile file;
    private @Nullable SqlTables replaced;
    private boolean kept;

    /** The path is that of the output folder. */
    public SqlPublication(Database database, StagedFolder output, Path folder) {
        this.database = database;
        this.output = output;
        this.published = folder.resolve(SqlFile.NAME);
    }

    /** Whether the tables in PostgreSQL, if any, are as they were published. A file is checked with its folder. */
    public static boolean isWhole(Database database) {
        return !database.isShared() || database.sqlTables().state().equals(publishedState(database));
    }

    private static ResultStore<String> states(Database database) {
        return database.results("sql-tables", String.class);
    }

    private static String publishedState(Database database) {
        return states(database).find(ResultStore.ONLY).orElse("");
    }

    /** Starts to replace all tables. */
    public SqlTables replace() throws IOException {
        if (database.isShared()) {
            replaced = database.sqlTables();
        } else {
            file = SqlFile.emptied(published, output.stage(SqlFile.NAME));
            replaced = file.tables();
        }
        return replaced;
    }

    /** Keeps the published tables, except that those of changes are emptied. */
    public void keep(List<Table<?>> changeTables) throws IOException {
        kept = true;
        if (database.isShared()) {
            changeTables.forEach(table -> database.sqlTables().empty(table.name()));
        } else if (hasFile() && !output.keep(SqlFile.NAME, WITHOUT_CHANGES)) {
            file = SqlFile.copyOf(published, output.stage(SqlFile.NAME, WITHOUT_CHANGES));
            for (Table<?> table : changeTables) {
                file.tables().empty(table.name());
            }
        }
    }

    private boolean hasFile() {
        return Files.isRegularFile(published) && output.files().containsKey(SqlFile.NAME);
    }

    /** Completes the tables before the folders are committed, and returns the notices for the user. */
    public List<String> finish() throws IOException {
        if (replaced != null) {
            replaced.finish();
            notices.addAll(replaced.notices());
        }
        if (database.isShared()) {
            finishSchema();
        }
        if (file != null) {
            file.complete();
            if (SqlFile.isInUse(published)) {
                notices.add(published + " is open in another program, which still shows the earlier results and whose"
                        + " further changes will be lost; connect again");
            }
        } else if (!kept && hasFile()) {
            withdrawFile();
        }
        return notices;
    }

    private void finishSchema() {
        SqlTables tables = database.sqlTables();
        if (replaced == null && !kept) {
            tables.dropAll();
            notices.addAll(tables.notices());
        }
        String state = tables.state();
        if (!state.equals(publishedState(database))) {
            states(database).put(ResultStore.ONLY, state);
        }
    }

    /** Lets the file be removed, unless it holds tables or views of others. Then only floodstat's tables go. */
    private void withdrawFile() throws IOException {
        Path scratch = Files.createTempDirectory("floodstat-sql");
        try (SqlFile rest = SqlFile.emptied(published, scratch.resolve(SqlFile.NAME))) {
            rest.tables().dropAll();
            if (!rest.isEmpty()) {
                rest.complete();
                Files.copy(scratch.resolve(SqlFile.NAME), output.stage(SqlFile.NAME, WITHOUT_CHANGES));
                notices.add(published + " holds no results any more; it stays for the tables and views of others.");
            }
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
