package org.floodstat.job.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.commons.collections4.IterableUtils;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One synthetic network with awkward stations is published once. The expected floods are those of its design.csv. */
class PrintAndLayerTest {
    private static final String LONG_NAME = "Long name ".repeat(20).strip();

    @TempDir
    static Path folder;

    private static Floodstat run;

    @BeforeAll
    static void publish() throws IOException {
        String trending = IntStream.range(0, 30)
                .mapToObj(i -> "rising," + (1951 + i) + "," + (100 + 9 * i + i % 3 * 7) + "\n")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("peaks.csv"),
                "station,year,peak\n" + Samples.rows("=1+1", 30) + Samples.rows("bad", 30) + "bad,1990,much\n"
                        + Samples.rows("long", 30) + trending + Samples.rows("short", 6));
        Files.writeString(
                folder.resolve("stations.csv"),
                "station,name,region,area_km2,x_m,y_m\n=1+1,<script>,r,100,2600000,1200000\nbad,Rhône 江,r,200,2650000,1210000\nlong,"
                        + LONG_NAME
                        + ",r,300,2700000,1150000\nrising,Rising,r,400,2610000,1100000\nshort,Short,r,500,,\n");
        ImageIO.write(
                new BufferedImage(30, 10, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("logo.png").toFile());
        Files.writeString(
                folder.resolve("river.json"), "{\"type\": \"LineString\", \"coordinates\": [[7, 46], [8, 47]]}");
        Files.writeString(folder.resolve("job.yaml"), """
input: {peaks: peaks.csv, stations: stations.csv}
distributions: [gev]
samples: 100
regions: {simulations: 50}
publish: [tables, pdf, gis]
organisation: Synthetic office
logo: logo.png
map: {epsg: 2056, background: river.json}
""");
        run = Floodstat.run("run", folder.resolve("job.yaml"), "--edition", "first")
                .expect(3);
    }

    private static PDDocument book() throws IOException {
        return Loader.loadPDF(
                folder.resolve("reports/editions/first/yearbook.pdf").toFile());
    }

    private static String text(PDDocument book, int page) throws IOException {
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        return stripper.getText(book).replaceAll("\\s+", " ");
    }

    /** The page numbers by the titles of the bookmarks. */
    private static Map<String, Integer> bookmarks(PDDocument book) throws IOException {
        Map<String, Integer> pages = new LinkedHashMap<>();
        for (PDOutlineItem chapter :
                book.getDocumentCatalog().getDocumentOutline().children()) {
            for (PDOutlineItem item : IterableUtils.chainedIterable(List.of(chapter), chapter.children())) {
                pages.put(item.getTitle(), book.getPages().indexOf(item.findDestinationPage(book)) + 1);
            }
        }
        return pages;
    }

    private static double flood(String station) {
        return Floodstat.table(folder, "design")
                .where("station", station)
                .where("return_period", "100")
                .number("discharge");
    }

    @Test
    void theContentsAndBookmarksLeadToOnePageForEachStation() throws IOException {
        try (PDDocument book = book()) {
            Map<String, Integer> pages = bookmarks(book);
            assertThat(pages.keySet())
                    .containsSubsequence(
                            "Contents",
                            "Summary",
                            "Map",
                            "Regions",
                            "r",
                            "List of stations",
                            "Station pages",
                            "<script> (=1+1)",
                            LONG_NAME + " (long)",
                            "Method");
            assertThat(pages.get("Method") - pages.get("Station pages")).isEqualTo(5);
            assertThat(book.getNumberOfPages()).isEqualTo(pages.get("Method") + 1);
            assertThat(text(book, 1)).contains("Synthetic office", "Flood statistics");
            assertThat(text(book, pages.get("Contents")))
                    .contains(" " + pages.get("Station pages") + " " + pages.get("Method"));
            assertThat(text(book, pages.get("<script> (=1+1)")))
                    .contains(
                            "<script> (=1+1)",
                            "Return period (years)",
                            "Largest floods",
                            " 100 " + Math.round(flood("'=1+1")) + " ");
            // 1 - 0.99^50 is 0.395.
            assertThat(text(book, pages.get("Method"))).contains("100 1.0 9.6 26.0 39.5 63.4");
        }
    }

