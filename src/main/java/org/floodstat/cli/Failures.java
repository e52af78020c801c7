package org.floodstat.cli;

import java.io.PrintWriter;
import org.floodstat.job.publish.RunOutcome;
import org.floodstat.job.workspace.FailureMessage;

/** Turns whatever stopped a command into a message and an exit status. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, PrintWriter err, boolean verbose) {
        if (verbose) {
            failure.printStackTrace(err);
        }
        RunOutcome outcome = RunOutcome.of(failure);
        err.println((outcome == RunOutcome.FAILED ? "failed: " : "") + FailureMessage.of(failure));
        return outcome.exitStatus();
    }
}
