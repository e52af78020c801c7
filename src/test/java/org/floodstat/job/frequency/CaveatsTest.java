package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floodstat.Csv;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.numeric.Draws;
import org.floodstat.report.Templates;
import org.floodstat.table.Messages;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One synthetic network of 80 sound stations, to which a station with each kind of fault is added. */
class CaveatsTest {
    private static final int SOUND = 80;

    @TempDir
    static Path folder;

    private static Csv century;

    /**
     * Forty years from 1951 of a GEV with a mean of about 0.4 times the area, changed by a function of year and peak.
     */
    private static String rows(String station, String random, double area, DoubleBinaryOperator change, String code) {
        double[] peaks = Samples.of(Family.GEV.create(0.33 * area, 0.1 * area, -0.1), 40, Draws.of(1, random));
        return IntStream.range(0, peaks.length)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "%s,%d,%.3f,%s\n",
                        station,
                        1951 + i,
                        change.applyAsDouble(1951 + i, peaks[i]),
                        code))
                .collect(Collectors.joining());
    }

    private static String faulty(String station, DoubleBinaryOperator change) {
        return rows(station, station, 300, change, "");
    }

    private static void analyse(Path into, double slip, String... settings) throws IOException {
        StringBuilder peaks = new StringBuilder("station,year,peak,peak_cd\n");
        StringBuilder stations = new StringBuilder("station,region,area_km2,qmed\n");
        Draws draws = Draws.of(1, "areas");
        for (int i = 0; i < SOUND; i++) {
            double area = Math.exp(5.5 + draws.normal());
            double yield = area * Math.exp(0.4 * draws.normal());
            peaks.append(rows("S" + i, "S" + i, yield, (year, peak) -> peak, ""));
            stations.append("S" + i + ",r," + area + "," + 0.367 * yield + "\n");
        }
        peaks.append(faulty("trend", (year, peak) -> peak + 4 * (year - 1951)))
                .append(faulty("steady", (year, peak) -> 110 + peak / 20))
                .append(faulty("slip", (year, peak) -> year == 1970 ? slip * peak : peak)
                        .replaceAll(slip == 0 ? "slip,1970.*\n" : "^$", ""))
                .append(faulty("chronicle", (year, peak) -> peak))
                .append(faulty("original", (year, peak) -> peak))
                .append(rows("twin", "original", 300, (year, peak) -> peak, "").replaceAll("twin,195.*\n", ""))
                .append(rows("dam", "dam", 300, (year, peak) -> peak, "6"))
                .append(rows("daily", "daily", 300, (year, peak) -> peak, "1"))
                .append(faulty("short", (year, peak) -> peak).replaceAll("short,19[6-9].*\n", ""))
                .append(faulty("outlier", (year, peak) -> year == 1970 ? 700 : peak))
                .append(faulty("bounded", (year, peak) -> year == 1970 ? 150 : 140 - 4000 / peak))
                .append(faulty("dry", (year, peak) -> year % 3 == 0 ? peak : 0))
                .append(faulty("wild", (year, peak) -> 100 * Math.pow(peak / 110, 5)));
        Stream.of(
                        "trend",
                        "steady",
                        "slip",
                        "chronicle",
                        "original",
                        "twin",
                        "dam",
                        "daily",
                        "short",
                        "outlier",
                        "bounded",
                        "dry",
                        "wild",
                        "ungauged")
                .forEach(station -> stations.append(station + ",r,300,110\n"));
        Files.writeString(Files.createDirectories(into).resolve("stations.csv"), stations);
        Files.writeString(
                into.resolve("decisions.csv"),
                "station,distribution,reason\nbounded,gev,synthetic\nwild,gev,synthetic\noutlier,gumbel,synthetic\n");
        Files.writeString(
                into.resolve("thresholds.csv"), "station,from_year,to_year,threshold\nchronicle,1851,1950,110\n");
        Stream<String> all = Stream.concat(
                Stream.of(
                        "input.stations=" + into.resolve("stations.csv"),
                        "input.decisions=" + into.resolve("decisions.csv"),
                        "input.thresholds=" + into.resolve("thresholds.csv"),
                        "distributions=[gev]",
                        "return-periods=[10, 100]"),
                Arrays.stream(settings));
        Floodstat.analyse(into, peaks.toString(), all.toArray(String[]::new)).expect(0);
    }

    @BeforeAll
    static void publish() throws IOException {
        analyse(folder, 1000, "publish=[tables, site]", "language=fr");
        century = Floodstat.table(folder, "design").where("return_period", "100");
    }

    @ParameterizedTest
    @CsvSource({
        "trend,significant-trend",
        "trend,significant-break",
        "steady,unlike-group",
        "chronicle,unlike-history",
        "slip,doubtful-peak",
        "twin,duplicate-record",
        "dam,regulated",
        "daily,daily-means",
        "short,short-record",
        "outlier,flood-too-rare",
        "bounded,curve-below-flood",
        "dry,mostly-dry",
        "wild,wide-bounds",
        "ungauged,no-gauged-record"
    })
    void eachFaultIsInTheTableOnThePageAndInTheCount(String station, String key) throws IOException {
        Messages french = new Messages("fr");
        assertThat(century.where("station", station).text("caveats").split(" ", -1))
                .contains(key);
        assertThat(folder.resolve("reports/stations/" + station + ".html"))
                .content(StandardCharsets.UTF_8)
                .contains(Templates.escape(french.text("caveat." + key)));
        assertThat(Files.readString(folder.resolve("reports/index.html")))
                .containsIgnoringCase(Templates.escape(french.text("word." + key)) + " ("
                        + century.rows().stream()
                                .filter(row -> row.get("caveats").contains(key))
                                .count() + ")");
    }

    @Test
    void fewSoundStationsHaveAny() {
        assertThat(century.rows().stream().filter(row -> row.get("station").matches("S\\d+")))
                .hasSize(SOUND)
                .filteredOn(row -> !row.get("caveats").isEmpty())
                .hasSizeLessThan(SOUND / 20);
    }

    @Test
    void aFixedCurveHasNoPredictiveFloodAndTheOthersOneAboveTheDesignFlood() {
        assertThat(century.where("station", "bounded").text("predictive")).isEmpty();
        Csv sound = century.where("station", "S0");
        assertThat(sound.number("predictive")).isStrictlyBetween(sound.number("discharge"), sound.number("upper_95"));
        assertThat(folder.resolve("reports/stations/S0.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Crue prédictive");
    }

    @Test
    void aSlipLeavesTheOtherStationsAsIfItsYearWereMissing(@TempDir Path without) throws IOException {
        analyse(without, 0);
        Csv others = new Csv(century.rows().stream()
                .filter(row -> !row.get("station").equals("slip"))
                .toList());
        Csv expected = Floodstat.table(without, "design").where("return_period", "100");
        assertThat(others.column("discharge")).isSubsetOf(expected.column("discharge"));
        for (String table : List.of("regions", "growth", "index-model", "envelope")) {
            assertThat(Floodstat.table(folder, table)).as(table).isEqualTo(Floodstat.table(without, table));
        }
    }

    @Test
    void aDuplicateLendsOnceAndIsNotPooledWithItsOriginal() {
        Csv members = Floodstat.table(folder, "pool-members");
        assertThat(members.column("member")).contains("original").doesNotContain("twin");
        assertThat(members.where("station", "twin").column("member"))
                .isNotEmpty()
                .doesNotContain("original");
        assertThat(Floodstat.table(folder, "members").column("station")).doesNotContain("twin");
        assertThat(Floodstat.table(folder, "problems").where("station", "twin").column("message"))
                .anyMatch(text -> text.contains("original"));
    }

    @Test
    void aDescriptorThatIsTheMedianFloodIsLeftOutUnlessTheJobNamesIt(@TempDir Path named) throws IOException {
        assertThat(Floodstat.table(folder, "problems").column("message")).anyMatch(text -> text.contains("qmed"));
        assertThat(Floodstat.table(folder, "index-model").column("term")).noneMatch(term -> term.contains("qmed"));

        analyse(named, 1, "descriptors=[qmed]");
        assertThat(Floodstat.table(named, "problems").column("message")).anyMatch(text -> text.contains("qmed"));
        assertThat(Floodstat.table(named, "index-model").column("term")).anyMatch(term -> term.contains("qmed"));
    }
}
