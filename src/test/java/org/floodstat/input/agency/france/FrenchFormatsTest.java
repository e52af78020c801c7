package org.floodstat.input.agency.france;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floodstat.input.Read;
import org.floodstat.input.agency.Values;
import org.floodstat.input.entry.InputRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small synthetic files in the layouts of Hub'Eau and HydroPortail. The expected values are those in the files. */
class FrenchFormatsTest {
    private static final String HEADINGS =
            "code_site;code_station;date_obs_elab;resultat_obs_elab;code_statut;code_qualification;grandeur_hydro_elab|";

    @TempDir
    Path folder;

    private Read read(String text) throws IOException {
        return Read.text(folder, InputRole.PEAKS, text);
    }

    @ParameterizedTest
    @CsvSource({
        "QmJ,A123456701 2001-03-01 8400 l/s mean",
        "QmnJ,A123456701 2001-03-01 8400 l/s mean",
        "QIXnJ,A123456701 2001-03-01 8400 l/s",
        "QIXM,A123456701 2001-03 8400 l/s monthly"
    })
    void theQuantitySettlesTheSampling(String quantity, String value) throws IOException {
        assertThat(Values.of(read(HEADINGS + "A1234567;A123456701;2001-03-01;8400.0;16;20;" + quantity)))
                .containsExactly(value);
    }

    @ParameterizedTest
    @CsvSource({
        "QmM,monthly means",
        "QINM,minima",
        "QINnJ,minima",
        "HIXM,water level",
        "HIXnJ,water level",
        "'',set sampling"
    })
    void whatGivesNoFloodsIsRefusedWithOneMessage(String quantity, String message) throws IOException {
        String row = "A1234567;A123456701;2001-03-01;8400.0;16;20;" + quantity + "|";

        assertThat(Values.refusal(read(HEADINGS + row + row))).contains(message);
    }

    @Test
    void onlyTheQualificationMakesAValueDoubtful() throws IOException {
        Read read = read(
                HEADINGS
                        + "A1234567;;2001-03-01;1;12;20;QmnJ|A1234567;;2001-03-02;2;12;16;QmnJ|A1234567;;2001-03-03;3;16;12;QmnJ");

        assertThat(Values.of(read)).hasSize(3).allMatch(value -> value.startsWith("A1234567 "));
        assertThat(read.messages()).containsPattern("note.*2 provisional").containsPattern("warning.*1 doubtful");
    }

    @Test
    void realTimeJsonLeavesOutTheLevels() throws IOException {
        Read read = read("""
                {"count": 2, "next": null, "data": [
                 {"code_station": "A123456701", "grandeur_hydro": "H", "date_obs": "2025-07-17T12:00:00Z", "resultat_obs": 950.0},
                 {"code_station": "A123456701", "grandeur_hydro": "Q", "date_obs": "2025-07-17T12:00:00Z", "resultat_obs": 129.0}]}""");

        assertThat(Values.of(read)).containsExactly("A123456701 2025-07-17T12:00Z 129 l/s");
        assertThat(read.messages()).contains("1 rows of water level").doesNotContain("page");
    }

    @Test
    void theNameOfAnExportGivesStationAndQuantity() throws IOException {
        assertThat(Values.of(export("QmnJ(n=1_non-glissant)", "m³/s")))
                .containsExactly("A123456701 2001-03-02 4.48 m3/s mean");
        assertThat(Values.of(export("QIXnJ(n=1_non-glissant)", "l/s")))
                .containsExactly("A123456701 2001-03-02 4.48 l/s");
        assertThat(Values.refusal(export("QmnJ(n=3_glissant)", "m³/s"))).contains("3 days");
        assertThat(Values.refusal(export("H", "m"))).contains("not a unit of discharge");
    }

    private Read export(String quantity, String unit) throws IOException {
        Path file = folder.resolve("A123456701_" + quantity + ".csv");
        String export = """
                "Date (TU)","Valeur (en %s)","Statut","Qualification","Méthode"
                2001-03-02T00:00:00.000Z,"4.48","12",20,8""".formatted(unit);
        return Read.file(Files.writeString(file, export), InputRole.FLOWS);
    }
}
