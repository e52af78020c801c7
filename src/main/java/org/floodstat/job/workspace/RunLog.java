package org.floodstat.job.workspace;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.batch.RunRepository;
import org.jspecify.annotations.Nullable;

/**
 * The log file of one attempt at a run. It records the progress, which it also passes on for display, and the outcome.
 * Its lines wait in memory until the run has a number. An attempt that ends before that is logged under the number 0.
 */
public final class RunLog implements Progress, Closeable {
    private static final String FOLDER = "logs";
    private static final String FAILED = "failed: ";
    private static final Pattern NAME = Pattern.compile("floodstat-run-(\\d{1,18})-(\\d{8}T\\d{9}Z)\\.log");

    private final Path output;
    private final Progress shown;
    private final StringBuilder unwritten = new StringBuilder();
    private @Nullable Path file;
    private boolean failedToWrite;
    private String stage = "the start";
    private volatile long lastNews = System.nanoTime();

    /** A log that lies in an output folder. */
    public record Entry(Path file, long run, String time) {
        public List<String> lines() throws IOException {
            return TextFiles.read(file).lines().toList();
        }

        /** The reason for which the attempt failed, if it did. */
        public Optional<String> failure() throws IOException {
            return lines().stream()
                    .map(line -> StringUtils.substringAfter(line, " "))
                    .filter(line -> line.startsWith(FAILED))
                    .map(line -> line.substring(FAILED.length()))
                    .findFirst();
        }
    }

    public RunLog(Path output, Progress shown) {
        this.output = output;
        this.shown = shown;
    }

    /** The logs in an output folder, newest first. */
    public static List<Entry> list(Path output) throws IOException {
        if (!Files.isDirectory(output.resolve(FOLDER))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(output.resolve(FOLDER))) {
            return files.flatMap(file -> {
                        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                        return name.matches()
                                ? Stream.of(new Entry(file, Long.parseLong(name.group(1)), name.group(2)))
                                : Stream.empty();
                    })
                    .sorted(Comparator.comparing(Entry::time).reversed())
                    .toList();
        }
    }

    /** Goes on in a new file for the run of this number, and removes the logs that are no longer kept. */
    public synchronized void open(long run) throws IOException {
        int unnumbered = 0;
        for (Entry log : list(output)) {
            if (log.run == 0 ? ++unnumbered >= RunRepository.RUNS_KEPT : log.run <= run - RunRepository.RUNS_KEPT) {
                Files.deleteIfExists(log.file);
            }
        }
        String time = DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmssSSS'Z'", Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(Instant.now());
        file = Files.createDirectories(output.resolve(FOLDER)).resolve("floodstat-run-" + run + "-" + time + ".log");
        flush(file);
    }

    /** Ends the present file with a reason. The lines that follow wait for the number of the next run. */
    public synchronized void startAgain(String reason) {
        line(reason);
        file = null;
    }

    private void flush(Path target) throws IOException {
        byte[] bytes = unwritten.toString().getBytes(StandardCharsets.UTF_8);
        unwritten.setLength(0);
        try {
            Files.write(target, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            failedToWrite = true;
            throw TextFiles.naming(target, e);
        }
    }

    /** Adds a line. If the file cannot take it, the user is told once and the run goes on. */
    public synchronized void line(Object text) {
        lastNews = System.nanoTime();
        unwritten
                .append(Instant.now().truncatedTo(ChronoUnit.MILLIS))
                .append(' ')
                .append(text)
                .append(System.lineSeparator());
        boolean told = failedToWrite;
        try {
            if (file != null) {
                flush(file);
            }
        } catch (IOException e) {
            if (!told) {
                shown.note("the log is incomplete: " + e.getMessage());
            }
        }
    }

    public void failure(Throwable cause) {
        line(FAILED
                + FailureMessage.of(cause)
                + System.lineSeparator()
                + ExceptionUtils.getStackTrace(cause).stripTrailing());
    }

    /**
     * Says where the run is if nothing has been heard of it for so long. No wait, whatever its cause, is then silent.
     */
    public synchronized void noteSilence(Duration longest) {
        if (System.nanoTime() - lastNews >= longest.toNanos()) {
            note("still working or waiting; the last stage reached is " + stage);
        }
    }

    @Override
    public synchronized void begin(String name, long total) {
        stage = name;
        line(name + ": " + total + " to do");
        shown.begin(name, total);
    }

    @Override
    public void advance(long done) {
        lastNews = System.nanoTime();
        shown.advance(done);
    }

    @Override
    public void note(String text) {
        line(text);
        shown.note(text);
    }

    @Override
    public void end() {
        shown.end();
    }

    /** Writes the lines of an attempt that never got a number. */
    @Override
    public synchronized void close() throws IOException {
        if (file == null && !unwritten.isEmpty()) {
            open(0);
        }
    }
}
