package org.floodstat.job.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floodstat.cli.Floodstat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min-year: 3                  | job.yaml:2: unknown key "min-year"; did you mean "min-years"?
            regions: {simulation: 3}     | did you mean "regions.simulations"?
            distributions: [gumbell]     | job.yaml:2: distributions has no value "gumbell"; did you mean "gumbel"?
            return-periods: [1]          | takes a number from 1.001
            confidence: [95]             | takes a number from 0.01 to 0.999, not "95"
            samples: 100.5               | takes a whole number
            distributions: []            | is empty
            input: {}                    | is given twice
            title: [a                    | is not valid YAML
            title: &a [*a]               | passes the limit
            """)
    void refusesWithLineAndRemedy(String line, String message) throws IOException {
        Path job = Files.writeString(folder.resolve("job.yaml"), "input: {peaks: [a.csv]}\n" + line + "\n");
        assertThat(Floodstat.run("run", job).expect(2).err()).contains(message);
    }

    @Test
    void pathsAreRelativeToWhereTheyWereWritten() throws IOException {
        JobFile job =
                JobFile.read(Files.writeString(folder.resolve("job.yaml"), "\uFEFFoutput: here\nreports: here\n"));
        job.set("reports=there");
        assertThat(job.root().path("output")).contains(folder.resolve("here"));
        assertThat(job.root().path("reports")).contains(Path.of("there").toAbsolutePath());
    }
}
