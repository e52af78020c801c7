package org.floodstat.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floodstat.input.agency.britain.DescriptorFiles;
import org.jspecify.annotations.Nullable;

/** Finds the input files that a path, a folder or a glob stands for. */
public final class Sources {
    private static final Pattern NOT_DATA = Pattern.compile(
            "(?i)(.*/)?(\\.[^./][^/]*|__MACOSX|~\\$[^/]*|thumbs\\.db|desktop\\.ini|(readme|licen[cs]e|lisez-?moi|liesmich)[^/]*)(/.*)?"
                    + "|.*\\.(md|pdf|png|jpe?g|gif|html?|docx?|ya?ml|log|bak)");

    private Sources() {}

    /** Whether a file in a folder or archive may hold data. Hidden files, lock files and documents do not. */
    static boolean isDataFile(String relativeName) {
        return !NOT_DATA.matcher(relativeName).matches();
    }

    /**
     * Lists the files in order of name. If there are none, the result is the path itself, so that the attempt to read
     * it reports the error.
     *
     * @param text a path or glob, relative to the base
     */
    public static List<Path> find(Path base, String text) throws IOException {
        String[] parts = text.split(base.getFileSystem().getSeparator().equals("/") ? "/" : "[/\\\\]", -1);
        int literalParts = (int) Arrays.stream(parts)
                .takeWhile(part -> !part.matches(".*[*?\\[{].*"))
                .count();
        if (literalParts == parts.length || exists(base, text)) {
            Path path = base.resolve(text).normalize();
            return Files.isDirectory(path)
                    ? walk(path, Integer.MAX_VALUE, file -> true, path)
                    : DescriptorFiles.addTo(List.of(path));
        }
        Path root = base.resolve(String.join("/", Arrays.copyOf(parts, literalParts)) + (literalParts > 0 ? "/" : ""))
                .normalize();
        String glob = String.join("/", Arrays.copyOfRange(parts, literalParts, parts.length));
        // In a shell, **/ also matches no folder at all. In Java it does not, so a second pattern leaves it out.
        List<PathMatcher> matchers = Stream.of(glob, glob.replace("**/", ""))
                .map(pattern -> base.getFileSystem().getPathMatcher("glob:" + pattern))
                .toList();
        Path fallback =
                root.resolve(base.getFileSystem().getSeparator().equals("/") ? glob : glob.replaceAll("[*?]", "_"));
        return !Files.isDirectory(root)
                ? List.of(fallback)
                : DescriptorFiles.addTo(walk(
                        root,
                        glob.contains("**") ? Integer.MAX_VALUE : parts.length - literalParts,
                        file -> matchers.stream().anyMatch(matcher -> matcher.matches(file)),
                        fallback));
    }

    private static boolean exists(Path base, String text) {
        try {
            return Files.exists(base.resolve(text));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static List<Path> walk(Path root, int depth, Predicate<Path> wanted, Path fallback) throws IOException {
        try (Stream<Path> all = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = all.filter(file -> Files.isRegularFile(file)
                            && wanted.test(root.relativize(file))
                            && isDataFile(root.relativize(file).toString().replace('\\', '/'))
                            && !isInOutputFolder(root, file.getParent()))
                    .sorted()
                    .toList();
            return files.isEmpty() ? List.of(fallback) : files;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Whether a folder below the root holds floodstat's own results, or lies in one that does. */
    private static boolean isInOutputFolder(Path root, @Nullable Path folder) {
        return folder != null
                && !folder.equals(root)
                && (Files.exists(folder.resolve(".floodstat-files"))
                        || Files.exists(folder.resolve("floodstat.mv.db"))
                        || isInOutputFolder(root, folder.getParent()));
    }
}
