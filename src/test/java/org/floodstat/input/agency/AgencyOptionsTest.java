package org.floodstat.input.agency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of a job file overrule a synthetic table in an agency's format. */
class AgencyOptionsTest {
    private static final String TABLE = """
            code_station;date_obs_elab;resultat_obs_elab;code_qualification;corrected
            A1;2001-03-01;8400;20;84
            A1;2001-03-02;9999;12;99
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            format=hubeau          => 0 => daily means, from the key sampling
            format=wsc             => 2 => not those of the format wsc
            station=B2             => 0 => (B2)
            unit=m3/s              => 0 => m3/s, from the key unit
            missing=['9999']       => 0 => from 8400 to 8400
            reject=[douteuse]      => 0 => from 8400 to 8400
            columns.peak=corrected => 0 => from 84 to 99
            """)
    void overrule(String option, int status, String shown) throws IOException {
        Path file = Files.writeString(folder.resolve("obs.csv"), TABLE);

        assertThat(Floodstat.run(
                                "check",
                                file,
                                "--set",
                                "input.options.sampling=daily-means",
                                "--set",
                                "input.options." + option)
                        .expect(status)
                        .out())
                .contains(shown);
    }
}
