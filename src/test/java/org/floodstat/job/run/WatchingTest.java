package org.floodstat.job.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.publish.Metrics;
import org.floodstat.job.publish.RunOutcome;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.workspace.JobLock;
import org.floodstat.job.workspace.RunLog;
import org.floodstat.store.DatabaseFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the metrics, the log and the commands that only read say of a night that goes wrong. */
class WatchingTest {
    private static final String KEYS =
            "input: {peaks: peaks.csv}\noutput: my results\ndistributions: gumbel\nintervals: none\npublish: tables\n";

    @TempDir
    static Path published;

    @TempDir
    Path folder;

    private Path job;
    private Path output;

    @BeforeAll
    static void publish() throws IOException {
        Files.writeString(published.resolve("peaks.csv"), "station,year,peak\n" + Samples.rows("A", 12));
        Floodstat.run("run", Files.writeString(published.resolve("job.yaml"), KEYS))
                .expect(0);
    }

    @BeforeEach
    void copy() throws IOException {
        PathUtils.copyDirectory(published, folder);
        job = folder.resolve("job.yaml");
        output = folder.resolve("my results");
    }

    /** Cuts at the space, as a shell script would. */
    private String gauge(String name) throws IOException {
        return Files.readAllLines(output.resolve("metrics.prom")).stream()
                .filter(line -> line.startsWith("floodstat_" + name + "{output=\""))
                .findFirst()
                .orElseThrow()
                .split(" ", -1)[1];
    }

