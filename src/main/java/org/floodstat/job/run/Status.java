package org.floodstat.job.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floodstat.job.batch.PartitionName;
import org.floodstat.job.batch.Progress;
import org.floodstat.job.batch.RunRepository;
import org.floodstat.job.batch.Steps;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.publish.Edition;
import org.floodstat.job.publish.Metrics;
import org.floodstat.job.workspace.JobLock;
import org.floodstat.job.workspace.RunLog;
import org.floodstat.job.workspace.TextFiles;
import org.floodstat.job.workspace.Workspace;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.step.StepExecution;

/**
 * A job's past runs, with their steps, counts and failures, as lines for a terminal. A run keeps an H2 database to
 * itself, so it leaves these lines in a file, and its log tells how far it has come.
 */
public final class Status {
    private static final String SAVED = ".floodstat-runs";
    private static final Pattern RUN_HEADING = Pattern.compile("run (\\d{1,18}) ");
    private static final int RUNS_SAVED = 10;
    private static final int LOG_LINES = 12;

    private Status() {}

    /** The lines for the last so many runs. A damaged database is reported as a note. */
    public static List<String> of(CommonSettings common, int runs, Progress notes) throws Exception {
        Path output = common.output();
        Optional<List<String>> stored =
                read(common, database -> describe(new RunRepository(database), runs, database.isLocked()), notes);
        List<String> lines = new ArrayList<>();
        boolean running = JobLock.isHeldByRun(output);
        Optional<RunLog.Entry> log = RunLog.list(output).stream()
                .filter(one -> !running || one.run() > 0)
                .findFirst();
        if (running) {
            lines.add("The job is running (" + JobLock.holder(output) + ").");
            if (log.isPresent() && JobLock.precedes(output, log.get().file())) {
                lines.add("Its log is " + log.get().file());
                List<String> logged = log.get().lines();
                logged.stream().skip(Math.max(0, logged.size() - LOG_LINES)).forEach(line -> lines.add("  " + line));
            }
        } else if (log.isPresent() && log.get().run() == 0) {
            log.get()
                    .failure()
                    .ifPresent(reason -> lines.addAll(List.of(
                            "The last attempt failed before its first step; its log is "
                                    + log.get().file(),
                            "    " + reason)));
        }
        List<String> past = stored.isPresent() ? stored.get() : saved(output, runs);
        lines.addAll(past);
        List<String> editions = Edition.names(common);
        lines.add(
                past.isEmpty() && editions.isEmpty()
                        ? "No runs yet."
                        : "Editions: " + (editions.isEmpty() ? "none" : String.join(", ", editions)));
        return lines;
    }

    /** Reads as {@link Workspace#read} does, and reports damage to the user, in a log and in the metrics. */
    public static <T> Optional<T> read(CommonSettings common, Workspace.Query<T> query, Progress notes)
            throws Exception {
        return Workspace.read(common, query, damage -> {
            try (RunLog log = new RunLog(common.output(), notes)) {
                log.note(damage);
                Metrics.read(common.output()).write();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /**
     * Leaves the last runs in a file, for the times when the database cannot be opened. Reading a run from Spring Batch
     * takes dozens of queries, so the lines of the runs before the last are taken from the file if it has any.
     */
    static void save(Path output, RunRepository runs) throws IOException {
        List<String> lines = describe(runs, 1, false);
        List<String> earlier = saved(output, RUNS_SAVED);
        if (lines.isEmpty() || earlier.isEmpty()) {
            lines = describe(runs, RUNS_SAVED, false);
        } else {
            long last = number(lines.getFirst()).orElseThrow();
            earlier.stream()
                    .dropWhile(line -> number(line).orElse(last) >= last)
                    .forEach(lines::add);
        }
        TextFiles.replace(output.resolve(SAVED), String.join("\n", firstRuns(lines, RUNS_SAVED)));
    }

    /** The number of the run that a line begins, if it begins one. */
    private static OptionalLong number(String line) {
        Matcher heading = RUN_HEADING.matcher(line);
        return heading.lookingAt() ? OptionalLong.of(Long.parseLong(heading.group(1))) : OptionalLong.empty();
    }

    private static List<String> saved(Path output, int runs) throws IOException {
        return firstRuns(TextFiles.read(output.resolve(SAVED)).lines().toList(), runs);
    }

    private static List<String> firstRuns(List<String> lines, int runs) {
        Set<Long> numbers = new HashSet<>();
        return lines.stream()
                .takeWhile(line -> {
                    number(line).ifPresent(numbers::add);
                    return numbers.size() <= runs;
                })
                .toList();
    }

    /** An attempt that is stored as running was killed, unless a run holds the lock. */
    private static List<String> describe(RunRepository repository, int runs, boolean locked) {
        List<String> lines = new ArrayList<>();
        for (JobExecution attempt : repository.attempts(runs)) {
            String edition = RunRepository.parameter(attempt, "edition");
            String state = attempt.getStatus().name().toLowerCase(Locale.ROOT);
            if (attempt.getStatus().isRunning()) {
                state = locked ? "running" : "interrupted";
            } else if (attempt.getStatus().isUnsuccessful()
                    && attempt.getExitStatus().getExitDescription().isEmpty()) {
                state = "interrupted";
            }
            lines.add("run " + RunRepository.number(attempt) + "  "
                    + attempt.getCreateTime().truncatedTo(ChronoUnit.SECONDS) + "  " + state
                    + (edition.isEmpty() ? "" : "  edition " + edition));
            attempt.getStepExecutions().stream()
                    .sorted(Comparator.comparingLong(StepExecution::getId))
                    .forEach(step -> describe(step, lines));
        }
        return lines;
    }

    private static void describe(StepExecution step, List<String> lines) {
        if (!PartitionName.isPartition(step)) {
            String counts = step.getReadCount() == 0
                    ? ""
                    : "  read " + step.getReadCount() + ", unchanged " + step.getFilterCount() + ", written "
                            + step.getWriteCount();
            lines.add(String.format(
                    Locale.ROOT,
                    "  %-17s %-10s %7.1f s%s",
                    step.getStepName(),
                    step.getStatus().name().toLowerCase(Locale.ROOT),
                    Steps.seconds(step),
                    counts));
        }
        Steps.failureMessage(step).ifPresent(cause -> lines.add("    " + cause));
    }
}
