package org.floodstat.job.workspace;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.input.entry.InputEntry;
import org.floodstat.input.entry.NaturalOrder;
import org.floodstat.input.entry.Problem;
import org.floodstat.job.file.InvalidJobException;
import org.floodstat.store.Database;
import org.floodstat.store.InputStore;
import org.floodstat.store.ResultStore;

/**
 * What the steps of a run work with, on whichever machine they are.
 *
 * @param forced whether stored results and reports must be made again, whatever their fingerprints
 */
public record RunData(Database database, long number, Instant started, boolean forced) {
    /** The problems that reading the input files gave. They are known after the step guard-input. */
    public List<Problem> inputProblems() {
        return List.of(problems().get(ResultStore.ONLY));
    }

    public void storeInputProblems(List<Problem> problems) {
        problems().put(ResultStore.ONLY, problems.toArray(Problem[]::new));
    }

    private ResultStore<Problem[]> problems() {
        return database.results("problems", Problem[].class);
    }

    /** All entries of the input, by station in natural order. This is for jobs whose input fits in memory. */
    public Map<String, List<InputEntry>> entries() {
        Map<String, List<InputEntry>> entries = new LinkedHashMap<>();
        database.inputs().mentions().stream()
                .map(InputStore.Mention::station)
                .sorted(NaturalOrder::compare)
                .forEach(station -> entries.put(station, database.inputs().entries(station)));
        return entries;
    }

    /**
     * The exception for a job that has nothing to work on. It names the first errors of the input, or else its
     * warnings, and then the reason.
     */
    public InvalidJobException noUsableInput(String reason) {
        return noUsableInput(inputProblems(), reason);
    }

    /** The same for problems that are not stored yet. */
    public static InvalidJobException noUsableInput(List<Problem> problems, String reason) {
        Problem.Severity gravest = problems.stream()
                .map(Problem::severity)
                .reduce(Problem.Severity.WARNING, BinaryOperator.maxBy(Comparator.naturalOrder()));
        return new InvalidJobException(Stream.concat(
                        problems.stream()
                                .filter(problem -> problem.severity() == gravest)
                                .limit(10)
                                .map(Problem::toString),
                        Stream.of("no usable input: " + reason))
                .collect(Collectors.joining("\n")));
    }
}
