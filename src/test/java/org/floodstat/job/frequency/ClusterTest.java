package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** A real PostgreSQL server and two worker processes on loopback must give the tables of the embedded database. */
@EnabledIfEnvironmentVariable(
        named = "FLOODSTAT_TEST_POSTGRES",
        matches = ".+",
        disabledReason = "no PostgreSQL server: FLOODSTAT_TEST_POSTGRES is not set; .ci/run starts one")
class ClusterTest {
    /** The steps that workers take, with the keys under which they store their results. */
    private static final Map<String, String> SHELVES =
            Map.of("analyse-stations", "station", "analyse-regions", "region", "design-floods", "view");

    private final String url = System.getenv("FLOODSTAT_TEST_POSTGRES") + "&currentSchema=test"
            + ProcessHandle.current().pid();
    private final List<Process> workers = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stopWorkers() {
        workers.forEach(Process::destroyForcibly);
    }

    private void startWorker(Path job) throws IOException {
        Path log = log(workers.size());
        workers.add(Floodstat.process("worker", job, "--threads", 1, "--set", "database=" + url)
                .redirectOutput(log.toFile())
                .start());
    }

    private void await(int worker, String text) throws Exception {
        while (!Files.readString(log(worker)).contains(text)) {
            assertThat(workers.get(worker).isAlive())
                    .as(Files.readString(log(worker)))
                    .isTrue();
            Thread.sleep(20);
        }
    }

    private Connection connect() throws SQLException {
        Properties login = new Properties();
        login.setProperty("password", System.getenv("FLOODSTAT_DB_PASSWORD"));
        return DriverManager.getConnection(url, login);
    }

    /**
     * Makes the writes of each step wait, after its first results, for as long as this connection holds the step's
     * lock.
     */
    private void holdBack(Statement locks) throws SQLException {
        for (String shelf : SHELVES.values()) {
            locks.execute("SELECT pg_advisory_lock(hashtext('" + shelf + "'))");
        }
        sql("""
 CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
 IF NEW.shelf = 'region' OR (SELECT count(*) FROM document WHERE shelf = NEW.shelf) >= 250 THEN
 PERFORM pg_advisory_xact_lock_shared(hashtext(NEW.shelf)); END IF; RETURN NEW; END $$;
 CREATE TRIGGER hold BEFORE INSERT ON document FOR EACH ROW EXECUTE FUNCTION hold()""");
    }

    /** Kills a worker that is in the middle of a step, and starts another. */
    private void killWorkerIn(String step, Statement locks, Path job) throws Exception {
        while (sql("SELECT 1 FROM pg_locks WHERE locktype = 'advisory' AND NOT granted")
                        .isEmpty()
                || busyIn(step).isEmpty()) {
            Thread.sleep(20);
        }
        workers.get(busyIn(step).get(0)).destroyForcibly().waitFor();
        startWorker(job);
        locks.execute("SELECT pg_advisory_unlock(hashtext('" + SHELVES.get(step) + "'))");
    }

    private List<Integer> busyIn(String step) throws IOException {
        List<Integer> busy = new ArrayList<>();
        for (int i = 0; i < workers.size(); i++) {
            if (workers.get(i).isAlive() && Files.readString(log(i)).contains("taking " + step)) {
                busy.add(i);
            }
        }
        return busy;
    }

    private Path log(int worker) {
        return folder.resolve("worker-" + worker + ".log");
    }

    private String sql(String statement) throws SQLException {
        try (Connection connection = connect();
                Statement query = connection.createStatement()) {
            return query.execute(statement) && query.getResultSet().next()
                    ? query.getResultSet().getString(1)
                    : "";
        }
    }

    private CompletableFuture<Floodstat> run(Path job, String... settings) {
        String[] all = Stream.concat(
                        Stream.of("database=" + url, "cluster={partitions: 2, own-threads: 0}"), Stream.of(settings))
                .toArray(String[]::new);
        return CompletableFuture.supplyAsync(
                () -> Floodstat.job(job, folder.resolve("shared"), all), task -> new Thread(task).start());
    }

    private void awaitCommittedChunk() throws Exception {
        while (sql("SELECT 1 FROM batch_step_execution WHERE step_name LIKE '%:%' AND status = 'STARTED' AND read_count > 0")
                .isEmpty()) {
            Thread.sleep(20);
        }
    }

