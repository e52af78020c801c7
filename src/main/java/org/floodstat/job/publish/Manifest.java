package org.floodstat.job.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.floodstat.job.file.InputFile;
import org.floodstat.job.workspace.RunData;
import org.floodstat.job.workspace.Version;
import org.floodstat.report.PrintableText;
import org.floodstat.report.StagedFolder;
import tools.jackson.databind.json.JsonMapper;

/** The content of {@code run.json}: the version, settings, input checksums and timings of a run. */
public record Manifest(
        String version,
        long run,
        String started,
        int seed,
        Map<String, String> settings,
        List<Input> inputs,
        Map<String, Double> seconds) {
    record Input(String role, String file, String sha256) {}

    public static Manifest of(
            RunData run,
            int seed,
            Map<String, String> settings,
            Map<InputFile, String> checksums,
            Map<String, Double> seconds) {
        List<Input> inputs = checksums.entrySet().stream()
                .map(input -> new Input(
                        input.getKey().role().key(), input.getKey().source().name(), input.getValue()))
                .toList();
        return new Manifest(
                Version.current(),
                run.number(),
                run.started().truncatedTo(ChronoUnit.SECONDS).toString(),
                seed,
                settings,
                inputs,
                seconds);
    }

    public void write(StagedFolder output) throws IOException {
        Files.writeString(
                output.stage("run.json"),
                PrintableText.encodable(JsonMapper.shared()
                                .writerWithDefaultPrettyPrinter()
                                .writeValueAsString(this)) + "\n");
    }
}
