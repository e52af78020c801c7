package org.floodstat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.floodstat.Csv;
import picocli.CommandLine;

/** One command, run in this process, with what it printed. */
public record Floodstat(int status, String out, String err) {
    /** The commands by their names. */
    public static Map<String, CommandLine> commands() {
        CommandLine line = new CommandLine(Main.class);
        Main.COMMANDS.forEach(line::addSubcommand);
        return line.getSubcommands();
    }

    public static Floodstat run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Floodstat(status, out.toString(), err.toString());
    }

    /** The same as a process of its own, with both of its streams as one. */
    public static ProcessBuilder process(Object... arguments) {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return new ProcessBuilder(Stream.concat(java, Arrays.stream(arguments))
                        .map(Object::toString)
                        .toList())
                .redirectErrorStream(true);
    }

    /** Runs a job file into {@code output} and {@code reports} under a folder. */
    public static Floodstat job(Path job, Path folder, String... settings) {
        Stream<String> all = Stream.concat(
                Stream.of("output='" + folder.resolve("output") + "'", "reports='" + folder.resolve("reports") + "'"),
                Arrays.stream(settings));
        return run(Stream.concat(Stream.of("run", job), all.flatMap(setting -> Stream.of("--set", setting)))
                .toArray());
    }

    /** Analyses a text of peaks into the folder, with few samples and tables only unless the settings say otherwise. */
    public static Floodstat analyse(Path folder, String peaks, String... settings) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve("peaks.csv"), peaks);
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "input: {peaks: peaks.csv}\nsamples: 100\npublish: [tables]\nregions: {simulations: 50}\n");
        return job(job, folder, settings);
    }

    public static Csv table(Path folder, String name) {
        return Csv.read(folder.resolve("output").resolve(name + ".csv"));
    }

    public Floodstat expect(int expected) {
        assertThat(status).as(err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ");
        return this;
    }
}
