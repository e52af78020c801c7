package org.floodstat.store;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.apache.commons.io.function.IORunnable;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The advisory lock that lets one run at a time use a shared database. It ends when the database is closed or the
 * connection is lost.
 */
public final class DatabaseLock {
    private static final long KEY = 0x666c6f6f64737461L;
    private static final long SCHEMA_KEY = 0x666c6f6fL << 16;
    private static final int SECONDS_TO_ANSWER = 5;

    private final Connection connection;

    /** Takes the lock for the current schema, so that several jobs can share a server. */
    DatabaseLock(DataSource source) throws IOException {
        try {
            connection = source.getConnection();
            try (PreparedStatement lock =
                    connection.prepareStatement("SELECT pg_try_advisory_lock(? + hashtext(current_schema()))")) {
                lock.setLong(1, KEY);
                try (ResultSet result = lock.executeQuery()) {
                    if (!result.next() || !result.getBoolean(1)) {
                        throw new IOException(
                                "another run is using this database; wait for it to end, or give each job its own");
                    }
                }
            }
        } catch (SQLException e) {
            throw new IOException("the database cannot be locked (" + e.getMessage() + "); check that it is up", e);
        }
    }

    /**
     * Updates the schema under a lock of its own, for which it waits. Processes that start together on an empty schema
     * would otherwise meet each other's half-made tables.
     */
    static void whileUpdatingSchema(DataSource source, IORunnable update) throws IOException {
        try (Connection connection = source.getConnection();
                PreparedStatement lock =
                        connection.prepareStatement("SELECT pg_advisory_xact_lock(? + hashtext(current_schema()))")) {
            connection.setAutoCommit(false);
            lock.setLong(1, SCHEMA_KEY);
            lock.execute();
            // The pool rolls the transaction back when it gets the connection, which frees the lock.
            update.run();
        } catch (SQLException e) {
            throw new IOException("the database cannot be locked (" + e.getMessage() + "); check that it is up", e);
        }
    }

    /** Whether any session holds the lock. PostgreSQL lists its key in two halves. */
    static boolean isHeld(JdbcTemplate jdbc) {
        return !jdbc.queryForList("""
                SELECT 1 FROM pg_locks JOIN pg_database ON pg_database.oid = database
                WHERE locktype = 'advisory' AND datname = current_database()
                AND (classid::bigint << 32 | objid::bigint) = ? + hashtext(current_schema())""", KEY).isEmpty();
    }

    /**
     * Refuses a proxy that pools transactions, behind which the lock would belong to whichever client came next. It
     * shows when two connections share a server process, or when one of them changes its process.
     */
    static void requireOwnSessions(DataSource source) throws IOException {
        try (Connection first = source.getConnection();
                Connection second = source.getConnection()) {
            int firstProcess = serverProcess(first);
            int secondProcess = serverProcess(second);
            if (firstProcess == secondProcess
                    || serverProcess(second) != secondProcess
                    || serverProcess(first) != firstProcess) {
                throw new IOException(
                        "the database is behind a proxy that pools transactions, where a run cannot lock it;"
                                + " connect to the server itself, or set the proxy to session pooling");
            }
        } catch (SQLException e) {
            throw new IOException("the database does not answer (" + e.getMessage() + "); check that it is up", e);
        }
    }

    private static int serverProcess(Connection connection) throws SQLException {
        try (Statement query = connection.createStatement();
                ResultSet result = query.executeQuery("SELECT pg_backend_pid()")) {
            result.next();
            return result.getInt(1);
        }
    }

    /** Whether the lock has been lost, because the server restarted or the network failed. */
    public boolean isLost() {
        try {
            return !connection.isValid(SECONDS_TO_ANSWER);
        } catch (SQLException e) {
            return true;
        }
    }
}
