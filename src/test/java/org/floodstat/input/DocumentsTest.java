package org.floodstat.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Limits;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON, XML and HTML that are in no agency's format. */
class DocumentsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"data\": [\n{\"station\": 7, \"year\": 2001, \"peak\": 12},\n{\"station\": 7, \"year\": 2002, \"peak\": 9}]}",
                "[1, 2,\n3, 4]",
                "{\"name\": \"cut off\", \"resources\": [{",
                "{\"type\": \"FeatureCollection\", \"features\": []}",
                "<?xml version=\"1.0\"?>\n<peaks>\n<peak>12</peak>\n</peaks>",
                "\n<html><body>503 Service Unavailable</body></html>"
            })
    void isRefusedIfNamedAndOtherwisePassedOver(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("download.txt"), text);

        assertRefusedWithOne(Problem.Severity.ERROR, file, true);
        assertRefusedWithOne(Problem.Severity.WARNING, file, false);
    }

    @Test
    void oneThatIsEmptyOrHasAVeryLongLineIsPassedOverToo() throws IOException {
        String filling = "1,".repeat(Limits.LINE_CHARACTERS);
        for (String text : new String[] {"", "<a b=\"c\">" + filling + "</a>", "{\"a\": [" + filling + "1]}"}) {
            assertRefusedWithOne(Problem.Severity.WARNING, Files.writeString(folder.resolve("a.json"), text), false);
        }
    }

    @Test
    void oneInAnArchiveLeavesTheDataBesideIt() throws IOException {
        Path archive = folder.resolve("delivery.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (var member : Map.of("datapackage.json", "{\"name\": \"x\"}", "7.csv", "year,peak (m3/s)\n2001,12")
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        Read read = Read.file(archive, InputRole.PEAKS);

        assertThat(read.peaks()).containsExactly("7 2001 12");
        assertThat(read.problems()).extracting(Problem::severity).containsExactly(Problem.Severity.WARNING);
    }

    @Test
    void isFoundInAFolderAndBesideAnnualMaxima() throws IOException {
        for (String name : new String[] {"7.AM", "7.PT", "7.xml", "a.geojson", "a.json", "index.html"}) {
            Files.createFile(folder.resolve(name));
        }

        assertThat(Sources.find(folder, "."))
                .extracting(file -> file.getFileName().toString())
                .containsExactly("7.AM", "7.PT", "7.xml", "a.geojson", "a.json");
        assertThat(Sources.find(folder, "7.AM")).hasSize(2);
    }

    private static void assertRefusedWithOne(Problem.Severity severity, Path file, boolean named) {
        ReadContext context = InputReader.read(
                new Source(file.getFileName().toString(), file, named), null, ReadOptions.NONE, entry -> {});

        assertThat(context.isRefused()).isTrue();
        assertThat(context.problems()).extracting(Problem::severity).containsExactly(severity);
        assertThat(context.problems().get(0).message()).contains("agency's format");
    }
}
