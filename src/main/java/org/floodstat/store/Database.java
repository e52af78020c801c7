package org.floodstat.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;

/**
 * A job's database, which is H2 or PostgreSQL. In H2 all writes share one connection, which a transaction takes only
 * with its first statement. Threads therefore compute in parallel but write one at a time, as H2 needs to survive a
 * kill. Reads use their own connections and see what is committed.
 */
public final class Database implements AutoCloseable {
    /** Connections to PostgreSQL are opened as threads need them. */
    private static final int MOST_CONNECTIONS = 260;

    private static final Pattern WRITE_DELAY = Pattern.compile(";\\s*WRITE_DELAY\\s*=", Pattern.CASE_INSENSITIVE);

    private final @Nullable DatabaseFile file;
    private final boolean shared;
    private final HikariDataSource readPool;
    private final HikariDataSource writePool;
    private final DataSource writer;
    private final JdbcTemplate reads;
    private final JdbcTemplate writes;
    private final InputStore inputs;
    private final PlatformTransactionManager transactions;

    private Database(String url, @Nullable DatabaseFile file) {
        this.file = file;
        shared = isShared(url);
        readPool = pool(
                url, "read", shared ? MOST_CONNECTIONS : Runtime.getRuntime().availableProcessors() + 2);
        try {
            writePool = pool(url, "write", shared ? MOST_CONNECTIONS : 1);
        } catch (RuntimeException e) {
            readPool.close();
            throw e;
        }
        LazyConnectionDataSourceProxy lazy = new LazyConnectionDataSourceProxy(writePool);
        lazy.setDefaultAutoCommit(true);
        lazy.setDefaultTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
        writer = lazy;
        reads = shared ? new EscapingTemplate(readPool) : new JdbcTemplate(readPool);
        writes = shared ? new EscapingTemplate(writer) : new JdbcTemplate(writer);
        transactions = new JdbcTransactionManager(writer);
        inputs = new InputStore(reads, writes);
    }

    /** Opens the embedded H2 database in a folder from which nothing has been published yet, or creates it. */
    public static Database embedded(Path folder) throws IOException {
        return embedded(folder, false);
    }

    /**
     * Opens the embedded H2 database, or creates it. For what it throws on a damaged one, see {@link
     * DatabaseFile#showsDamage}.
     *
     * @param used whether a run has published from this folder, so that an existing file must hold tables
     */
    public static Database embedded(Path folder, boolean used) throws IOException {
        DatabaseFile file = new DatabaseFile(folder);
        boolean mustHoldTables = used && file.exists();
        file.verify();
        return open(file.url(), file, mustHoldTables);
    }

    /** With H2's default write delay a kill loses committed rows. A URL that sets the delay itself is left alone. */
    private static String withoutWriteDelay(String url) {
        return isShared(url) || WRITE_DELAY.matcher(url).find() ? url : url.replaceFirst(";*$", ";WRITE_DELAY=0");
    }

    /** Opens the database at a JDBC URL. */
    public static Database at(String url) throws IOException {
        try {
            return open(url, null, false);
        } catch (HikariPool.PoolInitializationException e) {
            throw new IOException(
                    "the database cannot be opened ("
                            + String.valueOf(e.getMessage()).replaceFirst("^.*?: ", "")
                            + "); check that it is up, the key database, and FLOODSTAT_DB_PASSWORD",
                    e);
        }
    }

    /** Whether other machines can use the database at this URL at the same time. */
    public static boolean isShared(String url) {
        return url.startsWith("jdbc:postgresql:");
    }

    public boolean isShared() {
        return shared;
    }

    /** Locks a shared database for this run. It fails while another run holds the lock. */
    public DatabaseLock lock() throws IOException {
        return new DatabaseLock(readPool);
    }

    /** Whether a run holds the lock of a shared database. */
    public boolean isLocked() {
        return shared && DatabaseLock.isHeld(reads);
    }

    /** The connections for the queue of partitions, whose transactions are independent of the reads and the writes. */
    public DataSource queueSource() {
        return new DelegatingDataSource(readPool);
    }

    private static Database open(String url, @Nullable DatabaseFile file, boolean mustHoldTables) throws IOException {
        Database database = new Database(withoutWriteDelay(url), file);
        try {
            if (database.shared) {
                DatabaseLock.requireOwnSessions(database.readPool);
                DatabaseLock.whileUpdatingSchema(database.readPool, () -> database.updateSchema(mustHoldTables));
            } else {
                database.updateSchema(mustHoldTables);
            }
            return database;
        } catch (IOException | RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private void updateSchema(boolean mustHoldTables) throws IOException {
        Schema schema = new Schema(readPool, file != null);
        if (mustHoldTables && !schema.isComplete()) {
            throw new DatabaseFile.Damaged("the file is empty or cut off");
        }
        schema.update();
    }

    private static HikariDataSource pool(String url, String name, int size) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        if (isShared(url)) {
            config.setPassword(System.getenv("FLOODSTAT_DB_PASSWORD"));
            config.addDataSourceProperty("tcpKeepAlive", "true");
            config.addDataSourceProperty("loginTimeout", "30");
            config.addDataSourceProperty("reWriteBatchedInserts", "true");
            // The server then notices within two minutes that a worker's machine has died, and frees its partition.
            config.setConnectionInitSql(
                    "SET tcp_keepalives_idle = 60; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 6;"
                            + " SET lock_timeout = '10min'");
        }
        config.setPoolName(name);
        config.setMaximumPoolSize(size);
        config.setMinimumIdle(1);
        config.setMaxLifetime(0);
        config.setConnectionTimeout(Duration.ofMinutes(10).toMillis());
        return new HikariDataSource(config);
    }

    /** The write connections, for Spring Batch's repository: its updates belong to the transaction of the chunk. */
    public DataSource dataSource() {
        return writer;
    }

    /** Makes the current transaction take the write connection now, waiting for it if need be. */
    public void beginWriting() {
        if (!shared) {
            writes.execute("SELECT 1");
        }
    }

    public PlatformTransactionManager transactions() {
        return transactions;
    }

    public InputStore inputs() {
        return inputs;
    }

    /** The plain result tables in the schema of a shared database. */
    public SqlTables sqlTables() {
        return new SqlTables(writer, true);
    }

    public PeakHistory history() {
        return new PeakHistory(reads, writes);
    }

    /** The results that are stored under a key. The key is part of the stored data and must never change. */
    public <T> ResultStore<T> results(String key, Class<T> type) {
        return new ResultStore<>(key, type, reads, writes, false, shared);
    }

    /** The same for results that are computed again by another build, and so are stored compactly. */
    public <T> ResultStore<T> derivedResults(String key, Class<T> type) {
        return new ResultStore<>(key, type, reads, writes, true, shared);
    }

    @Override
    public void close() {
        readPool.close();
        writePool.close();
        if (file != null) {
            file.recordChecksums();
        }
    }
}
