package org.floodstat.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultStoreTest {
    @TempDir
    Path folder;

    private static List<ResultStore.Item<String>> items(int from, int to, String fingerprint) {
        return IntStream.range(from, to)
                .mapToObj(i -> new ResultStore.Item<>("s" + i, fingerprint, fingerprint + i))
                .toList();
    }

    /** The plain twin asks the database each time. The sizes lie below, across and above the limit of the memory. */
    @ParameterizedTest
    @CsvSource({"5, 8", "2990, 3010", "3010, 3020"})
    void aStoreInMemoryAnswersAsTheDatabaseDoes(int stored, int afterwards) throws IOException {
        try (Database database = Database.embedded(folder)) {
            ResultStore<String> plain = database.derivedResults("test", String.class);
            plain.put(items(0, stored, "old"));
            ResultStore<String> held =
                    database.derivedResults("test", String.class).holdInMemory();

            held.remove(List.of("s1"));
            held.put(items(stored - 2, afterwards, "new"));

            assertThat(held.names()).hasSize(afterwards - 1).hasSameElementsAs(plain.names());
            assertThat(held.find("s1")).isEmpty();
            assertThat(held.fingerprint("s1")).isEmpty();
            assertThat(held.get("s0")).isEqualTo("old0");
            for (int i = stored - 3; i < afterwards; i++) {
                assertThat(held.item("s" + i)).isEqualTo(plain.item("s" + i));
                assertThat(held.fingerprint("s" + i)).isEqualTo(i < stored - 2 ? "old" : "new");
            }
        }
    }
}
