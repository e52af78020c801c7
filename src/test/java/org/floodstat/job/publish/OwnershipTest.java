package org.floodstat.job.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.io.file.PathUtils;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.JobFile;
import org.floodstat.store.Database;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnershipTest {
    @TempDir
    Path root;

    private Path first;

    @BeforeEach
    void runTheFirstJob() throws IOException {
        first = write("work/a.yaml", "input: {peaks: a.csv}");
        run(first);
    }

    private Path write(String name, String yaml) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), yaml);
    }

    private static void run(Path file, String... settings) throws IOException {
        JobFile job = JobFile.read(file);
        Arrays.stream(settings).forEach(job::set);
        run(job);
    }

    /** Claims the folders, and leaves them as a publication does. */
    private static void run(JobFile job) throws IOException {
        CommonSettings common = CommonSettings.of(job.root(), "");
        Ownership.claimFolders(job, common);
        Files.writeString(common.output().resolve(".floodstat-files"), "");
        Files.writeString(common.reports().resolve(".floodstat-files"), "");
    }

    private void analyse(String folder, String peaks) throws IOException {
        JobFile job = JobFile.blank();
        job.setPaths("input.peaks", List.of(root.resolve(peaks).toString()));
        job.setPaths("output", List.of(root.resolve(folder + "/output").toString()));
        job.setPaths("reports", List.of(root.resolve(folder + "/reports").toString()));
        run(job);
    }

    private static void assertRefused(Path job, String owner) {
        assertThatThrownBy(() -> run(job))
                .isInstanceOf(OwnedByAnotherJobException.class)
                .hasMessageContainingAll(owner, "of its own");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"output: own", "reports: own", "output: own\nreports: output", "output: reports\nreports: own"})
    void aSecondJobIsRefusedAndClaimsNothing(String folders) throws IOException {
        Path second = write("work/b.yaml", "input: {peaks: a.csv}\n" + folders);
        assertRefused(second, first.toString());
        assertThat(root.resolve("work/own")).doesNotExist();
        assertThat(Ownership.isForeign(root.resolve("work/output"), JobFile.read(second)))
                .isTrue();
        assertThat(Ownership.isForeign(root.resolve("work/output"), JobFile.read(first)))
                .isFalse();
    }

    @Test
    void theOwnerMayBeEditedRenamedMovedAndCopied() throws IOException {
        run(write("work/a.yaml", "kind: ungauged\ninput: {sites: s.csv}"));
        run(first, "output=" + root.resolve("elsewhere"));
        PathUtils.deleteDirectory(root.resolve("work/output"));
        run(first);
        run(Files.move(first, root.resolve("work/renamed.yaml")));

        PathUtils.copyDirectory(root.resolve("work"), root.resolve("copy"));
        assertRefused(
                write("copy/b.yaml", "kind: ungauged\ninput: {sites: s.csv}"),
                root.resolve("copy/renamed.yaml").toString());
        run(root.resolve("copy/renamed.yaml"));

        Files.move(root.resolve("work"), root.resolve("moved"));
        run(root.resolve("moved/renamed.yaml"), "output=" + root.resolve("elsewhere"));
        Files.delete(root.resolve("moved/renamed.yaml"));
        Path last = write(
                "moved/jobs/last.yaml",
                "kind: ungauged\ninput: {sites: ../s.csv}\noutput: ../output\nreports: ../reports");
        run(last);
        assertRefused(write("moved/b.yaml", "input: {peaks: a.csv}"), last.toString());
    }

    @Test
    void anOwnerWhoseFileIsGoneKeepsItsFoldersUntilTheyAreHandedOver() throws IOException {
        Files.delete(first);
        Path second = write("work/b.yaml", "input: {peaks: b.csv}");
        assertRefused(second, "no longer there");
        Files.delete(root.resolve("work/output/.floodstat-job"));
        Files.writeString(root.resolve("work/reports/.floodstat-job"), "{\"damaged\": 1}");
        run(second);
        assertRefused(write("work/a.yaml", "input: {peaks: a.csv}"), second.toString());
    }

    @Test
    void allAnalysesAreOneJob() throws IOException {
        analyse("out", "a.csv");
        analyse("out", "b.csv");
        assertRefused(write("out/c.yaml", "input: {peaks: c.csv}"), "analyse");
        assertThatThrownBy(() -> analyse("work", "work/a.csv")).hasMessageContaining(first.toString());
    }

    @Test
    void ofTwoJobsThatStartTogetherOneGetsBothFolders() throws Exception {
        List<Path> jobs =
                List.of(write("new/a.yaml", "output: x\nreports: y"), write("new/b.yaml", "output: y\nreports: x"));
        ExecutorService threads = Executors.newFixedThreadPool(2);
        List<Future<Boolean>> claims = threads.invokeAll(jobs.stream()
                .<Callable<Boolean>>map(job -> () -> {
                    try {
                        run(job);
                        return true;
                    } catch (OwnedByAnotherJobException e) {
                        return false;
                    }
                })
                .toList());
        threads.shutdown();
        assertThat(List.of(claims.get(0).get(), claims.get(1).get())).containsExactlyInAnyOrder(true, false);
    }

    @Test
    void aDatabaseNamedInTwoJobFilesStaysWithTheFirst() throws IOException {
        String url = "jdbc:h2:mem:ownership";
        JobFile owner = JobFile.read(write("work/a.yaml", "database: " + url));
        JobFile second = JobFile.read(write("work/b.yaml", "database: " + url));
        CommonSettings common = CommonSettings.of(owner.root(), "");
        try (Database database = Database.at(url)) {
            Ownership.claimDatabase(owner, common, database);
            assertThatThrownBy(() -> Ownership.claimDatabase(second, common, database))
                    .hasMessageContainingAll(first.toString(), "schema of its own");
            Ownership.claimDatabase(owner, common, database);
        }
    }
}
