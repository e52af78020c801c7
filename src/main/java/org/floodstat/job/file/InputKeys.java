package org.floodstat.job.file;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.floodstat.hydrology.series.Completeness;
import org.floodstat.hydrology.series.YearStart;
import org.floodstat.input.InputReader;
import org.floodstat.input.Sources;
import org.floodstat.input.entry.ColumnKind;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Unit;
import org.floodstat.input.entry.Variable;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Sampling;
import org.floodstat.input.file.Source;
import org.floodstat.input.station.RecordSettings;

/** Reads the {@code input} section of a job file. */
public final class InputKeys {
    private InputKeys() {}

    /** The files of the given roles, each once. */
    public static List<InputFile> files(Section job, List<InputRole> roles) {
        Section input = job.section("input");
        ReadOptions common = options(input.section("options"), ReadOptions.NONE);
        Map<String, InputFile> files = new LinkedHashMap<>();
        Map<String, InputFile> fromPatterns = new LinkedHashMap<>();
        Set<Path> named = new HashSet<>();
        Map<String, Path> byName = new HashMap<>();
        for (InputRole role : roles) {
            // A job without peaks takes no annual maxima from its flows, and may use any variable at any step.
            InputRole readAs = role == InputRole.FLOWS && !roles.contains(InputRole.PEAKS) ? InputRole.SERIES : role;
            List<Section> items = input.sections(role.key(), "file");
            for (Section item : items) {
                Optional<String> text = item.text("file");
                ReadOptions options = options(item, common);
                Optional<String> origin = item.text("origin");
                item.refuseUnknownKeys();
                for (Path file : find(item, text.orElseThrow(() -> item.refuse("file", "is missing; name the file")))) {
                    boolean isNamed = text.get().endsWith(String.valueOf(file.getFileName()));
                    String name = origin.map(folder -> nameIn(folder, file)).orElseGet(() -> name(file, job.base()));
                    if (!file.equals(byName.computeIfAbsent(role.key() + ":" + name, key -> file))) {
                        throw item.refuse("origin", "gives two files the name " + name + "; change or remove it");
                    }
                    InputFile found = new InputFile(
                            role,
                            new Source(name, file, isNamed),
                            options,
                            role.key() + ":" + text.get(),
                            items.indexOf(item),
                            readAs);
                    // A file named on its own overrules the folder or glob that also holds it, whatever their role.
                    if (isNamed) {
                        named.add(file);
                        files.put(found.key(), found);
                    } else {
                        fromPatterns.putIfAbsent(found.key(), found);
                    }
                }
            }
        }
        fromPatterns.values().stream()
                .filter(file -> !named.contains(file.source().file()))
                .forEach(file -> files.put(file.key(), file));
        return files.values().stream()
                .sorted(Comparator.comparing(InputFile::key))
                .toList();
    }

    private static List<Path> find(Section item, String text) {
        try {
            return Sources.find(item.baseOf("file"), text);
        } catch (IOException | IllegalArgumentException e) {
            throw item.refuse(
                    "file", "cannot be searched (" + e.getMessage() + "); check the path and its permissions");
        }
    }

    public static RecordSettings records(Section job, Unit unit) {
        YearStart yearStart = new YearStart(job.integer("year-start", 10, 1, 12));
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        return new RecordSettings(
                yearStart,
                unit,
                yearStart.yearOf(today.getYear(), today.getMonthValue()),
                new Completeness(
                        new TreeSet<>(job.section("flows").integers("flood-season", List.of(), 1, 12)),
                        job.section("flows").number("gap-days", 5, 0, 366)));
    }

    /**
     * The name under which a file is stored and reported. It is relative to the job file where the two lie close
     * together, so that it survives a move of the whole working folder.
     */
    private static String name(Path file, Path base) {
        Path parent = base.getParent();
        return (file.startsWith(parent == null ? base : parent) ? base.relativize(file) : file)
                .toString()
                .replace(file.getFileSystem().getSeparator(), "/");
    }

    /** The name of a file as if it lay in another folder. */
    private static String nameIn(String folder, Path file) {
        String prefix = folder.endsWith("/") ? folder : folder + "/";
        return (prefix.equals("./") ? "" : prefix) + file.getFileName();
    }

    private static ReadOptions options(Section keys, ReadOptions fallback) {
        Optional<String> encoding = keys.text("encoding");
        if (encoding.isPresent()
                && !(encoding.get().matches("\\p{Alnum}[-\\w]*") && Charset.isSupported(encoding.get()))) {
            throw keys.refuse(
                    "encoding",
                    "has no value \"" + encoding.get() + "\"; use a name such as utf-8, utf-16 or windows-1252");
        }
        Map<ColumnKind, String> columns = new TreeMap<>(fallback.columns());
        for (ColumnKind field : ColumnKind.values()) {
            keys.section("columns").text(field.key()).ifPresent(heading -> columns.put(field, heading));
        }
        Map<String, String> rows = new TreeMap<>(fallback.rows());
        Section wanted = keys.section("rows");
        wanted.keys().forEach(heading -> wanted.text(heading).ifPresent(text -> rows.put(heading, text)));
        return new ReadOptions(
                keys.choice("format", InputReader.formatKeys()).orElse(fallback.format()),
                keys.text("sheet").orElse(fallback.sheet()),
                keys.choice("layout", List.of(ReadOptions.Layout.values())).orElse(fallback.layout()),
                encoding.orElse(fallback.encoding()),
                keys.choice("delimiter", List.of(ReadOptions.Delimiter.values()))
                        .orElse(fallback.delimiter()),
                keys.choice("decimal", List.of(ReadOptions.Decimal.values())).orElse(fallback.decimal()),
                keys.choice("date-order", List.of(ReadOptions.DateOrder.values()))
                        .orElse(fallback.dateOrder()),
                keys.choice("unit", List.of(Unit.values())).orElse(fallback.unit()),
                keys.integer("header-row", 0, 1_000_000).orElse(fallback.headerRow()),
                keys.integer("first-year", 1, 9900).orElse(fallback.firstYear()),
                keys.text("station").orElse(fallback.station()),
                keys.has("missing") ? keys.texts("missing") : fallback.missing(),
                columns,
                keys.choice("variable", Variable.readable()).orElse(fallback.variable()),
                keys.choice("sampling", List.of(Sampling.values())).orElse(fallback.sampling()),
                rows,
                keys.has("reject") ? keys.texts("reject") : fallback.reject());
    }
}
