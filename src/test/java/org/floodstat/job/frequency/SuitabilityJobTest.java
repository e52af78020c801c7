package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floodstat.Csv;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ten synthetic stations in one region, of which the first three are rated as unsuitable for something. */
class SuitabilityJobTest {
    @TempDir
    Path folder;

    @Test
    void aStationIsLentOnlyForWhatItSuitsUnlessADecisionIncludesIt() throws IOException {
        StringBuilder peaks = new StringBuilder("station,year,peak\n");
        StringBuilder stations = new StringBuilder("station,region,area_km2,Suitable for pooling,suitable_for_qmed\n");
        for (int i = 1; i <= 10; i++) {
            peaks.append(Samples.rows("S" + i, 20));
            stations.append("S%d,R,%d,%s,%d\n"
                    .formatted(i, 100 + 10 * i, i == 1 || i == 3 ? "no" : "yes", i == 2 || i == 3 ? 0 : 1));
        }
        Path table = Files.writeString(folder.resolve("stations.csv"), stations);
        Path decisions =
                Files.writeString(folder.resolve("decisions.csv"), "station,pooling,reason\nS3,include,new rating\n");

        Floodstat.analyse(
                        folder,
                        peaks.toString(),
                        "input.stations='" + table + "'",
                        "input.decisions='" + decisions + "'",
                        "index-model.terms=['ln(area_km2)']",
                        "distributions=[gev]",
                        "intervals=none")
                .expect(0);

        assertThat(Floodstat.table(folder, "members").column("station"))
                .contains("S2", "S3")
                .doesNotContain("S1");
        // S1 has all nine others in its group, and each of those has the eight that remain without S1.
        assertThat(Floodstat.table(folder, "pools").where("stations", "9").column("station"))
                .containsExactly("S1");
        assertThat(Floodstat.table(folder, "pools").where("stations", "8").rows())
                .hasSize(9);
        assertThat(Floodstat.table(folder, "index-validation").column("station"))
                .contains("S1", "S3")
                .doesNotContain("S2");
        Csv problems = Floodstat.table(folder, "problems");
        assertThat(problems.where("station", "S1").column("message"))
                .anyMatch(text -> text.contains("unsuitable for pooling,"));
        assertThat(problems.where("station", "S2").column("message"))
                .anyMatch(text -> text.contains("unsuitable for QMED,"));
    }
}
