package org.floodstat.job.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.floodstat.Csv;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.floodstat.job.workspace.Backup;
import org.floodstat.store.Database;
import org.floodstat.store.ResultStore;
import org.floodstat.table.frequency.LoggedChange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected floods are those that design.csv gave on the nights concerned. */
class ChangeLogTest {
    @TempDir
    Path folder;

    private Path job;
    private Path log;

    @BeforeEach
    void firstNight() throws IOException {
        Files.writeString(
                folder.resolve("peaks.csv"), "station,year,peak\n" + Samples.rows("A", 20) + Samples.rows("=B", 20));
        job = Files.writeString(
                folder.resolve("job.yaml"),
                "input: {peaks: peaks.csv}\ndistributions: [gev]\nreturn-periods: [100]\nsamples: 100\npublish: [tables, site]\n");
        log = folder.resolve("output/change-log.csv");
        Floodstat.run("run", job).expect(0);
    }

    private String flood() {
        return Floodstat.table(folder, "design").where("station", "A").text("discharge");
    }

    private void addYear(int year, Object... options) throws IOException {
        Files.writeString(folder.resolve("peaks.csv"), "A," + year + ",400\n", StandardOpenOption.APPEND);
        Floodstat.run(Stream.concat(Stream.of("run", job), Arrays.stream(options))
                        .toArray())
                .expect(0);
    }

    private Csv logged() {
        return Floodstat.table(folder, "change-log").where("station", "A");
    }

    private String site() throws IOException {
        return Files.readString(folder.resolve("reports/index.html"));
    }

    @Test
    void theLogOnlyGrowsAndOutlivesItsFileAndTheDatabase() throws IOException {
        String first = flood();
        assertThat(site()).contains("This is the first publication");
        addYear(2001);
        String second = flood();
        String once = Files.readString(log);
        Floodstat.run("run", job).expect(0);
        assertThat(log).hasContent(once);

        Files.delete(log);
        Files.delete(folder.resolve("output/floodstat.mv.db"));
        addYear(2002);
        assertThat(log).content().startsWith(once);
        assertThat(logged().column("run")).containsExactly("2", "4");
        assertThat(logged().column("before")).containsExactly(first, second);
        assertThat(logged().column("after")).containsExactly(second, flood());
        assertThat(site()).contains("since the change log began on");
    }

    @Test
    void aMoveThatWasPublishedButNotCommittedStaysOnRecord() throws IOException {
        String first = flood();
        String peaks = Files.readString(folder.resolve("peaks.csv"));
        addYear(2001);
        String second = flood();
        // The database forgets the second run's results, but not its number, as after a kill just before the commit.
        try (Database database = Database.embedded(folder.resolve("output"))) {
            ResultStore<LoggedChange[]> parts = database.results(Backup.CHANGE_LOG, LoggedChange[].class);
            parts.remove(parts.names());
            ResultStore<ChangeDetector.Published> published =
                    database.results(Backup.PUBLISHED, ChangeDetector.Published.class);
            ChangeDetector.Published now = published.get("A");
            now.floods().put("100", Double.parseDouble(first));
            published.put("A", now);
        }
        Files.writeString(folder.resolve("peaks.csv"), peaks);
        Floodstat.run("run", job).expect(0);
        assertThat(logged().column("before")).containsExactly(first, second);
        assertThat(logged().column("after")).containsExactly(second, first);
    }

    @Test
    void theReportsShowTheNetChangeSinceTheLastEdition() throws IOException {
        Floodstat.run("run", job, "--edition", "z-old").expect(0);
        addYear(2001, "--edition", "2026");
        double frozen = Double.parseDouble(flood());
        addYear(2002);
        addYear(2003, "--set", "publish=[tables, yearbook, site]", "--set", "unit=l/s");
        assertThat(site()).contains("HQ100 has moved at 1 stations since the edition 2026");
        try (Workbook yearbook =
                WorkbookFactory.create(folder.resolve("reports/yearbook.xlsx").toFile(), null, true)) {
            Sheet sheet = yearbook.getSheet("Changes since the edition");
            Row row = sheet.getRow(sheet.getLastRowNum());
            assertThat(row.getCell(0).getStringCellValue()).isEqualTo("A");
            assertThat(row.getCell(2).getNumericCellValue()).isCloseTo(1000 * frozen, within(0.01));
            assertThat(row.getCell(3).getNumericCellValue()).isCloseTo(Double.parseDouble(flood()), within(0.01));
        }
        assertThat(logged().column("unit")).containsExactly("m3/s", "m3/s", "l/s");
    }

    @Test
    void theGuardOutlivesADamagedDatabaseAndTheLogRecordsWhatWasAccepted() throws IOException {
        String good = flood();
        Files.writeString(folder.resolve("output/floodstat.mv.db"), "damaged".repeat(5000));
        Path peaks = folder.resolve("peaks.csv");
        Files.writeString(peaks, Files.readString(peaks).replace("peak", "peak (l/s)"));
        assertThat(Floodstat.run("run", job).expect(3).err()).contains("held back", "a factor of 0.001");
        assertThat(flood()).isEqualTo(good);
        Floodstat.run("run", job, "--accept").expect(0);
        assertThat(logged().text("before")).isEqualTo(good);
        try (DirectoryStream<Path> logs =
                Files.newDirectoryStream(folder.resolve("output/logs"), "floodstat-run-3-*")) {
            assertThat(logs.iterator().next()).content().contains("Accepted with --accept");
        }
    }
}
