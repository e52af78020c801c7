package org.floodstat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell launcher, with a script in place of Java that prints a version or the charset of its locale. */
class LauncherTest {
    @TempDir
    Path folder;

    private String launch(String version, Map<String, String> locale, int status) throws Exception {
        Path java = Files.writeString(
                Files.createDirectories(folder.resolve("jdk/bin")).resolve("java"), """
                #!/bin/sh
                if [ "$1" = -version ]; then echo 'openjdk version "%s" 2024-01-16' >&2; else locale charmap; fi
                """.formatted(version));
        assertThat(java.toFile().setExecutable(true)).isTrue();
        ProcessBuilder builder = new ProcessBuilder(
                "sh",
                Files.copy(Path.of("floodstat"), folder.resolve("floodstat")).toString());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().putAll(locale);
        Process process = builder.redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isEqualTo(status);
        return printed;
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"1.8.0_392", "9", "11.0.22", "17.0.15", "24.0.2"})
    void refusesAnOldJava(String version) throws Exception {
        assertThat(launch(version, Map.of(), 1)).contains("needs Java 25", version);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void takesTheVersionFromTheReleaseFileWhereThereIsOne() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("jdk")).resolve("release"), "JAVA_VERSION=\"11.0.1\"\n");
        assertThat(launch("25", Map.of(), 1)).contains("11.0.1");
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource({"25, TZ, UTC", "25.0.3, LC_ALL, C", "26.0.1, LANG, POSIX", "30-ea, LANG, xx_XX.UTF-8"})
    void givesANewJavaALocaleThatKnowsAccents(String version, String variable, String value) throws Exception {
        assertThat(launch(version, Map.of(variable, value), 0)).endsWith("UTF-8\n");
    }

    @ParameterizedTest
    @CsvSource({
        "stdout.encoding, cp850, IBM850",
        "stdout.encoding, cp437, IBM437",
        "stdout.encoding, cp65001, UTF-8",
        "stdout.encoding, ANSI_X3.4-1968, UTF-8",
        "stderr.encoding, cp850, UTF-8"
    })
    void printsInTheCharsetOfTheConsole(String key, String value, String expected) {
        Properties properties = new Properties();
        properties.setProperty(key, value);
        assertThat(Main.charset(properties, "stdout").name()).isEqualTo(expected);
    }

    @Test
    void advisesTheOptimisingCompilerAfterALongRunWithoutIt() {
        String quick = "mixed mode, emulated-client, sharing";
        assertThat(RunningCommand.compilerAdvice(Duration.ofMinutes(3), quick).orElseThrow())
                .contains("-XX:TieredStopAtLevel=4");
        assertThat(RunningCommand.compilerAdvice(Duration.ofSeconds(30), quick)).isEmpty();
        assertThat(RunningCommand.compilerAdvice(Duration.ofMinutes(3), "mixed mode, sharing"))
                .isEmpty();
    }
}
