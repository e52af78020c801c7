package org.floodstat.job.ungauged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.floodstat.Csv;
import org.floodstat.Samples;
import org.floodstat.Shared;
import org.floodstat.cli.Floodstat;
import org.floodstat.hydrology.distribution.Family;
import org.floodstat.hydrology.numeric.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UngaugedJobTest {
    @TempDir
    Path folder;

    @Test
    void givesTheGuidesPrintedValues() {
        Floodstat.job(Shared.path("jobs/swiss-guide.yaml"), folder).expect(0);
        Csv estimates = Floodstat.table(folder, "estimates");
        for (Map<String, String> row :
                Csv.read(Shared.path("data/swiss-guide/expected.csv")).rows()) {
            assertThat(estimates
                            .where("site", row.get("site"))
                            .where("method", row.get("method"))
                            .where("return_period", row.get("return_period"))
                            .number("discharge"))
                    .as(row.toString())
                    .isCloseTo(
                            Double.parseDouble(row.get("discharge")),
                            withinPercentage(row.get("method").equals("travel-time") ? 5 : 2));
        }
    }

    @Test
    void namesWhatIsWrongOrMissingAndGoesOn() throws IOException {
        Files.writeString(folder.resolve("sites.csv"), "site;area_km2;runoff_coefficient\n=A;2,5;0,2\nB;3;20\n");
        Files.writeString(
                folder.resolve("weights.csv"), "site,method,weight,reason\n=A,mueller,0,karst\nC,koella,1,why\n");
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "kind: ungauged\nlanguage: de\ninput: {sites: sites.csv, weights: weights.csv}\n");
        assertThat(Floodstat.job(job, folder).expect(3).err())
                .contains("sites.csv:3", "runoff_coefficient is 20", "weights.csv:3", "not in the table of sites");
        Csv mueller = Floodstat.table(folder, "estimates").where("method", "mueller");
        assertThat(mueller.where("site", "B").text("note")).isEqualTo("missing: runoff_coefficient");
        assertThat(mueller.where("site", "'=A").where("used", "false").text("note"))
                .contains("karst");
        assertThat(folder.resolve("reports/ungauged.xlsx")).isNotEmptyFile();
    }

    /** Taubmann's flood is worked by hand: 2 km2 times 1.2, 3 and 0.9. */
    @ParameterizedTest
    @CsvSource({"-0.3, sealed_area_km2 is -0.3", "some, \"some\""})
    void aRejectedInputIsNotReplacedByItsDefault(String sealed, String error) throws IOException {
        Files.writeString(folder.resolve("sites.csv"), """
                site,area_km2,sealed_area_km2,channel_length_km,wetting_volume_mm,rain_1h_100_mm,rain_24h_100_mm,\
                taubmann_y_100,taubmann_x_100_15min,taubmann_x_100_60min,taubmann_z_15min,taubmann_z_60min,stricker_k
                A,2,%s,6,30,62,150,3,1.3,1.2,0.6,0.9,23
                """.formatted(sealed));
        Path job = Files.writeString(folder.resolve("job.yaml"), "kind: ungauged\ninput: {sites: sites.csv}\n");
        assertThat(Floodstat.job(job, folder).expect(3).err())
                .contains("sites.csv:2", error, "did you mean strickler_k?");
        assertThat(Floodstat.table(folder, "problems")
                        .where("code", "column-as-descriptor")
                        .rows())
                .hasSize(1);
        Csv estimates = Floodstat.table(folder, "estimates");
        assertThat(estimates.where("method", "koella").text("note")).isEqualTo("missing: sealed_area_km2");
        assertThat(estimates.where("method", "taubmann").number("discharge")).isCloseTo(6.48, within(1e-9));
    }

    /** The bounds are the aims: no worse than the best method, and within four points of 80%. */
    @Test
    void theSynthesisOnTheSwissNetworkBeatsEachMethodAndItsIntervalHolds() throws IOException {
        Files.writeString(folder.resolve("sites.csv"), "site,area_km2\nnew,150\n");
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "kind: ungauged\ninput: {sites: sites.csv, peaks: '%s', stations: '%s'}\n"
                        .formatted(
                                Shared.path("data/switzerland/peaks.csv"),
                                Shared.path("data/switzerland/stations.csv")));
        Floodstat.job(job, folder).expect(0);
        Csv scores = Floodstat.table(folder, "method-scores").where("return_period", "100");
        Csv synthesis = scores.where("method", "synthesis");
        assertThat(scores.rows())
                .hasSize(6)
                .allSatisfy(row ->
                        assertThat(Double.parseDouble(row.get("fse"))).isGreaterThanOrEqualTo(synthesis.number("fse")));
        assertThat(synthesis.number("covered")).isBetween(76.0, 84.0);
    }

    /** Exact: every gauge has the same record, scaled by the area to the power of 0.8. */
    @Test
    void calibratesOnANetwork() throws IOException {
        double[] record = Samples.of(Family.GEV.create(1, 0.3, -0.1), 30, Draws.of(1, "network"));
        StringBuilder peaks = new StringBuilder("station,year,peak\n");
        StringBuilder stations = new StringBuilder("station,area_km2,mean_slope\n");
        for (int area = 20; area <= 400; area += 20) {
            stations.append("G" + area + "," + area + (area == 20 ? ",12\n" : ",0.1\n"));
            for (int i = 0; i < record.length; i++) {
                peaks.append("G" + area + "," + (1951 + i) + "," + record[i] * Math.pow(area, 0.8) + "\n");
            }
        }
        Files.writeString(folder.resolve("peaks.csv"), peaks);
        Files.writeString(folder.resolve("stations.csv"), stations);
        Files.writeString(folder.resolve("sites.csv"), "site,area_km2\nnew,150\n");
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "kind: ungauged\ninput: {sites: sites.csv, peaks: peaks.csv, stations: stations.csv}\n");
        assertThat(Floodstat.job(job, folder).expect(0).err()).contains("mean_slope is 12", "G20");
        assertThat(Floodstat.table(folder, "workings")
                        .where("return_period", "100")
                        .where("quantity", "b")
                        .number("value"))
                .isCloseTo(0.8, within(1e-6));
        assertThat(Floodstat.table(folder, "estimates")
                        .where("method", "synthesis")
                        .text("note"))
                .contains("moments", "bad7", "index-flood");
        assertThat(Floodstat.table(folder, "method-scores")
                        .where("method", "giub96-area")
                        .where("return_period", "100")
                        .number("fse"))
                .isCloseTo(1, within(1e-6));
    }
}
