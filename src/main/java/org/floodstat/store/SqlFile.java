package org.floodstat.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.h2.api.ErrorCode;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * A draft of the H2 file with the plain result tables. H2 cannot roll back a change to a table's columns, and lets only
 * one program write to a file. So the tables are replaced in a copy, which then takes the place of the published file.
 */
public final class SqlFile implements Closeable {
    public static final String NAME = "results.mv.db";

    private final Connection connection;
    private final SqlTables tables;

    private SqlFile(Path draft) throws IOException {
        String name = draft.toAbsolutePath().toString().replaceFirst("\\.mv\\.db$", "");
        try {
            connection = DriverManager.getConnection(
                    "jdbc:h2:file:" + name + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE", "sa", "");
            connection.setAutoCommit(false);
        } catch (SQLException e) {
            throw new IOException(
                    e.getErrorCode() == ErrorCode.WRONG_USER_OR_PASSWORD
                            ? NAME + " no longer opens for the user sa without a password; take the password off, or"
                                    + " move the file away"
                            : NAME + " cannot be opened (" + e.getMessage() + "); move the file away",
                    e);
        }
        tables = new SqlTables(new SingleConnectionDataSource(connection, true), false);
    }

    /** Opens a copy of the published file. */
    public static SqlFile copyOf(Path published, Path draft) throws IOException {
        try (OutputStream out = Files.newOutputStream(draft)) {
            Files.copy(published, out);
        } catch (IOException e) {
            // On Windows nobody else can read a file that H2 has open.
            throw isInUse(published)
                    ? new FileSystemException(published.toString(), null, "it is open in another program; close it")
                    : e;
        }
        return new SqlFile(draft);
    }

    /**
     * Opens a draft in which floodstat's tables are empty. It keeps all else that the published file holds, unless that
     * file is missing or damaged.
     */
    public static SqlFile emptied(Path published, Path draft) throws IOException {
        if (Files.isRegularFile(published)) {
            try (SqlFile copy = copyOf(published, draft)) {
                copy.tables.emptyAll();
                // This frees the space of the old rows, and reads all that is left, so that any damage shows now.
                copy.tables.execute("SHUTDOWN COMPACT");
            } catch (IOException | UncheckedIOException e) {
                if (!DatabaseFile.showsDamage(e)) {
                    throw e;
                }
                Files.delete(draft);
            }
        }
        SqlFile file = new SqlFile(draft);
        // A program that names no user connects under the empty name.
        file.tables.execute("CREATE USER IF NOT EXISTS \"\" PASSWORD '' ADMIN");
        return file;
    }

    /** Whether a program has the file open through H2, which locks it. */
    public static boolean isInUse(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    public SqlTables tables() {
        return tables;
    }

    /** Whether the file holds no table or view in any schema. */
    public boolean isEmpty() {
        Map<String, String> others = tables.pairs("SELECT table_name, table_schema FROM information_schema.tables"
                + " WHERE table_schema <> 'INFORMATION_SCHEMA'");
        return others.isEmpty();
    }

    /** Writes everything to the disk, and closes the file. Unlike {@link #close}, this fails if the disk is full. */
    public void complete() throws IOException {
        tables.execute("CHECKPOINT SYNC");
        close();
    }

    @Override
    public void close() throws IOException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IOException(NAME + " cannot be written (" + e.getMessage() + ")", e);
        }
    }
}
