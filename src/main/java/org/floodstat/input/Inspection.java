package org.floodstat.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.floodstat.input.entry.InputRole;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.file.ReadContext;
import org.floodstat.input.file.ReadOptions;
import org.floodstat.input.file.Source;
import org.floodstat.input.station.RecordSettings;
import org.jspecify.annotations.Nullable;

/**
 * A description of what one file is taken for, and why, which the {@code check} command prints. The file is read and
 * its stations are assembled as in a run, but nothing is analysed or stored.
 *
 * @param facts the format, columns, variable, unit, sampling, stations and so on, in the order in which they are
 *     printed
 * @param usable false if the file is refused as a whole
 */
public record Inspection(Map<String, List<String>> facts, List<Problem> problems, boolean usable) {
    /** The aspects in the order in which they are printed. Any other comes first. */
    private static final List<String> ORDER = List.of(
            "format",
            "encoding",
            "delimiter",
            "content",
            "layout",
            "columns",
            "date-order",
            "decimal",
            "time-zone",
            "variable",
            "unit",
            "sampling",
            "quality",
            "stations",
            "years",
            "values",
            "largest",
            "left out",
            "assumed");

    /** The aspects whose facts are too long to share a line. */
    private static final Set<String> ONE_A_LINE = Set.of("variable", "unit", "sampling", "left out", "assumed");

    private static final int MOST_LISTED = 12;

    /** Reads and describes a file. If the role is null, it is recognised from the content. */
    public static Inspection of(Source source, @Nullable InputRole role, ReadOptions options, RecordSettings settings) {
        FileContents contents = new FileContents(source.name(), settings);
        ReadContext context = InputReader.read(source, role, options, contents::add);
        List<Problem> problems = new ArrayList<>(context.problems());
        if (!context.isRefused()) {
            problems.addAll(contents.describe(context::addFact));
            Stream.of("left out", "assumed")
                    .filter(aspect -> !context.facts().containsKey(aspect))
                    .forEach(aspect -> context.addFact(aspect, "nothing"));
        }
        Map<String, List<String>> facts = new LinkedHashMap<>();
        context.facts().entrySet().stream()
                .sorted(Comparator.comparingInt(fact -> ORDER.indexOf(fact.getKey())))
                .forEach(fact -> facts.put(
                        fact.getKey(),
                        ONE_A_LINE.contains(fact.getKey())
                                ? abbreviate(fact.getValue())
                                : List.of(String.join(", ", abbreviate(fact.getValue())))));
        return new Inspection(facts, problems, !context.isRefused());
    }

    static List<String> abbreviate(Collection<String> items) {
        return Stream.concat(
                        items.stream().limit(MOST_LISTED),
                        items.size() > MOST_LISTED ? Stream.of("...") : Stream.empty())
                .toList();
    }
}
