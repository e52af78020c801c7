package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A night that copies rows from the published files must give the files of its plain twin, a run from nothing. */
class TableSegmentsTest {
    @TempDir
    Path folder;

    private int nights;

    /** The yearbook's sheets of design floods, fits and quantiles. The stream checks the CRC of every part. */
    private static Map<String, String> longSheets(Path results) throws IOException {
        Map<String, String> sheets = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(results.resolve("reports/yearbook.xlsx")))) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                String xml = new String(zip.readAllBytes(), StandardCharsets.UTF_8);
                if (part.getName().matches("xl/worksheets/sheet[478].xml")) {
                    sheets.put(part.getName(), xml);
                }
            }
        }
        return sheets;
    }

    private void assertNightIsAsFromNothing() throws IOException {
        Path kept = folder.resolve("kept");
        Path fresh = folder.resolve("fresh" + nights++);
        Floodstat.job(folder.resolve("job.yaml"), kept).expect(0);
        Floodstat.job(folder.resolve("job.yaml"), fresh).expect(0);
        assertThat(NightlyTest.tables(kept)).isEqualTo(NightlyTest.tables(fresh));
        assertThat(longSheets(kept)).hasSize(3).isEqualTo(longSheets(fresh));
    }

    private void damage(String name) throws IOException {
        Path file = folder.resolve("kept").resolve(name);
        byte[] bytes = Files.readAllBytes(file);
        for (int i = 0; i < bytes.length; i += 20_000) {
            bytes[i]++;
        }
        Files.write(file, bytes);
    }

    @Test
    void copiedRowsAreThoseThatWouldBeWritten() throws IOException {
        Floodstat.run("generate", folder, "--stations", 60).expect(0);
        Path peaks = folder.resolve("peaks.csv");
        String first = Files.readAllLines(peaks).stream()
                .filter(line -> line.startsWith("SYN"))
                .findFirst()
                .orElseThrow()
                .replaceFirst(",.*", "");
        Files.writeString(folder.resolve("decisions.csv"), "station,to_year,reason\n" + first + ",2100,none\n");
        Files.writeString(folder.resolve("job.yaml"), """
                input: {peaks: peaks.csv, stations: stations.csv, decisions: decisions.csv}
                distributions: [gev, glo]
                samples: 100
                regions: {simulations: 50}
                publish: [tables, yearbook]
                """);
        Floodstat.job(folder.resolve("job.yaml"), folder.resolve("kept")).expect(0);

        // One segment changes, and those behind it move within the files.
        Files.writeString(peaks, first + ",1900-07-01,300\n", StandardOpenOption.APPEND);
        assertNightIsAsFromNothing();

        // The first station's record becomes too short, so that all later rows of the sheets move up.
        Files.writeString(folder.resolve("decisions.csv"), "station,to_year,reason\n" + first + ",1901,new weir\n");
        assertNightIsAsFromNothing();

        damage("output/quantiles.csv");
        damage("reports/yearbook.xlsx");
        Files.delete(folder.resolve("kept/output/fits.csv"));
        assertNightIsAsFromNothing();
    }
}
