package org.floodstat.job.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floodstat.input.file.Encoding;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.job.file.JobFile;
import org.floodstat.job.file.Section;
import org.floodstat.job.publish.Metrics;
import org.floodstat.job.publish.Ownership;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a job without reading it. With this a failure reaches the job's log and metrics even where the job
 * file is wrong or gone.
 *
 * @param file the job file, which {@code analyse} lacks
 * @param output the output folder, where the caller knows it
 */
public record JobOrigin(@Nullable Path file, @Nullable Path output) {
    private static final String OUTPUT = "output";
    private static final Pattern OUTPUT_LINE = Pattern.compile("(?m)^output *:(.*)$");
    private static final int LARGEST_BYTES = 1 << 20;

    public JobOrigin {
        file = file == null ? null : file.toAbsolutePath().normalize();
    }

    /**
     * Logs a failure that came before the job's keys were known, and records it in the metrics, if its folder is found.
     */
    public void record(Throwable failure, Progress shown) {
        try {
            Optional<Path> folder = findOutput();
            if (folder.isPresent()) {
                new Attempt(this, folder.get(), shown).failed(failure, false);
            }
        } catch (IOException | RuntimeException e) {
            failure.addSuppressed(e);
        }
    }

    /** Whether a folder belongs to another job. Where the job file cannot be read, the folder's metrics tell. */
    boolean isStrangerTo(Path folder) throws IOException {
        Optional<JobFile> job = file == null ? Optional.of(JobFile.blank()) : read();
        return job.isPresent()
                ? Ownership.isForeign(folder, job.get())
                : Metrics.read(folder)
                        .jobFile()
                        .filter(other -> Files.exists(other) && !isSame(other))
                        .isPresent();
    }

    /** Links are followed in the folder, as the file itself may be gone. */
    private boolean isSame(Path other) {
        try {
            return file != null
                    && (file.equals(other)
                            || (file.endsWith(other.getFileName())
                                    && Files.isSameFile(file.resolveSibling("."), other.resolveSibling(".")))
                            || Files.isSameFile(file, other));
        } catch (IOException e) {
            return false;
        }
    }

    /** A folder is created only for a file that is plainly a job. */
    private Optional<Path> findOutput() throws IOException {
        Optional<Section> keys = read().map(JobFile::root);
        Optional<Path> named = Optional.ofNullable(output)
                .or(() -> keys.flatMap(JobOrigin::outputOf))
                .or(this::outputInText);
        if (named.isEmpty() && file != null) {
            // The key may be misspelt or lost, so a folder that knows this job file goes before the default.
            named = folderOfEarlierRuns(file)
                    .or(() -> Optional.of(file.resolveSibling(OUTPUT)).filter(_ -> Files.exists(file)));
        }
        if (named.isPresent() && keys.filter(job -> job.has("input")).isPresent()) {
            Files.createDirectories(named.get());
        }
        return named.filter(Files::isDirectory);
    }

    private Optional<JobFile> read() {
        try {
            return Optional.ofNullable(file).map(JobFile::read);
        } catch (InvalidJobException e) {
            return Optional.empty();
        }
    }

    private static Optional<Path> outputOf(Section keys) {
        try {
            return keys.has(OUTPUT) ? Optional.of(keys.path(OUTPUT, OUTPUT)) : Optional.empty();
        } catch (InvalidJobException e) {
            return Optional.empty();
        }
    }

    /** The folder in the line {@code output:} of a file that is not valid YAML as a whole. */
    private Optional<Path> outputInText() {
        if (file == null || !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            Matcher line = OUTPUT_LINE.matcher(Encoding.decode(in.readNBytes(LARGEST_BYTES)));
            JobFile job = JobFile.blank();
            job.set(OUTPUT + "=" + (line.find() ? line.group(1) : ""));
            return job.root()
                    .text(OUTPUT)
                    .map(text -> file.resolveSibling(text).normalize())
                    .filter(Files::isDirectory);
        } catch (IOException | InvalidJobException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Looks for metrics of this job in the folders beside its file, and where the sample jobs put their output. */
    private Optional<Path> folderOfEarlierRuns(Path job) {
        return Stream.of(".", OUTPUT, "../" + OUTPUT)
                .map(name -> job.resolveSibling(name).normalize())
                .flatMap(folder -> Stream.concat(
                        Stream.of(folder),
                        Stream.ofNullable(folder.toFile().list())
                                .flatMap(Arrays::stream)
                                .sorted()
                                .map(folder::resolve)))
                .filter(this::holdsOwnMetrics)
                .findFirst();
    }

    private boolean holdsOwnMetrics(Path folder) {
        try {
            return Files.isDirectory(folder)
                    && Metrics.read(folder).jobFile().filter(this::isSame).isPresent();
        } catch (IOException e) {
            return false;
        }
    }
}
