package org.floodstat.job.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.io.file.PathUtils;
import org.floodstat.Samples;
import org.floodstat.cli.Floodstat;

/** After any sequence of edits, a run gives the tables and station pages of a run from nothing. */
class IncrementalRunTest {
    private static final List<String> DATED = List.of("dated-1.csv", "dated-2.csv");
    private static final List<String> UNDATED = List.of("undated-1.csv", "undated-2.csv");
    private static final int STATIONS = 7;
    private static final Map<String, String> HEADINGS = Map.of(
            "dated", "station,year,peak",
            "undated", "station,peak",
            "stations", "station,region,area_km2",
            "history", "station,year,peak",
            "decisions", "station,from_year,reason");

    private final Map<String, List<String>> files = new TreeMap<>();
    private String settings = "";

    private List<String> rows(String file) {
        return files.computeIfAbsent(file, name -> new ArrayList<>());
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    /** The undated files share values, so that it matters which file a row is in. */
    private void start(Random random) {
        files.clear();
        settings = "";
        for (int i = 0; i < STATIONS; i++) {
            for (String row : Samples.rows("S" + i, 14 + i).lines().toList()) {
                rows(any(DATED, random)).add(row);
            }
            rows("stations.csv").add("S" + i + ",r" + i % 2 + "," + (50 + 31 * i));
            rows("history.csv").add("S" + i + ",1910," + (400 + i));
            rows("decisions.csv").add("S" + i + ",1900,new weir");
        }
        for (int value = 0; value < 12; value++) {
            for (String file : UNDATED) {
                rows(file).add("U," + (60 + value * value));
            }
        }
    }

    private void edit(Random random) {
        String file = any(List.copyOf(files.keySet()), random);
        List<String> rows = rows(file);
        int index = random.nextInt(rows.size());
        String station = "S" + random.nextInt(STATIONS) + ",";
        switch (random.nextInt(10)) {
            case 0 ->
                rows(any(DATED, random))
                        .add(0, station + (1960 + random.nextInt(50)) + "," + (50 + random.nextInt(200)));
            case 1 ->
                rows.set(index, rows.get(index).replaceFirst("\\d(?=\\D*$)", Integer.toString(random.nextInt(10))));
            case 2 -> rows.remove(rows.size() > 1 ? rows.get(index) : "");
            case 3 -> DATED.forEach(name -> rows(name).removeIf(row -> row.startsWith(station)));
            case 4 -> files.values().forEach(all -> all.replaceAll(row -> row.replace(station, "N" + station)));
            case 5 -> Collections.shuffle(rows, random);
            case 6 -> rows("stations.csv").add(0, station + "r" + random.nextInt(2) + "," + (50 + random.nextInt(500)));
            case 7 -> settings = any(List.of("", "year-start: 1", "unit: l/s", "min-years: 15", "seed: 2"), random);
            default -> move(random.nextBoolean() ? DATED : UNDATED, random);
        }
    }

    /** Moving the first row of one file to the end of the file before it changes no entry and no order. */
    private void move(List<String> pair, Random random) {
        List<String> first = rows(pair.get(0));
        List<String> second = rows(pair.get(1));
        if (second.size() > 1 && random.nextBoolean()) {
            first.add(second.remove(0));
        } else if (first.size() > 1) {
            second.add(first.remove(random.nextInt(first.size())));
        }
    }

    private Map<String, String> run(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, List<String>> file : files.entrySet()) {
            String headings = HEADINGS.get(file.getKey().replaceAll("[-.].*", ""));
            Files.writeString(
                    folder.resolve(file.getKey()), headings + "\n" + String.join("\n", file.getValue()) + "\n");
        }
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "input: {peaks: '*dated*.csv', stations: stations.csv, historical: history.csv, decisions: decisions.csv}\n"
                        + "distributions: [gev]\nreturn-periods: [100]\nsamples: 100\nregions: {simulations: 50}\n"
                        + "publish: [tables, site]\n" + settings);
        assertThat(Floodstat.run("run", job, "--accept").status()).isIn(0, 3);
        Map<String, String> results = NightlyTest.tables(folder);
        try (Stream<Path> pages = Files.list(folder.resolve("reports/stations"))) {
            for (Path page : pages.toList()) {
                results.put(page.getFileName().toString(), Files.readString(page));
            }
        }
        return results;
    }

    @Property(seed = "1", tries = 3, shrinking = ShrinkingMode.OFF)
    void anyEditsEndAsARunFromNothing(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path root = Files.createTempDirectory("incremental");
        start(random);
        run(root.resolve("kept"));
        for (int night = 0; night < 4; night++) {
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                edit(random);
            }
            assertThat(run(root.resolve("kept"))).containsExactlyEntriesOf(run(root.resolve("fresh" + night)));
        }
        PathUtils.deleteDirectory(root);
    }

    @Example
    void aRepeatedValueCountsOnceOnlyWhileItIsInTwoFiles() throws IOException {
        Path root = Files.createTempDirectory("incremental");
        start(new Random(1));
        String before = run(root.resolve("kept")).get("design.csv");
        rows(UNDATED.get(0)).add(rows(UNDATED.get(1)).remove(0));
        Map<String, String> after = run(root.resolve("kept"));
        assertThat(after).containsExactlyEntriesOf(run(root.resolve("fresh")));
        assertThat(after.get("design.csv")).isNotEqualTo(before);
        PathUtils.deleteDirectory(root);
    }
}
