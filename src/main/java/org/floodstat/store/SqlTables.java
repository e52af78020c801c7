package org.floodstat.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.DataSourceUtils;

/**
 * The plain result tables in a schema of PostgreSQL or in a {@link SqlFile}. A table stays in place and only its rows
 * are replaced, so that the views, grants and indexes that others have put on it remain. A comment marks the tables
 * that floodstat made, and no other is ever changed. In PostgreSQL all changes join the current transaction.
 */
public final class SqlTables {
    private static final int ROWS_PER_BATCH = 1000;

    /** The states that PostgreSQL and H2 give where a view or a constraint depends on what was to be dropped. */
    private static final Set<String> DEPENDED_ON = Set.of("2BP01", "90107", "90083", "90109");

    private final DataSource source;
    private final boolean postgres;
    private final Map<String, Rows> written = new LinkedHashMap<>();
    private final List<String> notices = new ArrayList<>();

    /** The type of a column. Its values are strings, booleans, longs or doubles. */
    public enum Type {
        TEXT("character varying", Types.VARCHAR),
        BOOLEAN("boolean", Types.BOOLEAN),
        INTEGER("bigint", Types.BIGINT),
        NUMBER("double precision", Types.DOUBLE);

        private final String sql;
        private final int code;

        Type(String sql, int code) {
            this.sql = sql;
            this.code = code;
        }
    }

    /** A column under the name that it has in the CSV file. */
    public record Field(String name, Type type) {}

    SqlTables(DataSource source, boolean postgres) {
        this.source = source;
        this.postgres = postgres;
    }

    /** Creates or empties a table, and returns what takes its new rows. They are all written by {@link #finish}. */
    public Consumer<List<@Nullable Object>> replace(String name, List<Field> fields) {
        String table = identifier(name);
        Map<String, Type> columns = new LinkedHashMap<>();
        fields.forEach(field -> columns.put(identifier(field.name), field.type));
        String comment = comments().get(table);
        if (comment == null) {
            create(table, columns);
        } else if (comment.contains(mark(table))) {
            deleteRows(table);
            adapt(table, columns);
        } else {
            throw new UncheckedIOException(new IOException("the database has a table or view " + table
                    + " that lacks floodstat's comment, and floodstat will not replace it; rename it, or take sql out"
                    + " of the key publish"));
        }
        Rows rows = new Rows(table, columns);
        written.put(table, rows);
        return rows::add;
    }

    /** Writes the last rows, and empties the tables of earlier runs that this one has not replaced. */
    public void finish() {
        written.values().forEach(Rows::flush);
        own().stream().filter(table -> !written.containsKey(table)).forEach(this::deleteRows);
    }

    /** Empties a table, if floodstat has made it. */
    public void empty(String name) {
        own().stream().filter(identifier(name)::equals).forEach(this::deleteRows);
    }

    void emptyAll() {
        own().forEach(this::deleteRows);
    }

    /** Drops floodstat's tables. One on which a view depends is emptied instead. */
    public void dropAll() {
        for (String table : own()) {
            if (!tryToDrop("DROP TABLE " + quoted(table))) {
                deleteRows(table);
                notices.add(
                        "The SQL table " + table + " is no longer published; it stays, empty, for the views on it.");
            }
        }
    }

    /** A text that changes whenever a row or a column of floodstat's tables does. It needs PostgreSQL. */
    public String state() {
        // Each version of a row has the number of the transaction that wrote it in its system column xmin.
        return own().stream()
                .map(table -> table
                        + columnsOf(table)
                        + pairs("SELECT count(*), sum(xmin::text::bigint) FROM " + quoted(table)))
                .collect(Collectors.joining("\n"));
    }

    /** What the user must be told of tables and columns that could not be dropped. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** A name in the case that the database gives to names without quotes, with an underscore for a hyphen or point. */
    private String identifier(String name) {
        String plain = name.replaceAll("\\W", "_");
        return postgres ? plain.toLowerCase(Locale.ROOT) : plain.toUpperCase(Locale.ROOT);
    }

