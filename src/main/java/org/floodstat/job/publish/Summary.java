package org.floodstat.job.publish;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floodstat.input.entry.Problem;

/**
 * What a finished run tells its user.
 *
 * @param lines a few, for standard output
 * @param problems the first errors, then the first warnings
 * @param counts of what was published, for the metrics
 */
public record Summary(List<String> lines, List<Problem> problems, int errors, int warnings, Map<String, Long> counts) {
    /** The summary with further problems, which are counted and come last. */
    public Summary withProblems(List<Problem> more) {
        int moreErrors = (int) more.stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .count();
        return new Summary(
                lines,
                Stream.concat(problems.stream(), more.stream()).toList(),
                errors + moreErrors,
                warnings + more.size() - moreErrors,
                counts);
    }

    public Summary with(List<String> more) {
        return new Summary(Stream.concat(lines.stream(), more.stream()).toList(), problems, errors, warnings, counts);
    }
}
