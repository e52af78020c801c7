package org.floodstat.job.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.floodstat.input.entry.InputRole;
import org.floodstat.store.StoredFile;

/**
 * The stored files, sorted by what tonight's input makes of them.
 *
 * @param present the files of the job as they are now; the pending ones among them have changed
 * @param earlier the last good versions of the files that have changed or vanished
 * @param withdrawn those of the earlier files that were taken out of the job, which is no loss
 * @param abandoned versions that an interrupted run had read but not judged, and that have changed again
 */
record Delivery(
        List<StoredFile> present, List<StoredFile> earlier, List<StoredFile> withdrawn, List<StoredFile> abandoned) {
    private static final Set<InputRole> MAIN_ROLES = Set.of(
            InputRole.PEAKS, InputRole.FLOWS, InputRole.L_MOMENTS, InputRole.SERIES, InputRole.SITES, InputRole.ZONES);

    static Delivery of(List<StoredFile> stored, List<InputVersion> inputs, Consent consent) {
        Map<String, String> versions =
                inputs.stream().collect(Collectors.toMap(input -> input.file().key(), InputVersion::version));
        List<StoredFile> present = new ArrayList<>();
        List<StoredFile> earlier = new ArrayList<>();
        List<StoredFile> abandoned = new ArrayList<>();
        for (StoredFile file : stored) {
            List<StoredFile> outdated = file.pending() ? abandoned : earlier;
            (file.version().equals(versions.get(file.name())) ? present : outdated).add(file);
        }
        Delivery delivery = new Delivery(present, earlier, List.of(), abandoned);
        Predicate<StoredFile> isInJob = consent.otherFiles() ? delivery.isAtSamePlace() : delivery.isStillNamed();
        return new Delivery(
                present, earlier, earlier.stream().filter(isInJob.negate()).toList(), abandoned);
    }

    /** A path that is replaced by one that yields nothing was probably mistyped, so its file counts as still named. */
    private Predicate<StoredFile> isStillNamed() {
        Set<String> named = names();
        Set<String> yielding = present.stream()
                .filter(file -> !file.holdings().isEmpty())
                .map(StoredFile::pattern)
                .collect(Collectors.toSet());
        Set<InputRole> mistyped = present.stream()
                .filter(file -> !yielding.contains(file.pattern()))
                .map(StoredFile::role)
                .collect(Collectors.toSet());
        return file -> named.contains(file.name()) || named.contains(file.pattern()) || mistyped.contains(file.role());
    }

    /** On the command line, the same relative path names another file in another folder. */
    private Predicate<StoredFile> isAtSamePlace() {
        Set<List<String>> places = present.stream()
                .flatMap(file -> Stream.of(
                        List.of(file.name(), folder(file)),
                        List.of(file.pattern(), folder(file)),
                        List.of(file.pattern(), file.origin().path()),
                        List.of(file.pattern(), "")))
                .collect(Collectors.toSet());
        return file -> places.contains(List.of(file.name(), folder(file)))
                || places.contains(List.of(file.pattern(), folder(file)));
    }

    private static String folder(StoredFile file) {
        return FilenameUtils.getFullPathNoEndSeparator(file.origin().path());
    }

    /**
     * Whether the job now names other files than those of the last good input, and none of them gives it anything to
     * work on.
     */
    boolean isUnusable() {
        Predicate<StoredFile> isWork =
                file -> MAIN_ROLES.contains(file.role()) && !file.holdings().isEmpty();
        Set<String> named = names();
        return present.stream().noneMatch(isWork)
                && earlier.stream().anyMatch(isWork)
                && earlier.stream()
                        .filter(isWork)
                        .noneMatch(file -> named.contains(file.name()) || named.contains(file.pattern()));
    }

    private Set<String> names() {
        return present.stream()
                .flatMap(file -> Stream.of(file.name(), file.pattern()))
                .collect(Collectors.toSet());
    }

    /** The files that have changed or are new. */
    List<StoredFile> incoming() {
        return present.stream().filter(StoredFile::pending).toList();
    }

    /** The incoming files that a path, folder or glob found which the job did not have before. */
    List<StoredFile> newlyNamed() {
        Set<String> patterns = Stream.concat(earlier.stream(), present.stream().filter(file -> !file.pending()))
                .map(StoredFile::pattern)
                .collect(Collectors.toSet());
        return incoming().stream()
                .filter(file -> !patterns.contains(file.pattern()))
                .toList();
    }
}
