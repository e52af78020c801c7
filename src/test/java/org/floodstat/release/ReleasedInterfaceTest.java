package org.floodstat.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.floodstat.cli.Floodstat;
import org.floodstat.cli.Serving;
import org.floodstat.job.Jobs;
import org.floodstat.job.file.JobFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Fails when a released command, option, job key, route or table column is gone, or a column has moved. */
class ReleasedInterfaceTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandHasItsOptions() throws IOException {
        Map<String, CommandLine> commands = Floodstat.commands();
        for (String line : Release.lines("commands.txt")) {
            List<String> words = List.of(line.split(" ", -1));
            assertThat(commands).containsKey(words.get(0));
            assertThat(commands.get(words.get(0)).getCommandSpec().optionsMap().keySet())
                    .as(words.get(0))
                    .contains("-h", "--help", "-V", "--version", "--verbose")
                    .containsAll(words.subList(1, words.size()));
        }
    }

    @Test
    void everyJobKeyTakesItsValues() throws IOException {
        Path file = folder.resolve("job.yaml");
        for (String line : Release.lines("job-keys.txt")) {
            if (line.startsWith("{")) {
                Files.writeString(file, line);
                continue;
            }
            String[] keyAndValues = line.split("=", 2);
            for (String value : keyAndValues[1].split("\\|", -1)) {
                JobFile job = JobFile.read(file);
                job.set(keyAndValues[0] + "=" + value);
                assertThatCode(() -> Jobs.definition(job.root())).as(line).doesNotThrowAnyException();
            }
        }
    }

    @Test
    void everyRouteAnswersWithItsType() throws Exception {
        Path job = Release.workingFolder(folder);
        Floodstat.run("run", job, "--set", "publish=[yearbook, stations, site]").expect(0);
        Floodstat.run("run", job, "--republish", "2025").expect(0);
        try (Serving server = new Serving(job)) {
            for (String line : Release.lines("routes.txt")) {
                String[] routeAndType = line.split(" ", 2);
                HttpResponse<String> response = server.get(routeAndType[0]);
                assertThat(response.statusCode()).as(line).isEqualTo(200);
                assertThat(response.headers().firstValue("content-type").orElseThrow())
                        .as(line)
                        .startsWith(routeAndType[1]);
            }
        }
    }

    @Test
    void everyTableBeginsWithItsColumns() throws IOException {
        Path results = folder;
        for (String line : Release.lines("tables.txt")) {
            String[] words = line.strip().split(" ", -1);
            if (line.startsWith(" ")) {
                String header = Files.readAllLines(results.resolve("output").resolve(words[0]))
                        .get(0);
                assertThat(header.split(",", -1)).as(words[0]).startsWith(words[1].split(",", -1));
            } else {
                results = Files.createTempDirectory(folder, "job");
                Floodstat.job(Path.of(words[0]), results, Arrays.copyOfRange(words, 1, words.length))
                        .expect(0);
            }
        }
    }
}
