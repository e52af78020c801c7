package org.floodstat.job.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * The job file of an edition, and the places of its input files. It reads the copies under their former names, so that
 * it gives the same tables. It writes beside itself, but not over the frozen files.
 *
 * @param copies the path of each input file within the edition
 */
public record FrozenJob(String yaml, Map<InputFile, String> copies) {
    static final String REPORTS = "output/reports";

    public static FrozenJob of(JobFile original, Collection<InputFile> inputs) {
        Map<String, Node> before = Optional.ofNullable(original.entries().get("input"))
                .map(Node::entries)
                .orElse(Map.of());
        Map<String, List<Map<String, @Nullable Object>>> items = new LinkedHashMap<>();
        Map<List<Object>, String> folders = new HashMap<>();
        Map<InputFile, String> copies = new LinkedHashMap<>();
        for (InputFile file : inputs) {
            String name = file.source().name();
            String origin = name.contains("/") ? name.substring(0, name.lastIndexOf('/') + 1) : "./";
            // A file that the job named is named again. The others are found in a folder again, because a document
            // among them is then passed over, and because the job file stays short.
            String named = file.source().isNamed() ? fileName(file) : "";
            List<Object> group = List.of(file.role(), file.item(), origin, named);
            if (!folders.containsKey(group)) {
                String folder = String.format(Locale.ROOT, "input/%06d/", folders.size() + 1);
                folders.put(group, folder);
                Node listed = Objects.requireNonNull(before.get(file.role().key()));
                Node item = listed.items() == null ? listed : listed.items().get(file.item());
                Map<String, @Nullable Object> keys = plain(Objects.requireNonNullElse(item.entries(), Map.of()));
                keys.put("file", folder + named);
                keys.put("origin", origin);
                items.computeIfAbsent(file.role().key(), role -> new ArrayList<>())
                        .add(keys);
            }
            copies.put(file, folders.get(group) + fileName(file));
        }
        // A role whose files were all overruled by another has no copies, and is left out.
        Map<String, @Nullable Object> input = plain(before);
        input.keySet().retainAll(Set.of("options"));
        input.putAll(items);
        Map<String, @Nullable Object> job = plain(original.entries());
        job.keySet().removeAll(Set.of("output", "database", "cluster", "schedule"));
        job.put("reports", REPORTS);
        job.put("input", input);
        DumperOptions options = new DumperOptions();
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        return new FrozenJob(new Yaml(options).dump(job), copies);
    }

    private static String fileName(InputFile file) {
        return String.valueOf(file.source().file().getFileName());
    }

    private static Map<String, @Nullable Object> plain(Map<String, Node> entries) {
        Map<String, @Nullable Object> plain = new LinkedHashMap<>();
        entries.forEach((key, value) -> plain.put(key, value.plain()));
        return plain;
    }

    /** Whether a job file lies in an unpacked edition. */
    static boolean liesInEdition(Path jobFile) {
        return Files.exists(jobFile.resolveSibling("tables/run.json"))
                && Files.isDirectory(jobFile.resolveSibling("input/000001"));
    }
}
