package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
                XmlObject xml = switch (kind) {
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
    void everyPageOffersATableAndAWorkbookFromAmongTheReports(@TempDir Path other) throws IOException {
        Floodstat.job(Path.of("jobs/ungauged.yaml"), other).expect(0);
        for (Path page : List.of(
                folder.resolve("reports/index.html"),
                folder.resolve("reports/stations/B.html"),
                folder.resolve("reports/regions/r.html"),
                other.resolve("reports/index.html"))) {
            List<Path> downloads = Pattern.compile("href=\"([^\"]*)\" download")
                    .matcher(Files.readString(page))
                    .results()
                    .map(link -> page.resolveSibling(link.group(1)).normalize())
                    .toList();
            assertThat(downloads)
                    .allMatch(file ->
                            file.startsWith(folder.resolve("reports")) || file.startsWith(other.resolve("reports")))
                    .allSatisfy(file -> assertThat(file).isNotEmptyFile())
                    .extracting(file -> FilenameUtils.getExtension(file.toString()))
                    .contains("csv", "xlsx");
        }
        assertThat(other.resolve("reports/downloads/estimates.csv"))
                .hasSameBinaryContentAs(other.resolve("output/estimates.csv"));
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
}
