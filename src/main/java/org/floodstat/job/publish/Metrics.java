package org.floodstat.job.publish;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floodstat.job.workspace.TextFiles;
import org.floodstat.store.DatabaseFile;
import org.jspecify.annotations.Nullable;

/**
 * The state of a job's runs in {@code metrics.prom}, in Prometheus's text format 0.0.4, for the node exporter's
 * text-file collector. Every sample has the label {@code output}, which tells the jobs of a machine apart. A file of
 * that name which floodstat did not write is left alone.
 */
public final class Metrics {
    private static final String FIRST_LINE = "# floodstat metrics\n";
    private static final String JOB_FILE = "# job-file ";
    private static final Pattern SAMPLE =
            Pattern.compile("floodstat_(\\w+)(?:\\{(?:output=\"[^\"]*\",?)?(.*)})? ([-+.\\dE]+)");

    private enum Gauge {
        LAST_RUN_SUCCESS("Whether the last run published, and held no input back."),
        LAST_RUN_EXIT_STATUS("0 done, 1 failed, 2 wrong job or no input, 3 input rejected or held back."),
        RUN_IN_PROGRESS("Whether a run has begun and not ended. It stays at 1 after a kill."),
        LAST_RUN_TIMESTAMP_SECONDS("When the last run ended."),
        LAST_SUCCESS_TIMESTAMP_SECONDS("When a run last published."),
        DAMAGED_DATABASES("Damaged databases that were set aside and not yet deleted."),
        STEP_DURATION_SECONDS("How long each step took."),
        PROBLEMS("Problems in the publication."),
        ITEMS("What the publication holds.");

        private final String help;

