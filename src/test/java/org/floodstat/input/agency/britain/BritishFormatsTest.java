package org.floodstat.input.agency.britain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floodstat.hydrology.series.Observation;
import org.floodstat.input.InputReader;
import org.floodstat.input.Read;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.StationMetadata;
import org.floodstat.input.entry.Suitability;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Source;
import org.floodstat.input.station.StationAssembly;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic files in the layouts of the National River Flow Archive. */
class BritishFormatsTest {
    private static final String MAXIMA = "[STATION NUMBER]|7|[END]|[AM Rejected]|2001,2001|[END]|[AM Values]|";
    private static final String OVER_THRESHOLD =
            "[STATION NUMBER]|7|[END]|[POT Details]|Record Period,01 Oct 2000,30 Sep 2006|Threshold, 20|[End]"
                    + "|[POT Gaps]|01 Nov 2003,01 Mar 2004|[End]|[POT Rejected]|01 Jan 2005,10 Jan 2005|[End]|[POT Values]"
                    + "|05 Nov 2000, 30, 1|05 Jan 2001, 45, 1|05 Jan 2002, 25, 1|05 Jan 2005, 90, 1|05 Feb 2005, 50, 1|05 Feb 2006, 35, 1|[END]";
    private static final String PEAK_LIST =
            "\"NAME:\",\"A at B\"|\"NUMBER:\",\"7\"|DATE,STAGE (m),FLOW (m^3/s),RATING,SOURCE,COMMENT,AMAX ONLY"
                    + "|05/01/2001 00:00,1.2,45,1a,Chart,,|05/02/2001 00:00,1.1,30,1a,Chart,,|05/01/2003 00:00,0.5,12,1a,Chart,,AMAX ONLY|05/02/2005 00:00,1.3,50,1a,Chart,,";
    private static final String DESCRIPTORS =
            "<?xml version=\"1.0\"?>|<FEHDescriptors>|%s<CatchmentDescriptors grid=\"GB\" x=\"1\" y=\"2\">"
                    + "|<CatchmentCentroid grid=\"GB\" x=\"3000\" y=\"4000\"/>|<area>30.5</area><rmed_1h>13.9</rmed_1h><urbconc2000>NaN</urbconc2000>"
                    + "|</CatchmentDescriptors><CatchmentAverageDDFValues><c>-0.01</c></CatchmentAverageDDFValues></FEHDescriptors>";

    @TempDir
    Path folder;

