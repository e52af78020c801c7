package org.floodstat.job.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.floodstat.Csv;
import org.floodstat.cli.Floodstat;
import org.floodstat.table.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** An analyst queries the SQL tables between the runs of a job. They must say what the CSV files say. */
class SqlTablesTest {
    @TempDir
    Path folder;

    private String url = "";
    private String password = "";
    private final List<String> settings = new ArrayList<>(List.of("distributions=gev", "publish=[tables, sql]"));
    private int largest = 300;

    private Floodstat run(String... more) throws IOException {
        StringBuilder peaks = new StringBuilder("station,date,peak\n");
        for (int year = 1990; year < 2010; year++) {
            for (String id : List.of("=1+1", "007", "l'A\0B")) {
                int peak = year == 2000 ? largest : 40 + year * (id.length() + 2) % 53;
                peaks.append(id + "," + year + "-0" + (3 + year % 4) + "-11," + peak + "\n");
            }
        }
        return Floodstat.analyse(
                folder,
                peaks.toString(),
                Stream.concat(settings.stream(), Stream.of(more)).toArray(String[]::new));
    }

    /** The rows of a statement, with numbers as the CSV files print them and an empty text for NULL. */
    private Csv sql(String statement) throws SQLException {
        List<Map<String, String>> rows = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(url, null, password);
                Statement query = connection.createStatement();
                ResultSet result = query.execute(statement) ? query.getResultSet() : null) {
            while (result != null && result.next()) {
                Map<String, String> row = new HashMap<>();
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    Object value = result.getObject(i);
                    assertThat(value).isNotIn("", "true", "false");
                    row.put(
                            result.getMetaData().getColumnLabel(i).toLowerCase(Locale.ROOT),
                            value instanceof Double number
                                    ? Decimals.of(number)
                                    : value == null ? "" : value.toString().replace('␀', '\0'));
                }
                rows.add(row);
            }
        }
        return new Csv(rows);
    }

    private void assertAgreesWithCsv(String name) throws SQLException {
        List<Map<String, String>> expected = new ArrayList<>();
        for (Map<String, String> row : Floodstat.table(folder, name).rows()) {
            Map<String, String> plain = new HashMap<>();
            row.forEach((column, text) -> plain.put(column.replace('.', '_'), text.replaceFirst("^'", "")));
            expected.add(plain);
        }
        assertThat(sql("select * from " + name.replace('-', '_')).rows())
                .as(name)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    private int count(String rows) throws SQLException {
        return (int) sql("select count(*) as n from " + rows).number("n");
    }

    private void followTheNights() throws Exception {
        run("timing=true", "confidence=[0.8, 0.975]").expect(0);
        try (Stream<Path> files = Files.list(folder.resolve("output"))) {
            for (String file : files.map(path -> path.getFileName().toString())
                    .filter(name -> name.endsWith(".csv"))
                    .toList()) {
                assertAgreesWithCsv(file.replace(".csv", ""));
            }
        }
        assertThat(sql("select discharge from design where station = '=1+1' and return_period = 100 and extrapolated")
                        .number("discharge"))
                .isEqualTo(Floodstat.table(folder, "design")
                        .where("station", "'=1+1")
                        .where("return_period", "100")
                        .number("discharge"));
        assertThat(count("timing")).isEqualTo(3);
        sql("create view hq100 as select station, discharge, upper_97_5 from design where return_period = 100");
        sql("create table mine as select 1 as one");
        sql("create table decisions as select 1 as one");

        largest = 400;
        assertThat(run().expect(0).out()).containsIgnoringCase("design.upper_97_5 is no longer published");
        assertAgreesWithCsv("quantiles");
        assertThat(count("hq100 where upper_97_5 is null")).isEqualTo(3);
        assertThat(count("timing")).isZero();
        assertThat(count("changes")).isPositive();
    }

    private void failAndWithdraw() throws Exception {
        Csv before = sql("select * from design");
        sql("alter table timing rename to kept");
        sql("insert into kept (station) values ('kept')");
        sql("create table timing as select 1 as one");
        largest = 500;
        assertThat(run("timing=true").expect(1).err()).containsIgnoringCase("table or view timing");
        assertThat(sql("select * from design")).isEqualTo(before);

        run("publish=tables").expect(0);
        assertThat(count("hq100")).isZero();
        assertThat(count(
                        "information_schema.tables where table_schema = current_schema and lower(table_name) = 'fits'"))
                .isZero();
        assertThat(count("mine, decisions, timing, kept")).isOne();
    }

    @Test
    void inAnH2File() throws Exception {
        Path file = folder.resolve("output/results.mv.db");
        url = "jdbc:h2:" + folder.resolve("output/results") + ";IFEXISTS=TRUE";
        followTheNights();
        try (Connection analyst = DriverManager.getConnection(url, "sa", "")) {
            largest = 450;
            assertThat(run().expect(0).out()).contains("is open in another program");
            assertThat(analyst.isValid(1)).isTrue();
        }
        assertThat(run().expect(0).out()).contains("Nothing has changed");
        assertThat(count("changes")).isZero();
        assertAgreesWithCsv("change-log");
        failAndWithdraw();

        Files.writeString(file, "damaged".repeat(2000));
        run().expect(0);
        Csv design = sql("select * from design");
        assertAgreesWithCsv("design");
        Files.delete(file);
        run("publish=sql").expect(0);
        assertThat(sql("select * from design")).isEqualTo(design);
        run("publish=tables").expect(0);
        assertThat(file).doesNotExist();
    }

    @Test
    @EnabledIfEnvironmentVariable(
            named = "FLOODSTAT_TEST_POSTGRES",
            matches = ".+",
            disabledReason = "no PostgreSQL server: FLOODSTAT_TEST_POSTGRES is not set; .ci/run starts one")
    void inPostgreSql() throws Exception {
        String schema = "sql" + ProcessHandle.current().pid();
        url = System.getenv("FLOODSTAT_TEST_POSTGRES") + "&currentSchema=" + schema;
        password = System.getenv("FLOODSTAT_DB_PASSWORD");
        settings.add("database=" + url);
        sql("create schema " + schema);
        followTheNights();
        sql("grant select on design to public");
        assertThat(run().expect(0).out()).contains("Nothing has changed");
        assertThat(count("changes")).isZero();

        Csv design = sql("select * from design");
        sql("update design set discharge = 1");
        sql("drop table fits");
        try (Connection analyst = DriverManager.getConnection(url, null, password);
                Statement reading = analyst.createStatement()) {
            analyst.setAutoCommit(false);
            reading.execute("select * from quantiles");
            run().expect(0);
        }
        assertThat(sql("select * from design").rows()).containsExactlyInAnyOrderElementsOf(design.rows());
        assertAgreesWithCsv("fits");
        assertThat(
                        count(
                                "information_schema.table_privileges where table_schema = current_schema and grantee = 'PUBLIC'"))
                .isOne();
        failAndWithdraw();
        assertThat(folder.resolve("output/results.mv.db")).doesNotExist();
    }
}
