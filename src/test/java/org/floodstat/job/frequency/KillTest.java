package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real process is killed in each step, one run after another, and must still end with the right tables. */
class KillTest {
    @TempDir
    Path folder;

    private Process start(Path job) throws IOException {
        return Floodstat.process("run", job).start();
    }

    /** Returns the steps that it began. */
    private List<String> killAt(Path job, String step, int millis) throws Exception {
        Process process = start(job);
        List<String> begun = new ArrayList<>();
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                begun.add(line.split(":", -1)[0]);
                if (line.startsWith(step)) {
                    Thread.sleep(millis);
                    if (step.equals("ingest") && millis == 0) {
                        assertThat(Floodstat.run("run", job).expect(1).err())
                                .contains("already running (process " + process.pid());
                    }
                    break;
                }
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        return begun;
    }

    @Test
    void resumesWithoutRepairOrRepetition() throws Exception {
        Floodstat.run("generate", folder, "--stations", 250).expect(0);
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "input: {peaks: peaks.csv, stations: stations.csv}\ndistributions: [gev, glo]\nregions: {simulations: 100}\nreturn-periods: [10, 100]\npublish: [tables, yearbook, site]\n");
        Floodstat.job(job, folder.resolve("calm")).expect(0);
        killAt(job, "ingest", 0);
        killAt(job, "analyse-stations", 0);
        killAt(job, "analyse-stations", 500);
        killAt(job, "design-floods", 200);
        assertThat(killAt(job, "report-stations", 800)).doesNotContain("ingest", "analyse-stations", "analyse-regions");
        assertThat(killAt(job, "publish", 300)).doesNotContain("design-floods");
        assertThat(Floodstat.run("run", job).expect(0).err()).doesNotContain("analyse-", "report-stations");
        assertThat(NightlyTest.tables(folder)).isEqualTo(NightlyTest.tables(folder.resolve("calm")));
        for (String step : List.of("analyse-stations", "design-floods", "report-stations")) {
            assertThat(stationsWritten(step)).as(step).isEqualTo(250);
        }
        assertThat(folder.resolve("reports/stations").toFile().list()).hasSize(500);
        assertThat(folder.resolve("reports/.floodstat-prepared")).doesNotExist();
    }

    /** Counts over the partitions of all attempts, because a killed attempt never adds them up for {@code status}. */
    private int stationsWritten(String step) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("output/floodstat"));
                Statement statement = connection.createStatement();
                ResultSet sum = statement.executeQuery(
                        "SELECT SUM(write_count) FROM batch_step_execution WHERE step_name LIKE '" + step + ":%'")) {
            sum.next();
            return sum.getInt(1);
        }
    }
}
