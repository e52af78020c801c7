package org.floodstat.job.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.JobFile;
import org.floodstat.report.FolderLock;
import org.floodstat.report.StagedFolder;
import org.floodstat.store.Database;
import org.floodstat.store.Fingerprint;
import org.floodstat.store.ResultStore;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Records which job owns a folder or a database, and refuses every other. What has no {@link Owner} yet goes to the
 * first job that runs.
 */
public final class Ownership {
    private static final String FILE = ".floodstat-job";

    private Ownership() {}

    /**
     * Makes the job the owner of its output and reports folders. Where one of them has another owner, it throws {@link
     * OwnedByAnotherJobException} and claims neither.
     */
    public static void claimFolders(JobFile job, CommonSettings common) throws IOException {
        // Of two jobs that start together, the one that gets the first folder must also get the second.
        List<Path> folders =
                Stream.of(common.output(), common.reports()).distinct().sorted().toList();
        for (Path folder : folders) {
            refuseIfForeign(folder, job);
        }
        for (Path folder : folders) {
            Owner owner = Owner.of(job, Files.createDirectories(folder));
            if (!read(folder).equals(Optional.of(owner))) {
                FolderLock lock = new FolderLock(folder);
                try (lock) {
                    refuseIfForeign(folder, job);
                    Files.move(
                            Files.write(
                                    folder.resolve(FILE + ".new"),
                                    JsonMapper.shared()
                                            .writerWithDefaultPrettyPrinter()
                                            .writeValueAsBytes(owner)),
                            folder.resolve(FILE),
                            StandardCopyOption.ATOMIC_MOVE);
                }
            }
        }
    }

    /** Whether a folder belongs to another job. The job's keys need not be valid. */
    public static boolean isForeign(Path folder, JobFile job) throws IOException {
        return otherOwner(folder, job).isPresent();
    }

    /** Throws {@link OwnedByAnotherJobException} if a folder belongs to another job. */
    public static void refuseIfForeign(Path folder, JobFile job) throws IOException {
        Optional<Owner> owner = otherOwner(folder, job);
        if (owner.isPresent()) {
            throw new OwnedByAnotherJobException(folder + ": this folder belongs to "
                    + owner.get().name()
                    + "; give this job output and reports folders of its own. To hand the folder over instead, with"
                    + " the results in it to be replaced, delete " + folder.resolve(FILE));
        }
    }

    private static Optional<Owner> otherOwner(Path folder, JobFile job) throws IOException {
        Optional<Owner> recorded = read(folder);
        if (recorded.isEmpty()) {
            return recorded;
        }
        Owner claimant = Owner.of(job, folder);
        Owner owner = recorded.get().seenBy(claimant);
        boolean abandoned = !owner.isPresent() && !StagedFolder.hasPublication(folder);
        return abandoned || owner.isSameJob(claimant) ? Optional.empty() : Optional.of(owner);
    }

    /** A damaged record counts as none, so that it cannot stop the owner's nights. */
    private static Optional<Owner> read(Path folder) throws IOException {
        if (!Files.isRegularFile(folder.resolve(FILE))) {
            return Optional.empty();
        }
        byte[] json = Files.readAllBytes(folder.resolve(FILE));
        try {
            return Optional.ofNullable(JsonMapper.shared().readValue(json, Owner.class));
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    /**
     * Makes the job the owner of the database that its key {@code database} names. The embedded one goes with its
     * folder, and a database that is found under another URL is a copy and has no owner.
     */
    public static void claimDatabase(JobFile job, CommonSettings common, Database database) throws IOException {
        if (common.database() == null) {
            return;
        }
        String url = Fingerprint.of(common.database());
        ResultStore<Owner> owners = database.results("owner", Owner.class);
        Owner claimant = Owner.of(job, common.output());
        if (owners.fingerprint(ResultStore.ONLY).equals(url)) {
            Owner owner = owners.get(ResultStore.ONLY);
            if (!owner.isSameJob(claimant)) {
                throw new OwnedByAnotherJobException("the database that the key database names belongs to "
                        + owner.name() + "; give this job a database or schema of its own. To hand it over instead,"
                        + " run DELETE FROM document WHERE shelf = 'owner' in it");
            }
        }
        owners.put(List.of(new ResultStore.Item<>(ResultStore.ONLY, url, claimant)));
    }
}
