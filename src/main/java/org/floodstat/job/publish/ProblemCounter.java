package org.floodstat.job.publish;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floodstat.input.entry.Message;
import org.floodstat.input.entry.PlainText;
import org.floodstat.input.entry.Problem;
import org.floodstat.input.entry.Unit;
import org.floodstat.table.ProblemRow;

/** Counts a run's problems, and keeps the first few for the terminal. */
public final class ProblemCounter {
    private static final int SHOWN_ERRORS = 10;
    private static final int SHOWN_WARNINGS = 5;
    private static final int SHOWN_FILES = 3;

    private final List<Problem> firstErrors = new ArrayList<>();
    private final List<Problem> firstWarnings = new ArrayList<>();
    private final Set<String> filesOfAssumedUnit = new LinkedHashSet<>();
    private int errors;
    private final Set<String> assumedUnits = new TreeSet<>();
    private int warnings;

    public void add(ProblemRow problem) {
        if (problem.code().equals(Problem.ASSUMED_UNIT) && problem.message() instanceof Message message) {
            filesOfAssumedUnit.add(problem.place().file());
            message.arguments()
                    .forEach(argument -> Unit.findIn(PlainText.of(argument.toString()))
                            .ifPresent(unit -> assumedUnits.add(unit.key())));
        }
        if (problem.severity() == Problem.Severity.ERROR && ++errors <= SHOWN_ERRORS) {
            firstErrors.add(problem.inEnglish());
        } else if (problem.severity() == Problem.Severity.WARNING && ++warnings <= SHOWN_WARNINGS) {
            firstWarnings.add(problem.inEnglish());
        }
    }

    /** The summary with these lines, and with one more if a unit was assumed. */
    public Summary summary(List<String> lines, Map<String, Long> counts) {
        return new Summary(
                Stream.concat(lines.stream(), assumedUnitLine().stream()).toList(),
                Stream.concat(firstErrors.stream(), firstWarnings.stream()).toList(),
                errors,
                warnings,
                counts);
    }

    private Optional<String> assumedUnitLine() {
        int more = filesOfAssumedUnit.size() - SHOWN_FILES;
        String files = filesOfAssumedUnit.stream().limit(SHOWN_FILES).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
        return filesOfAssumedUnit.isEmpty()
                ? Optional.empty()
                : Optional.of(("Assumed unit: " + String.join(" or ", assumedUnits) + ", as none is named in " + files)
                        .replaceAll("\\p{Cc}", " "));
    }
}
