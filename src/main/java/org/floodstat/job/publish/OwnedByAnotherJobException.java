package org.floodstat.job.publish;

import org.floodstat.job.file.InvalidJobException;

/** Thrown where a folder or the database of a job belongs to another job. Nothing may be written there. */
public final class OwnedByAnotherJobException extends InvalidJobException {
    OwnedByAnotherJobException(String message) {
        super(message);
    }
}
