package org.floodstat.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

    @Test
    void servesTheReportsAndNothingElse() throws Exception {
        Path reports = Files.createDirectories(folder.resolve("reports"));
        Files.writeString(reports.resolve("index.html"), "home");
        Files.writeString(reports.resolve("yearbook.xlsx"), "book");
        Files.writeString(reports.resolve(".hidden.csv"), "secret");
        Files.createSymbolicLink(
                reports.resolve("link.csv"), Files.writeString(folder.resolve("outside.csv"), "secret"));
        try (ReportServer server =
                new ReportServer(List.of(new ReportServer.Served("job", reports, null, () -> "")), "127.0.0.1", 0)) {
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
    void runsSchedulesOneAtATimeAndServesThroughFailures() throws Exception {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        CountDownLatch runs = new CountDownLatch(4);
        Supplier<String> job = () -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
            running.decrementAndGet();
            runs.countDown();
            return "failed";
        };
        Files.writeString(folder.resolve("index.html"), "home");
        try (ReportServer server = new ReportServer(
                Stream.of("a", "b")
                        .map(name -> new ReportServer.Served(name, folder, "* * * * * *", job))
                        .toList(),
                "127.0.0.1",
                0)) {
            runs.await();
            assertThat(ask(server, "GET", "/b/").body()).isEqualTo("home");
            assertThat(ask(server, "GET", "/health").body()).contains("\"status\":\"ok\"", "\"failed\"");
        }
        assertThat(most).hasValue(1);
    }
}
