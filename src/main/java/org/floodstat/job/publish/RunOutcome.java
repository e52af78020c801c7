package org.floodstat.job.publish;

import org.apache.commons.lang3.exception.ExceptionUtils;
import org.floodstat.job.file.InvalidJobException;

/** How a run ended. */
public enum RunOutcome {
    PUBLISHED(0),
    FAILED(1),
    /** The command or the job file is wrong, or there is no usable input. */
    INVALID(2),
    /** The run published, but some input was rejected or held back. */
    INPUT_REJECTED(3);

    private final int exitStatus;

    RunOutcome(int exitStatus) {
        this.exitStatus = exitStatus;
    }

    public static RunOutcome of(Summary summary) {
        return summary.errors() > 0 ? INPUT_REJECTED : PUBLISHED;
    }

    public static RunOutcome of(Throwable failure) {
        return ExceptionUtils.indexOfType(failure, InvalidJobException.class) >= 0 ? INVALID : FAILED;
    }

    public int exitStatus() {
        return exitStatus;
    }
}
