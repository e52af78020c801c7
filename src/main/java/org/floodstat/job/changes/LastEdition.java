package org.floodstat.job.changes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.IOFunction;
import org.floodstat.input.entry.Unit;
import org.floodstat.job.file.CommonSettings;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.job.publish.Edition;
import org.floodstat.job.publish.EditionArchive;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The edition that was frozen last, as far as the changes since it need it.
 *
 * @param run the number of the run that froze it
 * @param floods its design floods in the job's present unit, by station and return period; empty if it has no tables
 */
record LastEdition(String name, long run, Optional<Map<String, Map<Double, Double>>> floods) {
    private static final String DESIGN = "tables/design.csv";

    /** An edition with what its {@code run.json} says. */
    private record Frozen(String name, String started, long run, Unit unit) {}

    /** Finds the last of the editions that can be read, and names those that cannot. */
    static Optional<LastEdition> of(CommonSettings common, Consumer<String> damaged) throws IOException {
        List<Frozen> editions = new ArrayList<>();
        for (String name : Edition.names(common)) {
            read(common, name, zip -> frozen(name, zip), damaged).ifPresent(editions::add);
        }
        return editions.stream()
                .max(Comparator.comparing(Frozen::started).thenComparingLong(Frozen::run))
                .flatMap(last -> read(
                        common,
                        last.name,
                        zip -> new LastEdition(last.name, last.run, floods(zip, last.unit, common.unit())),
                        damaged));
    }

    private static <T> Optional<T> read(
            CommonSettings common, String name, IOFunction<EditionArchive, T> reader, Consumer<String> damaged) {
        try (EditionArchive zip = new Edition(common, name).open()) {
            return Optional.of(reader.apply(zip));
        } catch (IOException
                | UncheckedIOException
                | JacksonException
                | IllegalArgumentException
                | InvalidJobException e) {
            damaged.accept(name);
            return Optional.empty();
        }
    }

    private static byte[] content(EditionArchive zip, String member) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        zip.copy(member, bytes);
        return bytes.toByteArray();
    }

    private static Frozen frozen(String name, EditionArchive zip) throws IOException {
        JsonNode manifest = JsonMapper.shared().readTree(content(zip, "tables/run.json"));
        return new Frozen(
                name,
                manifest.path("started").asString(),
                manifest.path("run").asLong(),
                PublishedCells.keyword(
                        Unit.values(), manifest.path("settings").path("unit").asString()));
    }

    private static Optional<Map<String, Map<Double, Double>>> floods(EditionArchive zip, Unit from, Unit to)
            throws IOException {
        if (!zip.has(DESIGN)) {
            return Optional.empty();
        }
        Map<String, Map<Double, Double>> floods = new HashMap<>();
        try (CSVParser rows = CSVParser.parse(
                new ByteArrayInputStream(content(zip, DESIGN)),
                StandardCharsets.UTF_8,
                CSVFormat.RFC4180.builder().setHeader().get())) {
            for (CSVRecord row : rows) {
                floods.computeIfAbsent(PublishedCells.text(row.get("station")), station -> new HashMap<>())
                        .put(
                                PublishedCells.number(row.get("return_period")),
                                from.convert(PublishedCells.number(row.get("discharge")), to));
            }
        }
        return Optional.of(floods);
    }
}
