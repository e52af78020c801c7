package org.floodstat.web;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.URIUtil;
import org.floodstat.report.site.TileOrigins;

/** Serves the files of reports folders, read-only. Each is opened afresh, as a run may replace it at any time. */
final class ReportHandler extends Handler.Abstract {
    private static final String POLICY = "Content-Security-Policy";
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("html", "text/html; charset=utf-8"),
            Map.entry("css", "text/css; charset=utf-8"),
            Map.entry("js", "text/javascript; charset=utf-8"),
            Map.entry("json", "application/json"),
            Map.entry("geojson", "application/geo+json"),
            Map.entry("csv", "text/csv; charset=utf-8"),
            Map.entry("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
            Map.entry("pdf", "application/pdf"),
            Map.entry("png", "image/png"),
            Map.entry("jpg", "image/jpeg"));

    private final Map<String, Supplier<Path>> folders;
    private final Supplier<Health> health;

    /** The answer to {@code /health}. */
    record Health(boolean ok, String json) {}

    /** The folders are keyed by the start of their routes: {@code /} or {@code /name/}. */
    ReportHandler(Map<String, Supplier<Path>> folders, Supplier<Health> health) {
        this.folders = folders;
        this.health = health;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        String route = URIUtil.decodePath(Request.getPathInContext(request));
        response.getHeaders()
                .put("X-Content-Type-Options", "nosniff")
                .put(HttpHeader.CACHE_CONTROL, "no-cache")
                .put(POLICY, policy(List.of()));
        if (!request.getMethod().equals("GET") && !request.getMethod().equals("HEAD")) {
            response.getHeaders().put(HttpHeader.ALLOW, "GET, HEAD");
            reply(response, HttpStatus.METHOD_NOT_ALLOWED_405, TEXT, "The reports are read-only.\n", callback);
        } else if (route.equals("/health")) {
            Health now = health.get();
            reply(
                    response,
                    now.ok ? HttpStatus.OK_200 : HttpStatus.SERVICE_UNAVAILABLE_503,
                    "application/json",
                    now.json,
                    callback);
        } else if (route.equals("/") && !folders.containsKey("/")) {
            reply(
                    response,
                    HttpStatus.OK_200,
                    "text/html; charset=utf-8",
                    folders.keySet().stream()
                            .map(job -> "<li><a href=\"." + job + "\">" + job.replace("/", "") + "</a>")
                            .collect(Collectors.joining(
                                    "",
                                    "<!DOCTYPE html><meta name=\"viewport\" content=\"width=device-width\"><title>floodstat</title><ul>",
                                    "</ul>")),
                    callback);
        } else if (!route.endsWith("/") && file(route + "/").isPresent()) {
            Response.sendRedirect(
                    request, response, callback, request.getHttpURI().getPath() + "/");
        } else {
            Optional<Path> file = file(route);
            if (file.isPresent()) {
                send(file.get(), response, callback);
            } else {
                reply(response, HttpStatus.NOT_FOUND_404, TEXT, "There is no such report.\n", callback);
            }
        }
        return true;
    }

    /**
     * The file of a route. It must be visible and of a known type, and lie within its folder even after links are
     * followed.
     */
    private Optional<Path> file(String route) {
        String named = route.endsWith("/") ? route + "index.html" : route;
        for (Map.Entry<String, Supplier<Path>> folder : folders.entrySet()) {
            if (named.startsWith(folder.getKey()) && !named.contains("/.") && !named.contains("\\")) {
                try {
                    Path root = folder.getValue().get().toRealPath();
                    Path file = root.resolve(named.substring(folder.getKey().length()))
                            .toRealPath();
                    boolean served =
                            file.startsWith(root) && Files.isRegularFile(file) && TYPES.containsKey(extension(file));
                    return served ? Optional.of(file) : Optional.empty();
                } catch (IOException | InvalidPathException e) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    /** A page may load nothing from another host but the tiles of its map. */
    private static String policy(List<String> tileOrigins) {
        return ("default-src 'self'; img-src 'self' data: " + String.join(" ", tileOrigins)).strip();
    }

    private static String extension(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst(".*\\.", "");
    }

    private static void send(Path file, Response response, Callback callback) throws IOException {
        response.getHeaders().put(POLICY, policy(TileOrigins.of(file)));
        FileChannel channel = FileChannel.open(file);
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, TYPES.get(extension(file)))
                .put(HttpHeader.CONTENT_LENGTH, channel.size());
        if (extension(file).matches("xlsx|csv|geojson")) {
            response.getHeaders()
                    .put(
                            HttpHeader.CONTENT_DISPOSITION,
                            "attachment; filename=\""
                                    + String.valueOf(file.getFileName()).replaceAll("[^-\\w.~]", "_") + "\"");
        }
        Content.copy(Content.Source.from(Channels.newInputStream(channel)), response, callback);
    }

    private static void reply(Response response, int status, String type, String text, Callback callback) {
        response.setStatus(status);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
        Content.Sink.write(response, true, text, callback);
    }
}
