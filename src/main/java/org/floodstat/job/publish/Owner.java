package org.floodstat.job.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.floodstat.job.file.JobFile;
import org.floodstat.report.PrintableText;

/**
 * The job that owns a folder or a database. A job is its job file, whatever that holds today and whatever {@code --set}
 * changes. Only where that file is gone, as after a renaming, is the job known by its kind with its title or its input.
 * This record is stored, and later versions must be able to read it.
 *
 * @param job the job file's absolute path; empty for the command {@code analyse}
 * @param base the folder that the job's paths are relative to
 * @param place the real path of the owned folder, which tells whether that has since been moved or copied
 * @param baseFromPlace the way from the owned folder to the base, which stays as it is if both move together
 * @param inputs the first of the paths and globs that the job reads
 */
record Owner(
        String job, String base, String place, String baseFromPlace, String kind, String title, List<String> inputs) {
    private static final int MOST_INPUTS = 100;

    Owner {
        Stream.of(job, base, place, baseFromPlace, kind, title).forEach(Objects::requireNonNull);
        inputs = List.copyOf(inputs);
    }

    /** The job as the owner of a folder that exists. */
    static Owner of(JobFile job, Path folder) throws IOException {
        Path base = job.root().base();
        Path place = folder.toRealPath();
        Path realBase = base.toRealPath();
        return new Owner(
                job.path().map(Path::toString).orElse(""),
                base.toString(),
                place.toString(),
                FilenameUtils.separatorsToUnix(
                        (Objects.equals(place.getRoot(), realBase.getRoot()) ? place.relativize(realBase) : realBase)
                                .toString()),
                job.written("kind").isEmpty()
                        ? "frequency"
                        : job.written("kind").toLowerCase(Locale.ROOT),
                PrintableText.of(job.written("title")),
                job.inputPatterns().stream()
                        .limit(MOST_INPUTS)
                        .map(PrintableText::of)
                        .toList());
    }

    /**
     * This owner as it is to be looked for by a job that has found it in a folder. If that folder was moved or copied,
     * the job file is taken to have gone with it, unless there is none and the finder has the former path.
     */
    Owner seenBy(Owner finder) {
        if (place.equals(finder.place)) {
            return this;
        }
        String movedBase = Objects.requireNonNullElse(FilenameUtils.concat(finder.place, baseFromPlace), base);
        String movedJob = job.isEmpty() ? "" : FilenameUtils.concat(movedBase, FilenameUtils.getName(job));
        Owner moved = new Owner(movedJob, movedBase, finder.place, baseFromPlace, kind, title, inputs);
        return moved.isPresent() || !job.equals(finder.job) ? moved : this;
    }

    /** Whether its job file exists. */
    boolean isPresent() {
        return !job.isEmpty() && path(job).filter(Files::isRegularFile).isPresent();
    }

    boolean isSameJob(Owner other) throws IOException {
        if (job.equals(other.job)) {
            return true;
        }
        if (isPresent()) {
            return other.isPresent()
                    && Files.isSameFile(Path.of(job), Path.of(other.job))
                    && Files.isSameFile(Path.of(base), Path.of(other.base));
        }
        return kind.equals(other.kind)
                && ((!title.isEmpty() && title.equals(other.title))
                        || !Collections.disjoint(inputs, other.inputs)
                        || !Collections.disjoint(absoluteInputs(), other.absoluteInputs()));
    }

    private List<String> absoluteInputs() {
        return inputs.stream()
                .map(input -> FilenameUtils.concat(base, input))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The path may have been written on another system. */
    private static Optional<Path> path(String text) {
        try {
            return Optional.of(Path.of(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** What a message calls it. */
    String name() {
        return job.isEmpty()
                ? "the command analyse (of " + String.join(", ", inputs.subList(0, Math.min(3, inputs.size()))) + ")"
                : "the job " + job + (isPresent() ? "" : ", whose file is no longer there");
    }
}
