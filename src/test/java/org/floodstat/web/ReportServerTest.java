package org.floodstat.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.SourceLocation;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.publish.Metrics;
import org.floodstat.job.publish.RunOutcome;
import org.floodstat.job.publish.Summary;
import org.floodstat.job.workspace.JobLock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportServerTest {
    @TempDir
    Path folder;

    private static HttpResponse<String> ask(ReportServer server, String method, String route) throws Exception {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + route))
                                .method(method, HttpRequest.BodyPublishers.noBody())
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    private final List<String> logged = new java.util.concurrent.CopyOnWriteArrayList<>();

    private ServedJob served(String name, String keys, Supplier<RunOutcome> run) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".yaml"), keys);
        return new ServedJob(
                file,
                () -> CommonSettings.of(JobFile.read(file).root(), ""),
                output -> Optional.of(run.get()),
                logged::add);
    }

    /** The test's own time limit ends the wait if the answer never comes. */
    private static HttpResponse<String> await(ReportServer server, String route, String text) throws Exception {
        HttpResponse<String> response = ask(server, "GET", route);
        while (!response.body().contains(text)) {
            Thread.sleep(30);
            response = ask(server, "GET", route);
        }
        return response;
    }

    @Test
    void followsAnEditedJobFile() throws Exception {
        for (String name : List.of("old", "new")) {
            Files.writeString(Files.createDirectories(folder.resolve(name)).resolve("index.html"), name + " reports");
        }
        ServedJob job = served("job", "reports: old", () -> RunOutcome.PUBLISHED);
        Path file = folder.resolve("job.yaml");
        try (ReportServer server = new ReportServer("127.0.0.1", 0, List.of(job))) {
            Files.writeString(file, "reports: [new");
            assertThat(await(server, "/health", "\"status\":\"failed\"").statusCode())
                    .isEqualTo(503);
            assertThat(ask(server, "GET", "/").body()).isEqualTo("old reports");

            Files.writeString(file, "reports: new\nschedule: '* * * * * *'");
            assertThat(await(server, "/health", "published").statusCode()).isEqualTo(200);
            assertThat(ask(server, "GET", "/").body()).isEqualTo("new reports");

            Files.writeString(file, "reports: new");
            await(server, "/health", "not scheduled");
        }
        assertThat(String.join("\n", logged))
                .containsSubsequence("not valid YAML", "the next run is at", "no run is scheduled");
    }

    @Test
    void healthTellsOfRunsThatOthersStarted() throws Exception {
        Path output = Files.createDirectories(folder.resolve("output"));
        try (ReportServer server =
                new ReportServer("127.0.0.1", 0, List.of(served("job", "title: t", () -> RunOutcome.PUBLISHED)))) {
            Problem held = new Problem(Problem.Severity.ERROR, SourceLocation.NOWHERE, "", "held", Problem.HELD_BACK);
            Metrics.read(output)
                    .setPublished(new Summary(List.of(), List.of(held), 1, 0, Map.of()), Map.of())
                    .write();
            assertThat(await(server, "/health", "\"status\":\"input held back\"")
                            .statusCode())
                    .isEqualTo(503);

            Metrics.read(output)
                    .setPublished(new Summary(List.of(), List.of(), 0, 0, Map.of()), Map.of())
                    .setInProgress(true)
                    .write();
            JobLock lock = JobLock.forRun(output, logged::add);
            assertThat(ask(server, "GET", "/health").body()).contains("\"running\"", "\"status\":\"ok\"");
            // A kill frees the lock and leaves the metrics as they are.
            lock.close();
            assertThat(ask(server, "GET", "/health").body()).contains("\"status\":\"failed\"");
        }
    }

    @Test
    void servesTheReportsAndNothingElse() throws Exception {
        Path reports = Files.createDirectories(folder.resolve("reports"));
        Files.writeString(reports.resolve("index.html"), "home");
        Files.writeString(reports.resolve("yearbook.xlsx"), "book");
        Files.writeString(reports.resolve(".hidden.csv"), "secret");
        Files.createSymbolicLink(
                reports.resolve("link.csv"), Files.writeString(folder.resolve("outside.csv"), "secret"));
        try (ReportServer server = new ReportServer(
                "127.0.0.1", 0, List.of(served("job", "reports: reports", () -> RunOutcome.PUBLISHED)))) {
            assertThat(ask(server, "GET", "/").body()).isEqualTo("home");
            assertThat(ask(server, "GET", "/yearbook.xlsx").headers().map())
                    .containsEntry("content-disposition", List.of("attachment; filename=\"yearbook.xlsx\""))
                    .containsEntry(
                            "content-type",
                            List.of("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"));
            assertThat(ask(server, "PUT", "/index.html").statusCode()).isEqualTo(405);
            for (String route : List.of(
                    "/../outside.csv",
                    "/%2e%2e/outside.csv",
                    "/link.csv",
                    "/.hidden.csv",
                    "/" + folder.resolve("outside.csv"))) {
                assertThat(ask(server, "GET", route).statusCode()).as(route).isIn(400, 404);
            }
        }
    }

    @Test
    void aFirstPageMayLoadTilesFromItsOwnServiceOnly() throws Exception {
        Floodstat.analyse(
                        folder,
                        "station,year,peak\n" + Samples.rows("A", 12),
                        "publish=[site]",
                        "map.tiles='https://{s}.tiles.example:8443/{z}/{x}/{y}.png?key=1'")
                .expect(0);
        Files.writeString(folder.resolve("reports/stations.geojson"), "{}");
        String own = "default-src 'self'; img-src 'self' data:";
        try (ReportServer server = new ReportServer(
                "127.0.0.1", 0, List.of(served("served", "reports: reports", () -> RunOutcome.PUBLISHED)))) {
            assertThat(ask(server, "GET", "/").headers().allValues("Content-Security-Policy"))
                    .containsExactly(own + " https://a.tiles.example:8443 https://b.tiles.example:8443"
                            + " https://c.tiles.example:8443");
            assertThat(ask(server, "GET", "/stations/A.html").headers().allValues("Content-Security-Policy"))
                    .containsExactly(own);
            assertThat(ask(server, "GET", "/stations.geojson").headers().allValues("Content-Type"))
                    .containsExactly("application/geo+json");
        }
    }

    @Test
    void runsSchedulesOneAtATimeAndServesThroughFailures() throws Exception {
        String keys = "reports: .\nschedule: '* * * * * *'";
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        CountDownLatch runs = new CountDownLatch(4);
        Supplier<RunOutcome> job = () -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
            running.decrementAndGet();
            runs.countDown();
            return RunOutcome.FAILED;
        };
        Files.writeString(folder.resolve("index.html"), "home");
        try (ReportServer server =
                new ReportServer("127.0.0.1", 0, List.of(served("a", keys, job), served("b", keys, job)))) {
            runs.await();
            assertThat(ask(server, "GET", "/b/").body()).isEqualTo("home");
            assertThat(ask(server, "GET", "/health").body()).contains("\"status\":\"failed\"", "\"a\":\"failed\"");
        }
        assertThat(most).hasValue(1);
    }
}
