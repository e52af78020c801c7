package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.floodstat.Csv;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NightlyTest {
    private static final String HEADER = "station,year,peak\n";

    @TempDir
    Path folder;

    /** The result tables, less those that depend on the runs before. */
    static Map<String, String> tables(Path folder) throws IOException {
        Map<String, String> tables = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder.resolve("output"))) {
            for (Path file : files.filter(one -> one.toString().endsWith(".csv")
                            && !one.getFileName().toString().startsWith("change"))
                    .toList()) {
                tables.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return tables;
    }

    private static Path job(Path folder, List<String> rows) throws IOException {
        Files.writeString(
                Files.createDirectories(folder).resolve("peaks.csv"), HEADER + String.join("\n", rows) + "\n");
        Files.writeString(
                folder.resolve("stations.csv"),
                IntStream.range(0, 9)
                        .mapToObj(i -> "S" + i + ",r" + i % 2 + "," + (50 + 31 * i) + "\n")
                        .collect(Collectors.joining("", "station,region,area_km2\n", "")));
        return Files.writeString(
                folder.resolve("job.yaml"),
                "input: {peaks: peaks.csv, stations: stations.csv}\ndistributions: [gev]\nsamples: 100\nregions: {simulations: 50}\npublish: [tables]\n");
    }

    private static List<String> network() {
        return IntStream.range(0, 8)
                .mapToObj(i -> Samples.rows("S" + i, 15 + i))
                .flatMap(String::lines)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Test
    void changesStatusAndHistoryTellWhatHappened() throws IOException {
        List<String> rows = network();
        Floodstat.run("run", job(folder, rows)).expect(0);
        assertThat(Floodstat.table(folder, "changes").rows()).isEmpty();
        rows.set(0, "S0,1951,222");
        rows.add("S1,2001,300");
        Path job = job(folder, rows);
        Floodstat.run("run", job).expect(0);
        Csv changes = Floodstat.table(folder, "changes").where("return_period", "100");
        assertThat(changes.column("cause").subList(0, 3)).containsExactly("corrected-peak", "new-year", "neighbour");
        assertThat(changes.where("station", "S1").text("after"))
                .isEqualTo(Floodstat.table(folder, "design")
                        .where("station", "S1")
                        .where("return_period", "100")
                        .text("discharge"));
        assertThat(Floodstat.run("run", job).expect(0).out()).contains("Nothing has changed");
        assertThat(Floodstat.table(folder, "changes").rows()).isEmpty();
        Floodstat.run("run", job, "--force").expect(0);
        assertThat(Floodstat.run("status", job).expect(0).out())
                .containsSubsequence(
                        "run 4",
                        "read 9, unchanged 0",
                        "run 3",
                        "unchanged",
                        "run 2",
                        "read 9, unchanged 7, written 2");
        // The history outlives the database.
        Files.writeString(folder.resolve("output/floodstat.mv.db"), "damaged".repeat(5000));
        assertThat(Floodstat.run("history", job, "S0").expect(0).out())
                .containsPattern("1951 +222 +corrected +used +2 .*peaks.csv:2")
                .containsPattern("1951 .* added +used +1 ");
        assertThat(folder.resolve("output/metrics.prom"))
                .content()
                .containsPattern("floodstat_last_run_success\\S+ 1")
                .containsPattern("floodstat_items\\S+item=\"stations\"} 9");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 40, 125})
    void aFileThatLostDataErasesNothing(int rowsLeft) throws IOException {
        Path job = job(folder, network());
        Floodstat.run("run", job).expect(0);
        Csv design = Floodstat.table(folder, "design");
        job(folder, network().subList(0, rowsLeft));
        for (int night = 0; night < 2; night++) {
            assertThat(Floodstat.run("run", job, "--set", "title=night" + night)
                            .expect(3)
                            .err())
                    .contains("--allow-removal");
            Csv stale = Floodstat.table(folder, "design");
            assertThat(stale.without("caveats")).isEqualTo(design.without("caveats"));
            assertThat(stale.where("station", "S7").column("caveats")).allMatch(keys -> keys.contains("stale-data"));
            assertThat(Floodstat.table(folder, "stations")
                            .where("station", "S7")
                            .text("stale"))
                    .isEqualTo("true");
        }
        Floodstat.run("run", job(folder, network())).expect(0);
        assertThat(Floodstat.table(folder, "stations").column("stale")).containsOnly("false");
        assertThat(Floodstat.table(folder, "design")).isEqualTo(design);
    }

    @Test
    void anEditionIsNeverOverwrittenAndRunsAgain() throws IOException {
        Path job = job(folder, network());
        Floodstat.run("run", job, "--edition", "2026").expect(0);
        String design = Files.readString(folder.resolve("output/design.csv"));
        job(folder, network().subList(1, network().size()));
        assertThat(Floodstat.run("run", job, "--edition", "2026").expect(2).err())
                .contains("never overwritten");
        Floodstat.run("run", job).expect(0);
        PathUtils.deleteDirectory(folder.resolve("reports/editions"));
        Floodstat.run("run", job, "--republish", "2026").expect(0);
        assertThat(folder.resolve("reports/editions/2026/tables/design.csv")).hasContent(design);
        try (var zip = FileSystems.newFileSystem(folder.resolve("output/editions/2026.zip"));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve("unpacked" + file);
                Files.copy(file, Files.createDirectories(copy.getParent()).resolve(copy.getFileName()));
            }
        }
        Floodstat.run("run", folder.resolve("unpacked/job.yaml")).expect(0);
        assertThat(folder.resolve("unpacked/output/design.csv")).hasContent(design);
    }

    @Test
    void aPublicationThatFailsHalfwayIsRolledBackAndKeepsItsChanges() throws IOException {
        List<String> rows = network();
        Path job = job(folder, rows);
        Floodstat.run("run", job).expect(0);
        Map<String, String> before = tables(folder);
        String hundredYears = Floodstat.table(folder, "design")
                .where("station", "S1")
                .where("return_period", "100")
                .text("discharge");

        // The files are moved in the order of their names, so most tables are in place when this one fails.
        Path blocked = folder.resolve("output/run.json");
        Files.delete(blocked);
        Files.createDirectories(blocked.resolve("inner"));
        rows.add("S1,2001,300");
        assertThat(Floodstat.run("run", job(folder, rows)).expect(1).err()).contains("run.json", "cannot be replaced");
        assertThat(tables(folder)).isEqualTo(before);

        PathUtils.deleteDirectory(blocked);
        Floodstat.run("run", job).expect(0);
        Csv change = Floodstat.table(folder, "changes").where("station", "S1").where("return_period", "100");
        assertThat(change.text("cause")).isEqualTo("new-year");
        assertThat(change.text("before")).isEqualTo(hundredYears);
    }

    @Test
    void aFailedRunLeavesThePublicationAndOtherPeoplesFiles() throws IOException {
        List<String> rows = network();
        Path job = job(folder, rows);
        Floodstat.run("run", job).expect(0);
        Map<String, String> before = tables(folder);
        Path foreign = Files.writeString(folder.resolve("reports/yearbook.xlsx"), "mine");
        rows.add("S1,2001,300");
        job(folder, rows);
        assertThat(Floodstat.run("run", job, "--set", "publish=[tables,yearbook]")
                        .expect(1)
                        .err())
                .contains("floodstat did not write this file");
        assertThat(foreign).hasContent("mine");
        assertThat(tables(folder)).isEqualTo(before);
        assertThat(Floodstat.run("status", job).out()).contains("failed", "did not write");
        Files.delete(foreign);
        Files.writeString(folder.resolve("reports/~$yearbook.xlsx"), "");
        Floodstat resumed =
                Floodstat.run("run", job, "--set", "publish=[tables,yearbook]").expect(0);
        assertThat(resumed.err()).doesNotContain("analyse-stations");
        assertThat(resumed.out()).contains("is open in Excel");
        assertThat(Floodstat.table(folder, "changes").column("cause")).contains("new-year");
    }
}
