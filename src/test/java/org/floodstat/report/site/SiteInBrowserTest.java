package org.floodstat.report.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.floodstat.Csv;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.floodstat.cli.Serving;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The site of a synthetic network that lies on both sides of the 180th meridian, with B in its middle. */
class SiteInBrowserTest {
    private static final String SCRIPT = "<script>alert(1)</script>";
    private static final String LONG = "W".repeat(200);

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void publish() throws IOException {
        browser = new Browser(Files.createDirectories(folder.resolve("downloads")));
        Path stations = Files.writeString(folder.resolve("stations.csv"), """
                station,name,region,area_km2,latitude,longitude
                A,%s,r,10,-16,179
                B,Bâle,r,20,-17,-180
                C,%s,r,30,-18,-179
                D,=1+1,r,40,,
                """.formatted(SCRIPT, LONG));
        String peaks = Stream.of("A", "B", "C", "D")
                .map(id -> Samples.rows(id, 25))
                .collect(Collectors.joining("", "station,year,peak\n", "D,1990,much\n"));
        Floodstat.analyse(
                        folder,
                        peaks,
                        "input.stations=" + stations,
                        "publish=[tables,stations,site]",
                        "map.attribution='" + SCRIPT + "'")
                .expect(3);
    }

    @AfterEach
    void noErrorAndNoOtherHost() {
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).allMatch(address -> address.startsWith("http://127.0.0.1:"));
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    private static String onDisk(String page) {
        return folder.resolve("reports").toUri() + page;
    }

    private static Path download(String name) throws Exception {
        browser.find("a[download][href$='" + name + "']").click();
        Path file = folder.resolve("downloads").resolve(name);
        while (!Files.exists(file) || Files.size(file) == 0) {
            Thread.sleep(20);
        }
        return file;
    }

    @Test
    void searchMapChartAndDownloadsGiveTheSameFlood() throws Exception {
        double expected = Floodstat.table(folder, "design")
                .where("station", "B")
                .where("return_period", "100")
                .number("discharge");
        try (Serving server = new Serving(folder.resolve("job.yaml"))) {
            browser.open("http://127.0.0.1:" + server.port() + "/", 1200);
            browser.find("#search").sendKeys("bale", Keys.ENTER);
            assertThat(browser.texts("#list tbody a")).containsExactly("B");
            assertThat(Double.parseDouble(browser.texts(".popup dd").get(2))).isCloseTo(expected, within(0.5));
            browser.focused().sendKeys(Keys.ENTER);

            assertThat(Double.parseDouble(browser.texts(".figures dd").get(0).replace(" m³/s", "")))
                    .isCloseTo(expected, within(0.5));
            browser.find(".years .plot").sendKeys(Keys.END, Keys.ARROW_LEFT);
            assertThat(browser.texts(".years .reading b").get(0)).isEqualTo("1974");
            assertThat(Double.parseDouble(browser.texts(".years .reading b").get(1)))
                    .isCloseTo(
                            Csv.read(folder.resolve("peaks.csv"))
                                    .where("station", "B")
                                    .where("year", "1974")
                                    .number("peak"),
                            within(0.5));
            browser.find(".chart:not(.years) .plot").click();
            assertThat(browser.texts(".reading span")).contains("Return period (years)");

            assertThat(Csv.read(download("B.csv")).where("return_period", "100").number("discharge"))
                    .isEqualTo(expected);
            assertThat(centuryFloods(download("B.xlsx")))
                    .isNotEmpty()
                    .first()
                    .satisfies(flood -> assertThat(flood).isCloseTo(expected, withinPercentage(1e-7)));
            assertThat(browser.requests()).isNotEmpty().allMatch(address -> address.startsWith("http://127.0.0.1:"));
        }
    }

    private static List<Double> centuryFloods(Path workbook) throws IOException {
        List<Double> floods = new ArrayList<>();
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(workbook))) {
            book.getSheetAt(0).forEach(row -> {
                if (row.getCell(0) != null
                        && row.getCell(0).getCellType() == CellType.NUMERIC
                        && row.getCell(0).getNumericCellValue() == 100) {
                    floods.add(row.getCell(1).getNumericCellValue());
                }
            });
        }
        return floods;
    }

    @Test
    void theMapWorksFromDisk() {
        browser.open(onDisk("index.html"), 1200);
        assertThat(browser.texts("#unplaced, .leaflet-control-scale-line"))
                .containsExactly("50 km", "Stations without a position on the map: 1 of 4.");
        browser.find("#map").click();
        assertThat(browser.texts(".popup a")).containsExactly("Bâle (B)");

        browser.find("#search").sendKeys("bale");
        assertThat(browser.find(".leaflet-graticule-pane canvas").getDomAttribute("style"))
                .as("the graticule is drawn anew after a zoom, and not left stretched")
                .doesNotContain("scale");
        browser.find("#search").sendKeys(Keys.BACK_SPACE.toString().repeat(4));

        browser.find("#themes label:last-child").click();
        browser.find("#list th:nth-last-child(2) button").sendKeys(Keys.ENTER);
        assertThat(browser.texts("#list tbody a")).hasSize(4).startsWith("D");
        assertThat(browser.texts("#legend label:last-child")).containsExactly("check before use(1)");
        browser.find("#legend label:last-child input").sendKeys(Keys.SPACE);
        assertThat(browser.texts("#list tbody a")).containsExactlyInAnyOrder("A", "B", "C");
        assertThat(folder.resolve("reports/stations/D.html")).content().contains("check before use");
    }

    @Test
    void oddNamesStayTextAndFitAPhone() {
        browser.open(onDisk("index.html#station=A"), 360);
        assertThat(browser.texts("#list td:nth-child(2)")).containsExactly(SCRIPT, "Bâle", LONG, "=1+1");
        assertThat(browser.texts(".popup a")).containsExactly(SCRIPT + " (A)");
        assertThat(browser.find(".leaflet-control-attribution").getText()).contains(SCRIPT);
        for (String page : List.of("index.html#station=C", "regions/r.html", "stations/C.html")) {
            browser.open(onDisk(page), 360);
            assertThat(browser.overflows()).as(page).isFalse();
        }
        assertThat(browser.texts("title, h1")).containsOnly(LONG + " (C)");
        assertThat(Csv.read(folder.resolve("reports/station-list.csv"))
                        .where("station", "D")
                        .text("name"))
                .isEqualTo("'=1+1");
    }
}
