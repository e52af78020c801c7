package org.floodstat.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A database that the user names by its URL. The cases for PostgreSQL need the server that .ci/run starts. */
class OwnDatabaseTest {
    private static final String POSTGRES = "FLOODSTAT_TEST_POSTGRES";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"'', 0", "';LOCK_TIMEOUT=5000;', 0", "';write_delay=70', 70"})
    void anH2UrlHasNoWriteDelayUnlessItSetsOne(String options, String delay) throws IOException {
        try (Database database = Database.at("jdbc:h2:" + folder.resolve("own") + options)) {
            assertThat(new JdbcTemplate(database.dataSource())
                            .queryForList(
                                    "SELECT setting_value FROM information_schema.settings WHERE setting_name = 'WRITE_DELAY'",
                                    String.class))
                    .containsOnly(delay);
        }
    }

    private static SingleConnectionDataSource connect(String url) {
        return new SingleConnectionDataSource(url, "floodstat", System.getenv("FLOODSTAT_DB_PASSWORD"), true);
    }

    private static String newSchema(String name, String tables) {
        String schema = name + ProcessHandle.current().pid();
        String url = System.getenv(POSTGRES) + "&currentSchema=" + schema;
        execute(url, "CREATE SCHEMA " + schema + "; " + tables);
        return url;
    }

    private static void execute(String url, String sql) {
        try (SingleConnectionDataSource source = connect(url)) {
            new JdbcTemplate(source).execute(sql);
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = POSTGRES, matches = ".+")
    void anotherProgramsTablesAndMigrationsAreLeftAlone() throws IOException {
        String url = newSchema("shared", """
                CREATE TABLE gauges (id INTEGER);
                CREATE TABLE flyway_schema_history AS SELECT '7' AS version, 'V7__gauges.sql' AS script, TRUE AS success""");
        for (int opening = 0; opening < 2; opening++) {
            try (Database database = Database.at(url)) {
                assertThat(database.history().lastRun()).isZero();
                assertThat(new JdbcTemplate(database.dataSource())
                                .queryForList("SELECT version FROM flyway_schema_history", String.class))
                        .containsExactly("7");
                if (opening == 0) {
                    assertThat(database.isLocked()).isFalse();
                    database.lock();
                    assertThat(database.isLocked()).isTrue();
                }
            }
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = POSTGRES, matches = ".+")
    void theReleasesListOfMigrationsIsStillUsed() throws IOException {
        String url = newSchema("released", "");
        Database.at(url).close();
        execute(url, "ALTER TABLE floodstat_schema_history RENAME TO flyway_schema_history");
        try (Database database = Database.at(url)) {
            assertThat(database.history().lastRun()).isZero();
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = POSTGRES, matches = ".+")
    void anotherProgramsBatchTablesAreRefused() {
        String url = newSchema("taken", "CREATE TABLE batch_job_instance (id INTEGER)");
        assertThatThrownBy(() -> Database.at(url))
                .hasMessageContainingAll("batch_job_instance", "left untouched", "currentSchema");
    }

    /** Like a proxy that pools transactions, this source gives all of its clients one session of the server. */
    @Test
    @EnabledIfEnvironmentVariable(named = POSTGRES, matches = ".+")
    void aProxyThatPoolsTransactionsIsRefused() {
        try (SingleConnectionDataSource proxy = connect(System.getenv(POSTGRES))) {
            assertThatThrownBy(() -> DatabaseLock.requireOwnSessions(proxy)).hasMessageContaining("session pooling");
        }
    }
}
