package org.floodstat.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.stream.IntStream;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DatabaseTest {
    @TempDir
    Path folder;

    private void execute(String sql) throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("output/floodstat"));
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    @Test
    void aNewerDatabaseIsRefusedAndKept() throws Exception {
        Floodstat.analyse(folder, "station,year,peak\n" + Samples.rows("A", 12)).expect(0);
        execute("UPDATE \"flyway_schema_history\" SET \"version\" = '999' WHERE \"version\" = '2'");
        assertThat(Floodstat.run("run", folder.resolve("job.yaml")).expect(1).err())
                .contains("written by a newer floodstat");
        execute("UPDATE \"flyway_schema_history\" SET \"version\" = '2' WHERE \"version\" = '999'");
        assertThat(Floodstat.run("status", folder.resolve("job.yaml")).expect(0).out())
                .contains("run 1");
    }

    static IntStream versions() {
        return IntStream.rangeClosed(2, Schema.CURRENT);
    }

    /**
     * Each script is H2's dump of the database that its version left after two runs on station A, whose peak of 1951 was
     * corrected to 222. With the input file gone, all must come from the database.
     */
    @ParameterizedTest
    @MethodSource("versions")
    void opensEveryReleasedSchema(int version) throws Exception {
        execute("RUNSCRIPT FROM 'classpath:/org/floodstat/store/schema-" + version + ".sql'");
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "input: {peaks: peaks.csv}\ndistributions: [gev]\nreturn-periods: [100]\npublish: [tables]\n");
        Floodstat.run("run", job).expect(3);
        assertThat(Floodstat.table(folder, "peaks").rows()).hasSize(12);
        assertThat(Floodstat.table(folder, "peaks").where("year", "1951").text("peak"))
                .isEqualTo("222");
        assertThat(Floodstat.table(folder, "changes").column("cause")).doesNotContain("new-station");
        assertThat(Floodstat.run("history", job, "A").expect(0).out()).contains("corrected");
        assertThat(Floodstat.run("status", job).expect(0).out()).containsSubsequence("run 3", "run 2", "run 1");
    }
}
