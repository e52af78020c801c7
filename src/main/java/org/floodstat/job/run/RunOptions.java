package org.floodstat.job.run;

import org.jspecify.annotations.Nullable;

/**
 * What the command line asks of one run.
 *
 * @param force whether to compute everything again
 * @param allowRemoval whether data that the input has lost may go
 * @param edition the name under which to freeze the result
 */
public record RunOptions(
        boolean force, boolean allowRemoval, @Nullable String edition) {
    public static final RunOptions USUAL = new RunOptions(false, false, null);
}
