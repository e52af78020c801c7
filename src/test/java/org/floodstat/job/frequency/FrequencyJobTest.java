package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.floodstat.Csv;
import org.floodstat.Samples;
import org.floodstat.Shared;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrequencyJobTest {
    private static final String HEADER = "station,year,peak\n";

    @TempDir
    Path folder;

    @Test
    void theSampleJobFindsWhatWasBuiltIntoItsNetwork() throws IOException {
        Floodstat.run("init", folder).expect(0);
        Floodstat.run(
                        "run",
                        folder.resolve("jobs/yearbook.yaml"),
                        "--set",
                        "samples=100",
                        "--set",
                        "publish=[tables,yearbook]",
                        "--set",
                        "estimators=[lmom]")
                .expect(0);
        Csv tests = Floodstat.table(folder, "tests");
        assertThat(tests.where("station", "SYN007")
                        .where("test", "mann-kendall")
                        .text("verdict"))
                .isEqualTo("flagged");
        assertThat(tests.where("station", "SYN026").where("test", "pettitt").number("break_year"))
                .isCloseTo(1989, within(3.0));
        assertThat(Floodstat.table(folder, "stations")
                        .where("status", "too-short")
                        .text("station"))
                .isEqualTo("SYN045");
        assertThat(Floodstat.table(folder, "regions").column("region")).containsExactly("alpine", "coast", "plateau");
        double hq100 = Floodstat.table(folder, "design")
                .where("station", "SYN001")
                .where("return_period", "100")
                .number("discharge");
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("reports/yearbook.xlsx")))) {
            XSSFSheet design = book.getSheet("Design floods");
            assertThat(design.getRow(0).getCell(10).getStringCellValue()).isEqualTo("HQ100 (m³/s)");
            assertThat(design.getRow(1).getCell(10).getNumericCellValue()).isCloseTo(hq100, withinPercentage(1e-7));
            assertThat(design.getPaneInformation().isFreezePane()).isTrue();
            assertThat(design.getCTWorksheet().isSetAutoFilter()).isTrue();
            assertThat(book.getSheet("Growth charts").getDrawingPatriarch().getCharts())
                    .hasSizeGreaterThanOrEqualTo(3);
        }
    }

    @Test
    void theSampleInputIsWhatGenerateWrites() {
        Floodstat.run("generate", folder, "--stations", 60).expect(0);
        assertThat(folder.resolve("peaks.csv")).hasSameTextualContentAs(Path.of("input/synthetic/peaks.csv"));
        assertThat(folder.resolve("stations.csv")).hasSameTextualContentAs(Path.of("input/synthetic/stations.csv"));
    }

    @Test
    void hopelessRecordsGetAReasonAndTheOthersGoOn() throws IOException {
        String constant = IntStream.range(1951, 1971)
                .mapToObj(year -> "constant," + year + ",0.1\n")
                .collect(Collectors.joining());
        String dry = Samples.rows("dry", 10)
                + IntStream.range(1961, 1991)
                        .mapToObj(year -> "dry," + year + ",0\n")
                        .collect(Collectors.joining());
        Floodstat.analyse(folder, HEADER + constant + dry + "single,1990,5\n" + Samples.rows("sound", 30))
                .expect(0);
        assertThat(Floodstat.table(folder, "stations").column("status"))
                .containsExactly("constant", "mostly-zero", "too-short", "ok");
        assertThat(Floodstat.table(folder, "stations")
                        .where("station", "single")
                        .text("sd"))
                .isEmpty();
        assertThat(Floodstat.table(folder, "design").column("station")).containsOnly("sound");
        assertThat(folder.resolve("output/stations.csv")).content().doesNotContain("NaN", "Infinity");
    }

    @Test
    void aBadRowIsNamedAndTheRestGoesOn() throws IOException {
        Floodstat run = Floodstat.analyse(folder, HEADER + "2263,1950,\"12,3,4\"\n" + Samples.rows("2263", 20))
                .expect(3);
        assertThat(run.err())
                .contains("peaks.csv:2: error: \"12,3,4\" is not a number (column \"peak\")", "station 2263");
        assertThat(Floodstat.table(folder, "stations").text("n")).isEqualTo("20");
    }

    @Test
    void noUsableInputLeavesTheLastPublication() throws IOException {
        Floodstat.analyse(folder, HEADER + Samples.rows("a", 20)).expect(0);
        Map<String, String> published = NightlyTest.tables(folder);
        Path other = Files.writeString(folder.resolve("other.csv"), "nothing\nof use\n");
        assertThat(Floodstat.job(folder.resolve("job.yaml"), folder, "input.peaks='" + other + "'")
                        .expect(2)
                        .err())
                .contains("no usable input");
        assertThat(NightlyTest.tables(folder)).isEqualTo(published);
        assertThat(Floodstat.table(folder, "stations").text("n")).isEqualTo("20");
    }

    @Test
    void aStationsResultDoesNotDependOnTheOthers() throws IOException {
        Floodstat.analyse(folder.resolve("alone"), HEADER + Samples.rows("b", 30))
                .expect(0);
        Floodstat.analyse(
                        folder.resolve("among"),
                        HEADER + Samples.rows("c", 30) + Samples.rows("b", 30) + Samples.rows("a", 20))
                .expect(0);
        assertThat(Floodstat.table(folder.resolve("among"), "quantiles").where("station", "b"))
                .isEqualTo(Floodstat.table(folder.resolve("alone"), "quantiles"));
    }

    /** Exact: a cubic foot is 0.028316846592 cubic metres. */
    @Test
    void resultsAreInTheJobsUnit() throws IOException {
        Floodstat.analyse(folder, "station,year,peak (cfs)\na,1990,1000\n").expect(0);
        assertThat(Floodstat.table(folder, "peaks").number("peak")).isCloseTo(28.316846592, within(1e-8));
    }

    /** Expected values from the R packages lmom and lmomRFA. */
    @Test
    void agreesWithROnTheBritishNetwork() {
        Floodstat.job(
                        Shared.path("jobs/nrfa.yaml"),
                        folder,
                        "publish=[tables]",
                        "intervals=none",
                        "return-periods=[2,100]")
                .expect(0);
        assertThat(Floodstat.table(folder, "peaks").where("used", "true").rows())
                .hasSize(43_064);
        assertThat(Floodstat.table(folder, "peaks")
                        .where("note", "1 October: counted in the year before")
                        .rows())
                .hasSize(27);
        Function<Map<String, String>, String> key =
                row -> row.get("station") + row.get("distribution") + Double.parseDouble(row.get("return_period"));
        Map<String, Double> ours = Floodstat.table(folder, "quantiles").rows().stream()
                .collect(Collectors.toMap(key, row -> Double.parseDouble(row.get("discharge"))));
        assertThat(Csv.read(Shared.path("reference/nrfa/quantiles.csv"))
                        .where("estimator", "lmom")
                        .rows())
                .hasSize(14_274)
                .allSatisfy(row -> assertThat(ours.get(key.apply(row)))
                        .isCloseTo(Double.parseDouble(row.get("discharge")), withinPercentage(0.02)));
    }
}
