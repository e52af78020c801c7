package org.floodstat.store;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;

/** Brings a database to this version's schema. Other programs' tables in the same schema are left alone. */
final class Schema {
    /** The number of the last migration. */
    static final int CURRENT = 2;

    /** The first schema that holds users' data. An embedded database below it is only partly created. */
    private static final int FIRST_COMPLETE = 2;

    /** The list of migrations in an embedded database, and in any that release 0.1.0 created. */
    private static final String DEFAULT_HISTORY = "flyway_schema_history";

    /** The list of migrations elsewhere, where another program may use Flyway too. */
    private static final String OWN_HISTORY = "floodstat_schema_history";

    /** The tables that the migrations create. */
    private static final Pattern TABLES = Pattern.compile(
            "batch_(job|step)_(instance|execution(_params|_context)?)|source|fragment|document|peak_history"
                    + "|int_(message|group_to_message|message_group|lock|channel_message|metadata_store)",
            Pattern.CASE_INSENSITIVE);

    private final DataSource source;
    private final JdbcTemplate jdbc;
    private final boolean embedded;
    private final String history;
    private final int version;

    /** Reads the state of the schema. It refuses one in which another program's table has a name that we need. */
    Schema(DataSource source, boolean embedded) throws IOException {
        this.source = source;
        this.jdbc = new JdbcTemplate(source);
        this.embedded = embedded;
        history = embedded ? DEFAULT_HISTORY : historyAmongOtherTables();
        version = column(history, "version").stream()
                .mapToInt(number -> Integer.parseInt(number.replaceFirst("\\D.*", "")))
                .max()
                .orElse(0);
    }

    private String historyAmongOtherTables() throws IOException {
        if (jdbc.queryForObject("SELECT CURRENT_SCHEMA", String.class) == null) {
            throw new IOException("the database has no such schema, or the user may not use it; create it, or correct"
                    + " currentSchema in the key database");
        }
        List<String> tables = jdbc.query(
                "SELECT table_name FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA ORDER BY 1",
                (row, i) -> row.getString(1));
        if (tables.contains(OWN_HISTORY)) {
            return OWN_HISTORY;
        }
        if (tables.contains(DEFAULT_HISTORY)
                && column(DEFAULT_HISTORY, "script").contains(BatchSchema.class.getName())) {
            return DEFAULT_HISTORY;
        }
        List<String> taken = tables.stream().filter(TABLES.asMatchPredicate()).toList();
        if (!taken.isEmpty()) {
            throw new IOException(
                    "the database already holds another program's tables under names that floodstat needs ("
                            + String.join(", ", taken)
                            + "), and is left untouched; give the job a schema of its own, in PostgreSQL"
                            + " with CREATE SCHEMA floodstat and &currentSchema=floodstat in the key database");
        }
        return OWN_HISTORY;
    }

    /** A column of the migrations that succeeded. It is empty where there is no such table. */
    private List<String> column(String table, String name) {
        try {
            return jdbc.query(
                    "SELECT \"" + name + "\" FROM \"" + table + "\" WHERE \"success\" AND \"version\" IS NOT NULL",
                    (row, i) -> row.getString(1));
        } catch (BadSqlGrammarException e) {
            return List.of();
        }
    }

    boolean isComplete() {
        return version >= FIRST_COMPLETE;
    }

    /**
     * Migrates the database, or refuses one of a newer version. Flyway takes a second to load, so it is only called
     * when there is work for it.
     */
    void update() throws IOException {
        if (version > CURRENT) {
            throw new IOException(
                    "the database was written by a newer floodstat (schema " + version + ", this one knows " + CURRENT
                            + ") and is left untouched; upgrade, or choose another output folder");
        }
        if (embedded && !isComplete()) {
            // H2 cannot roll back the creation of tables, so a kill may have left some.
            jdbc.execute("DROP ALL OBJECTS");
        }
        if (version < CURRENT) {
            Flyway.configure()
                    .dataSource(source)
                    .table(history)
                    // Without a baseline Flyway refuses a schema that holds any table.
                    .baselineOnMigrate(true)
                    .baselineVersion("0")
                    .locations("classpath:org/floodstat/store/migration")
                    .javaMigrations(new BatchSchema())
                    .load()
                    .migrate();
        }
    }
}