    private String lastLog() throws IOException {
        return Files.readString(RunLog.list(output).get(0).file());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sampels: 3           | --force | 2 | sampels
            title: [open         | --force | 2 | not valid YAML
            seed: 2              | --forse | 2 | --forse
            gone                 | --force | 2 | no such job file
            emptied              | --force | 2 | list of keys
            database: jdbc:h2:./nowhere;IFEXISTS=TRUE;TRACE_LEVEL_FILE=0 | --force | 1 | database cannot be opened
            """)
    void aFailureBeforeTheFirstStepIsRecorded(String edit, String option, int status, String reason)
            throws IOException {
        String lastSuccess = gauge("last_success_timestamp_seconds");
        Files.writeString(job, edit.equals("emptied") ? "" : KEYS + edit);
        if (edit.equals("gone")) {
            Files.delete(job);
        }
        assertThat(Floodstat.run("run", job, option).expect(status).err()).contains(reason);

        assertThat(gauge("last_run_success")).isEqualTo("0");
        assertThat(gauge("last_run_exit_status")).isEqualTo("" + status);
        assertThat(gauge("last_success_timestamp_seconds"))
                .isEqualTo(lastSuccess)
                .isNotEqualTo("0");
        assertThat(lastLog()).contains(reason);
        assertThat(Floodstat.run("status", Files.writeString(job, KEYS))
                        .expect(0)
                        .out())
                .containsSubsequence(reason, "run 1");
    }

    @Test
    void anErrorIsRecordedAndFreesTheLock() throws IOException {
        Attempt attempt = new Attempt(new JobOrigin(job, null), output, Progress.NONE);
        assertThatThrownBy(() -> attempt.make(() -> {
                    attempt.log().noteSilence(Duration.ZERO);
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(OutOfMemoryError.class);

        assertThat(gauge("last_run_success")).isEqualTo("0");
        assertThat(gauge("run_in_progress")).isEqualTo("0");
        assertThat(lastLog()).contains("still working or waiting", "out of memory");
        assertThat(JobLock.isHeldByRun(output)).isFalse();
    }

    @Test
    void theMetricsTurnRedWhereNoFileCanBeCreatedAndTheLockIsFreed() throws IOException {
        for (String blocked : List.of(".floodstat-owner-new", ".metrics.prom-new")) {

            // A link into a folder that does not exist can be written through by nobody, not even by root.
            Files.createSymbolicLink(output.resolve(blocked), folder.resolve("missing/file"));
        }
        Floodstat.run("run", job).expect(1);

        assertThat(gauge("last_run_success")).isEqualTo("0");
        assertThat(JobLock.isHeldByRun(output)).isFalse();
    }

    @Test
    void rejectedInputAndAKilledRunAreVisible() throws IOException {
        Metrics.read(output).setInProgress(true).write();
        Files.writeString(folder.resolve("peaks.csv"), "A,1999,much\n", StandardOpenOption.APPEND);
        Floodstat.run("run", job).expect(3);

        assertThat(gauge("last_run_success")).isEqualTo("1");
        assertThat(gauge("last_run_exit_status")).isEqualTo("3");
        assertThat(lastLog()).contains("the run before this one was killed");
    }

    @Test
    void inputThatIsHeldBackTurnsTheMetricsRedEveryNight() throws IOException {
        Files.delete(folder.resolve("peaks.csv"));
        for (int night = 0; night < 2; night++) {
            Floodstat.run("run", job).expect(3);
            assertThat(gauge("last_run_success")).isEqualTo("0");
        }
    }

    @Test
    void anotherJobsFailureLeavesTheMetricsAlone() throws IOException {
        String before = Metrics.read(output).text();
        Floodstat.run("run", Files.writeString(folder.resolve("other.yaml"), KEYS + "sampels: 3"))
                .expect(2);
        for (String keys : List.of(KEYS, KEYS + "title: [open")) {
            Floodstat.run("run", Files.writeString(folder.resolve("other.yaml"), keys))
                    .expect(2);
        }
        Floodstat.run("run", folder.resolve("mistyped.yaml")).expect(2);

        assertThat(Metrics.read(output).text()).isEqualTo(before).contains("/my%20results\"}");
    }

    @Test
    void aJobThatIsRefusedTheReportsFolderFailsInItsOwnMetrics() throws IOException {
        Floodstat.run("run", Files.writeString(folder.resolve("other.yaml"), KEYS.replace("my results", "other")))
                .expect(2);

        assertThat(Metrics.read(folder.resolve("other")).outcome()).contains(RunOutcome.INVALID);
        assertThat(gauge("last_run_success")).isEqualTo("1");
    }

    @Test
    void duringARunOthersAreRefusedOrAnswered() throws Exception {
        Attempt attempt = new Attempt(new JobOrigin(job, null), output, Progress.NONE);
        attempt.make(() -> {
            attempt.admit(2);
            attempt.log().begin("analyse-stations", 1);
            String during = Metrics.read(output).text();
            assertThat(gauge("run_in_progress")).isEqualTo("1");
            assertThat(gauge("last_run_success")).isEqualTo("1");

            assertThat(Floodstat.run("run", job).expect(1).err()).contains("already running");
            Floodstat.run("run", job, "--set", "sampels=3").expect(2);
            assertThat(Floodstat.run("status", job).expect(0).out())
                    .containsSubsequence("is running", "analyse-stations: 1 to do", "run 1", "completed");
            assertThat(Floodstat.run("history", job, "A").expect(0).out()).contains("1951", "added");
            assertThat(Metrics.read(output).text()).isEqualTo(during);
            return new Summary(List.of(), List.of(), 0, 0, Map.of());
        });
    }

    /** The saved lines are added to run by run, and their plain twin is the database's own answer. */
    @Test
    void duringARunTheLastTenRunsAreToldAsBefore() throws Exception {
        for (int night = 0; night < 11; night++) {
            Floodstat.run("run", job).expect(0);
        }
        String before = Floodstat.run("status", job, "--runs", "10").expect(0).out();

        new Attempt(new JobOrigin(job, null), output, Progress.NONE).make(() -> {
            assertThat(Floodstat.run("status", job, "--runs", "20").expect(0).out())
                    .contains("run 12 ", "run 3 ")
                    .endsWith(before);
            return new Summary(List.of(), List.of(), 0, 0, Map.of());
        });
    }

    @ParameterizedTest
    @CsvSource({"run, emptied", "run, cut", "run, cut without checksums", "status, header", "history, one bit"})
    void aDamagedDatabaseIsReportedAndReplaced(String command, String damage) throws IOException {
        Path file = output.resolve("floodstat.mv.db");
        byte[] bytes = Files.readAllBytes(file);
        switch (damage) {
            case "emptied" -> bytes = new byte[0];
            case "cut" -> bytes = Arrays.copyOf(bytes, bytes.length - 4096);
            case "cut without checksums" -> {
                Files.delete(output.resolve(".floodstat-database"));
                bytes = Arrays.copyOf(bytes, bytes.length - 4096);
            }
            case "header" -> Arrays.fill(bytes, 0, 10_000, (byte) 0);
            default -> bytes[bytes.length / 2] ^= 1;
        }
        Files.write(file, bytes);
        if (!command.equals("run")) {
            Floodstat reader =
                    command.equals("status") ? Floodstat.run(command, job) : Floodstat.run(command, job, "A");
            assertThat(reader.expect(0).err()).contains("damaged, and is set aside as");
            assertThat(reader.out()).containsAnyOf("run 1", "added");
            assertThat(gauge("damaged_databases")).isEqualTo("1");
        }
        expectRecovery();
    }

    @Test
    void damageInTheMiddleOfARunStartsItAgain() throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + output.resolve("floodstat"));
                Statement statement = connection.createStatement()) {
            // The history is first read within a partition of the analysis.
            statement.execute("UPDATE peak_history SET body = X'3a290a01fa80'");
        }
        Files.writeString(folder.resolve("peaks.csv"), "A,1999,150\n", StandardOpenOption.APPEND);

        assertThat(expectRecovery()).containsSubsequence("ingest", "damaged", "ingest");
    }

    private String expectRecovery() throws IOException {
        String err = Floodstat.run("run", job).expect(0).err();
        assertThat(err)
                .contains(
                        "damaged",
                        new DatabaseFile(output).damagedFiles().get(0).toString());
        assertThat(lastLog()).contains("damaged");
        assertThat(gauge("damaged_databases")).isEqualTo("1");
        assertThat(gauge("last_run_success")).isEqualTo("1");
        assertThat(Floodstat.run("history", job, "A").expect(0).out()).containsPattern("1951 .* added +used +1 ");
        return err;
    }
}
