package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floodstat.Csv;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.numeric.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Twenty-four sound synthetic stations in a row, and among them records of five years with each kind of slip. */
class NeighbourCheckTest {
    private static String rows(String station, double area, int years, IntToDoubleFunction factor) {
        double[] peaks = Samples.of(Family.GEV.create(1, 0.3, -0.1), years, Draws.of(1, station));
        return IntStream.range(0, years)
                .mapToObj(i -> station + "," + (1980 + i) + ","
                        + factor.applyAsDouble(i) * Math.pow(area, 0.75) * peaks[i] + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void findsSlipsInShortRecordsAndLeavesTheSoundOnes(@TempDir Path folder) throws IOException {
        StringBuilder peaks = new StringBuilder("station,year,peak (m3/s)\n");
        StringBuilder stations = new StringBuilder("station,area_km2,x_m,y_m\n");
        for (int i = 0; i < 24; i++) {
            peaks.append(rows("S" + i, 50 + 40 * i, 20, year -> 1));
            stations.append("S" + i + "," + (50 + 40 * i) + "," + 10_000 * i + ",0\n");
        }
        Map<String, IntToDoubleFunction> shortRecords = new TreeMap<>(Map.of(
                "sound",
                year -> 1,
                "feet",
                year -> 35.3,
                "divided",
                year -> 1 / 35.3,
                "one-high",
                year -> year == 2 ? 35.3 : 1,
                "one-low",
                year -> year == 2 ? 0.001 : 1));
        int x = 5000;
        for (Map.Entry<String, IntToDoubleFunction> record : shortRecords.entrySet()) {
            peaks.append(rows(record.getKey(), 200, 5, record.getValue()));
            stations.append(record.getKey() + ",200," + x + ",0\n");
            x += 50_000;
        }
        Floodstat.analyse(
                        folder,
                        peaks.toString(),
                        "input.stations=" + Files.writeString(folder.resolve("stations.csv"), stations))
                .expect(0);

        Csv warnings = Floodstat.table(folder, "problems").where("severity", "warning");
        Map<String, String> expected = Map.of(
                "feet",
                "times larger than those of its neighbours",
                "divided",
                "times smaller than those of its neighbours",
                "one-high",
                "times larger than the others of this short record",
                "one-low",
                "times smaller than the others of this short record");
        expected.forEach((station, message) -> {
            assertThat(warnings.where("station", station).column("message")).anyMatch(text -> text.contains(message));
            assertThat(Floodstat.table(folder, "design")
                            .where("station", station)
                            .column("caveats"))
                    .allMatch(caveats -> caveats.contains("doubtful-peak"))
                    .isNotEmpty();
        });
        assertThat(warnings.column("message"))
                .filteredOn(text -> text.contains("neighbours"))
                .hasSize(expected.size());
    }
}
