package org.floodstat.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StagedFolderTest {
    @TempDir
    Path root;

    private void publish(String stamp, List<String> reportFiles, List<String> outputFiles) throws IOException {
        try (StagedFolder reports = new StagedFolder(root.resolve("reports"));
                StagedFolder output = new StagedFolder(root.resolve("output"))) {
            for (String name : reportFiles) {
                Files.writeString(reports.stage(name), stamp);
            }
            for (String name : outputFiles) {
                Files.writeString(output.stage(name), stamp);
            }
            StagedFolder.commit(stamp, List.of(reports, output));
        }
    }

    @Test
    void aFailedMovePutsBackWhatWasReplacedAddedAndRemovedInEveryFolder() throws IOException {
        publish("first", List.of("replaced.html", "stations/removed.html"), List.of("a.csv", "z.csv"));
        // A folder in the place of the last file makes its move fail on every system, and for every user.
        Path blocked = root.resolve("output/z.csv");
        Files.delete(blocked);
        Files.createDirectories(blocked.resolve("inner"));

        List<String> reports = List.of("added.html", "replaced.html");
        assertThatThrownBy(() -> publish("second", reports, List.of("a.csv", "z.csv")))
                .hasMessageContainingAll("z.csv", "cannot be replaced", "a folder stands in its place")
                .hasMessageNotContaining("Excel");

        assertThat(root.resolve("reports/replaced.html")).hasContent("first");
        assertThat(root.resolve("reports/stations/removed.html")).hasContent("first");
        assertThat(root.resolve("reports/added.html")).doesNotExist();
        assertThat(root.resolve("output/a.csv")).hasContent("first");
        try (StagedFolder after = new StagedFolder(root.resolve("reports"))) {
            assertThat(after.isWhole("second")).isFalse();
        }

        PathUtils.deleteDirectory(blocked);
        publish("second", reports, List.of("a.csv", "z.csv"));
        assertThat(root.resolve("reports/added.html")).hasContent("second");
        assertThat(root.resolve("reports/stations/removed.html")).doesNotExist();
        assertThat(blocked).hasContent("second");
    }

    /** Publishes a and b, each with its name as content and as fingerprint, and returns the spare list. */
    private List<String> publishTwo() throws IOException {
        try (StagedFolder folder = new StagedFolder(root)) {
            Files.writeString(folder.stage("a", "a"), "a");
            Files.writeString(folder.stage("b", "b"), "b");
            List<String> spare = folder.listing("first");
            StagedFolder.commit("first", List.of(folder));
            return spare;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "", "deleted"})
    void anAlteredFileIsNamedAndNotKeptEvenWithItsSizeAndTime(String content) throws IOException {
        publishTwo();
        Path file = root.resolve("a");
        FileTime written = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, content), written);
        if (content.equals("deleted")) {
            Files.delete(file);
        }
        Files.setLastModifiedTime(root.resolve("b"), FileTime.fromMillis(0));

        try (StagedFolder folder = new StagedFolder(root)) {
            assertThat(folder.altered()).containsExactly(file);
            assertThat(folder.isWhole("first")).isFalse();
            assertThat(folder.keep("a", "a")).isFalse();
            assertThat(folder.keep("b", "b")).isTrue();

            Files.writeString(root.resolve("b"), "y");
            assertThatThrownBy(() -> folder.copyNext("b", OutputStream.nullOutputStream()))
                    .hasMessageContaining("changed during the run");
        }
    }

    @Test
    void theFilesOfAListWithoutChecksumsAreOwnedButNotTrusted() throws IOException {
        Files.writeString(root.resolve(".floodstat-files"), "old\na\ta\ngone\t\n");
        Files.writeString(root.resolve("a"), "edited");
        Files.writeString(root.resolve("gone"), "old");
        try (StagedFolder folder = new StagedFolder(root)) {
            assertThat(folder.keep("a", "a")).isFalse();
            assertThat(folder.altered()).isEmpty();
        }
        publishTwo();
        assertThat(root.resolve("a")).hasContent("a");
        assertThat(root.resolve("gone")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 3, 9, 40})
    void aLostOrCutListIsRebuiltFromTheSpareOneButForFilesOfOtherContent(int bytesLeft) throws IOException {
        List<String> spare = publishTwo();
        Path list = root.resolve(".floodstat-files");
        Files.writeString(list, Files.readString(list).substring(0, Math.max(0, bytesLeft)));
        if (bytesLeft < 0) {
            Files.delete(list);
        }
        Files.writeString(root.resolve("b"), "mine");

        try (StagedFolder folder = new StagedFolder(root, false, () -> spare)) {
            assertThat(folder.rebuiltList()).contains(list);
            assertThat(folder.keep("a", "a")).isTrue();
            Files.writeString(folder.stage("b"), "b");
            assertThatThrownBy(() -> StagedFolder.commit("second", List.of(folder)))
                    .hasMessageContainingAll(list + " is missing or damaged", "in the way: b");
        }
        assertThat(root.resolve("b")).hasContent("mine");
    }

    @Test
    void withoutAnyListFilesOfTheSameContentAreTakenOver() throws IOException {
        publishTwo();
        Files.delete(root.resolve(".floodstat-files"));
        publishTwo();
        try (StagedFolder folder = new StagedFolder(root)) {
            assertThat(folder.isWhole("first")).isTrue();
        }
    }

    @Test
    void aSecondPublicationWaitsForTheFirst() throws Exception {
        FutureTask<List<String>> second = new FutureTask<>(this::publishTwo);
        try (StagedFolder first = new StagedFolder(root)) {
            Files.writeString(first.stage("a"), "early");
            new Thread(second).start();
            assertThatThrownBy(() -> second.get(100, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
            StagedFolder.commit("early", List.of(first));
        }
        second.get();
        assertThat(root.resolve("a")).hasContent("a");
    }
}
