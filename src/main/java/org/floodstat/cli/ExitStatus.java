package org.floodstat.cli;

import org.floodstat.job.publish.RunOutcome;

/** The exit statuses of the process. */
final class ExitStatus {
    static final int DONE = RunOutcome.PUBLISHED.exitStatus();

    static final int WRONG_USE = RunOutcome.INVALID.exitStatus();
    static final int INPUT_REJECTED = RunOutcome.INPUT_REJECTED.exitStatus();

    private ExitStatus() {}
}
