package org.floodstat.job.publish;

import org.apache.commons.lang3.exception.ExceptionUtils;
import org.floodstat.input.entry.Problem;
import org.floodstat.job.file.InvalidJobException;

/** How a run ended. */
public enum RunOutcome {
    PUBLISHED(0),
    FAILED(1),
    /** The command or the job file is wrong, or there is no usable input. */
    INVALID(2),
    /** The run published, but some rows or files were rejected. */
    INPUT_REJECTED(3),
    /** The run published, but the guard kept earlier values in place of some that were delivered. */
    HELD_BACK(3);

    private final int exitStatus;

    RunOutcome(int exitStatus) {
        this.exitStatus = exitStatus;
    }

    public static RunOutcome of(Summary summary) {
        if (summary.problems().stream().anyMatch(problem -> problem.code().equals(Problem.HELD_BACK))) {
            return HELD_BACK;
        }
        return summary.errors() > 0 ? INPUT_REJECTED : PUBLISHED;
    }

    /** Whether the publication is that of the present input. A rejected row does not change that. */
    public boolean isSuccess() {
        return this == PUBLISHED || this == INPUT_REJECTED;
    }

    public static RunOutcome of(Throwable failure) {
        return ExceptionUtils.indexOfType(failure, InvalidJobException.class) >= 0 ? INVALID : FAILED;
    }

    public int exitStatus() {
        return exitStatus;
    }
}
