package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.floodstat.Csv;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslatedProblemsTest {
    @TempDir
    Path folder;

    @Test
    void aFrenchReportOfABadFileHoldsNoEnglishMessageAndTheTablesStayEnglish() throws IOException {
        String peaks = "station,year,peak,remark\n" + Samples.rows("A", 25).replace("\n", ",\n")
                + "A,1901,abc,\nA,1902,-5,old gauge\nA,1903,,\nA,1904,90,\nA,1904,80,\nA,19x5,70,\nA,1906,900000,\n";
        Floodstat run = Floodstat.analyse(folder, peaks, "language=fr", "publish=[tables,yearbook,stations]")
                .expect(3);

        Csv problems = Floodstat.table(folder, "problems");
        assertThat(problems.column("code"))
                .contains(
                        "assumed-unit",
                        "not-a-number",
                        "not-a-year",
                        "negative-peak",
                        "blank-peak",
                        "second-peak",
                        "unusual-peak")
                .doesNotContain("", "other");
        String english = "\"abc\" is not a number (column \"peak\"); correct it or leave it empty";
        assertThat(problems.column("message")).contains(english);
        assertThat(run.err()).contains(english);
        assertThat(Floodstat.table(folder, "peaks").column("note"))
                .contains("old gauge; negative", "the year has a larger peak");

        String reports = String.join("\n", cells("yearbook.xlsx")) + String.join("\n", cells("stations/A.xlsx"));
        assertThat(reports)
                .contains(
                        "\"abc\" n'est pas un nombre (colonne \"peak\") ; corrigez la cellule ou laissez-la vide",
                        "old gauge; valeur négative",
                        "l'année a une pointe plus grande")
                .doesNotContain(problems.column("message"))
                .doesNotContainPattern(" (the|is|and|not|has) ");
    }

    private List<String> cells(String name) throws IOException {
        List<String> texts = new ArrayList<>();
        try (InputStream file = Files.newInputStream(folder.resolve("reports").resolve(name));
                XSSFWorkbook workbook = new XSSFWorkbook(file)) {
            workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> texts.add(cell.toString()))));
        }
        return texts;
    }
}
