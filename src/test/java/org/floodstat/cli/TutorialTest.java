package org.floodstat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Does what the tutorial says. It runs each block of commands, expects each block of output, and writes each other
 * block to the file that was named last.
 */
class TutorialTest {
    private static final Pattern BLOCK_OR_PATH = Pattern.compile("(?s)```(\\w+)\n(.*?)```|`(floods/[^`]+)`");

    @Test
    void everyCommandGivesWhatTheTutorialShows(@TempDir Path folder) throws IOException {
        Matcher part = BLOCK_OR_PATH.matcher(Files.readString(Path.of("docs/tutorial.md")));
        List<Path> named = new ArrayList<>();
        List<String> printed = new ArrayList<>();
        while (part.find()) {
            switch (Objects.toString(part.group(1), "path")) {
                case "path" -> named.add(folder.resolve(part.group(3)));
                case "sh" ->
                    printed.add(
                            Floodstat.run(Arrays.stream(part.group(2).strip().split(" ", -1))
                                            .skip(1)
                                            .map(word -> word.startsWith("floods") ? folder.resolve(word) : word)
                                            .toArray())
                                    .expect(0)
                                    .out());
                case "text" ->
                    assertThat(printed.getLast())
                            .containsSubsequence(part.group(2).lines().toList());
                default -> Files.writeString(named.getLast(), part.group(2));
            }
        }
        assertThat(printed).hasSize(5);
        assertThat(named)
                .contains(folder.resolve("floods/mine/reports/yearbook.pdf"))
                .allMatch(Files::exists);
    }
}
