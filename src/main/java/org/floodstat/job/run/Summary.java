package org.floodstat.job.run;

import java.util.List;
import org.floodstat.input.Problem;

/**
 * What a finished run tells its user.
 *
 * @param lines a few, for standard output
 * @param problems the first errors, then the first warnings
 */
public record Summary(List<String> lines, List<Problem> problems, int errors, int warnings) {}
