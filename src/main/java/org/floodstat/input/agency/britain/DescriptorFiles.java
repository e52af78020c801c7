package org.floodstat.input.agency.britain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files of catchment descriptors that go with WINFAP's files of annual maxima. */
public final class DescriptorFiles {
    private DescriptorFiles() {}

    /** Adds to each .AM file the .CD3 and the .XML file of the same name, where they exist. */
    public static List<Path> addTo(List<Path> files) {
        return files.stream()
                .flatMap(file -> Stream.concat(
                        Stream.of(file), Stream.of("CD3", "XML").flatMap(ending -> beside(file, ending).stream())))
                .distinct()
                .toList();
    }

    private static Optional<Path> beside(Path file, String ending) {
        String name = String.valueOf(file.getFileName());
        return Stream.of(ending, ending.toLowerCase(Locale.ROOT))
                .filter(spelling -> name.matches("(?i).*\\.am"))
                .map(spelling -> file.resolveSibling(name.substring(0, name.length() - 2) + spelling))
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
