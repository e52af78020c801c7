package org.floodstat.input.agency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.floodstat.Shared;
import org.floodstat.cli.Floodstat;
import org.floodstat.input.Read;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Qualifier;
import org.floodstat.input.station.ListedPeak;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reads small synthetic files in each agency's format, and real files whose expected counts are stated in the README of
 * the reference data.
 */
class AgenciesTest {
    @TempDir
    Path folder;

    @Test
    void watstoreCodesTouchTheirValues() throws IOException {
        Read read = Read.text(
                folder,
                InputRole.PEAKS,
                "Z01234567                       USGS|301234567       1962       40.04B|301234567       19210603  560007|301234567       19701103    1003");
        assertThat(read.record("01234567").peaks())
                .extracting(
                        ListedPeak::year,
                        peak -> Math.round(peak.discharge() / 0.028316846592),
                        ListedPeak::qualifiers,
                        ListedPeak::used)
                .containsExactly(
                        tuple(1921, 56_000L, List.of(Qualifier.HISTORIC), true),
                        tuple(1962, 40L, List.of(Qualifier.BELOW), true),
                        tuple(1971, 100L, List.of(Qualifier.DAM_FAILURE), false));
    }

    @Test
    void winfapNamesRejectedYearsAfterTheirStart() throws IOException {
        Read read = Read.text(
                folder,
                InputRole.PEAKS,
                "[STATION NUMBER]|99|[END]|[AM Rejected]|1970,1970|[END]|[AM Values]|19 Mar 1971,  6.5, 1.6|04 Feb 1972,  .5, 1.4|[END]");
        assertThat(read.peaks()).containsExactly("99 1972 0.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "agency_cd\tsite_no\tdatetime\t01_00060_00003\n5s\t15s\t20d\t14n\nUSGS\t7\t2012-09-01\t2.5\nUSGS\t7\t2012-09-02\tIce",
                "Stationsname;Stationsnummer;Zeitreihe;Parametereinheit;Zeitstempel;Wert\nX;7;Tagesmittel;m3/s;1980-01-01 00:00:00;2.500\nX;7;Tagesmittel;m3/s;1980-01-02 00:00:00;",
                "HZB-Nummer: ;7\nEinheit: ;m³/s\nWerte:\n01.01.1996 00:00:00 ; 2,50\n02.01.1996 00:00:00 ;Lücke",
                "Messstellen-Nr.:;7\n\"Tageswerte Abfluss [m³/s]\"\nDatum;Maximum\n1978-11-01;2,5\n1978-11-02;",
                "#SANR7|*|RINVAL9999|*|\n192011011200 2.5\n192011021200 9999",
                " ID,PARAM,Date,Flow,SYM\n7,1,1968/01/01,2.5,B\n7,2,1968/01/01,9,\n7,1,1968/01/02,,\n\nDISCLAIMER\n\"None, at all\""
            })
    void readsAValueAndAGap(String text) throws IOException {
        Read read = Read.file(Files.writeString(folder.resolve("series"), text), InputRole.FLOWS);
        assertThat(read.entries()).extracting(InputEntry::station).containsOnly("7");
        assertThat(Arrays.toString(read.readings())).isEqualTo("[2.5, NaN]");
        assertThat(read.problems()).noneMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }

    /** The id of the second of three stations is too long. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "#SANR%s|*|CUNITm3/s|*|\n200001011200 %2$d\n200001021200 %2$d\n",
                "[STATION NUMBER]\n%s\n[END]\n[AM Values]\n19 Mar 1971, %2$d\n19 Mar 1972, %2$d\n[END]\n",
                "Station %s\nBegYear 195%d\n"
            })
    void aRefusedBlockLeavesTheOtherStationsAsTheyAre(String block) throws IOException {
        String first = block.formatted("7", 1);
        String last = block.formatted("8", 2);
        Path file = folder.resolve("blocks");

        Read sound = Read.file(Files.writeString(file, first + last), InputRole.FLOWS);
        Read read =
                Read.file(Files.writeString(file, first + block.formatted("x".repeat(201), 9) + last), InputRole.FLOWS);

        assertThat(read.problems().toString()).contains("longer than the limit");
        assertThat(read.entries()).extracting(InputEntry::station).containsOnly("7", "8");
        assertThat(read.entries()).hasSameSizeAs(sound.entries());
        assertThat(read.readings()).isEqualTo(sound.readings());
        assertThat(read.peaks()).isEqualTo(sound.peaks());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            HZB-Nummer: ;%s|Einheit: ;m3/s|Werte:|01.01.199%d 00:00:00 ; 2,5|         => 8  => a second export
            Messstellen-Nr.:;%s|Abfluss [m3/s]|Datum;Maximum|197%d-11-01;2,5|         => 8  => a second export
            [STATION NUMBER]|%s|[END]|[AM Values]|19 Mar 197%d, 2.5|[END]|            => '' => names no station
            """)
    void valuesUnderAnotherHeaderNeverGoToTheFirstStation(String block, String id, String message) throws IOException {
        Read read = Read.text(folder, InputRole.FLOWS, block.formatted("7", 1) + block.formatted(id, 2));

        assertThat(read.entries()).isEmpty();
        assertThat(read.messages()).contains(message);
    }

    @Test
    void refusesWaterLevels() throws IOException {
        assertThat(Read.text(folder, InputRole.FLOWS, "HZB-Nummer: ;7|Einheit: ;cm|Werte:|01.01.1996 00:00:00 ; 250")
                        .messages())
                .contains("\"cm\" is not a unit of discharge");
    }

    @ParameterizedTest
    @CsvSource({
        "formats/usgs/mt_carmel.txt,03377500,141,141",
        "formats/usgs/sta08167000.txt,08167000,69,69",
        "formats/usgs/waterservices_peaks.txt,01594440,20,20",
        "formats/nrfa/10001.AM,10001,46,46",
        "formats/nrfa/10002.AM,10002,36,35",
        "formats/nrfa/17001.AM,17001,37,37",
        "formats/nrfa/17002.AM,17002,38,37",
        "formats/nrfa/201002.AM,201002,41,41",
        "formats/nrfa/203021.AM,203021,41,41",
        "peakfq/06655000.txt,06655000,24,24"
    })
    void readsTheRealPeaks(String file, String station, int listed, int used) {
        List<ListedPeak> peaks = Read.file(Shared.path("data/" + file), InputRole.PEAKS)
                .record(station)
                .peaks();
        assertThat(peaks).hasSize(listed).filteredOn(ListedPeak::used).hasSize(used);
    }

    @Test
    void readsKansas() {
        List<InputEntry> entries =
                Read.file(Shared.path("data/kansas/peaks.csv"), InputRole.PEAKS).entries();
        Map<String, Long> counts =
                entries.stream().collect(Collectors.groupingBy(InputEntry::station, Collectors.counting()));
        assertThat(entries).hasSize(9323);
        assertThat(counts).hasSize(291).containsKey("06866900");
        assertThat(counts.values()).filteredOn(count -> count >= 10).hasSize(235);
    }

    @Test
    void readsEveryRealSampleWithoutAnError() {
        assertThat(Floodstat.run("check", Shared.path("data/formats")).expect(0).out())
                .contains("format      xls", "format      zrxp", "109 peaks in cfs, from 1400 to 77900");
    }
}
