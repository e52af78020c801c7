package org.floodstat.job.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.JobFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs of tiny jobs whose results and editions meet with mishaps. */
class PublicationTest {
    @TempDir
    Path folder;

    private Path job(String products) throws IOException {
        Path input = Files.createDirectories(folder.resolve("in"));
        Files.writeString(input.resolve("peaks.csv"), "station,year,peak\n" + Samples.rows("A", 12));
        Files.writeString(input.resolve("outline.json"), "{\"type\": \"Feature\"}");
        return Files.writeString(
                folder.resolve("job.yaml"),
                "title: \"a\\x01\\ud800\"\ninput: {peaks: in}\ndistributions: gumbel\nintervals: none\npublish: "
                        + products);
    }

    private Path unpack(Path archive) throws IOException {
        Path unpacked = folder.resolve("unpacked");
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = Path.of(unpacked + file.toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        return unpacked;
    }

    private void assertRunsToItsTables(Path unpacked) throws IOException {
        Floodstat.run("run", unpacked.resolve("job.yaml")).expect(0);
        try (Stream<Path> files = Files.list(unpacked.resolve("tables"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                    .isNotEmpty()
                    .allSatisfy(table -> assertThat(unpacked.resolve("output").resolve(table.getFileName()))
                            .hasSameTextualContentAs(table, StandardCharsets.UTF_8));
        }
    }

    @Test
    void alteredFilesAreWrittenAgainAndAnEditionHoldsTheTrueOnes() throws IOException {
        Path job = job("[tables, stations, site]");
        Floodstat.run("run", job).expect(0);
        Path design = folder.resolve("output/design.csv");
        Path page = folder.resolve("reports/stations/A.html");
        String truth = Files.readString(design) + Files.readString(page);

        Files.writeString(design, "A,100,1\n", StandardOpenOption.APPEND);
        Files.delete(folder.resolve("reports/.floodstat-files"));
        assertThat(Floodstat.run("run", job).expect(0).out())
                .contains(design + " was edited", ".floodstat-files was lost");

        Files.writeString(page, "");
        assertThat(Floodstat.run("run", job, "--edition", "1").expect(0).out()).contains(page + " was edited");
        Path unpacked = unpack(folder.resolve("output/editions/1.zip"));
        assertThat(Files.readString(unpacked.resolve("tables/design.csv"))
                        + Files.readString(unpacked.resolve("reports/stations/A.html")))
                .isEqualTo(truth);
        assertRunsToItsTables(unpacked);

        // The job file of a release's edition names no folder for the reports.
        Path frozen = unpacked.resolve("job.yaml");
        Files.writeString(frozen, Files.readString(frozen).replaceFirst("reports: .*", ""));
        assertThat(JobFile.read(frozen).root().path("reports")).contains(unpacked.resolve("output/reports"));

        Path shown = folder.resolve("reports/editions/1/tables/design.csv");
        Files.delete(shown);
        assertThat(Floodstat.run("run", job).expect(0).out()).contains("Nothing has changed", shown + " was edited");
        assertThat(shown).hasSameBinaryContentAs(design);

        Files.writeString(folder.resolve("in/peaks.csv"), "");
        assertThat(Floodstat.run("run", job, "--edition", "2").expect(3).err()).contains("edition 2 was not frozen");
        assertThat(folder.resolve("reports/index.html"))
                .content()
                .contains("editions/1/")
                .doesNotContain("editions/2");
        assertThat(folder.resolve("output/editions").toFile().list()).containsExactly("1.zip");
    }

    @Test
    void theEditionOfAJobWithOneReportRunsToItsTables() throws IOException {
        Floodstat.run(
                        "run",
                        "jobs/ungauged.yaml",
                        "--edition",
                        "1",
                        "--set",
                        "output='" + folder.resolve("output") + "'",
                        "--set",
                        "reports='" + folder.resolve("reports") + "'")
                .expect(0);
        assertRunsToItsTables(unpack(folder.resolve("output/editions/1.zip")));
    }

    private CommonSettings commonWithEdition(String name) throws IOException {
        Path archive =
                Files.createDirectories(folder.resolve("output/editions")).resolve(name + ".zip");
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", true, "noCompression", true))) {
            Files.createDirectories(zip.getPath("tables"));
            Files.writeString(zip.getPath("tables/run.json"), "{}");
            Files.writeString(zip.getPath("tables/design.csv"), "A,100,250\n");
        }
        return CommonSettings.of(JobFile.read(job("tables")).root(), "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "cut", "edited"})
    void aDamagedEditionIsNamedAndNotUnpacked(String damage) throws IOException {
        Edition edition = new Edition(commonWithEdition("2026"), "2026");
        String bytes = Files.readString(edition.archive(), StandardCharsets.ISO_8859_1);
        Files.writeString(
                edition.archive(),
                switch (damage) {
                    case "cut" -> bytes.substring(0, bytes.length() / 2);
                    case "edited" -> bytes.replace("A,100,250", "A,100,150");
                    default -> damage;
                },
                StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> edition.publish(true)).hasMessageContainingAll("2026.zip", "edition 2026 is damaged");
        assertThatThrownBy(() -> edition.refuseIfOther("")).hasMessageContaining("edition 2026 is damaged");
        assertThat(edition.folder().resolve("tables")).doesNotExist();
    }

    @Test
    void aNewEditionNeedsANameThatWindowsCanHold() throws IOException {
        commonWithEdition("aux");
        CommonSettings common = commonWithEdition("Final");
        for (String name : List.of("CON", "nul.2026", "Com1", "final", "2026.")) {
            assertThatThrownBy(() -> new Edition(common, name).refuseIfOther(""))
                    .hasMessageContaining('"' + name + '"');
        }
        new Edition(common, "aux").publish(true);
        assertThat(folder.resolve("reports/editions/aux/tables/design.csv")).hasContent("A,100,250");
    }
}
