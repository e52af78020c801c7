package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFilesTest {
    private static final String HEADER = "station,year,peak\n";

    @TempDir
    Path folder;

    @Test
    void theSameRowInTwoFilesIsCountedOnce() throws IOException {
        Files.createDirectories(folder.resolve("in/deep"));
        Files.writeString(folder.resolve("in/a.csv"), HEADER + Samples.rows("A", 12));
        Files.writeString(folder.resolve("in/deep/b.txt"), HEADER + Samples.rows("A", 15));
        Files.writeString(folder.resolve("in/README.txt"), "Not data");
        for (String pattern : List.of("in", "in/**/*.*")) {
            Floodstat.analyse(folder, "", "input.peaks='" + folder + "/" + pattern + "'")
                    .expect(0);
            assertThat(Floodstat.table(folder, "stations").text("n")).isEqualTo("15");
        }
    }

    @Test
    void anIdThatLostItsZeroIsMatchedWithANote() throws IOException {
        Path table = Files.writeString(folder.resolve("stations.csv"), "station,name\n0681,Turkey Creek\n");
        Floodstat.analyse(folder, HEADER + Samples.rows("681", 12), "input.stations=" + table)
                .expect(0);
        assertThat(Floodstat.table(folder, "stations")
                        .where("station", "0681")
                        .where("n", "12")
                        .text("name"))
                .isEqualTo("Turkey Creek");
        assertThat(Floodstat.table(folder, "problems").where("station", "0681").text("severity"))
                .isEqualTo("note");
    }

    @Test
    void everyGuessCanBeOverruled() throws IOException {
        Floodstat.analyse(
                        folder,
                        "wann;alt;neu\n02/10/90;1;1.234\n",
                        "input.options={decimal: comma, date-order: dmy, first-year: 1950, unit: l/s, station: X, columns: {date: wann, peak: 3}}")
                .expect(0);
        assertThat(Floodstat.table(folder, "peaks")
                        .where("station", "X")
                        .where("date", "1990-10-02")
                        .text("peak"))
                .isEqualTo("1.234");
    }

    @Test
    void usersTextStaysText() throws IOException {
        Floodstat.analyse(
                        folder,
                        HEADER
                                + Stream.of("=1+1", "../x", "CON", "<b>", "x'; --")
                                        .map(id -> Samples.rows(id, 12))
                                        .collect(Collectors.joining()),
                        "publish=[tables,yearbook]")
                .expect(0);
        assertThat(Floodstat.table(folder, "stations").column("station"))
                .containsExactly("../x", "<b>", "'=1+1", "CON", "x'; --");
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("reports/yearbook.xlsx")))) {
            assertThat(book.getSheet("Stations").getRow(3).getCell(0).getCellType())
                    .isEqualTo(CellType.STRING);
            assertThat(book.getSheet("Stations").getRow(3).getCell(0).getStringCellValue())
                    .isEqualTo("=1+1");
        }
    }
}