    /** Reads pairs of a file's name and its lines, which are parted by bars. */
    private Read read(String... files) throws IOException {
        List<InputEntry> entries = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < files.length; i += 2) {
            Path file = Files.writeString(folder.resolve("file"), files[i + 1].replace('|', '\n'));
            ReadContext context =
                    InputReader.read(new Source(files[i], file), InputRole.PEAKS, ReadOptions.NONE, entries::add);
            problems.addAll(context.problems());
        }
        return new Read(entries, problems);
    }

    private static String export(String type, String rows) {
        return "file,timestamp,2024-01-01T00:00:00|station,id,7|station,name,A at B|station,descriptionGeneral,\"Weir,|1970 rebuilt\"|dataType,id,"
                + type + "|dataType,units,m3/s|data,first,2001-01-01|" + rows;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2003-10-01 03:00:00Z,90,1|2004-10-01 08:45:00Z,70,1|2005-02-01 10:00:00Z,40,1|2005-10-01 09:00:00Z,50,1",
                "01 Oct 2003,90,1|01 Oct 2004,70,1|01 Feb 2005,40,1|01 Oct 2005,50,1"
            })
    void theWaterYearEndsAtNineOClock(String rows) throws IOException {
        Read read = read("7.AM", MAXIMA + rows, "own.csv", "station,date,peak m3/s|7,2003-10-01,90");

        assertThat(read.peaks()).containsExactly("7 2003 90", "7 2004 70", "7 2005 40", "7 2006 50");
        assertThat(read.messages()).doesNotContain("warning");
    }

    @Test
    void aRejectedYearStaysRejectedBesideAnotherFile() throws IOException {
        Read read = read(
                "7.AM",
                MAXIMA + "05 Jan 2001,45,1|2002-10-01 03:00:00Z,60,1",
                "own.csv",
                "station,year,peak m3/s|7,2002,61");

        assertThat(read.peaks()).containsExactly("7 2001 45");
        assertThat(read.record("7").peaks())
                .extracting(peak -> peak.note().toString())
                .anyMatch(note -> note.startsWith("the year is rejected at 7.AM:"));
    }

    @Test
    void annualMaximaCountBeforePeaksOverAThreshold() throws IOException {
        Read read =
                read("7.AM", MAXIMA + "05 Jan 2001,44,1|05 Jan 2002,25,1", "7.CSV", PEAK_LIST, "7.PT", OVER_THRESHOLD);

        assertThat(read.peaks()).containsExactly("7 2001 44");
        assertThat(read.messages()).hasLineCount(1).contains("note: the station has annual maxima of its own");
    }

    @Test
    void aWatchedYearWithoutAPeakStayedBelowTheThreshold() throws IOException {
        Read read = read("7.PT", OVER_THRESHOLD);

        assertThat(read.peaks()).containsExactly("7 2001 45", "7 2002 25", "7 2003 20", "7 2006 35");
        assertThat(StationAssembly.of("7", read.entries(), Read.SETTINGS)
                        .data()
                        .record()
                        .observations())
                .contains(Observation.between(2003, 0, 20));
        assertThat(read.messages()).contains("has none in 2004,").containsOnlyOnce("warning");
    }

    @Test
    void theListOfPeaksGivesTheMaximaBelowTheThresholdButRevivesNoYear() throws IOException {
        assertThat(read("7.CSV", PEAK_LIST, "7.PT", OVER_THRESHOLD).peaks())
                .containsExactly("7 2001 45", "7 2002 25", "7 2003 12", "7 2006 35");
        assertThat(read("7.CSV", PEAK_LIST).messages()).contains("has none in 2002, 2004,", "raises the curve");
    }

    @Test
    void warnsOfAYearWithLongGaps() throws IOException {
        assertThat(read("7.PT", OVER_THRESHOLD.replace("05 Jan 2002", "05 Apr 2004"))
                        .messages())
                .contains("long gaps in 2004,");
    }

    @Test
    void aTableWithSeveralPeaksInManyYearsGetsOneWarning() throws IOException {
        Read read = read(
                "own.csv",
                IntStream.range(2001, 2007)
                        .mapToObj(year -> "7,%d-01-05,30|7,%1$d-03-20,40".formatted(year))
                        .collect(Collectors.joining("|", "station,date,peak m3/s|", "")));

        assertThat(read.peaks()).hasSize(6).allMatch(peak -> peak.endsWith(" 40"));
        assertThat(read.messages()).containsOnlyOnce("warning").contains("6 years have several peaks");
    }

    @Test
    void readsDailyFlowsWithTheirFlags() throws IOException {
        Read read = read("a.csv", export("gdf", "2001-01-01,2.5|2001-01-02,,M|2001-01-03,4,E|2001-01-04,9,R"));

        assertThat(Arrays.toString(read.readings())).isEqualTo("[2.5, NaN, 4.0, NaN]");
        assertThat(read.problems()).allMatch(problem -> problem.severity() == Problem.Severity.NOTE);
    }

    @Test
    void takesTheOrderOfDayAndMonthFromAllRows() throws IOException {
        assertThat(read("a.csv", export("amax-flow", "11/2/2000 10:00,45|1/25/2002 10:00,60"))
                        .peaks())
                .containsExactly("7 2001 45", "7 2002 60");
    }

    @Test
    void readsExportedPeaks() throws IOException {
        String rows = "2001-01-05T10:00:00,45|2002-10-01T03:00:00,60|2003-01-05T10:00:00,70";

        assertThat(read("a.csv", export("amax-flow", rows)).messages()).contains("rejected years");
        assertThat(read("a.csv", export("amax-flow", rows + ",R")).peaks()).containsExactly("7 2001 45", "7 2002 60");
        assertThat(read("a.csv", export("pot-flow", rows + "|2003-02-05T10:00:00,80"))
                        .peaks())
                .containsExactly("7 2001 45", "7 2002 60", "7 2003 80");
    }

    @ParameterizedTest
    @CsvSource({"amax-stage,water levels", "gmf,monthly means", "cdr,sums of rain", "gauging-flow,single gaugings"})
    void refusesOtherDataInOneMessage(String type, String content) throws IOException {
        Read read = read("a.csv", export(type, "2001-01-01,2.5|2001-02-01,3.5"));

        assertThat(read.entries()).isEmpty();
        assertThat(read.messages()).hasLineCount(1).contains("error: the file holds " + content);
    }

    @Test
    void readsDescriptorsUnderTheKeysOfACd3File() throws IOException {
        StationMetadata xml = read("000007-a-at-b.xml", DESCRIPTORS.formatted(""))
                .record("000007")
                .metadata();
        StationMetadata cd3 = read(
                        "7.CD3",
                        "[STATION NUMBER]|7|[END]|[DESCRIPTORS]|CENTROID NGR,GB,3000,4000|DTM AREA,30.5|RMED-1H,13.9|URBCONC2000,-9.999|[END]")
                .record("7")
                .metadata();

        assertThat(xml.numbers())
                .isEqualTo(cd3.numbers())
                .isEqualTo(Map.of("area_km2", 30.5, "rmed_1h", 13.9, "x_m", 3000.0, "y_m", 4000.0));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            7.xml                      => ''                                                                       => true  => true
            suitable-for-qmed/7.xml    => ''                                                                       => false => true
            suitable-for-neither/7.xml => ''                                                                       => false => false
            suitable-for-pooling/a.xml => <Station id="7"/><Suitability><QMED>no</QMED></Suitability>              => true  => false
            """)
    void readsTheSuitabilityOfAnXmlFile(String name, String elements, boolean pooling, boolean indexFlood)
            throws IOException {
        Read read = read(name, DESCRIPTORS.formatted(elements));

        assertThat(read.entries()).extracting(InputEntry::station).containsExactly("7");
        assertThat(read.record("7").suitability()).isEqualTo(new Suitability(pooling, indexFlood));
    }

    @Test
    void expandsNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "55");
        Read read = read(
                "7.xml",
                DESCRIPTORS
                        .formatted("")
                        .replace(
                                "<FEHDescriptors>",
                                "<!DOCTYPE FEHDescriptors [<!ENTITY a SYSTEM \"" + other.toUri()
                                        + "\">]><FEHDescriptors>")
                        .replace("30.5", "&a;"));

        assertThat(read.entries()).isEmpty();
        assertThat(read.messages()).contains("refers to an entity");
    }

    @Test
    void annualMaximaBringTheirDescriptorsAlong() throws IOException {
        Path maxima = Files.createFile(folder.resolve("7.am"));
        Files.createFile(folder.resolve("7.cd3"));
        Files.createFile(folder.resolve("7.xml"));
        Files.createFile(folder.resolve("8.xml"));

        assertThat(DescriptorFiles.addTo(List.of(maxima)))
                .extracting(file -> String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))
                .containsExactly("7.am", "7.cd3", "7.xml");
    }
}