    private static String quoted(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    /** The mark names its table, so that a table which someone has renamed in order to keep it is no longer ours. */
    private static String mark(String table) {
        return "floodstat replaces the rows of " + table + " in every run.";
    }

    /** The comments of everything in the schema whose name a table cannot take. */
    private Map<String, String> comments() {
        return pairs(
                postgres
                        ? "SELECT relname, obj_description(c.oid, 'pg_class') FROM pg_class c JOIN pg_namespace n"
                                + " ON n.oid = relnamespace WHERE nspname = CURRENT_SCHEMA ORDER BY 1"
                        : "SELECT table_name, remarks FROM information_schema.tables"
                                + " WHERE table_schema = CURRENT_SCHEMA ORDER BY 1");
    }

    private List<String> own() {
        return comments().entrySet().stream()
                .filter(table -> table.getValue().contains(mark(table.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    private Map<String, String> columnsOf(String table) {
        return pairs("SELECT column_name, lower(data_type) FROM information_schema.columns"
                + " WHERE table_schema = CURRENT_SCHEMA AND table_name = '" + table.replace("'", "''")
                + "' ORDER BY ordinal_position");
    }

    private void create(String table, Map<String, Type> columns) {
        execute("CREATE TABLE " + quoted(table)
                + columns.entrySet().stream()
                        .map(column -> quoted(column.getKey()) + " " + column.getValue().sql)
                        .collect(Collectors.joining(", ", " (", ")")));
        execute("COMMENT ON TABLE " + quoted(table) + " IS '" + mark(table) + "'");
    }

    /** Drops the columns that are no longer published, and adds the new ones at the end. */
    private void adapt(String table, Map<String, Type> columns) {
        Set<String> present = new HashSet<>();
        columnsOf(table).forEach((column, sql) -> {
            Type type = columns.get(column);
            if (type != null && type.sql.equals(sql)) {
                present.add(column);
            } else if (!tryToDrop("ALTER TABLE " + quoted(table) + " DROP COLUMN " + quoted(column))) {
                notices.add("The SQL column " + table + "." + column
                        + " is no longer published; it stays, empty, for the views on it.");
            }
        });
        columns.forEach((column, type) -> {
            if (!present.contains(column)) {
                execute("ALTER TABLE " + quoted(table) + " ADD COLUMN " + quoted(column) + " " + type.sql);
            }
        });
    }

    /** In PostgreSQL, TRUNCATE would wait for every reader and then shut them all out until the commit. */
    private void deleteRows(String table) {
        execute((postgres ? "DELETE FROM " : "TRUNCATE TABLE ") + quoted(table));
    }

    private boolean tryToDrop(String sql) {
        return call(connection -> {
            // PostgreSQL gives up the whole transaction after an error, unless it is rolled back to a savepoint.
            Savepoint before = postgres ? connection.setSavepoint() : null;
            try (Statement statement = connection.createStatement()) {
                statement.execute(sql);
                return true;
            } catch (SQLException e) {
                if (!DEPENDED_ON.contains(String.valueOf(e.getSQLState()))) {
                    throw e;
                }
                if (before != null) {
                    connection.rollback(before);
                }
                return false;
            }
        });
    }

    void execute(String sql) {
        call(connection -> {
            try (Statement statement = connection.createStatement()) {
                return statement.execute(sql);
            }
        });
    }

    /** The rows of a query with two columns. */
    Map<String, String> pairs(String sql) {
        return call(connection -> {
            Map<String, String> pairs = new LinkedHashMap<>();
            try (Statement statement = connection.createStatement();
                    ResultSet rows = statement.executeQuery(sql)) {
                while (rows.next()) {
                    pairs.put(rows.getString(1), Objects.requireNonNullElse(rows.getString(2), ""));
                }
            }
            return pairs;
        });
    }

    private interface Work<T> {
        T on(Connection connection) throws SQLException;
    }

    private <T> T call(Work<T> work) {
        Connection connection = DataSourceUtils.getConnection(source);
        try {
            return work.on(connection);
        } catch (SQLException e) {
            throw new UncheckedIOException(new IOException(
                    "the SQL tables cannot be written ("
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + "); the earlier ones are left as they were",
                    e));
        } finally {
            DataSourceUtils.releaseConnection(connection, source);
        }
    }

    /** The new rows of one table, which are written a batch at a time. */
    private final class Rows {
        private final String insert;
        private final List<Type> types;
        private final List<List<@Nullable Object>> batch = new ArrayList<>();

        Rows(String table, Map<String, Type> columns) {
            types = List.copyOf(columns.values());
            insert = "INSERT INTO " + quoted(table)
                    + columns.keySet().stream().map(SqlTables::quoted).collect(Collectors.joining(", ", " (", ")"))
                    + " VALUES (" + String.join(", ", Collections.nCopies(types.size(), "?")) + ")";
        }

        void add(List<@Nullable Object> row) {
            batch.add(row);
            if (batch.size() == ROWS_PER_BATCH) {
                flush();
            }
        }

        void flush() {
            call(this::write);
            batch.clear();
        }

        private int[] write(Connection connection) throws SQLException {
            try (PreparedStatement statement = connection.prepareStatement(insert)) {
                for (List<@Nullable Object> row : batch) {
                    for (int i = 0; i < types.size(); i++) {
                        // PostgreSQL's text cannot hold a NUL, so it gets Unicode's symbol for one.
                        Object value =
                                postgres && row.get(i) instanceof String text ? text.replace('\0', '␀') : row.get(i);
                        statement.setObject(i + 1, value, types.get(i).code);
                    }
                    statement.addBatch();
                }
                int[] counts = statement.executeBatch();
                if (!postgres) {
                    // Nobody sees the file before it is complete, and H2 is slow to commit millions of rows at once.
                    connection.commit();
                }
                return counts;
            }
        }
    }
}
