package org.floodstat.input.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageTest {
    private static final Pattern CALL = Pattern.compile("\\bMessage\\.of\\(\\s*([^,)]+)");
    private static final Map<String, String> CONSTANTS =
            Map.of("Problem.ASSUMED_UNIT", Problem.ASSUMED_UNIT, "Problem.HELD_BACK", Problem.HELD_BACK);

    /** For each code in the source, the indices of the arguments that it is given. */
    private static final Map<String, Set<Integer>> ARGUMENTS = new TreeMap<>();

    @BeforeAll
    static void readSource() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                for (Matcher call = CALL.matcher(source); call.find(); ) {
                    String code =
                            CONSTANTS.getOrDefault(call.group(1), call.group(1).replace("\"", ""));
                    Set<Integer> given = IntStream.range(0, argumentsAfter(source, call.end()))
                            .boxed()
                            .collect(Collectors.toSet());
                    assertThat(ARGUMENTS.computeIfAbsent(code, _ -> given))
                            .as(code)
                            .isEqualTo(given);
                }
            }
        }
    }

    /** Counts the commas up to the end of a call, except those in strings and in nested calls. */
    private static int argumentsAfter(String source, int start) {
        Matcher token = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*\"|[(),]")
                .matcher(source)
                .region(start, source.length());
        int count = 0;
        int depth = 0;
        while (depth >= 0 && token.find()) {
            depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
            count += depth == 0 && token.group().equals(",") ? 1 : 0;
        }
        return count;
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "fr", "de", "it"})
    void hasATextForEachCodeInTheSourceWithAGapForEachArgumentAndNoOtherText(String language) throws IOException {
        Properties texts = new Properties();
        try (Reader reader = Files.newBufferedReader(
                Path.of("src/main/resources/org/floodstat/input/entry/input_" + language + ".properties"))) {
            texts.load(reader);
        }
        assertThat(texts.stringPropertyNames()).isEqualTo(ARGUMENTS.keySet());
        ARGUMENTS.forEach((code, given) -> assertThat(Pattern.compile("\\{(\\d)}")
                        .matcher(texts.getProperty(code))
                        .results()
                        .map(gap -> Integer.valueOf(gap.group(1)))
                        .collect(Collectors.toSet()))
                .as(code)
                .isEqualTo(given));
    }

    @Test
    void codesAreShortLowerCaseAndNotThoseOfFindings() throws IOException {
        String findings = Files.readString(Path.of("src/main/resources/org/floodstat/table/messages_en.properties"));
        assertThat(ARGUMENTS.keySet())
                .allMatch(code -> code.matches("[a-z][a-z0-9-]{1,29}"))
                .noneMatch(code -> findings.contains("finding." + code + "="));
    }

    @Test
    void translatesNestedMessagesButNotTheUsersText() {
        Message note = Message.join(
                "; ", List.of(Message.verbatim("dam failure {0}"), Message.NONE, Qualifier.DAM_FAILURE.meaning()));
        assertThat(Message.of("labelled", "{1}", note).in("de")).isEqualTo("{1}: dam failure {0}; Dammbruch");
    }

    @Test
    void anUnknownCodeStandsForItself() {
        assertThat(Message.of("of-another-version", 3).in("fr")).isEqualTo("of-another-version [3]");
    }
}
