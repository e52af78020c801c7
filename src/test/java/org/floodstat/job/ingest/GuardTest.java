package org.floodstat.job.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What must be held and what must pass follows from how each delivery is made. */
class GuardTest {
    private static final String PEAKS = "peaks.csv";
    private static final String STATIONS = "stations.csv";
    private static final Consent REMOVAL = new Consent(true, false, false);
    private static final Consent ANY = new Consent(false, true, false);

    @TempDir
    Path folder;

    private Nights nights;

    @BeforeEach
    void firstNight() throws IOException {
        nights = new Nights(folder);
        assertThat(nights.run()).isEmpty();
    }

    @AfterEach
    void close() {
        nights.close();
    }

    private static Arguments edit(String text, IOConsumer<Nights> edit) {
        return Arguments.of(text, edit);
    }

    private static void sortByDate(Nights nights) throws IOException {
        nights.editRows(PEAKS, rows -> rows.sorted(Comparator.comparing(row -> row.substring(2))));
    }

    private static void swap(Nights nights, String file) throws IOException {
        nights.replace(file, "^A,", "#");
        nights.replace(file, "^B,", "A,");
        nights.replace(file, "^#", "B,");
    }

    static Stream<Arguments> accidents() {
        return Stream.of(
                edit("a factor of 0.02833", n -> n.scale(PEAKS, ".*", 1 / 35.3)),
                edit("a factor of 1000", n -> n.scale(PEAKS, "C,.*", 1000)),
                edit("a factor of 0.1", n -> n.scale(PEAKS, ".,2019.*", 0.1)),
                edit("a factor of 1.1", n -> n.scale(PEAKS, "[A-D],.*", 1.1)),
                edit("to 0", n -> n.scale(PEAKS, ".*", 0)),
                edit("a factor of 0.001", n -> n.replace(PEAKS, "m3/s", "l/s")),
                edit("moved by 36", n -> n.replace(PEAKS, ",20(\\d\\d)-", ",21$1-")),
                edit("moved by 31 d", n -> n.replace(PEAKS, "-03-", "-04-")),
                edit("those that B had", n -> swap(n, PEAKS)),
                edit("those that B had", n -> swap(n, STATIONS)),
                edit("unlike the stored ones", n -> n.replace(PEAKS, "^(C,.*,)\\d(\\d)(\\d)\\.", "$12$3$2.")),
                edit(
                        "times the largest",
                        n -> n.editRows(
                                PEAKS,
                                rows -> Stream.concat(
                                        rows,
                                        Stream.of(
                                                "A,2020-03-01,7000",
                                                "B,2020-03-01,8000",
                                                "C,2020-03-01,9000",
                                                "Z,2020-03-01,9000")))),
                edit("ended in 2019", n -> n.remove(PEAKS, "[E-H],2019.*")),
                edit("3 of 30 are gone", n -> n.remove(PEAKS, ".,199[0-2].*")),
                edit("nothing is left", n -> n.remove(PEAKS, "D,.*")),
                edit("cut off within a line", n -> n.cut(PEAKS, 5)),
                edit("cut off within a line", n -> n.cut(PEAKS, 25)),
                edit("cut off within a line", n -> {
                    n.cut(PEAKS, 25);
                    n.rename(PEAKS, "peaks-2.csv");
                }),
                edit("a factor of 10", n -> {
                    n.scale(PEAKS, "C,.*", 10);
                    n.rename(PEAKS, "other.csv");
                    n.replace("job.yaml", "peaks\\*", "other");
                }),
                edit("missing, empty or unreadable", n -> Files.delete(n.file(PEAKS))),
                edit("missing, empty or unreadable", n -> n.replace("job.yaml", "stations.csv", "statoins.csv")),
                edit("cut off within a line", n -> n.cut(STATIONS, 3)),
                edit("metadata are gone", n -> n.remove(STATIONS, "L,.*")),
                edit("values of area_km2 are gone", n -> n.replace(STATIONS, ",[^,\n]*$", "")),
                edit("values of area_km2 have changed", n -> n.scale(STATIONS, ".*", 100)),
                edit("historical floods are gone", n -> n.remove("history.csv", "[J-L],.*")),
                edit("historical floods have changed", n -> n.scale("history.csv", ".*", 35.3)),
                edit("decisions are gone", n -> n.remove("decisions.csv", ".*")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("accidents")
    void anAccidentIsHeldEveryNightUntilItIsAccepted(String message, IOConsumer<Nights> accident) throws IOException {
        Map<String, List<String>> good = nights.stored();
        accident.accept(nights);
        for (int night = 0; night < 3; night++) {
            assertThat(nights.run()).anyMatch(error -> error.contains(message));
            assertThat(nights.stored()).isEqualTo(good);
            assertThat(nights.stale()).isNotEmpty();
        }
        assertThat(nights.run(ANY)).isEmpty();
        assertThat(nights.notices())
                .anyMatch(line -> line.startsWith("Accepted with --accept") && line.contains(message));
        assertThat(nights.stored()).isNotEqualTo(good);
        assertThat(nights.stale()).isEmpty();
        assertThat(nights.run()).isEmpty();
    }

    static Stream<Arguments> ordinaryWork() {
        return Stream.of(
                edit("a new year", n -> n.replace(PEAKS, "^(.),2019.*", "$0\n$1,2020-01-01,450")),
                edit("the running year grows", n -> n.scale(PEAKS, ".,2019.*", 3)),
                edit("two deleted peaks", n -> n.remove(PEAKS, "A,1995.*|L,2019.*")),
                edit("a corrected slip", n -> n.scale(PEAKS, "A,1995.*", 0.1)),
                edit("re-rated stations", n -> {
                    n.scale(PEAKS, "A,.*", 1.5);
                    n.scale(PEAKS, "B,.*", 0.8);
                    n.scale(PEAKS, "C,.*", 1.1);
                }),
                edit("rounding", n -> n.replace(PEAKS, "\\.\\d+$", "")),
                edit("another unit", n -> {
                    n.scale(PEAKS, ".*", 1000);
                    n.replace(PEAKS, "m3/s", "l/s");
                }),
                edit("years for dates", n -> {
                    n.replace(PEAKS, "-03-\\d\\d", "");
                    n.replace(PEAKS, "date", "year");
                }),
                edit("another order", GuardTest::sortByDate),
                edit("a renamed and edited file", n -> {
                    n.remove(PEAKS, "A,1995.*");
                    n.rename(PEAKS, "peaks-2.csv");
                }),
                edit("a split file", n -> {
                    Files.copy(n.file(PEAKS), n.file("peaks-2.csv"));
                    n.remove(PEAKS, ".,20.*");
                    n.remove("peaks-2.csv", ".,19.*");
                }),
                edit("new ids", n -> {
                    for (String file : List.of(PEAKS, STATIONS, "history.csv", "decisions.csv")) {
                        n.replace(file, "^(.),", "CH$1,");
                    }
                }),
                edit(
                        "a row typed without a line break",
                        n -> Files.writeString(n.file(PEAKS), "A,2020-03-01,200", StandardOpenOption.APPEND)),
                edit("new regions and revised areas", n -> {
                    n.replace(STATIONS, ",r(\\d)", ",basin $1");
                    n.scale(STATIONS, ".*", 1.05);
                }),
                edit("one blanked cell", n -> n.replace(STATIONS, "Gauge C", "")),
                edit("a withdrawn decision", n -> n.remove("decisions.csv", "L,.*")),
                edit("revised decisions", n -> n.replace("decisions.csv", ",19", ",18")),
                edit("history taken out of the job", n -> n.replace("job.yaml", "  historical.*", "")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ordinaryWork")
    void ordinaryWorkPasses(String what, IOConsumer<Nights> work) throws IOException {
        work.accept(nights);
        assertThat(nights.run()).isEmpty();
        assertThat(nights.stale()).isEmpty();
    }

    @Test
    void allowingRemovalLetsOnlyLossesPass() throws IOException {
        nights.remove(PEAKS, "D,.*");
        nights.scale(PEAKS, "C,.*", 1000);
        assertThat(nights.run(REMOVAL)).singleElement().asString().contains("station C");
        assertThat(nights.stale()).containsExactly("C");
    }

    @Test
    void theOtherStationsGoOnAndAMendedFileEndsTheHold() throws IOException {
        Map<String, List<String>> good = nights.stored();
        nights.scale(PEAKS, "C,.*", 1024);
        nights.remove(PEAKS, "A,1995.*");
        assertThat(nights.run()).hasSize(1);
        assertThat(nights.stored().get("A")).hasSize(good.get("A").size() - 1);
        nights.scale(PEAKS, "C,.*", 1 / 1024.0);
        assertThat(nights.run()).isEmpty();
        assertThat(nights.stale()).isEmpty();
    }

    @Test
    void aVersionThatNoGuardSawIsNotTheLastGoodOne() throws IOException {
        Map<String, List<String>> good = nights.stored();
        nights.scale(PEAKS, ".*", 35);
        nights.read();
        nights.remove(PEAKS, "A,1995.*");
        assertThat(nights.run()).isNotEmpty();
        assertThat(nights.stored()).isEqualTo(good);
    }

    @Test
    void aFileThatNeverEndsWithALineBreakIsCutIfItsLastNumberIs() throws IOException {
        nights.cut(PEAKS, 1);
        assertThat(nights.run()).isEmpty();
        assertThat(nights.notices()).singleElement().asString().contains("no longer ends with a line break");
        nights.replace(PEAKS, "\nL,2019.*", "");
        assertThat(nights.run()).isEmpty();
        nights.cut(PEAKS, 4);
        assertThat(nights.run()).singleElement().asString().contains("cut off");
    }

    @Test
    void otherFilesOnTheCommandLineReplaceTheLastOnesWithANotice() throws IOException {
        nights.scale(PEAKS, ".*", 10);
        nights.rename(PEAKS, "other.csv");
        nights.replace("job.yaml", "peaks\\*", "other");
        assertThat(nights.run(new Consent(false, false, true))).isEmpty();
        assertThat(nights.notices()).singleElement().asString().contains("no longer used: peaks.csv");
    }

    @Test
    void aRunWithoutUsableInputFailsAndKeepsTheLastGoodInput() throws IOException {
        nights.replace("job.yaml", "peaks\\*", "paeks*");
        assertThatThrownBy(nights::run).hasMessageContaining("no usable input");
        nights.replace("job.yaml", "paeks", "peaks");
        nights.scale(PEAKS, ".*", 10);
        assertThat(nights.run()).singleElement().asString().contains("a factor of 10");
    }

    @Test
    void anExceptionInAReaderReachesTheLogWithItsTrace() throws IOException {
        Files.write(nights.file(PEAKS), HexFormat.of().parseHex("504b030400000000"));
        nights.run();
        assertThat(nights.notices()).anyMatch(line -> line.startsWith("ingest: peaks.csv") && line.contains("\tat "));
    }

    private void writeSeries(String file, int firstDay, int days, int lateDays, double factor) throws IOException {
        List<String> lines = new ArrayList<>(List.of("station,date,discharge (m3/s)"));
        for (int day = firstDay; day < firstDay + days; day++) {
            lines.add("S," + LocalDate.of(2000, 1, 1).plusDays(day + lateDays) + ","
                    + (float) (factor * (1 + day * 7919 % 1009)));
        }
        nights.write(file, lines);
    }

    @Test
    void aSeriesMayRollOnButNotShiftOrChangeItsScale() throws IOException {
        nights.write("job.yaml", List.of("input: {flows: 'flows*.csv'}"));
        writeSeries("flows.csv", 0, 800, 0, 1);
        assertThat(nights.run()).isEmpty();
        writeSeries("flows.csv", 100, 800, 0, 1);
        assertThat(nights.run()).isEmpty();
        writeSeries("flows.csv", 100, 800, 1, 1);
        assertThat(nights.run()).singleElement().asString().contains("moved by 1 d");
        writeSeries("flows.csv", 100, 800, 0, 1000);
        assertThat(nights.run()).singleElement().asString().contains("a factor of 1000");
    }

    @Test
    void aHeldStationStillTakesInAFileOfLaterValues() throws IOException {
        nights.write("job.yaml", List.of("input: {flows: 'flows*.csv'}"));
        writeSeries("flows-1.csv", 0, 800, 0, 1);
        nights.run();
        Files.delete(nights.file("flows-1.csv"));
        writeSeries("flows-2.csv", 800, 10, 0, 1);
        assertThat(nights.run()).hasSize(1);
        assertThat(nights.stored().get("S")).hasSize(2);
    }
}
