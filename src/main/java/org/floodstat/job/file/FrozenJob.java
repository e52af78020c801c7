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
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * The job file of an edition, and the places of its input files. It reads the copies under their former names, so that
 * it gives the same tables. It writes beside itself, but not over the frozen files.
 *
 * @param copies the path of each input file within the edition
 * @param attachments the files of the keys in {@link #ATTACHMENTS}, by their paths within the edition
 */
public record FrozenJob(String yaml, Map<InputFile, String> copies, Map<String, Path> attachments) {
    /** The keys that name a file which only the reports are made from. */
    private static final List<String> ATTACHMENTS = List.of("logo", "font", "map.background");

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
        Map<String, Path> attachments = new TreeMap<>();
        attachmentsOf(original.root()).forEach((key, file) -> {
            String copy = "input/" + key + "/" + file.getFileName();
            attachments.put(copy, file);
            if (key.contains(".")) {
                String section = StringUtils.substringBefore(key, '.');
                Map<String, @Nullable Object> keys = plain(Objects.requireNonNull(
                        Objects.requireNonNull(original.entries().get(section)).entries()));
                keys.put(StringUtils.substringAfter(key, '.'), copy);
                job.put(section, keys);
            } else {
                job.put(key, copy);
            }
        });
        DumperOptions options = new DumperOptions();
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        return new FrozenJob(new Yaml(options).dump(job), copies, attachments);
    }

    /** The files besides the input that a job's reports are made from, such as its logo, by their keys. */
    public static Map<String, Path> attachmentsOf(Section job) {
        Map<String, Path> files = new TreeMap<>();
        for (String key : ATTACHMENTS) {
            String[] parts = key.split("\\.", -1);
            if (job.has(parts[0])) {
                (parts.length == 1 ? job.path(key) : job.section(parts[0]).path(parts[1]))
                        .ifPresent(file -> files.put(key, file));
            }
        }
        return files;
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