        Gauge(String help) {
            this.help = help;
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Path output;
    private final Path file;
    private final String before;
    private String jobFile = "";

    /** The values by the gauge's key, and then by the label that they have besides {@code output}. */
    private final Map<String, Map<String, String>> samples = new HashMap<>();

    private Metrics(Path output) throws IOException {
        this.output = output.toAbsolutePath().normalize();
        file = output.resolve("metrics.prom");
        before = TextFiles.read(file);
        for (String line : isForeign() ? List.<String>of() : before.lines().toList()) {
            Matcher sample = SAMPLE.matcher(line);
            if (sample.matches()) {
                samples.computeIfAbsent(sample.group(1), key -> new TreeMap<>())
                        .put(Objects.toString(sample.group(2), ""), sample.group(3));
            } else if (line.startsWith(JOB_FILE)) {
                jobFile = line.substring(JOB_FILE.length());
            }
        }
    }

    /** The metrics of an output folder as they stand. Changes reach the file with {@link #write}. */
    public static Metrics read(Path output) throws IOException {
        return new Metrics(output);
    }

    private boolean isForeign() {
        return !before.isEmpty() && !before.startsWith(FIRST_LINE);
    }

    /** The text that was read. */
    public String text() {
        return before;
    }

    /** The job file whose runs these metrics describe, if that is known. */
    public Optional<Path> jobFile() {
        try {
            return jobFile.isEmpty()
                    ? Optional.empty()
                    : Optional.of(output.resolve(URLDecoder.decode(jobFile, StandardCharsets.UTF_8))
                            .normalize());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The absolute path is stored relative to the output folder, so that both can move together. */
    public Metrics setJobFile(@Nullable Path path) {
        jobFile = path == null
                ? ""
                : encoded(Objects.equals(path.getRoot(), output.getRoot()) ? output.relativize(path) : path);
        return this;
    }

    /** How the last run ended, if any has. Release 0.1.0 wrote no exit status. */
    public Optional<RunOutcome> outcome() {
        String status = value(Gauge.LAST_RUN_EXIT_STATUS);
        if (status.isEmpty() && !value(Gauge.LAST_RUN_TIMESTAMP_SECONDS).isEmpty()) {
            return Optional.of(value(Gauge.LAST_RUN_SUCCESS).equals("1") ? RunOutcome.PUBLISHED : RunOutcome.FAILED);
        }
        return Arrays.stream(RunOutcome.values())
                .filter(outcome -> status.equals(Integer.toString(outcome.exitStatus())))
                .filter(outcome ->
                        outcome.isSuccess() == value(Gauge.LAST_RUN_SUCCESS).equals("1"))
                .findAny();
    }

    public boolean isInProgress() {
        return value(Gauge.RUN_IN_PROGRESS).equals("1");
    }

    /** The outcome of the last run stays as it is, so that no alert goes off merely because a run is under way. */
    public Metrics setInProgress(boolean running) {
        set(Gauge.RUN_IN_PROGRESS, running ? 1 : 0);
        return this;
    }

    /** Records the end of a run that did not publish. */
    public Metrics setFailed(RunOutcome outcome) {
        setEnded(outcome);
        Stream.of(Gauge.STEP_DURATION_SECONDS, Gauge.PROBLEMS, Gauge.ITEMS)
                .map(Gauge::key)
                .forEach(samples::remove);
        return this;
    }

    /** Records the end of a run that published, with the seconds that its steps took. */
    public Metrics setPublished(Summary summary, Map<String, Double> seconds) {
        setEnded(RunOutcome.of(summary));
        set(Gauge.LAST_SUCCESS_TIMESTAMP_SECONDS, value(Gauge.LAST_RUN_TIMESTAMP_SECONDS));
        set(Gauge.STEP_DURATION_SECONDS, "step", seconds);
        set(Gauge.PROBLEMS, "severity", Map.of("error", summary.errors(), "warning", summary.warnings()));
        set(Gauge.ITEMS, "item", summary.counts());
        return this;
    }

    private void setEnded(RunOutcome outcome) {
        set(Gauge.LAST_RUN_SUCCESS, outcome.isSuccess() ? 1 : 0);
        set(Gauge.LAST_RUN_EXIT_STATUS, outcome.exitStatus());
        set(Gauge.LAST_RUN_TIMESTAMP_SECONDS, Instant.now().getEpochSecond());
        setInProgress(false);
    }

    private String value(Gauge gauge) {
        return samples.getOrDefault(gauge.key(), Map.of()).getOrDefault("", "");
    }

    private void set(Gauge gauge, Object value) {
        samples.put(gauge.key(), Map.of("", value.toString()));
    }

    private void set(Gauge gauge, String label, Map<String, ?> values) {
        Map<String, String> labelled = new TreeMap<>();
        values.forEach((name, value) -> labelled.put(label + "=\"" + encoded(name) + "\"", value.toString()));
        samples.put(gauge.key(), labelled);
    }

    /** Percent-encoding leaves no character that the format must escape, and no space at which a script would cut. */
    private static String encoded(Object text) {
        return URLEncoder.encode(text.toString(), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
    }

    public void write() throws IOException {
        if (isForeign()) {
            return;
        }
        samples.putIfAbsent(Gauge.LAST_RUN_SUCCESS.key(), Map.of("", "0"));
        samples.putIfAbsent(Gauge.LAST_SUCCESS_TIMESTAMP_SECONDS.key(), Map.of("", "0"));
        set(Gauge.DAMAGED_DATABASES, new DatabaseFile(output).damagedFiles().size());
        String label = "output=\"" + encoded(output) + "\"";
        StringBuilder text = new StringBuilder(FIRST_LINE);
        for (Gauge gauge : Gauge.values()) {
            String name = "floodstat_" + gauge.key();
            if (samples.containsKey(gauge.key())) {
                text.append("# HELP " + name + " " + gauge.help + "\n# TYPE " + name + " gauge\n");
                samples.get(gauge.key())
                        .forEach((other, value) -> text.append(
                                name + "{" + label + (other.isEmpty() ? "" : ",") + other + "} " + value + "\n"));
            }
        }
        TextFiles.replace(file, text + (jobFile.isEmpty() ? "" : JOB_FILE + jobFile + "\n"));
    }

    /**
     * Writes the outcome over the digits of the old file. This needs no new file and no more space, so it works on a
     * full disk and in a read-only folder, where {@link #write} fails.
     */
    public void overwriteOutcome() throws IOException {
        if (isForeign() || before.isEmpty()) {
            return;
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            for (Gauge gauge : List.of(Gauge.LAST_RUN_SUCCESS, Gauge.LAST_RUN_EXIT_STATUS, Gauge.RUN_IN_PROGRESS)) {
                Matcher digit = Pattern.compile("(?m)^floodstat_" + gauge.key() + "\\S* (\\d)$")
                        .matcher(before);
                if (digit.find()) {
                    channel.write(StandardCharsets.US_ASCII.encode(value(gauge)), digit.start(1));
                }
            }
        }
    }
}
