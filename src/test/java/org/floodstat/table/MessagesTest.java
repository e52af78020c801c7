package org.floodstat.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
    private static Map<String, List<String>> gaps(String language) throws IOException {
        Properties texts = new Properties();
        for (String part : Messages.PARTS) {
            Properties more = new Properties();
            try (Reader reader = Files.newBufferedReader(
                    Path.of("src/main/resources/org/floodstat/table/" + part + "_" + language + ".properties"))) {
                more.load(reader);
            }
            more.forEach((key, text) ->
                    assertThat(texts.put(key, text)).as("%s twice", key).isNull());
        }
        assertThat(texts.stringPropertyNames().stream()
                        .filter(key -> key.startsWith("sheet."))
                        .map(texts::getProperty))
                .doesNotHaveDuplicates()
                .allMatch(title -> title.matches("[^\\[\\]:*?/\\\\]{1,28}"));
        return texts.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> Pattern.compile("\\{.*?}")
                                .matcher(texts.getProperty(key))
                                .results()
                                .map(gap -> gap.group())
                                .sorted()
                                .toList()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fr", "de", "it"})
    void hasTheKeysAndGapsOfTheEnglishOne(String language) throws IOException {
        assertThat(gaps(language)).isEqualTo(gaps("en"));
    }

    @Test
    void wordsEveryFindingOfTheSource() throws IOException {
        Set<String> keys = gaps("en").keySet();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Pattern.compile("Finding\\.(?:note|warning)\\(\\s*\"([^\"]+)\"")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(code -> assertThat(keys).contains("finding." + code.group(1)));
            }
        }
    }
}
