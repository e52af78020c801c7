package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.floodstat.cli.Serving;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.WsDrDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

class ReportsTest {
    @TempDir
    static Path folder;

    static final String PEAKS = Stream.of("A", "B", "C", "D", "E", "<b>&")
            .map(id -> Samples.rows(id, 25))
            .collect(Collectors.joining("", "station,year,peak\n", "B,1949,0\n"));

    private static void publish(Path target, String peaks, String... settings) throws IOException {
        Path table = Files.writeString(
                Files.createDirectories(target).resolve("stations.csv"),
                "station,name,region,area_km2,x_m,y_m\nA,Aarau,r,10,0,0\nB,Bâle,r,20,900,0\nC,Coire,r,30,0,500\nD,,r,40,,\nE,,r,50,,\n<b>&,<i>,r,60,,\n");
        Floodstat.analyse(
                        target,
                        peaks,
                        Stream.concat(
                                        Stream.of(
                                                "input.stations=" + table,
                                                "publish=[tables,yearbook,stations,site]",
                                                "double-mass=true",
                                                "trend=true"),
                                        Arrays.stream(settings))
                                .toArray(String[]::new))
                .expect(0);
    }

    @BeforeAll
    static void publish() throws IOException {
        publish(folder, PEAKS);
    }

    /** The schema is ECMA-376's, as compiled into POI. */
    @ParameterizedTest
    @ValueSource(strings = {"yearbook.xlsx", "stations/B.xlsx"})
    void chartsAndSheetsAreValidOoxml(String name) throws Exception {
        int charts = 0;
        try (ZipFile zip = new ZipFile(folder.resolve("reports").resolve(name).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String kind = entry.getName().replaceFirst("^xl/(\\w+)/\\w+\\.xml$", "$1");
                XmlObject xml =
                        switch (kind) {
                            case "charts" -> ChartSpaceDocument.Factory.parse(zip.getInputStream(entry));
                            case "drawings" -> WsDrDocument.Factory.parse(zip.getInputStream(entry));
                            case "worksheets" -> WorksheetDocument.Factory.parse(zip.getInputStream(entry));
                            default -> null;
                        };
                List<org.apache.xmlbeans.XmlError> errors = new ArrayList<>();
                assertThat(xml == null || xml.validate(new XmlOptions().setErrorListener(errors)))
                        .as(entry + " " + errors)
                        .isTrue();
                charts += kind.equals("charts") ? 1 : 0;
            }
        }
        assertThat(charts).isGreaterThanOrEqualTo(2);
    }

    @Test
    void usersTextStaysTextOnPages() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("reports"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".html")))
                    .hasSize(8)
                    .allSatisfy(page -> assertThat(page).content().doesNotContain("<b>", "<i>", "http", "NaN"));
        }
    }

    @Test
    void onlyTheReportsThatChangeAreRewritten(@TempDir Path other) throws IOException {
        // Four stations are too few for a pooling group, so that none depends on another.
        String peaks = PEAKS.replaceAll("(?m)^(E|<b>&),.*\n", "");
        publish(
                other,
                peaks,
                "design.blend=false",
                "language=de",
                "double-mass=false",
                "design.pool-size=5",
                "input.stations=[]");
        Map<String, Object> before = new HashMap<>();
        for (String station : List.of("A", "C")) {
            before.put(station, Files.getLastModifiedTime(other.resolve("reports/stations/" + station + ".xlsx")));
        }
        publish(
                other,
                peaks.replaceFirst("\n", "\nA,1940,120\n"),
                "design.blend=false",
                "language=de",
                "double-mass=false",
                "design.pool-size=5",
                "input.stations=[]");
        assertThat(Files.getLastModifiedTime(other.resolve("reports/stations/A.xlsx")))
                .isNotEqualTo(before.get("A"));
        assertThat(Files.getLastModifiedTime(other.resolve("reports/stations/C.xlsx")))
                .isEqualTo(before.get("C"));
        assertThat(other.resolve("reports/stations/C.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Wiederkehrperiode");
    }

    private static Optional<Path> program(String... names) {
        return Arrays.stream(System.getenv("PATH").split(java.io.File.pathSeparator, -1))
                .flatMap(place -> Arrays.stream(names).map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    @Test
    void pageWorkbookAndTableGiveTheSameFlood(@TempDir Path downloads) throws Exception {
        Optional<Path> browser = program("chromium", "chromium-browser", "google-chrome");
        Optional<Path> driver = program("chromedriver");
        assumeTrue(browser.isPresent() && driver.isPresent(), "Chromium or its driver is not installed");
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.get().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        double expected = Floodstat.table(folder, "design")
                .where("station", "B")
                .where("return_period", "100")
                .number("discharge");
        ChromeDriver chrome = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get().toFile())
                        .build(),
                options);
        try (Serving server = new Serving(folder.resolve("job.yaml"))) {
            chrome.manage().timeouts().implicitlyWait(Duration.ofSeconds(10));
            chrome.get("http://127.0.0.1:" + server.port() + "/");
            assertThat(chrome.findElements(By.cssSelector("#map circle"))).hasSize(3);
            chrome.findElement(By.id("search")).sendKeys("bale");
            assertThat(chrome.findElements(By.cssSelector("#finder tbody a")))
                    .hasSize(1)
                    .first()
                    .satisfies(link -> link.sendKeys(Keys.ENTER));
            assertThat(Double.parseDouble(chrome.findElement(By.xpath("//tr[td[1]='100']/td[2]"))
                            .getText()))
                    .isCloseTo(expected, within(0.5));
            chrome.findElement(By.cssSelector("a[download]")).click();
            while (!Files.exists(downloads.resolve("B.xlsx")) || Files.size(downloads.resolve("B.xlsx")) == 0) {
                Thread.sleep(50);
            }
        } finally {
            chrome.quit();
        }
        List<Double> floods = new ArrayList<>();
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(downloads.resolve("B.xlsx")))) {
            book.getSheetAt(0).forEach(row -> {
                if (row.getCell(0) != null
                        && row.getCell(0).getCellType() == CellType.NUMERIC
                        && row.getCell(0).getNumericCellValue() == 100) {
                    floods.add(row.getCell(1).getNumericCellValue());
                }
            });
        }
        assertThat(floods)
                .singleElement()
                .satisfies(flood -> assertThat(flood).isCloseTo(expected, withinPercentage(1e-7)));
    }
}
