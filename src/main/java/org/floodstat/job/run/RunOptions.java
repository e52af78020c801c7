package org.floodstat.job.run;

import org.floodstat.job.ingest.Consent;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks of one run.
 *
 * @param force whether to compute everything again
 * @param edition the name under which to freeze the result
 */
public record RunOptions(
        boolean force, Consent consent, @Nullable String edition) {
    public static final RunOptions USUAL = new RunOptions(false, Consent.NONE, null);

    /** Whether the steps must run even if input and settings are those of the last publication. */
    boolean demandsSteps() {
        return force || consent.removal() || consent.anyChange() || edition != null;
    }
}
