package org.floodstat.input.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonGridTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'a': 1, 'b': null}, {'c': ['x', 'y'], 'a': 2.5}]",
                "{'count': 2, 'data': [{'a': 1, 'b': null}, {'c': ['x', 'y'], 'a': 2.5}], 'next': null}",
                "{'data': [{'a': 1, 'b': null}]} {'data': [{'c': ['x', 'y'], 'a': 2.5}]}",
                "{'features': [{'properties': {'a': 1, 'b': {'d': 3}}}, {'properties': {'c': ['x', 'y'], 'a': 2.5}}]}"
            })
    void aRecordIsARowAndAnyMemberAColumn(String json) throws IOException {
        assertThat(rows(grid(json, "UTF-8"))).containsExactly("1: a|b|c", "2: 1", "3: 2.5||x,y");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aFeatureHasItsPointAndItsLine(String encoding) throws IOException {
        String json = "\n\n\n{'id': 'é', 'geometry': {'coordinates': [-76.5, 38]}}";

        assertThat(rows(grid(json, encoding))).containsExactly("1: id|x|y", "4: é|-76.5|38");
    }

    @Test
    void aFileThatIsCutOffShowsItsHeadingsButIsNotRead() throws IOException {
        JsonGrid grid = grid("{'data': [{'a': 1},\n{'a': 2", "UTF-8");

        assertThat(grid.head()).hasSize(2);
        assertThatThrownBy(() -> rows(grid)).hasMessageContaining("cut off");
    }

    private JsonGrid grid(String json, String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), json.replace('\'', '"'), Charset.forName(encoding));
        return new JsonGrid(new Source("a.json", file), ReadOptions.NONE);
    }

    private static List<String> rows(Grid grid) throws IOException {
        List<String> rows = new ArrayList<>();
        grid.scan(row -> rows.add(
                row.line() + ": " + row.cells().stream().map(Cell::text).collect(Collectors.joining("|"))));
        return rows;
    }
}
