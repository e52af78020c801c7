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
import org.jspecify.annotations.Nullable;

/** Finds the files that a path, a folder or a glob stands for. */
public final class Sources {
    private static final Pattern CLUTTER = Pattern.compile(
            "(?i)(.*/)?(\\.[^./][^/]*|__MACOSX|~\\$[^/]*|thumbs\\.db|desktop\\.ini|(readme|licen[cs]e|lisez-?moi|liesmich)[^/]*)(/.*)?"
                    + "|.*\\.(md|pdf|png|jpe?g|gif|html?|docx?|ya?ml|json|xml|log|bak|pt)");

    private Sources() {}

    /** Whether a file that a folder or archive happens to hold is worth reading: not hidden, a lock, or a document. */
    static boolean isData(String relativeName) {
        return !CLUTTER.matcher(relativeName).matches();
    }

    /**
     * The files in order of name. Where nothing is found the result is the path itself, so that reading it reports that.
     *
     * @param text a path or glob, relative to the base
     */
    public static List<Path> find(Path base, String text) throws IOException {
        String[] parts = text.split(base.getFileSystem().getSeparator().equals("/") ? "/" : "[/\\\\]", -1);
        int plain = (int) Arrays.stream(parts)
                .takeWhile(part -> !part.matches(".*[*?\\[{].*"))
                .count();
        if (plain == parts.length || exists(base, text)) {
            Path path = base.resolve(text).normalize();
            return Files.isDirectory(path)
                    ? walk(path, Integer.MAX_VALUE, file -> true, path)
                    : withDescriptors(List.of(path));
        }
        Path root = base.resolve(String.join("/", Arrays.copyOf(parts, plain)) + (plain > 0 ? "/" : ""))
                .normalize();
        String glob = String.join("/", Arrays.copyOfRange(parts, plain, parts.length));
        // In a shell, **/ also stands for no folder at all.
        List<PathMatcher> matchers = Stream.of(glob, glob.replace("**/", ""))
                .map(one -> base.getFileSystem().getPathMatcher("glob:" + one))
                .toList();
        Path nothing =
                root.resolve(base.getFileSystem().getSeparator().equals("/") ? glob : glob.replaceAll("[*?]", "_"));
        return !Files.isDirectory(root)
                ? List.of(nothing)
                : withDescriptors(walk(
                        root,
                        glob.contains("**") ? Integer.MAX_VALUE : parts.length - plain,
                        file -> matchers.stream().anyMatch(matcher -> matcher.matches(file)),
                        nothing));
    }

    private static boolean exists(Path base, String text) {
        try {
            return Files.exists(base.resolve(text));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static List<Path> walk(Path root, int depth, Predicate<Path> wanted, Path nothing) throws IOException {
        try (Stream<Path> all = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = all.filter(file -> Files.isRegularFile(file)
                            && wanted.test(root.relativize(file))
                            && isData(root.relativize(file).toString().replace('\\', '/'))
                            && !isOurs(root, file.getParent()))
                    .sorted()
                    .toList();
            return files.isEmpty() ? List.of(nothing) : files;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Results below an input folder are not input. */
    private static boolean isOurs(Path root, @Nullable Path folder) {
        return folder != null
                && !folder.equals(root)
                && (Files.exists(folder.resolve(".floodstat-files"))
                        || Files.exists(folder.resolve("floodstat.mv.db"))
                        || isOurs(root, folder.getParent()));
    }

    /** An .AM file brings the .CD3 file of the same name along. */
    private static List<Path> withDescriptors(List<Path> files) {
        return files.stream()
                .flatMap(file -> {
                    String name = String.valueOf(file.getFileName());
                    Stream<Path> beside = !name.matches("(?i).*\\.am")
                            ? Stream.of()
                            : Stream.of("CD3", "cd3")
                                    .map(ending -> file.resolveSibling(name.substring(0, name.length() - 2) + ending))
                                    .filter(Files::isRegularFile)
                                    .limit(1);
                    return Stream.concat(Stream.of(file), beside);
                })
                .distinct()
                .toList();
    }
}