    @Test
    void theSummaryNamesTheGravestStationFirstAndSaysWhy() throws IOException {
        try (PDDocument book = book()) {
            Map<String, Integer> pages = bookmarks(book);
            assertThat(text(book, pages.get("Summary")))
                    .contains("This is the first publication")
                    .containsSubsequence(
                            "need a look: 2 of 5",
                            "bad Rhône",
                            "check before use",
                            "is not a number",
                            "rising Rising",
                            "examine",
                            "trend");
            assertThat(text(book, pages.get("Rhône 江 (bad)"))).contains("check before use", "is not a number");
        }
        assertThat(run.err()).contains("has no letters for 江");
        assertThat(Floodstat.table(folder, "stations")
                        .where("station", "rising")
                        .text("flagged_by"))
                .contains("mann-kendall");
    }

    @Test
    void fontsAreEmbeddedChartsAreDrawnAndNoTextLeavesThePage() throws IOException {
        try (PDDocument book = book()) {
            for (PDPage page : book.getPages()) {
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
                assertThat(page.getResources().getXObjectNames())
                        .hasSize(book.getPages().indexOf(page) == 0 ? 1 : 0);
            }
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    assertThat(letter.getTextMatrix().getTranslateX()).isBetween(40f, 555f);
                    assertThat(letter.getTextMatrix().getTranslateY()).isBetween(25f, 800f);
                }
            }.getText(book);
        }
    }

    @Test
    void theLayerHasThePublishedFloodsInWgs84() throws IOException {
        JsonNode features = JsonMapper.shared()
                .readTree(folder.resolve("reports/stations.geojson"))
                .path("features");
        assertThat(features).hasSize(5);
        for (JsonNode feature : features) {
            String station = feature.at("/properties/station").asString();
            assertThat(feature.at("/properties/hq100").asDouble()).isEqualTo(flood(station.replace("=", "'=")));
        }
        // The position is that which GDAL's gdaltransform gives.
        assertThat(features.at("/0/geometry/coordinates/0").asDouble()).isCloseTo(7.4386324, within(1e-6));
        assertThat(features.at("/0/geometry/coordinates/1").asDouble()).isCloseTo(46.9510828, within(1e-6));
        assertThat(features.at("/4/geometry").isNull()).isTrue();
        assertThat(run.err()).contains("1 stations have no geometry");
    }

    @ParameterizedTest
    @CsvSource({"de, Stationsblätter", "fr, Fiches des stations", "it, Schede delle stazioni"})
    void theBookIsPrintedInEveryLanguage(String language, String chapter) throws IOException {
        Floodstat.run("run", folder.resolve("job.yaml"), "--set", "language=" + language)
                .expect(3);
        try (PDDocument book =
                Loader.loadPDF(folder.resolve("reports/yearbook.pdf").toFile())) {
            assertThat(bookmarks(book)).containsKey(chapter);
            assertThat(book.getDocumentCatalog().getLanguage()).isEqualTo(language);
        }
        assertThat(Floodstat.table(folder, "problems").column("message"))
                .anyMatch(text -> text.contains("no letters for 江,"));
    }

    @Test
    void anEditionHoldsTheLogoAndTheBackground() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("output/editions/first.zip"))) {
            assertThat(zip.getPath("job.yaml"))
                    .content()
                    .contains("input/logo/logo.png", "input/map.background/river.json");
            assertThat(Files.readAllBytes(zip.getPath("input/logo/logo.png")))
                    .isEqualTo(Files.readAllBytes(folder.resolve("logo.png")));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "map.epsg=4326, a system of degrees",
        "map.epsg=7, no code that floodstat can convert",
        "map.tiles=example, takes an address",
        "map.tiles=https://localhost/{z}/{x}/{y}?key={key}, takes an address",
        "map.background=pom.xml, not valid JSON",
        "logo=pom.xml, is not a PNG or JPEG image",
        "font=missing.ttf, names no file"
    })
    void aWrongKeyIsRefused(String setting, String reason) {
        assertThat(Floodstat.run("status", folder.resolve("job.yaml"), "--set", setting)
                        .expect(2)
                        .err())
                .contains(reason);
    }
}
