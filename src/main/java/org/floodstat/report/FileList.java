package org.floodstat.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.apache.commons.lang3.StringUtils;

/**
 * The content of a folder's {@code .floodstat-files}. Its first line is the stamp of the publication. Each further line
 * holds a file's name and the parts of its {@link PublishedFile}, parted by tabs. The last line is a checksum of the
 * others. Release 0.1.0 wrote only names and fingerprints, and no last line.
 *
 * @param checked whether the list had a checksum, so that nothing can be missing from it
 */
record FileList(String stamp, Map<String, PublishedFile> files, boolean checked) {
    static final String NAME = ".floodstat-files";
    static final FileList NONE = new FileList("", Map.of(), false);

    /** The list in a folder. It is {@link #NONE} where the file is missing or damaged. */
    static FileList read(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        if (!Files.exists(file)) {
            return NONE;
        }
        return parse(new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .toList())
                .orElse(NONE);
    }

    static Optional<FileList> parse(List<String> lines) {
        if (lines.size() < 2) {
            return Optional.empty();
        }
        List<String> butLast = lines.subList(0, lines.size() - 1);
        boolean checked = lines.get(butLast.size()).equals(checksum(butLast));
        Map<String, PublishedFile> files = new TreeMap<>();
        for (String line : lines.subList(1, checked ? butLast.size() : lines.size())) {
            String[] parts = line.split("\t", -1);
            if (parts.length != (checked ? 4 : 2) || !staysInFolder(parts[0])) {
                return Optional.empty();
            }
            files.put(parts[0], checked ? new PublishedFile(parts[1], parts[2], parts[3]) : PublishedFile.OUTDATED);
        }
        return Optional.of(new FileList(lines.get(0), files, checked));
    }

    /** floodstat writes no name that could lead out of the folder, so a list that has one is damaged. */
    private static boolean staysInFolder(String name) {
        return !name.isEmpty()
                && !name.startsWith("/")
                && !name.contains("..")
                && StringUtils.containsNone(name, '\\', ':', '\0');
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(stamp));
        files.forEach(
                (name, file) -> lines.add(String.join("\t", name, file.fingerprint(), file.checksum(), file.status())));
        lines.add(checksum(lines));
        return lines;
    }

    private static String checksum(List<String> lines) {
        CRC32C crc = new CRC32C();
        lines.forEach(line -> crc.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
        return "end " + Long.toHexString(crc.getValue());
    }
}
