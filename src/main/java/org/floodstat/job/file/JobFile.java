package org.floodstat.job.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.floodstat.input.file.Encoding;
import org.jspecify.annotations.Nullable;

/** A job file with the command line's changes applied, not yet checked against any kind of job. */
public final class JobFile {
    private static final int LARGEST_BYTES = 1 << 20;
    private static final Path HERE = Path.of("").toAbsolutePath();

    private final Node root;
    private final @Nullable Path path;

    private JobFile(Node root, @Nullable Path path) {
        this.root = root;
        this.path = path;
    }

    public static JobFile read(Path path) {
        String yaml;
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw new InvalidJobException(
                        path + ": a job file is at most 1 MB; to analyse a data file, use floodstat analyse");
            }
            yaml = Encoding.decode(bytes);
        } catch (IOException e) {
            throw new InvalidJobException(path + ": "
                    + (e instanceof NoSuchFileException ? "there is no such job file" : "the job file cannot be read")
                    + "; check the path, or make samples with floodstat init");
        }
        Node root = Node.parse(
                yaml,
                line -> path + ":" + line,
                path.toAbsolutePath().normalize().resolveSibling(".").normalize());
        if (root.entries() == null) {
            throw new InvalidJobException(
                    path
                            + ":1: a job file is a list of keys such as kind and input; to analyse a data file, use floodstat analyse");
        }
        JobFile job = new JobFile(root, path.toAbsolutePath().normalize());
        if (FrozenJob.liesInEdition(path)) {
            // The job files of release 0.1.0's editions lack this key, and would write over the frozen reports.
            job.entries().putIfAbsent("reports", new Node(path + ":1", root.base(), FrozenJob.REPORTS, null, null));
        }
        return job;
    }

    /** A job that the command line alone describes. */
    public static JobFile blank() {
        return new JobFile(Node.mapping("command line", HERE), null);
    }

    /** Applies {@code dotted.key=YAML value}. */
    public void set(String assignment) {
        int sign = assignment.indexOf('=');
        if (sign < 1) {
            throw new InvalidJobException(
                    "--set " + assignment + ": write it as key=value, such as --set samples=2000");
        }
        String key = assignment.substring(0, sign).strip();
        put(key, Node.parse(assignment.substring(sign + 1), line -> "--set " + key, HERE));
    }

    /** Gives a key paths that are taken literally, whatever characters they hold. */
    public void setPaths(String key, List<String> paths) {
        List<Node> items = paths.stream()
                .map(path -> new Node("command line", HERE, path, null, null))
                .toList();
        put(key, items.size() == 1 ? items.get(0) : new Node("command line", HERE, null, items, null));
    }

    private void put(String dottedKey, Node value) {
        String[] keys = dottedKey.split("\\.", -1);
        Map<String, Node> entries = entries();
        for (int i = 0; i < keys.length - 1; i++) {
            entries = Objects.requireNonNull(entries.compute(
                            keys[i],
                            (key, node) ->
                                    node == null || node.entries() == null ? Node.mapping(value.origin(), HERE) : node)
                    .entries());
        }
        entries.put(keys[keys.length - 1], value);
    }

    /** Where the job file lies. A job that the command line alone describes has none. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** The value of a top-level key as it is written, or an empty text. It is not checked. */
    public String written(String key) {
        return Optional.ofNullable(entries().get(key)).map(Node::text).orElse("");
    }

    /** The paths, folders and globs that the job reads, as they are written. They are not checked. */
    public List<String> inputPatterns() {
        return Optional.ofNullable(entries().get("input")).map(Node::entries).orElse(Map.of()).values().stream()
                .flatMap(role -> Objects.requireNonNullElse(role.items(), List.of(role)).stream())
                .flatMap(
                        item -> Optional.ofNullable(
                                item.entries() == null ? item : item.entries().get("file"))
                                .map(Node::text)
                                .stream())
                .toList();
    }

    Map<String, Node> entries() {
        return Objects.requireNonNull(root.entries());
    }

    /** The top-level keys, in a section that has not been read yet. */
    public Section root() {
        return new Section("", root);
    }
}