    @Test
    void outlivesAWorkerKilledInEachStepAndARestartOfTheServer() throws Exception {
        sql("CREATE SCHEMA " + url.replaceFirst(".*=", ""));
        Floodstat.run("generate", folder, "--stations", 800).expect(0);
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "input: {peaks: peaks.csv, stations: stations.csv}\ndistributions: gev\nsamples: 100\nregions: {simulations: 50}\nreturn-periods: 100\npublish: tables\n");
        startWorker(job);
        startWorker(job);
        Floodstat.job(job, folder.resolve("alone")).expect(0);
        await(0, "Waiting");
        await(1, "Waiting");

        try (Connection connection = connect();
                Statement locks = connection.createStatement()) {
            holdBack(locks);
            CompletableFuture<Floodstat> first = run(job);
            killWorkerIn("analyse-stations", locks, job);
            killWorkerIn("analyse-regions", locks, job);
            assertThat(Floodstat.job(job, folder.resolve("rival"), "database=" + url)
                            .expect(1)
                            .err())
                    .contains("another run");
            killWorkerIn("design-floods", locks, job);
            first.get().expect(0);
            sql("DROP TRIGGER hold ON document");
        }
        assertThat(NightlyTest.tables(folder.resolve("shared"))).isEqualTo(NightlyTest.tables(folder.resolve("alone")));

        Files.writeString(job, "seed: 2\n", StandardOpenOption.APPEND);
        Floodstat.job(job, folder.resolve("alone")).expect(0);
        CompletableFuture<Floodstat> second = run(job);
        awaitCommittedChunk();
        assertThat(new ProcessBuilder(Path.of(".ci", "postgres").toString(), "restart")
                        .redirectOutput(Redirect.DISCARD)
                        .start()
                        .waitFor())
                .isZero();
        assertThat(second).isNotDone();
        second.get().expect(0);
        assertThat(NightlyTest.tables(folder.resolve("shared"))).isEqualTo(NightlyTest.tables(folder.resolve("alone")));

        run(job, "min-years=12", "cluster.own-threads=2").get().expect(0);
        await(workers.size() - 1, "differs in min-years");
        try (Stream<Path> files = Files.walk(folder).filter(Files::isRegularFile)) {
            for (Path file : files.toList()) {
                assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)
                                .contains(System.getenv("FLOODSTAT_DB_PASSWORD")))
                        .as(file.toString())
                        .isFalse();
            }
        }
    }

    @Test
    void keepsIdsWithControlCharactersApartAsTheEmbeddedDatabaseDoes() throws Exception {
        String schema = url + "ids";
        sql("CREATE SCHEMA " + schema.replaceFirst(".*=", ""));
        List<String> ids = List.of("AB", "A\0B", "A\1B", "AB\0", "A?B", "A\uFFFF0000B");
        StringBuilder peaks = new StringBuilder("station,year,peak\n");
        StringBuilder single = new StringBuilder("year,peak\n");
        for (int year = 1990; year < 2002; year++) {
            for (String id : ids) {
                peaks.append(id + "," + year + "," + (10 + year * (ids.indexOf(id) + 3) % 23) + "\n");
            }
            single.append(year + "," + (40 + year * 7 % 19) + "\n");
        }
        Files.writeString(folder.resolve("peaks.csv"), peaks);
        Files.writeString(folder.resolve("stations.csv"), "station,name,region\nA\0B,N\0N,R\0R\nA\1B,N\1N,R\0R\n");
        for (String name : List.of("C\1D.csv", "nul.txt")) {
            Files.writeString(folder.resolve(name), single);
        }
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                input:
                  peaks: [peaks.csv, C*.csv, {file: nul.txt, station: "C\\0D"}]
                  stations: stations.csv
                distributions: gev
                intervals: none
                publish: tables
                regions: {simulations: 50}
                """);

        // The second run finds the stations of the first in the database.
        for (int run = 0; run < 2; run++) {
            Floodstat.job(job, folder.resolve("alone")).expect(0);
            Floodstat.job(job, folder.resolve("shared"), "database=" + schema).expect(0);

            assertThat(NightlyTest.tables(folder.resolve("shared")))
                    .isEqualTo(NightlyTest.tables(folder.resolve("alone")));
            assertThat(Floodstat.table(folder.resolve("shared"), "stations").column("n"))
                    .hasSize(ids.size() + 2)
                    .containsOnly("12");
        }
    }
}
